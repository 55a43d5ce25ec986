using System.Text;

namespace FrpFem.Formats.Tables.Text;

/// <summary>Keeps a stray quotation mark in delimited text from swallowing the rows that follow it.</summary>
internal static class QuoteMarks
{
    /// <summary>The text with a ditto sign in place of each quotation mark that fills a cell by itself.</summary>
    public static string WithDittosMarked(string text, char delimiter)
    {
        if (delimiter == ' ' || !text.Contains('"'))
        {
            return text;
        }

        var marked = new StringBuilder(text);
        int at = text.IndexOf('"');
        while (at >= 0)
        {
            if (StartsCell(text, at, delimiter))
            {
                int closing = ClosingMark(text, at);
                bool isClosed =
                    closing >= 0 && EndsCell(text, closing, delimiter) && !StartsCell(text, closing, delimiter);
                if (EndsCell(text, at, delimiter) && !isClosed)
                {
                    marked[at] = CellText.Ditto[0];
                }
                else
                {
                    at = Math.Max(at, closing);
                }
            }

            at = text.IndexOf('"', at + 1);
        }

        return marked.ToString();
    }

    /// <summary>What is wrong with a record that runs over several lines, or null.</summary>
    public static string? Problem(string record, char delimiter)
    {
        if (!record.Contains('\n'))
        {
            return null;
        }

        if (record.AsSpan().Count('"') % 2 == 1)
        {
            return "a quotation mark is never closed. Close it, or remove it.";
        }

        // The next line of a long remark does not have its numbers where the row has them.
        string[] lines = record.Split('\n');
        string[] first = lines[0].Split(delimiter);
        string[] next = lines[1].Split(delimiter);
        bool swallowsRow =
            first.Length > 1
            && first.Length == next.Length
            && first.Zip(next).Any(pair => NumberStyle.IsNumber(pair.First) && NumberStyle.IsNumber(pair.Second));
        return swallowsRow
            ? "a quotation mark opens a cell that takes in the next row. Close it on this line, or remove it."
            : null;
    }

    // Inside a quoted cell, two marks stand for one.
    private static int ClosingMark(string text, int opening)
    {
        int at = text.IndexOf('"', opening + 1);
        while (at >= 0 && at + 1 < text.Length && text[at + 1] == '"')
        {
            at = text.IndexOf('"', at + 2);
        }

        return at;
    }

    private static bool StartsCell(string text, int at, char delimiter)
    {
        var before = text.AsSpan(0, at).TrimEnd(' ');
        return before.IsEmpty || before[^1] == delimiter || before[^1] == '\n';
    }

    private static bool EndsCell(string text, int at, char delimiter)
    {
        var after = text.AsSpan(at + 1).TrimStart(' ');
        return after.IsEmpty || after[0] == delimiter || after[0] == '\n';
    }
}
