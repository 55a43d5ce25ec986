namespace FrpFem.Formats.Tables;

/// <summary>A table's header: the row of names, any groups above it, and any rows of symbols and units under it.</summary>
internal sealed class TableHeader
{
    private readonly IReadOnlyList<TableRow> rows;
    private readonly Func<string, bool> isExpected;
    private readonly List<TableRow> groups = [];
    private readonly List<TableRow> symbols = [];
    private readonly TableRow? names;
    private TableRow? units;

    /// <param name="rows">The file's first filled rows.</param>
    /// <param name="isExpected">Recognises a cell that names a column, which helps to tell the header from a title.</param>
    /// <param name="keepsEmptyCells">False where spaces separate the cells, so that a short row cannot be lined up.</param>
    public TableHeader(IReadOnlyList<TableRow> rows, Func<string, bool> isExpected, bool keepsEmptyCells)
    {
        this.rows = rows;
        this.isExpected = isExpected;
        if (new HeaderSearch(rows, isExpected).Find() is not { } at)
        {
            RowsAbove = rows.TakeWhile(row => row.Numbers == 0 || row.IsRemark).Count();
            int width = RowsAbove < rows.Count ? rows[RowsAbove].Width : 0;
            MainColumns = 0..width;
            Columns = [.. Enumerable.Range(0, width).Select(Column)];
            return;
        }

        names = rows[at];
        MainColumns = FindMainColumns(at);
        RowsAbove = ReadRowsUnder(at, keepsEmptyCells);
        if (keepsEmptyCells)
        {
            ReadGroupsAbove(at);
        }

        Columns = [.. Enumerable.Range(0, Width()).Select(Column)];
    }

    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The columns of the table proper. An empty column may part it from a list of notes on either side.</summary>
    public Range MainColumns { get; }

    /// <summary>The line of the names, or 0 if the table has none.</summary>
    public int Line => names?.Line ?? 0;

    /// <summary>The cells in the row of names, with the empty ones at its end.</summary>
    public int CellCount => names?.Cells.Length ?? 0;

    /// <summary>How many filled rows come before the values.</summary>
    public int RowsAbove { get; }

    /// <summary>The lines read as symbols that could also have been faulty values, since no units come with them.</summary>
    public IEnumerable<int> DoubtfulLines => units is null ? symbols.Select(row => row.Line) : [];

    private IEnumerable<int> MainIndices => Enumerable.Range(0, MainColumns.End.Value).Skip(MainColumns.Start.Value);

    /// <summary>Whether a row repeats the header, as on each page of a printed table.</summary>
    public bool IsRepeatedBy(TableRow row)
    {
        bool Repeats(TableRow? other) => other is not null && MainIndices.All(i => row[i].Equals(other[i]));
        return Repeats(names) || Repeats(units) || symbols.Exists(Repeats) || groups.Exists(Repeats);
    }

    private static bool CouldBeSymbol(string cell) =>
        !CellText.IsMissing(cell) && !CellText.IsFailed(cell) && !CellText.IsDitto(cell) && !char.IsDigit(cell[0]);

    private static bool LooksLikeUnit(string cell) =>
        HeaderText.IsUnit(HeaderText.Unbracket(cell))
        || (cell is ['(' or '[', .., ')' or ']'] && HeaderText.Unbracket(cell).Length > 0);

    private Range FindMainColumns(int at)
    {
        var row = rows[at];
        bool IsEmpty(int column) => rows.Skip(at).All(below => below[column] is "" || below.IsBanner);
        List<int> expected = [.. Enumerable.Range(0, row.Width).Where(i => isExpected(HeaderSearch.Label(row, i)))];
        int start = expected.Count > 0 ? expected[0] : 0;
        int end = expected.Count > 0 ? expected[^1] + 1 : row.Width;
        while (start > 0 && !IsEmpty(start - 1))
        {
            start--;
        }

        while (end < row.Width && !IsEmpty(end))
        {
            end++;
        }

        return start..end;
    }

    private bool HasValues(TableRow row) => MainIndices.Any(i => row[i] is not "1" && NumberStyle.IsNumber(row[i]));

    // Returns the index of the first row under the header.
    private int ReadRowsUnder(int at, bool keepsEmptyCells)
    {
        List<TableRow> values = [.. rows.Skip(at + 1).Where(row => HasValues(row) && !row.IsRemark)];
        List<int> numeric = [.. MainIndices.Where(i => values.Exists(row => NumberStyle.IsNumber(row[i])))];
        int next = at + 1;
        for (; next < rows.Count && next <= at + HeaderSearch.MaxExtraRows; next++)
        {
            var row = rows[next];
            if (HasValues(row) || row.IsBanner || (!keepsEmptyCells && row.Width != rows[at].Width))
            {
                break;
            }

            if (units is null && HoldsUnits(next, numeric))
            {
                units = row;
            }
            else if (!row.IsRemark && HoldsSymbols(next, numeric))
            {
                symbols.Add(row);
            }
            else
            {
                break;
            }
        }

        return next;
    }

