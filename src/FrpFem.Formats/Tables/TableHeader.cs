namespace FrpFem.Formats.Tables;

/// <summary>A table's row of names, any groups above it, and any rows of symbols and units under it.</summary>
internal sealed class TableHeader
{
    private readonly IReadOnlyList<TableRow> rows;
    private readonly Func<string, bool> isExpected;
    private readonly bool keepsEmptyCells;
    private readonly List<TableRow> groups = [];
    private readonly List<TableRow> symbols = [];
    private readonly TableRow? names;
    private TableRow? units;

    /// <param name="rows">The file's first filled rows.</param>
    /// <param name="isExpected">Recognises a column's name, which helps to tell the header from a title.</param>
    /// <param name="keepsEmptyCells">False where spaces separate the cells, so a short row may not line up.</param>
    public TableHeader(IReadOnlyList<TableRow> rows, Func<string, bool> isExpected, bool keepsEmptyCells)
    {
        this.rows = rows;
        this.isExpected = isExpected;
        this.keepsEmptyCells = keepsEmptyCells;
        if (new HeaderSearch(rows, isExpected).Find() is not { } at)
        {
            RowsAbove = rows.TakeWhile(row => row.Numbers == 0 || row.IsRemark).Count();
            int width = RowsAbove < rows.Count ? rows[RowsAbove].Width : 0;
            MainColumns = [.. Enumerable.Range(0, width)];
            Columns = [.. Enumerable.Range(0, width).Select(Column)];
            return;
        }

        names = rows[at];
        MainColumns = FindMainColumns(at);
        RowsAbove = ReadRowsUnder(at);
        ReadGroupsAbove(at);
        Columns = WithTwinsMarked([.. Enumerable.Range(0, Width()).Select(Column)]);
    }

    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The columns of the table proper, which an empty column may part from notes on either side.</summary>
    public IReadOnlyList<int> MainColumns { get; }

    /// <summary>The line of the names, or 0 if the table has none.</summary>
    public int Line => names?.Line ?? 0;

    /// <summary>The cells in the row of names, with the empty ones at its end.</summary>
    public int CellCount => names?.Cells.Length ?? 0;

    /// <summary>How many filled rows come before the values.</summary>
    public int RowsAbove { get; }

    /// <summary>Lines read as symbols that could have been faulty values, since no units come with them.</summary>
    public IEnumerable<int> DoubtfulLines => units is null ? symbols.Select(row => row.Line) : [];

    /// <summary>Whether a row repeats the header, as on each page of a printed table.</summary>
    public bool IsRepeatedBy(TableRow row)
    {
        bool Repeats(TableRow? other) => other is not null && MainColumns.All(i => row[i].Equals(other[i]));
        return Repeats(names) || Repeats(units) || symbols.Exists(Repeats) || groups.Exists(Repeats);
    }

    /// <summary>Whether a row heads another table, with these names in other places or with other units.</summary>
    public bool IsContradictedBy(TableRow row)
    {
        if (names is null || row.Cells.Any(NumberStyle.IsNumber))
        {
            return false;
        }

        int movedNames = 0;
        bool hasOtherUnit = false;
        foreach (int i in MainColumns.Where(i => !row.IsEmpty(i) && !row[i].Equals(names[i])))
        {
            var cell = HeaderText.Read(row.Label(i));
            string unit = cell.Name == Columns[i].Name ? cell.Unit : HeaderText.Unbracket(cell.Text);
            if (MainColumns.Any(j => j != i && Columns[j].Name == cell.Name))
            {
                movedNames++;
            }

            bool isUnit = unit.Length > 1 && HeaderText.IsUnit(unit);
            hasOtherUnit |= isUnit && unit != Columns[i].Unit && HasNumbers(i);
        }

        return movedNames >= 2 || hasOtherUnit;
    }

    private static List<TableColumn> WithTwinsMarked(List<TableColumn> columns)
    {
        var byName = columns.ToLookup(column => column.Name);
        return columns.ConvertAll(column => column with { HasTwin = byName[column.Name].Count() > 1 });
    }

    private static string UnitIn(string label) =>
        label.Length > 1 && LooksLikeUnit(label) ? HeaderText.Unbracket(label) : HeaderText.Read(label).Unit;

    // These name a cover, a strength or a count far more often than they mean degrees or newtons.
    private static bool IsSymbolToo(string cell) => cell is "c" or "f" or "k" or "n" or "M" || !LooksLikeUnit(cell);

    private static bool CouldBeSymbol(string cell) =>
        !CellText.IsMissing(cell) && !CellText.IsFailed(cell) && !CellText.IsDitto(cell) && !char.IsDigit(cell[0]);

