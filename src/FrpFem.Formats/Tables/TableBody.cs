using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>The rows of values under a header, with notes set aside and ditto marks filled in.</summary>
internal sealed class TableBody
{
    private const int MaxLinesListed = 5;
    private const int FewestNumberedColumns = 5;

    private readonly TableSource source;
    private readonly TableHeader header;
    private readonly IReadOnlyList<TableColumn> columns;

    public TableBody(TableSource source, TableHeader header, IReadOnlyList<TableColumn> columns)
    {
        this.source = source;
        this.header = header;
        this.columns = columns;

        var tally = new Tally();
        Count = Read(tally).Count();
        Warnings = [.. Describe(tally)];
    }

    public IEnumerable<TableRow> Rows => Read(new Tally());

    public int Count { get; }

    /// <summary>One warning for each kind of liberty taken with the rows.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private static string Lines(List<int> lines)
    {
        string listed = string.Join(", ", lines.Take(MaxLinesListed));
        string rest = lines.Count > MaxLinesListed ? Invariant($" and {lines.Count - MaxLinesListed} more") : "";
        return $"{(lines.Count == 1 ? "line" : "lines")} {listed}{rest}";
    }

    private IEnumerable<TableRow> Read(Tally tally)
    {
        TableRow? above = null;
        foreach (var written in source.Rows.Skip(header.RowsAbove))
        {
            if (written.IsRemark || header.IsRepeatedBy(written))
            {
                continue;
            }

            if (written.IsBanner)
            {
                tally.Banners.Add(written.Line);
                continue;
            }

            if (header.IsContradictedBy(written))
            {
                throw new InputException(
                    $"{new Place(source.Name, written.Line)}: this looks like the header of another table, with other "
                        + "columns or units. Give each table a sheet or a file of its own."
                );
            }

            if (above is null && NumbersTheColumns(written))
            {
                tally.Numberings.Add(written.Line);
                continue;
            }

            bool onlyNotes = HasOnlyNotes(written);
            bool hasNotes = onlyNotes || HasNotes(written);
            if (hasNotes)
            {
                tally.Notes.Add(written.Line);
            }

            if (onlyNotes)
            {
                continue;
            }

            if (source.IsSpaced && written.Cells.Length < columns.Count)
            {
                tally.ShortRows.Add(written.Line);
            }

            var row = hasNotes ? written with { Cells = written.Cells[..columns.Count] } : written;
            above = Resolved(row, above, tally);
            yield return above;
        }
    }

    // Printed tables may number their columns under the header. A short run could be values.
    private bool NumbersTheColumns(TableRow row) =>
        header.Line > 0
        && header.MainColumns.Count >= FewestNumberedColumns
        && header.MainColumns.Index().All(column => row.Text(column.Item) == Invariant($"{column.Index + 1}"));

    // In text, one cell too many may also come from a separator inside a cell, which has shifted the values.
    private bool HasNotes(TableRow row)
    {
        if (row.Width <= columns.Count)
        {
            return false;
        }

        object next = row[columns.Count];
        bool headerHasRoom = row.Cells.Length == header.CellCount && !NumberStyle.IsNumber(next);
        return source.IsWorkbook || next is "" || headerHasRoom;
    }

    // A list of references can run on below the table's last row.
    private bool HasOnlyNotes(TableRow row) =>
        header.MainColumns.All(row.IsEmpty) && columns.All(column => !column.IsMapped || row.IsEmpty(column.Index));

    private TableRow Resolved(TableRow row, TableRow? above, Tally tally)
    {
        object[] cells = [.. row.Cells];
        for (int i = 0; i < Math.Min(cells.Length, columns.Count); i++)
        {
            if (cells[i] is FormattedNumber number)
            {
                cells[i] = Simplified(number, columns[i]);
            }
            else if (CellText.IsDitto(cells[i]) && above is not null && !above.IsEmpty(i))
            {
                cells[i] = above[i];
                tally.Dittos.Add(row.Line);
            }
        }

        return row with
        {
            Cells = cells,
        };
    }

    private static object Simplified(FormattedNumber number, TableColumn column)
    {
        // A format that only shows thousands is meant to fit the header's unit.
        if (number.Unit.Length == 0)
        {
            return column.Unit.Length > 0 ? number.Value : number.Stored;
        }

        if (number.Unit == column.Unit)
        {
            return number.Value;
        }

        // 1.2% is 1.2 under a header in per cent, and elsewhere the fraction that is stored.
        return number.Unit == "%" && column.Unit.Length == 0 ? number.Stored : number;
    }

    private IEnumerable<string> Describe(Tally tally)
    {
        string Warning(List<int> lines, string what) =>
            $"{new Place(source.Name, lines[0])}: {what} ({Lines([.. lines.Distinct()])}).";

        foreach (int line in header.DoubtfulLines)
        {
            var place = new Place(source.Name, line);
            yield return $"{place}: the row has no numbers, so it is read as part of the header.";
        }

        if (tally.ShortRows.Count == Count && Count > 0)
        {
            yield return $"{new Place(source.Name, header.Line)}: the header has more words than any row has cells, "
                + "and they are matched from the left. "
                + "Name a column by its position if that is wrong, as in --column \"#2=NAME\".";
        }
        else if (tally.ShortRows.Count > 0)
        {
            yield return Warning(tally.ShortRows, "spaces do not show which cell a row lacks; it is taken as the last");
        }

        if (tally.Numberings.Count > 0)
        {
            yield return Warning(tally.Numberings, "a row that counts 1, 2, 3 is taken to number the columns");
        }

        if (tally.Notes.Count > 0)
        {
            yield return Warning(tally.Notes, "cells beside the table are taken as notes, and left out");
        }

        if (tally.Banners.Count > 0)
        {
            yield return Warning(tally.Banners, "text across a row is taken as a note, and left out");
        }

        if (tally.Dittos.Count > 0)
        {
            yield return Warning(tally.Dittos, "a ditto mark is read as the cell above it");
        }
    }

    /// <summary>The lines on which each thing was met.</summary>
    private sealed class Tally
    {
        public List<int> Numberings { get; } = [];

        public List<int> Notes { get; } = [];

        public List<int> Banners { get; } = [];

        public List<int> Dittos { get; } = [];

        public List<int> ShortRows { get; } = [];
    }
}
