using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>Splits text into rows at tabs, semicolons, bars, commas or runs of spaces, whichever it uses.</summary>
internal sealed partial class DelimitedText
{
    // Text holds no NUL, so splitting at it leaves a single column.
    private const char None = '\0';

    private readonly string text,
        source;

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
        this.text = text[declared.Length..];
        Delimiter = declared.Success ? declared.Groups[1].Value[0] : Detect();
    }

    public char Delimiter { get; }

    public IEnumerable<TableRow> Rows => Split(Delimiter, strict: true);

    [GeneratedRegex("""\A"?sep=([,;|\t])"?(?=\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    // A word, with any unit in brackets that follows it.
    [GeneratedRegex("""("[^"]*"|\S+)( +[(\[][^)\] ]*[)\]])?""")]
    private static partial Regex Word();

    private List<TableRow> Sample(char delimiter) =>
        [.. Split(delimiter, strict: false).Where(row => row.Width > 0).Take(TableHeader.SearchDepth)];

    // The right delimiter is the one that leaves numbers standing alone in the most rows.
    private char Detect()
    {
        var lines = Sample(None);
        var values = lines.SkipWhile(line => line.Numbers == 0).ToList();
        if (
            values.Count < lines.Count
            && values.Count > 0
            && values.Count(line => line.Numbers == 1) * 2 > values.Count
            && lines[^(values.Count + 1)].Text(0).AsSpan().IndexOfAny(",;\t|") < 0
            && values.All(line => line.Text(0).AsSpan().IndexOfAny(";\t|") < 0)
        )
        {
            return None;
        }

        var (best, score) = "\t;|, "
            .Select(delimiter =>
                (
                    delimiter,
                    Score: Sample(delimiter)
                        .Count(row => row.Cells.Length > 1 && row.Numbers > (delimiter == ' ' ? 1 : 0))
                )
            )
            .MaxBy(trial => trial.Score);
        return score > 0 ? best : "\t;,".FirstOrDefault(text.Contains, None);
    }

    private IEnumerable<TableRow> Split(char delimiter, bool strict) =>
        delimiter == ' ' ? SplitAtSpaces() : SplitAt(delimiter, strict);

    private IEnumerable<TableRow> SplitAtSpaces()
    {
        using var reader = new StringReader(text);
        for (int line = 1; reader.ReadLine() is { } words; line++)
        {
            yield return new(line, [.. Word().Matches(words.TrimStart('#', '%')).Select(word => word.Value.Trim('"'))]);
        }
    }

    private IEnumerable<TableRow> SplitAt(char delimiter, bool strict)
    {
        using var parser = new CsvParser(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = delimiter == None ? "\u001F" : delimiter.ToString(),
                BadDataFound = null,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
                WhiteSpaceChars = [' '],
            }
        );
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // An unclosed quote would swallow every later row without a word.
            if (
                strict
                && parser.RawRecord.AsSpan().TrimEnd().Contains('\n')
                && parser.RawRecord.Count(c => c == '"') % 2 == 1
            )
            {
                throw new InputException(
                    $"{new Place(source, line)}: a quotation mark is never closed. Close it, or remove it."
                );
            }

            yield return new(line, [.. (parser.Record ?? []).Select(cell => cell.Trim().Trim('\u200B', '\uFEFF'))]);
        }
    }
}