    // A cell that is merged down from the row above says nothing new.
    private string OwnCell(int row, int column) =>
        rows[row][column].Equals(rows[row - 1][column]) ? "" : HeaderSearch.Label(rows[row], column);

    private List<string> OwnCells(int row, IEnumerable<int> columns) =>
        [.. columns.Select(column => OwnCell(row, column)).Where(cell => cell.Length > 0)];

    private bool HoldsUnits(int row, List<int> numeric)
    {
        List<string> cells = [.. OwnCells(row, numeric).Where(cell => HeaderText.Unbracket(cell).Length > 0)];
        if (cells.Count > 0)
        {
            return 2 * cells.Count(LooksLikeUnit) >= cells.Count && !cells.TrueForAll(IsSymbolToo);
        }

        bool onlyDashes = OwnCells(row, MainIndices).TrueForAll(cell => HeaderText.Unbracket(cell).Length == 0);
        return HeaderSearch.IsUnits(rows[row]) && (onlyDashes || numeric.Count == 0);

        // These name a cover, a strength or a count far more often than they mean degrees or newtons.
        static bool IsSymbolToo(string cell) => cell is "c" or "f" or "k" or "n" or "M" || !LooksLikeUnit(cell);
    }

    private bool HoldsSymbols(int row, List<int> numeric)
    {
        List<string> cells = [.. OwnCells(row, numeric).Where(cell => HeaderText.Unbracket(cell).Length > 0)];
        if (cells.Count == 0 || !cells.TrueForAll(CouldBeSymbol) || rows[row].Cells.Contains("1"))
        {
            return false;
        }

        // One word beside a specimen's name is more likely a faulty value, and so is one word in every column.
        bool hasNoName = OwnCells(row, MainIndices.Except(numeric)).Count == 0;
        bool besideUnits =
            units is not null || (row + 1 < rows.Count && !HasValues(rows[row + 1]) && HoldsUnits(row + 1, numeric));
        bool fillsRow = cells.Distinct().Count() >= 2 && 2 * cells.Count > numeric.Count;
        return hasNoName || besideUnits || fillsRow;
    }

    private void ReadGroupsAbove(int at)
    {
        int widest = rows.Skip(at).Max(row => row.Width);
        for (int i = at - 1; i >= 0 && i >= at - HeaderSearch.MaxExtraRows; i--)
        {
            var row = rows[i];
            bool isTitle =
                row.Cells.Where(cell => cell is not "").Distinct().Count() == 1 && row.Start <= MainColumns.Start.Value;
            if (isTitle || row.Line + 1 != rows[i + 1].Line || row.Width > widest || row.IsRemark || HasValues(row))
            {
                return;
            }

            if (units is null && HeaderSearch.IsUnits(row))
            {
                units = row;
            }
            else
            {
                groups.Add(row);
            }
        }
    }

    // The last columns may be named in another row of the header than the rest.
    private int Width()
    {
        int width = names?.Width ?? 0;
        while (symbols.Concat(groups).Any(row => row[width] is not ""))
        {
            width++;
        }

        return width;
    }

    private TableColumn Column(int index)
    {
        IEnumerable<TableRow> labelRows = names is null ? [] : [names, .. symbols, .. groups];
        List<string> labels =
        [
            .. labelRows.Select(row => HeaderSearch.Label(row, index)).Where(label => label.Length > 0).Distinct(),
        ];
        var header = HeaderText.Read(
            labels.Find(label => isExpected(label)) ?? labels.FirstOrDefault() ?? Invariant($"column {index + 1}")
        );
        string below = units is null ? "" : HeaderSearch.Label(units, index);
        bool isOwnUnit = !labels.Contains(below) && (LooksLikeUnit(below) || HasNumbers(index));
        header = header.WithUnit(isOwnUnit ? HeaderText.Unbracket(below) : "");
        if (header.Unit.Length == 0)
        {
            // A symbol or a group may carry the unit, as in "tf (mm)" or "Section (mm)".
            header = header.WithUnit(labels.Select(UnitIn).FirstOrDefault(HeaderText.IsUnit) ?? "");
        }

        return new(index, header.Text, header.Name, header.Unit) { Labels = labels };

        static string UnitIn(string label) =>
            label.Length > 1 && LooksLikeUnit(label) ? HeaderText.Unbracket(label) : HeaderText.Read(label).Unit;
    }

    private bool HasNumbers(int column) => rows.Skip(RowsAbove).Any(row => NumberStyle.IsNumber(row[column]));
}
