using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables.Text;

/// <summary>Splits text into rows at tabs, semicolons, bars, commas or runs of spaces, whichever it uses.</summary>
internal sealed partial class DelimitedText
{
    // Text holds no NUL, so splitting at it leaves a single column.
    private const char None = '\0';

    private const string Delimiters = "\t;|, ";

    private readonly string text;
    private readonly string source;

    public DelimitedText(string text, string source)
    {
        if (text.Contains(None))
        {
            throw new InputException(
                $"{source}: this is neither text nor an Excel workbook. Save the table as CSV or xlsx."
            );
        }

        this.source = source;
        var declared = Declaration().Match(text);
        this.text = text[declared.Length..].Replace('│', '|');
        Delimiter = declared.Success ? declared.Groups[1].Value[0] : Detect();
        this.text = QuoteMarks.WithDittosMarked(this.text, Delimiter);
    }

    public char Delimiter { get; }

    public IEnumerable<TableRow> Rows => Split(Delimiter, strict: true);

    [GeneratedRegex("""\A"?sep=([,;|\t])"?(?=\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    // A line drawn across a table, as in Markdown and in solvers' listings.
    [GeneratedRegex(@"^[\s|+:]*([-=*_]{3}|:-|--[:|])[-=*_\s|+:]*$|^[\u2500-\u257F]+$")]
    private static partial Regex Rule();

    [GeneratedRegex(@"^\*\*([^*].*)\*\*$")]
    private static partial Regex Bold();

    private static string Tidy(string cell)
    {
        cell = cell.Trim().Trim('\u200B', '\uFEFF');
        var bold = Bold().Match(cell);
        return bold.Success ? bold.Groups[1].Value : cell;
    }

    // The right delimiter is the one that leaves numbers standing alone in the most rows.
    private char Detect()
    {
        if (IsOneColumn())
        {
            return None;
        }

        char best = Delimiters.MaxBy(RowsWithNumbers);
        if (RowsWithNumbers(best) > 0)
        {
            return best;
        }

        bool hasSpacedNumbers = Sample(' ').Exists(row => row.Width > 1 && row.Numbers > 0);
        return "\t;,".FirstOrDefault(text.Contains, hasSpacedNumbers ? ' ' : None);
    }

    // Under a header of one word, the comma in 1,5 marks decimals.
    private bool IsOneColumn()
    {
        var lines = Sample(None);
        int first = lines.FindIndex(line => line.Numbers > 0);
        if (first <= 0)
        {
            return false;
        }

        var values = lines[first..];
        return 2 * values.Count(line => line.Numbers == 1) > values.Count
            && !lines[first - 1].Text(0).AsSpan().ContainsAny(",;\t|")
            && !values.Exists(line => line.Text(0).AsSpan().ContainsAny(";\t|"));
    }

    // Any sentence may hold one number between spaces.
    private int RowsWithNumbers(char delimiter)
    {
        int fewest = delimiter == ' ' ? 2 : 1;
        return Sample(delimiter).Count(row => row.Cells.Length > 1 && row.Numbers >= fewest && !row.IsRemark);
    }

    private List<TableRow> Sample(char delimiter) =>
        [.. Split(delimiter, strict: false).Where(row => row.Width > 0).Take(HeaderSearch.Depth)];

    private IEnumerable<TableRow> Split(char delimiter, bool strict) =>
        delimiter == ' ' ? new SpacedText(text).Rows(Rule().IsMatch) : SplitAt(delimiter, strict);

    private IEnumerable<TableRow> SplitAt(char delimiter, bool strict)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter == None ? "\u001F" : delimiter.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            string raw = parser.RawRecord.Trim();
            if (strict && QuoteMarks.Problem(raw, delimiter) is { } problem)
            {
                throw new InputException($"{new Place(source, line)}: {problem}");
            }

            if (!Rule().IsMatch(raw))
            {
                // A bar at the start of a Markdown row opens it, and ends no cell.
                int opening = delimiter == '|' && raw.StartsWith('|') && raw.EndsWith('|') ? 1 : 0;
                string[] cells = parser.Record ?? [];
                bool isProse = delimiter == '|' && !raw.Contains('|') && !NumberStyle.IsNumber(raw);
                yield return new(line, [.. cells.Skip(opening).Select(Tidy)]) { IsBanner = isProse };
            }
        }
    }
}
