using FrpFem.Convergence;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>Reads another solver's results: one row a mesh, a column of sizes, and one column for each quantity.</summary>
internal sealed class GciTable
{
    public const int MaxRows = 1000;

    private readonly InputTable table;
    private readonly List<TableRow> rows;
    private readonly List<string> warnings = [];

    /// <param name="path">The file.</param>
    /// <param name="options">Its sheet, and names for its columns.</param>
    /// <param name="dimension">The meshes' dimension, if the user has given it.</param>
    /// <param name="chosen">The quantities to read, or none for all.</param>
    public GciTable(string path, TableOptions options, int? dimension, IReadOnlyList<string> chosen)
    {
        table = InputTable.Load(path, options, GciColumns.IsSize);
        rows = [.. table.Rows.Take(MaxRows)];
        var columns = new GciColumns(table, rows, warnings);
        var size = columns.Size(dimension);
        var quantities = columns.Quantities(size, chosen);
        if (table.Count is < Richardson.MinMeshes or > MaxRows || quantities.Count == 0)
        {
            throw new InputException(
                Invariant($"{path}: found {table.Count} meshes and {quantities.Count} quantities. ")
                    + Invariant($"Give 3 to {MaxRows} rows, and at least one column of numbers beside {size.Name}.")
            );
        }

        double[][] numbers = table.Numbers([.. quantities.Select(Plain)], GciColumns.IsFailure);
        bool countsCells = GciColumns.IsCells(size);
        double[] written = ReadSizes(size, countsCells);
        Sizes = countsCells ? Array.ConvertAll(written, cells => Richardson.Size(cells, dimension ?? 0)) : written;
        foreach (var (index, column) in quantities.Index())
        {
            // Columns that differ only in their units keep their whole headers as names.
            string name = quantities.Count(other => other.Name == column.Name) > 1 ? column.Header : column.Name;
            if (!Quantities.TryAdd(name, numbers[index]))
            {
                throw new InputException(
                    $"{table.HeaderPlace}: two columns are named {name}. Rename one, as in --column \"{column.Position}=other\"."
                );
            }
        }

        warnings.AddRange(table.Warnings(countsCells ? quantities : quantities.Prepend(size)));
    }

    /// <summary>In the order of the rows.</summary>
    public double[] Sizes { get; }

    public OrderedDictionary<string, IReadOnlyList<double>> Quantities { get; } = [];

    public IReadOnlyList<string> Warnings => warnings;

    private static (TableColumn, Dimension?) Plain(TableColumn column) => (column, null);

    private double[] ReadSizes(TableColumn size, bool countsCells)
    {
        var sizes = new double[rows.Count];
        List<string> problems = [];
        foreach (var (index, row) in rows.Index())
        {
            string? problem = countsCells
                ? TryCount(row, size, out sizes[index])
                : table.TryNumber(row, size, null, out sizes[index]);
            problem ??= Fault(sizes[index], sizes.Take(index));
            if (problem is not null)
            {
                problems.Add($"{table.PlaceOf(row)}: {size.Name}: {problem}");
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

    // A count is a whole number, so the mark in 1,600 or 1.600 can only stand for thousands.
    private string? TryCount(TableRow row, TableColumn column, out double count)
    {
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
