using System.Globalization;
using System.Text.RegularExpressions;

namespace FrpFem.Formats.Tables;

/// <summary>Reads a convergence table's column of cell sizes, or of counts of cells.</summary>
internal sealed partial class MeshSizes(InputTable table, TableColumn column, int? dimension)
{
    public bool CountsCells => GciColumns.IsCells(column);

    /// <summary>The sizes or counts as they are written, in the order of the rows.</summary>
    /// <exception cref="InputException">One is not a number above zero, or two are the same.</exception>
    public double[] Read(List<TableRow> rows)
    {
        var sizes = new double[rows.Count];
        List<string> problems = [];
        foreach (var (index, row) in rows.Index())
        {
            string? problem = CountsCells ? TryCount(row, out sizes[index]) : TrySize(row, out sizes[index]);
            problem ??= Fault(sizes[index], sizes.Take(index));
            if (problem is not null)
            {
                problems.Add($"{table.PlaceOf(row)}: {column.Name}: {problem}");
            }
        }

        InputException.ThrowIfAny(problems.Take(InputTable.MaxProblems));
        return sizes;
    }

    private static string? Fault(double size, IEnumerable<double> earlier)
    {
        if (size <= 0)
        {
            return "must be a number above zero.";
        }

        bool isRepeated = earlier.Any(other => Math.Abs(other - size) <= 1e-9 * other);
        return isRepeated ? "an earlier row has the same mesh. Keep one of the two." : null;
    }

    private static double Whole(Capture digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("^1 ?/ ?([1-9][0-9]{0,8})$")]
    private static partial Regex Fraction();

    [GeneratedRegex("^(?<side>[0-9]{1,9})(?: ?[x×X] ?(?<side>[0-9]{1,9}))+$")]
    private static partial Regex Grid();

    private string? TrySize(TableRow row, out double size)
    {
        var fraction = Fraction().Match(row.Text(column.Index));
        if (fraction.Success)
        {
            size = 1 / Whole(fraction.Groups[1]);
            return null;
        }

        return table.TryNumber(row, column, null, out size);
    }

    private string? TryCount(TableRow row, out double count)
    {
        var sides = Grid().Match(row.Text(column.Index)).Groups["side"].Captures;
        if (sides.Count > 0)
        {
            count = 1;
            foreach (Capture side in sides)
            {
                count *= Whole(side);
            }

            return sides.Count == dimension
                ? null
                : Invariant($"the grid has {sides.Count} sides, but --dimension is {dimension}.");
        }

        // A count is a whole number, so the mark in 1,600 or 1.600 can only stand for thousands.
        if (row[column.Index] is string text && NumberStyle.AsThousands(text) is { } whole)
        {
            count = whole;
            return null;
        }

        if (table.TryNumber(row, column, null, out count) is { } problem)
        {
            return problem;
        }

        return count % 1 == 0
            ? null
            : $"a count of cells is a whole number, and {row.Text(column.Index)} is not. "
                + $"If the column gives their size, add {column.Option("h")}.";
    }
}
