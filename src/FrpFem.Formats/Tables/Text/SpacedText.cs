using System.Text.RegularExpressions;

namespace FrpFem.Formats.Tables.Text;

/// <summary>Splits a listing whose columns are lined up with spaces, as solvers print them.</summary>
internal static partial class SpacedText
{
    public static IEnumerable<TableRow> Rows(string text, Func<string, bool> isRule)
    {
        // The widths of the rows of numbers show whether "Node Label" heads one column or two.
        HashSet<int> widths =
        [
            .. Lines(text)
                .Take(2 * HeaderSearch.Depth)
                .Select(Words)
                .Where(words => words.Length > 1 && words.All(IsValue))
                .Select(words => words.Length),
        ];
        foreach (var (index, line) in Lines(text).Index())
        {
            // Abaqus prints "@Loc 1" under each name of a field report.
            if (!isRule(line) && !line.Contains("@Loc ", StringComparison.Ordinal))
            {
                yield return new(index + 1, [.. Cells(line.Trim(), widths)]);
            }
        }
    }

    private static bool IsValue(string word) => NumberStyle.IsNumber(word) || CellText.IsMissing(word);

    private static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private static string[] Cells(string line, HashSet<int> widths)
    {
        bool isRemark = line is ['#' or '%', ..] && !CellText.IsFailed(line.Split(' ')[0]);
        line = isRemark ? line.TrimStart('#', '%').Trim() : line;
        string[] cells = Words(line);
        if (!widths.Contains(cells.Length) && !cells.All(IsValue))
        {
            string[] phrases = Gap().Split(line);
            cells = widths.Contains(phrases.Length) ? phrases : cells;
        }

        // The mark is put back in the one form that is a remark even before a number.
        if (isRemark && cells.Length > 0)
        {
            cells[0] = "% " + cells[0];
        }

        return cells;
    }

    private static string[] Words(string line) =>
        [.. Word().Matches(FusedMinus().Replace(line, " -")).Select(word => Unquote(word.Value))];

    private static string Unquote(string word) => word.Length > 1 ? word.Trim('"') : word;

    // A word, with any unit in brackets that follows it. A quotation mark alone is a ditto.
    [GeneratedRegex("""("[^"\s][^"]*"|\S+)( +[(\[][^)\] ]*[)\]])?""")]
    private static partial Regex Word();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex Gap();

    // A full Fortran field leaves no space before a minus: 0.15000E-01-0.65100E-01.
    [GeneratedRegex(@"(?<=\.\d{3,}([EeDd][+-]\d+)?)-(?=\d*\.\d{3})")]
    private static partial Regex FusedMinus();
}
