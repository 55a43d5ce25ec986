using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>One column. "depth (mm)" has the name "depth" and the unit "mm".</summary>
internal sealed record TableColumn(int Index, string Header, string Name, string Unit);

/// <summary>One row and its line in the file. A cell is trimmed text, or a double where a workbook stores a number.</summary>
internal sealed record TableRow(int Line, object[] Cells)
{
    public object this[int index] => index < Cells.Length ? Cells[index] : "";

    /// <summary>The number of cells up to the last one that is filled.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell is not "") + 1;

    public int Numbers => Cells.Count(NumberStyle.IsNumber);

    public string Text(int index) => Invariant($"{this[index]}");
}

/// <summary>A table as people save it, in delimited text or a workbook. Rows are parsed afresh on every pass, and not kept.</summary>
internal sealed class InputTable
{
    public const long MaxBytes = 50_000_000;
    public const int MaxColumns = 2000;
    private const int MaxProblems = 20;

    private readonly IEnumerable<TableRow> all;
    private readonly TableHeader header;
    private readonly NumberStyle style;

    private InputTable(string source, IEnumerable<TableRow> rows, bool semicolons, Func<string, bool>? isExpected)
    {
        Source = source;
        all = rows.Where(row => row.Width > 0)
            .Select(row =>
                row.Width <= MaxColumns
                    ? row
                    : throw new InputException(
                        Invariant($"{PlaceOf(row)}: the row has {row.Width} cells, and the limit is {MaxColumns}.")
                    )
            );
        header = TableHeader.Find([.. all.Take(TableHeader.SearchDepth)], isExpected);
        Count = Rows.Count();
        style =
            Count > 0
                ? new(Rows, semicolons)
                : throw new InputException($"{source}: the table has no rows. It needs a header, and values under it.");
    }

    public string Source { get; }

    /// <summary>False if the file starts with its numbers. The columns are then named "column 1", "column 2" and so on.</summary>
    public bool HasHeader => header.Line > 0;

    public Place HeaderPlace => new(Source, header.Line);

    public IReadOnlyList<TableColumn> Columns => header.Columns;

    /// <summary>The rows under the header, without empty ones and comments.</summary>
    public IEnumerable<TableRow> Rows => all.Skip(header.RowsAbove).Where(row => !IsRemark(row));

    public int Count { get; }

    /// <param name="path">A CSV, text or Excel file.</param>
    /// <param name="isExpected">Recognises a column's name, which helps to tell the header from a title.</param>
    public static InputTable Load(string path, Func<string, bool>? isExpected = null)
    {
        byte[] bytes = TextFile.ReadBytes(path, MaxBytes);
        return Workbook.Is(bytes)
            ? new(path, Workbook.Rows(bytes, path), false, isExpected)
            : Parse(TextFile.Decode(bytes), path, isExpected);
    }

    public static InputTable Parse(string text, string source, Func<string, bool>? isExpected = null)
    {
        var delimited = new DelimitedText(text, source);
        return new(source, delimited.Rows, delimited.Delimiter == ';', isExpected);
    }

    public Place PlaceOf(TableRow row) => new(Source, row.Line);

    /// <summary>A warning for each of these columns that holds a number such as 1,250, if it had to be guessed at.</summary>
    public IEnumerable<string> Warnings(IEnumerable<TableColumn> columns) =>
        columns.SelectMany(column =>
            style.Guess(column.Index) is var (line, guess)
                ? [$"{new Place(Source, line)}: {column.Name}: {guess}"]
                : Array.Empty<string>()
        );

    /// <summary>Why a row does not fit under the header, or null.</summary>
    public string? Misfit(TableRow row) =>
        row.Width <= Columns.Count
            ? null
            : Invariant(
                $"{PlaceOf(row)}: the row has {row.Width} cells, but the header has {Columns.Count}. Give every column a header, and put quotes round a cell that holds the separator."
            );

    /// <summary>
    /// Reads a cell, and returns what is wrong with it, or null. With a dimension the value is in N, mm and MPa, from the cell's
    /// own unit or else the header's. Without one the number is taken as it stands.
    /// </summary>
    public string? TryNumber(TableRow row, TableColumn column, Dimension? dimension, out double value)
    {
        string? problem = style.TryRead(row[column.Index], out value, out string symbol);
        if (problem is not null || dimension is not { } kind)
        {
            return problem
                ?? (
                    symbol.Length == 0 || symbol == column.Unit
                        ? null
                        : $"\"{row.Text(column.Index)}\" is not a plain number. Put the unit in the header."
                );
        }

        symbol = symbol.Length > 0 ? symbol : column.Unit;
        var unit = symbol.Length > 0 ? Units.Find(symbol) : null;
        value *= unit?.Factor ?? 1;
        return !double.IsFinite(value) ? "the number is too large."
            : symbol.Length > 0 ? Units.Mismatch(symbol, unit, kind)
            : null;
    }

    /// <summary>Whole columns of numbers, read as <see cref="TryNumber"/> reads them, except for cells that the caller takes as NaN.</summary>
    /// <exception cref="InputException">Cells are empty or are not numbers; the first twenty are named.</exception>
    public double[][] Numbers(
        IReadOnlyList<(TableColumn Column, Dimension? Dimension)> columns,
        Func<TableRow, TableColumn, bool>? isNaN = null
    )
    {
        List<TableRow> rows = [.. Rows];
        var problems = rows.Select(Misfit).OfType<string>().Take(MaxProblems).ToList();
        double[][] numbers =
        [
            .. columns.Select(wanted => rows.Select(row => Read(row, wanted.Column, wanted.Dimension)).ToArray()),
        ];
        InputException.ThrowIfAny(problems);
        return numbers;

        double Read(TableRow row, TableColumn column, Dimension? dimension)
        {
            double value = double.NaN;
            if (
                isNaN?.Invoke(row, column) != true
                && TryNumber(row, column, dimension, out value) is { } problem
                && problems.Count < MaxProblems
            )
            {
                problems.Add($"{PlaceOf(row)}: {column.Name}: {problem}");
            }

            return value;
        }
    }

    // A spreadsheet's #DIV/0!, #NAME? and #N/A are failed values, not remarks.
    private static bool IsRemark(TableRow row) =>
        row.Width == 1
        && row[0] is string and ['#' or '`', ..] and not ("#N/A" or ['#', >= 'A' and <= 'Z', .., '!' or '?']);
}
