using ExcelDataReader;

namespace FrpFem.Formats.Tables.Workbooks;

/// <summary>Copies each merged range's value, which is stored in its first cell alone, into all its cells.</summary>
internal sealed class MergedRanges(IEnumerable<CellRange> ranges)
{
    private readonly ILookup<int, CellRange> byFirstRow = ranges.ToLookup(range => range.FromRow);
    private readonly List<(CellRange Range, object Value)> open = [];

    /// <summary>Fills one row. Rows must come in order, from 0.</summary>
    public TableRow Fill(int row, object[] cells)
    {
        open.RemoveAll(merged => merged.Range.ToRow < row);
        foreach (var range in byFirstRow[row].Where(range => range.FromColumn < cells.Length))
        {
            open.Add((range, cells[range.FromColumn]));
        }

        // A row with nothing of its own is the lower half of a tall row, and no second beam.
        if (Array.TrueForAll(cells, cell => cell is ""))
        {
            return new(row + 1, cells);
        }

        foreach (var (range, value) in open)
        {
            int end = Math.Min(range.ToColumn + 1, cells.Length);
            cells.AsSpan(range.FromColumn..end).Fill(value);
        }

        return new(row + 1, cells) { IsBanner = open.Exists(merged => IsBanner(merged.Range, merged.Value, cells)) };
    }

    private static bool IsBanner(CellRange range, object value, object[] cells) =>
        range.ToColumn > range.FromColumn
        && !NumberStyle.IsNumber(value)
        && !CellText.IsFailed(value)
        && Array.TrueForAll(cells, cell => cell is "" || cell.Equals(value));
}
