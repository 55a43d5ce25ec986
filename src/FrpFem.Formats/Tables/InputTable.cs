using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>A table as people save it, in delimited text or a workbook.</summary>
internal sealed class InputTable
{
    public const int MaxProblems = 20;

    private readonly TableSource source;
    private readonly TableHeader header;
    private readonly TableBody body;
    private readonly NumberStyle style;
    private readonly List<string> warnings;

    /// <param name="source">The file's rows.</param>
    /// <param name="mappings">The user's names for columns.</param>
    /// <param name="isExpected">Recognises a header's cell; see <see cref="Recogniser"/>.</param>
    public InputTable(TableSource source, ColumnMappings mappings, Func<string, bool> isExpected)
    {
        this.source = source;
        warnings = [.. source.Warnings];
        header = new([.. source.Rows.Take(HeaderSearch.Depth)], isExpected, keepsEmptyCells: !source.IsSpaced);
        Columns = mappings.Apply(header.Columns, HeaderPlace, warnings);
        body = new(source, header, Columns);
        if (body.Count == 0)
        {
            throw new InputException(
                $"{Source}: no rows of values were found. A table needs a header, and values under it."
            );
        }

        style = new(Rows, semicolons: source.Delimiter == ';');
        warnings.AddRange(body.Warnings);
    }

    public string Source => source.Name;

    /// <summary>False if the file starts with its numbers. The columns are then named "column 1" and so on.</summary>
    public bool HasHeader => header.Line > 0;

    public Place HeaderPlace => new(Source, header.Line);

    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The rows of values, without empty ones, remarks and notes. They are parsed on every pass.</summary>
    public IEnumerable<TableRow> Rows => body.Rows;

    public int Count => body.Count;

    /// <param name="path">A CSV, text or Excel file.</param>
    /// <param name="isName">Recognises a column's name, which helps to tell the header from a title.</param>
    public static InputTable Load(string path, Func<string, bool>? isName = null) =>
        Load(path, new TableOptions(), isName);

    /// <param name="path">A CSV, text or Excel file.</param>
    /// <param name="options">The user's sheet, and names for columns.</param>
    /// <param name="isName">Recognises a column's name, which helps to tell the header from a title.</param>
    public static InputTable Load(string path, TableOptions options, Func<string, bool>? isName = null)
    {
        var mappings = new ColumnMappings(options.Columns);
        var isExpected = Recogniser(mappings, isName);
        var source = TableSource.Open(path, options.Sheet, isExpected);
        TableSource.RequireWorkbook(options.Sheet, [source]);
        var table = new InputTable(source, mappings, isExpected);
        mappings.RequireAllUsed(path);
        return table;
    }

    public static InputTable Parse(string text, string source) =>
        new(TableSource.Parse(text, source), new ColumnMappings([]), _ => false);

    /// <summary>Recognises a header's cell that the user has named, or whose name the caller knows.</summary>
    public static Func<string, bool> Recogniser(ColumnMappings mappings, Func<string, bool>? isName) =>
        cell => cell.Length > 0 && (mappings.Names(cell) || isName?.Invoke(HeaderText.Read(cell).Name) == true);

    public Place PlaceOf(TableRow row) => new(Source, row.Line);

    /// <summary>The table's warnings, and one for each of these columns in which a number was guessed at.</summary>
    public IEnumerable<string> Warnings(IEnumerable<TableColumn> columns)
    {
        List<string> all = [.. warnings];
        foreach (var column in columns)
        {
            if (style.Guess(column.Index) is { } guess)
            {
                all.Add($"{new Place(Source, guess.Line)}: {column.Name}: {guess.Text}");
            }
        }

        return all;
    }

    /// <summary>Why a row does not fit under the header, or null.</summary>
    public string? Misfit(TableRow row) =>
        row.Width <= Columns.Count
            ? null
            : Invariant($"{PlaceOf(row)}: the row has {row.Width} cells, but the header has {Columns.Count}. ")
                + "Give every column a header, and put quotes round a cell that holds the separator.";

    /// <summary>
    /// Reads a cell, and returns what is wrong with it, or null. With a dimension the value is in N, mm and MPa, from
    /// the cell's own unit or else the header's. Without one the number is taken as it stands.
    /// </summary>
    public string? TryNumber(TableRow row, TableColumn column, Dimension? dimension, out double value)
    {
        if (TryNumberAndUnit(row, column, out value, out string symbol) is { } problem)
        {
            return problem;
        }

        if (dimension is not { } kind)
        {
            return symbol == column.Unit
                ? null
                : $"\"{row.Text(column.Index)}\" is not a plain number. Put the unit in the header.";
        }

        if (symbol.Length == 0)
        {
            return null;
        }

        var unit = Units.Find(symbol);
        value *= unit?.Factor ?? 1;
        return double.IsFinite(value) ? Units.Mismatch(symbol, unit, kind) : "the number is too large.";
    }

    /// <summary>Reads a cell's number, and its own unit or else the header's. Returns what is wrong, or null.</summary>
    public string? TryNumberAndUnit(TableRow row, TableColumn column, out double value, out string unit)
    {
        object cell = row[column.Index];
        string? problem = style.TryRead(cell, out value, out unit);
        unit = unit.Length > 0 ? unit : column.Unit;

        // Subtracting from zero never gives −0.
        value = column.IsNegated ? 0 - value : value;
        return problem is not null && CellText.IsFailed(cell) ? Failure(row, column) : problem;
    }

    /// <summary>Whole columns as <see cref="TryNumber"/> reads them, but for cells taken as NaN.</summary>
    /// <exception cref="InputException">Cells are empty or are not numbers; the first twenty are named.</exception>
    public double[][] Numbers(
        IReadOnlyList<TableColumn> columns,
        Dimension? dimension,
        Func<object, bool>? isNaN = null
    )
    {
        List<TableRow> rows = [.. Rows];
        List<string> problems = [.. rows.Select(Misfit).OfType<string>()];
        var numbers = new double[columns.Count][];
        foreach (var (i, column) in columns.Index())
        {
            numbers[i] = new double[rows.Count];
            foreach (var (j, row) in rows.Index())
            {
                if (isNaN?.Invoke(row[column.Index]) == true)
                {
                    numbers[i][j] = double.NaN;
                }
                else if (TryNumber(row, column, dimension, out numbers[i][j]) is { } problem)
                {
                    problems.Add($"{PlaceOf(row)}: {column.Name}: {problem}");
                }
            }
        }

        InputException.ThrowIfAny(problems.Take(MaxProblems));
        return numbers;
    }

    private string Failure(TableRow row, TableColumn column)
    {
        string address = CellText.Address(row.Line, column.Index);
        string cell = source.IsWorkbook && !source.IsTurned ? $"cell {address}" : "the cell";
        if (row[column.Index] is CellText.Uncalculated)
        {
            return $"{cell} holds {CellText.Uncalculated}. "
                + "Open the workbook in a spreadsheet program, recalculate and save it.";
        }

        return $"{cell} holds the error {row.Text(column.Index)}, which is not a number. "
            + "Mend its formula, or empty it.";
    }
}
