using System.Text.RegularExpressions;

namespace FrpFem.Formats.Tables;

/// <summary>Tells a convergence table's sizes from its quantities, and those from its bookkeeping.</summary>
internal sealed partial class GciColumns(InputTable table, List<TableRow> rows, List<string> warnings)
{
    private const int MaxHeadersListed = 12;
    private const int MaxOptionsListed = 3;

    public static bool IsSize(string name) => IsNamed(name, "h") || IsNamed(name, "cells");

    public static bool IsCells(TableColumn column) => IsNamed(column.Name, "cells");

    /// <summary>A solver that failed writes NaN or infinity. That spoils only its own column's verdict.</summary>
    public static bool IsFailure(object cell) =>
        cell is string text && text.TrimStart('+', '-').ToLowerInvariant() is "nan" or "inf" or "infinity" or "∞";

    /// <summary>The column h, or cells if the dimension is known. One that the user has named comes first.</summary>
    public TableColumn Size(int? dimension)
    {
        var size = table
            .Columns.Select(WithCellsUnit)
            .Where(column => IsSize(column.Name))
            .OrderByDescending(column => column.IsMapped)
            .ThenByDescending(column => IsCells(column) == dimension.HasValue)
            .FirstOrDefault();
        if (size is null)
        {
            throw new InputException(
                $"{table.HeaderPlace}: no column gives the meshes' sizes. Name one h, or cells, as in {SizeOption()}."
            );
        }

        if (IsCells(size) && dimension is null)
        {
            throw new InputException(
                $"{table.HeaderPlace}: cells: a count of cells gives their size only with the mesh's dimension. "
                    + "Add --dimension 1, 2 or 3."
            );
        }

        return size;
    }

    /// <summary>The chosen columns, or else every column of numbers but the sizes.</summary>
    public List<TableColumn> Quantities(TableColumn size, IReadOnlyList<string> chosen)
    {
        if (chosen.Count > 0)
        {
            return [.. InputException.Gather(chosen, name => Find(name, size)).Distinct().Select(WithCellsUnit)];
        }

        List<TableColumn> others = [.. table.Columns.Where(column => !IsSize(column.Name)).Select(WithCellsUnit)];
        foreach (var column in others.Where(column => !HasNumbers(column) && !column.IsBlank))
        {
            warnings.Add($"{table.HeaderPlace}: {column.Name}: holds no numbers, so it is left out.");
        }

        var quantities = others.FindAll(HasNumbers);
        var bookkeeping = quantities.FindAll(IsBookkeeping);
        if (bookkeeping.Count > 0 && bookkeeping.Count < quantities.Count)
        {
            string names = Phrase.And([.. bookkeeping.Select(column => $"\"{column.Name}\"")]);
            string look = bookkeeping.Count == 1 ? "looks" : "look";
            warnings.Add(
                $"{table.HeaderPlace}: {names} {look} like bookkeeping, which cannot converge. {Choose(quantities)}"
            );
        }

        return quantities;
    }

    /// <summary>How to leave out the columns that are not numbers throughout, or null if that leaves none.</summary>
    public string? AdviceOnGaps(List<TableColumn> quantities)
    {
        var whole = quantities.FindAll(column => rows.TrueForAll(row => NumberStyle.IsNumber(row[column.Index])));
        bool helps = whole.Count < quantities.Count && !whole.TrueForAll(IsBookkeeping);
        return helps ? Choose(whole) : null;
    }

    private static string Choose(List<TableColumn> quantities)
    {
        var results = quantities.Where(column => !IsBookkeeping(column)).Take(MaxOptionsListed);
        return $"Choose what to judge, as in {string.Join(' ', results.Select(QuantityOption))}.";
    }

    private static bool IsNamed(string name, string expected) =>
        name.Equals(expected, StringComparison.OrdinalIgnoreCase);

    private static string QuantityOption(TableColumn column) =>
        $"--quantity \"{(TableColumn.CanBeTyped(column.Name) ? column.Name : column.Position)}\"";

    [GeneratedRegex(
        @"^(mesh|grid|level|run|case|model|no\.?|n)$"
            + @"|(\b|_)(elements|nodes|dofs?|unknowns|equations|iterations|cpu|time|runtime|memory)(\b|_)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex BookkeepingName();

    [GeneratedRegex("size|spacing|length|^d[xy]$|^Δ[xy]$|^h_", RegexOptions.IgnoreCase)]
    private static partial Regex SizeName();

    [GeneratedRegex("elem|cell|nodes|dof|^n$", RegexOptions.IgnoreCase)]
    private static partial Regex CountName();

    private static bool IsBookkeeping(TableColumn column) => column.IsBlank || BookkeepingName().IsMatch(column.Name);

    private bool HasNumbers(TableColumn column) =>
        rows.Select(row => row[column.Index])
            .Any(cell => NumberStyle.IsNumber(cell) || IsFailure(cell) || CellText.IsFailed(cell));

    // A unit that every cell repeats is as good as one in the header.
    private TableColumn WithCellsUnit(TableColumn column)
    {
        HashSet<string> units = [];
        foreach (var row in rows)
        {
            if (table.TryNumberAndUnit(row, column, out _, out string unit) is null)
            {
                units.Add(unit);
            }
        }

        bool isShared = column.Unit.Length == 0 && units.Count == 1 && HeaderText.IsUnit(units.Single());
        return isShared ? column with { Unit = units.Single() } : column;
    }

    private string SizeOption()
    {
        List<TableColumn> numeric =
        [
            .. table.Columns.Where(column => HasNumbers(column) || CountName().IsMatch(column.Name)),
        ];
        var size = numeric.Find(column => SizeName().IsMatch(column.Name) && column.Name != "length");
        var count = numeric.Find(column => CountName().IsMatch(column.Name));
        if (size is null && count is not null)
        {
            return $"{count.Option("cells")} --dimension 2";
        }

        return (size ?? numeric.FirstOrDefault() ?? table.Columns[0]).Option("h");
    }

    // A quantity is named as it is read, or as it is headed, or by its position.
    private TableColumn Find(string name, TableColumn size)
    {
        List<TableColumn> found = [.. table.Columns.Where(column => column.Name == name || column.Header == name)];
        if (found.Count == 0)
        {
            found = new ColumnMapping(HeaderText.Tidy(name), name, Negated: false).Find(table.Columns);
        }

        if (found.Count == 1 && found[0].Index != size.Index)
        {
            return found[0];
        }

        if (found.Count > 1)
        {
            throw new InputException(
                $"--quantity: several columns are named \"{name}\". "
                    + $"Give a position, as in --quantity \"{found[0].Position}\"."
            );
        }

        var others = table.Columns.Where(column => column.Index != size.Index && HasNumbers(column));
        string names = HeaderText.List(others.Select(column => column.Name), MaxHeadersListed);
        throw new InputException($"--quantity: {table.Source} has no quantity \"{name}\". It has {names}.");
    }
}