    private static bool LooksLikeUnit(string cell)
    {
        string bare = HeaderText.Unbracket(cell);
        bool isBracketed = cell.AsSpan().IndexOfAny('(', '[') == 0 && HeaderText.EndsInBracket(cell);

        // A number in brackets counts the column.
        return HeaderText.IsUnit(bare) || (isBracketed && !bare.All(char.IsAsciiDigit));
    }

    private List<int> FindMainColumns(int at)
    {
        var row = rows[at];
        bool IsEmpty(int column) => rows.Skip(at).All(below => below.IsEmpty(column) || below.IsBanner);
        List<int> expected = [.. Enumerable.Range(0, row.Width).Where(i => isExpected(row.Label(i)))];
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

        return [.. Enumerable.Range(start, end - start)];
    }

    private bool HasValues(TableRow row) => MainColumns.Any(i => row[i] is not "1" && NumberStyle.IsNumber(row[i]));

    // Returns the index of the first row under the header.
    private int ReadRowsUnder(int at)
    {
        List<TableRow> values = [.. rows.Skip(at + 1).Where(row => HasValues(row) && !row.IsRemark)];
        List<int> numeric = [.. MainColumns.Where(i => values.Exists(row => NumberStyle.IsNumber(row[i])))];
        int next = at + 1;
        for (; next < rows.Count && next <= at + HeaderSearch.MaxExtraRows; next++)
        {
            var row = rows[next];
            bool linesUp = keepsEmptyCells || row.IsLinedUp || row.Width == rows[at].Width;
            if (HasValues(row) || row.IsBanner || !linesUp)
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
        rows[row][column].Equals(rows[row - 1][column]) ? "" : rows[row].Label(column);

    private List<string> OwnCells(int row, IEnumerable<int> columns) =>
        [.. columns.Select(column => OwnCell(row, column)).Where(cell => cell.Length > 0)];

    // Its cells over columns of numbers, but for the dashes that mark a pure number.
    private List<string> WordsOver(int row, List<int> numeric) =>
        OwnCells(row, numeric).FindAll(cell => HeaderText.Unbracket(cell).Length > 0);

    private bool HoldsUnits(int row, List<int> numeric)
    {
        var cells = WordsOver(row, numeric);
        if (cells.Count > 0)
        {
            return 2 * cells.Count(LooksLikeUnit) >= cells.Count && !cells.TrueForAll(IsSymbolToo);
        }

        bool onlyDashes = OwnCells(row, MainColumns).TrueForAll(cell => HeaderText.Unbracket(cell).Length == 0);
        return HeaderSearch.IsUnits(rows[row]) && (onlyDashes || numeric.Count == 0);
    }

    private bool HoldsSymbols(int row, List<int> numeric)
    {
        var cells = WordsOver(row, numeric);
        if (cells.Count == 0 || !cells.TrueForAll(CouldBeSymbol) || rows[row].Cells.Contains("1"))
        {
            return false;
        }

        // One word beside a specimen's name is more likely a faulty value, and so is one word in every column.
        bool hasNoName = OwnCells(row, MainColumns.Except(numeric)).Count == 0;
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
            bool hasOneText = row.Cells.Where(cell => cell is not "").Distinct().Count() == 1;
            bool isTitle = hasOneText && row.Start <= MainColumns[0];
            bool isNextAbove = row.Line + 1 == rows[i + 1].Line;
            bool linesUp = (keepsEmptyCells || row.IsLinedUp) && row.Width <= widest;
            if (isTitle || !isNextAbove || !linesUp || row.IsRemark || HasValues(row))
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
        while (symbols.Concat(groups).Any(row => !row.IsEmpty(width)))
        {
            width++;
        }

        return width;
    }

    private TableColumn Column(int index)
    {
        IEnumerable<TableRow> labelRows = names is null ? [] : [names, .. symbols, .. groups];
        List<string> labels = [.. labelRows.Select(row => row.Label(index)).Distinct()];
        labels.Remove("");
        string? known = labels.Find(label => isExpected(label));
        var header = HeaderText.Read(known ?? labels.FirstOrDefault() ?? Invariant($"column {index + 1}"));
        string below = units is null ? "" : units.Label(index);
        bool isOwnUnit = !labels.Contains(below) && (LooksLikeUnit(below) || HasNumbers(index));
        header = header.WithUnit(isOwnUnit ? HeaderText.Unbracket(below) : "");
        if (header.Unit.Length == 0)
        {
            // A symbol or a group may carry the unit, as in "tf (mm)" or "Section (mm)".
            header = header.WithUnit(labels.Select(UnitIn).FirstOrDefault(HeaderText.IsUnit) ?? "");
        }

        return new(index, header.Text, header.Name, header.Unit) { Labels = labels };
    }

    private bool HasNumbers(int column) => rows.Skip(RowsAbove).Any(row => NumberStyle.IsNumber(row[column]));
}
