using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>Another solver's results: the meshes' sizes from coarse to fine, and each quantity on them.</summary>
internal sealed record GciTable(
    double[] Sizes,
    IReadOnlyList<(string Name, double[] Values)> Quantities,
    IReadOnlyList<string> Warnings
)
{
    public const int MaxRows = 1000;

    /// <summary>The representative size of a mesh with this many cells in a domain of unit size.</summary>
    public static double Size(double cells, int dimension) => Math.Pow(cells, -1.0 / dimension);

    public static GciTable Load(string path, int? dimension)
    {
        var table = InputTable.Load(path, name => IsNamed(name, "h") || IsNamed(name, "cells"));
        var size = SizeColumn(table, dimension);
        List<TableRow> rows = [.. table.Rows.Take(MaxRows)];
        List<TableColumn> remarks =
        [
            .. table.Columns.Where(column =>
                column != size
                && !rows.Exists(row => NumberStyle.IsNumber(row[column.Index]) || IsFailure(row[column.Index]))
            ),
        ];
        List<TableColumn> quantities =
        [
            .. table
                .Columns.Except(remarks)
                .Where(column => !IsNamed(column.Name, "h") && !IsNamed(column.Name, "cells")),
        ];
        if (table.Count is < 3 or > MaxRows || quantities.Count == 0)
        {
            throw new InputException(
                Invariant(
                    $"{path}: found {table.Count} meshes and {quantities.Count} quantities. Give 3 to {MaxRows} rows, and at least one column of numbers beside {size.Name}."
                )
            );
        }

        double[][] numbers = table.Numbers(
            [.. quantities.Prepend(size).Select(column => (column, (Dimension?)null))],
            IsFailure
        );
        var (written, columns) = (numbers[0], numbers[1..]);
        InputException.ThrowIfAny(
            rows.Select(
                    (row, i) =>
                        written[i] is not (> 0 and < double.PositiveInfinity)
                            ? $"{table.PlaceOf(row)}: {size.Name}: must be a number above zero."
                        : written.Take(i).Any(other => Math.Abs(other - written[i]) <= 1e-9 * other)
                            ? $"{table.PlaceOf(row)}: {size.Name}: an earlier row has the same mesh. Keep one of the two."
                        : null
                )
                .OfType<string>()
        );

        double[] sizes = IsNamed(size.Name, "cells")
            ? Array.ConvertAll(written, cells => Size(cells, dimension ?? 0))
            : written;
        int[] order = [.. Enumerable.Range(0, rows.Count).OrderByDescending(i => sizes[i])];
        double[] Sorted(double[] values) => Array.ConvertAll(order, i => values[i]);

        // Columns that differ only in their units keep their whole headers as names.
        string NameOf(TableColumn column) =>
            quantities.Count(other => other.Name == column.Name) > 1 ? column.Header : column.Name;
        InputException.ThrowIfAny(
            quantities
                .GroupBy(NameOf)
                .Where(same => same.Count() > 1)
                .Select(same => $"{table.HeaderPlace}: two columns are named {same.Key}. Rename one.")
        );
        return new(
            Sorted(sizes),
            [.. quantities.Zip(columns, (column, values) => (NameOf(column), Sorted(values)))],
            [
                .. remarks.Select(column =>
                    $"{table.HeaderPlace}: {column.Name}: holds no numbers, so it is left out."
                ),
                .. table.Warnings(table.Columns),
                .. CloseMeshes(Sorted(sizes)),
            ]
        );
    }

    private static bool IsNamed(string name, string expected) =>
        name.Equals(expected, StringComparison.OrdinalIgnoreCase);

    private static TableColumn SizeColumn(InputTable table, int? dimension)
    {
        TableColumn? Find(string name) => table.Columns.FirstOrDefault(column => IsNamed(column.Name, name));
        return (Find("h"), Find("cells"), dimension) switch
        {
            (_, { } cells, not null) => cells,
            ({ } h, _, _) => h,
            (null, not null, null) => throw new InputException(
                $"{table.HeaderPlace}: cells: a count of cells gives their size only with the mesh's dimension. Add --dimension 1, 2 or 3."
            ),
            _ => throw new InputException(
                $"{table.HeaderPlace}: no column gives the meshes' sizes. Name one h, or cells."
            ),
        };
    }

    // A solver that failed writes NaN or infinity. That spoils its own column's verdict, not the whole table.
    private static bool IsFailure(object cell) =>
        $"{cell}".TrimStart('+', '-').ToLowerInvariant() is "nan" or "inf" or "infinity" or "∞";

    private static string[] CloseMeshes(double[] sizes) =>
        Math.Min(sizes[^2] / sizes[^1], sizes[^3] / sizes[^2]) is < 1.3 and var ratio
            ?
            [
                Invariant(
                    $"Two of the finest meshes differ in size by a factor of only {ratio:F2}. Below 1.3, noise in the values can distort the order."
                ),
            ]
            : [];
}
