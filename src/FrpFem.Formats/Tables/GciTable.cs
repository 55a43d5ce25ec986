using FrpFem.Convergence;

namespace FrpFem.Formats.Tables;

/// <summary>Another solver's results: one row a mesh, a column of sizes, and one column for each quantity.</summary>
internal sealed class GciTable
{
    public const int MaxRows = 1000;

    private readonly InputTable table;
    private readonly List<string> warnings = [];

    /// <param name="path">The file.</param>
    /// <param name="options">Its sheet, and names for its columns.</param>
    /// <param name="dimension">The meshes' dimension, if the user has given it.</param>
    /// <param name="chosen">The quantities to read, or none for all.</param>
    public GciTable(string path, TableOptions options, int? dimension, IReadOnlyList<string> chosen)
    {
        table = InputTable.Load(path, options, GciColumns.IsSize);
        List<TableRow> rows = [.. table.Rows.Take(MaxRows)];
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

        double[][] numbers = ReadQuantities(columns, quantities);
        var sizes = new MeshSizes(table, size, dimension);
        Sizes = sizes.Read(rows);
        if (sizes.CountsCells)
        {
            Sizes = Array.ConvertAll(Sizes, cells => Richardson.Size(cells, dimension ?? 0));
        }

        foreach (var (index, column) in quantities.Index())
        {
            // Columns that differ only in their units keep their whole headers as names.
            string name = quantities.Count(other => other.Name == column.Name) > 1 ? column.Header : column.Name;
            if (!Quantities.TryAdd(name, numbers[index]))
            {
                throw new InputException(
                    $"{table.HeaderPlace}: two columns are named {name}. "
                        + $"Rename one, as in --column \"{column.Position}=other\"."
                );
            }
        }

        warnings.AddRange(table.Warnings(sizes.CountsCells ? quantities : quantities.Prepend(size)));
    }

    /// <summary>In the order of the rows.</summary>
    public double[] Sizes { get; }

    public OrderedDictionary<string, IReadOnlyList<double>> Quantities { get; } = [];

    public IReadOnlyList<string> Warnings => warnings;

    // A column such as the change from the mesh before has a gap, and need not stop the others.
    private double[][] ReadQuantities(GciColumns columns, List<TableColumn> quantities)
    {
        try
        {
            return table.Numbers(quantities, null, GciColumns.IsFailure);
        }
        catch (InputException error) when (columns.AdviceOnGaps(quantities) is { } advice)
        {
            throw new InputException([.. error.Problems, advice]);
        }
    }
}
