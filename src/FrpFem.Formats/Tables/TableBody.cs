using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>The rows of values under a header, with notes set aside and ditto marks filled in.</summary>
internal sealed class TableBody
{
    private const int MaxLinesListed = 5;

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

            bool onlyNotes = HasOnlyNotes(written);
            bool hasNotes = onlyNotes || HasNotes(written);
            if (hasNotes)
            {
                tally.Notes.Add(written.Line);
            }

            if (!onlyNotes)
            {
                above = Resolved(
                    hasNotes ? written with { Cells = written.Cells[..columns.Count] } : written,
                    above,
                    tally
                );
                yield return above;
            }
        }
    }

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
    private bool HasOnlyNotes(TableRow row)
    {
        foreach (var column in columns)
        {
            bool isMain = column.Index >= header.MainColumns.Start.Value && column.Index < header.MainColumns.End.Value;
            if ((isMain || column.IsMapped) && row[column.Index] is not "")
            {
                return false;
            }
        }

        return true;
    }

    private TableRow Resolved(TableRow row, TableRow? above, Tally tally)
    {
        object[] cells = [.. row.Cells];
        for (int i = 0; i < Math.Min(cells.Length, columns.Count); i++)
        {
            if (cells[i] is FormattedNumber number)
            {
                cells[i] = Simplified(number, columns[i]);
            }
            else if (CellText.IsDitto(cells[i]) && above is not null && above[i] is not "")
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

    // 1.2% is 1.2 under a header in per cent, and elsewhere the fraction that is stored.
    private static object Simplified(FormattedNumber number, TableColumn column)
    {
        if (number.Unit == column.Unit)
        {
            return number.Value;
        }

        return number.Unit == "%" && column.Unit.Length == 0 ? number.Stored : number;
    }

    private IEnumerable<string> Describe(Tally tally)
    {
        string Warning(List<int> lines, string what) =>
            $"{new Place(source.Name, lines[0])}: {what} ({Lines([.. lines.Distinct()])}).";

        foreach (int line in header.DoubtfulLines)
        {
            yield return $"{new Place(source.Name, line)}: the row has no numbers, so it is read as part of the header.";
        }

        if (tally.Notes.Count > 0)
        {
            yield return Warning(tally.Notes, "cells beside the table are taken as notes, and left out");
        }

        if (tally.Banners.Count > 0)
        {
            yield return Warning(tally.Banners, "text merged across a row is taken as a note, and left out");
        }

        if (tally.Dittos.Count > 0)
        {
            yield return Warning(tally.Dittos, "a ditto mark is read as the cell above it");
        }
    }

    /// <summary>The lines on which each thing was met.</summary>
    private sealed class Tally
    {
        public List<int> Notes { get; } = [];

        public List<int> Banners { get; } = [];

        public List<int> Dittos { get; } = [];
    }
}
