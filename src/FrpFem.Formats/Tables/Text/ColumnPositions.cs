using System.Text.RegularExpressions;

namespace FrpFem.Formats.Tables.Text;

/// <summary>Where a listing's columns lie across the page, which shows what a line with a gap leaves out.</summary>
internal sealed class ColumnPositions
{
    private readonly List<Extent> columns = [];

    /// <param name="lines">The words of each line that has numbers. Those of the commonest width count.</param>
    public ColumnPositions(IEnumerable<Match[]> lines)
    {
        var commonest = lines
            .GroupBy(words => words.Length)
            .OrderByDescending(group => group.Count())
            .ThenByDescending(group => group.Key)
            .FirstOrDefault();
        if (commonest is null)
        {
            return;
        }

        for (int i = 0; i < commonest.Key; i++)
        {
            int start = commonest.Min(words => words[i].Index);
            int end = commonest.Max(words => words[i].Index + words[i].Length);
            if (i > 0 && start < columns[^1].End)
            {
                // The columns are not lined up.
                columns.Clear();
                return;
            }

            columns.Add(new(start, end));
        }
    }

    /// <summary>The number of columns, or 0 if they are not lined up.</summary>
    public int Count => columns.Count;

    /// <summary>A short line's cells, with empty ones in its gaps. Null unless each word lies in one column.</summary>
    public string[]? Place(Match[] words)
    {
        if (words.Length == 0 || words.Length >= columns.Count)
        {
            return null;
        }

        var cells = new string[columns.Count];
        Array.Fill(cells, "");
        foreach (var word in words)
        {
            int first = columns.FindIndex(column => column.Overlaps(word));
            int last = columns.FindLastIndex(column => column.Overlaps(word));
            if (first < 0 || first != last || cells[first].Length > 0)
            {
                return null;
            }

            cells[first] = word.Value;
        }

        return cells;
    }

    private sealed record Extent(int Start, int End)
    {
        public bool Overlaps(Match word) => word.Index < End && word.Index + word.Length > Start;
    }
}
