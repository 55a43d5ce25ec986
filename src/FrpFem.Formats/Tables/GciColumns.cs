using System.Text.RegularExpressions;

namespace FrpFem.Formats.Tables;

/// <summary>Tells a convergence table's sizes from its quantities, and those from its bookkeeping.</summary>
internal sealed partial class GciColumns(InputTable table, List<TableRow> rows, List<string> warnings)
{
    private const int MaxHeadersListed = 12;
    private const int MaxOptionsListed = 3;

    public static bool IsSize(string name) => IsNamed(name, "h") || IsNamed(name, "cells");

    public static bool IsCells(TableColumn column) => IsNamed(column.Name, "cells");

    /// <summary>A solver that failed writes NaN or infinity. That spoils its own column's verdict, not the whole table.</summary>
    public static bool IsFailure(object cell) =>
        cell is string text && text.TrimStart('+', '-').ToLowerInvariant() is "nan" or "inf" or "infinity" or "∞";

    /// <summary>The column h, or cells if the dimension is known. One that the user has named comes first.</summary>
    public TableColumn Size(int? dimension)
    {
        var size = table
            .Columns.Where(column => IsSize(column.Name))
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
            return [.. InputException.Gather(chosen, name => Find(name, size)).Distinct()];
        }

        List<TableColumn> others = [.. table.Columns.Where(column => !IsSize(column.Name))];
        foreach (var column in others.Where(column => !HasNumbers(column) && !column.IsBlank))
        {
            warnings.Add($"{table.HeaderPlace}: {column.Name}: holds no numbers, so it is left out.");
        }

        var quantities = others.FindAll(HasNumbers);
        var bookkeeping = quantities.FindAll(IsBookkeeping);
        if (bookkeeping.Count > 0 && bookkeeping.Count < quantities.Count)
        {
            var options = quantities.Except(bookkeeping).Take(MaxOptionsListed).Select(QuantityOption);
            string names = Phrase.And([.. bookkeeping.Select(column => $"\"{column.Name}\"")]);
            warnings.Add(
                $"{table.HeaderPlace}: {names} {(bookkeeping.Count == 1 ? "looks" : "look")} like bookkeeping, which "
                    + $"cannot converge. Choose what to judge, as in {string.Join(' ', options)}."
            );
        }

        return quantities;
    }

    private static bool IsNamed(string name, string expected) =>
        name.Equals(expected, StringComparison.OrdinalIgnoreCase);

    private static string QuantityOption(TableColumn column) =>
        $"--quantity \"{(TableColumn.CanBeTyped(column.Name) ? column.Name : column.Position)}\"";

    [GeneratedRegex(
        @"^(mesh|grid|level|run|case|model|no\.?|n)$|(\b|_)(elements|nodes|dofs?|unknowns|equations|iterations|cpu|time|runtime|memory)(\b|_)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex BookkeepingName();

    [GeneratedRegex("size|spacing|length|^d[xy]$|^Δ[xy]$|^h_", RegexOptions.IgnoreCase)]
    private static partial Regex SizeName();

    [GeneratedRegex("elem|cell|nodes|dof|^n$", RegexOptions.IgnoreCase)]
    private static partial Regex CountName();

    private static bool IsBookkeeping(TableColumn column) => BookkeepingName().IsMatch(column.Name);

    private bool HasNumbers(TableColumn column) =>
        rows.Select(row => row[column.Index])
            .Any(cell => NumberStyle.IsNumber(cell) || IsFailure(cell) || CellText.IsFailed(cell));

    private string SizeOption()
    {
        List<TableColumn> numeric = [.. table.Columns.Where(HasNumbers)];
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

        if (found is [var only] && only != size)
        {
            return only;
        }

        if (found.Count > 1)
        {
            throw new InputException(
                $"--quantity: several columns are named \"{name}\". Give a position, as in --quantity \"{found[0].Position}\"."
            );
        }

        var names = table.Columns.Where(column => column != size && HasNumbers(column)).Select(column => column.Name);
        throw new InputException(
            $"--quantity: {table.Source} has no quantity \"{name}\". It has {HeaderText.List(names, MaxHeadersListed)}."
        );
    }
}
