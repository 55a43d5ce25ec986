using System.Text.RegularExpressions;

namespace FrpFem.Formats.Tables.Text;

/// <summary>Splits a listing whose columns are lined up with spaces, as solvers print them.</summary>
internal sealed partial class SpacedText
{
    private readonly string text;
    private readonly ColumnPositions positions;

    // The widths of the rows of numbers show whether "Node Label" heads one column or two.
    private readonly HashSet<int> widths = [];

    public SpacedText(string text)
    {
        this.text = text;
        List<Match[]> withNumbers = [];
        foreach (string line in Lines().Take(2 * HeaderSearch.Depth))
        {
            string[] words = Words(line);
            if (words.Length > 1 && words.All(CellText.IsReading))
            {
                widths.Add(words.Length);
            }

            if (words.Length > 1 && words.Any(NumberStyle.IsNumber))
            {
                withNumbers.Add(Word().Matches(line).ToArray());
            }
        }

        positions = new(withNumbers);
        if (positions.Count > 0)
        {
            widths.Add(positions.Count);
        }
    }

    public IEnumerable<TableRow> Rows(Func<string, bool> isRule)
    {
        foreach (var (index, line) in Lines().Index())
        {
            // Abaqus prints "@Loc 1" under each name of a field report.
            if (!isRule(line) && !line.Contains("@Loc ", StringComparison.Ordinal))
            {
                yield return Row(index + 1, line);
            }
        }
    }

    private static string[] Words(string line)
    {
        var words = Word().Matches(FusedMinus().Replace(line, " -"));
        return [.. words.Select(word => Unquote(word.Value))];
    }

    private static string Unquote(string word) => word.Length > 1 ? word.Trim('"') : word;

    // A word, with any unit in brackets that follows it. A quotation mark alone is a ditto.
    [GeneratedRegex("""("[^"\s][^"]*"|\S+)( +[(\[][^)\] ]*[)\]])?""")]
    private static partial Regex Word();

    // Words that single spaces join.
    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex Phrase();

    // COMSOL leaves just one space after a long name, which ends in a unit or in a solution such as "@ t=1".
    [GeneratedRegex(@"\s{2,}|\t|(?<=\)) (?!@)|(?<==[^\s,]+) ")]
    private static partial Regex EndOfLongName();

    // A full Fortran field leaves no space before a minus: 0.15000E-01-0.65100E-01.
    [GeneratedRegex(@"(?<=\.\d{3,}([EeDd][+-]\d+)?)-(?=\d*\.\d{3})")]
    private static partial Regex FusedMinus();

    private IEnumerable<string> Lines()
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private TableRow Row(int number, string line)
    {
        string trimmed = line.Trim();
        bool isMarked = trimmed.StartsWith('#') || trimmed.StartsWith('%');
        if (isMarked && !CellText.IsFailed(trimmed.Split(' ')[0]))
        {
            return Remark(number, trimmed);
        }

        // Names may hold single spaces, and values do not.
        bool hasNumbers = Words(line).Any(NumberStyle.IsNumber);
        var parts = hasNumbers ? Word().Matches(line) : Phrase().Matches(line);
        string[] cells = Cells(trimmed);
        bool isSplitAlready = hasNumbers ? cells.Length != parts.Count : widths.Contains(cells.Length);
        string[]? placed = positions.Place(parts.ToArray());
        bool isIndentedName = !hasNumbers && placed?[0] == "";
        if (placed is not null && (isIndentedName || !isSplitAlready))
        {
            return new(number, [.. placed.Select(Unquote)]) { IsLinedUp = true };
        }

        return new(number, [.. cells]);
    }

    private TableRow Remark(int number, string line)
    {
        string remark = line.TrimStart('#', '%').Trim();
        string[] cells = Cells(remark);
        string[] longNames = EndOfLongName().Split(remark);
        if (!widths.Contains(cells.Length) && widths.Contains(longNames.Length))
        {
            cells = longNames;
        }

        if (cells.Length > 0)
        {
            // The mark is put back in the one form that is a remark even before a number.
            cells[0] = "% " + cells[0];
        }

        return new(number, [.. cells]);
    }

    private string[] Cells(string line)
    {
        string[] words = Words(line);
        if (widths.Contains(words.Length) || words.All(CellText.IsReading))
        {
            return words;
        }

        string[] phrases = [.. Phrase().Matches(line).Select(phrase => phrase.Value)];
        return widths.Contains(phrases.Length) ? phrases : words;
    }
}
