using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>How one table writes its numbers. A form such as 1,250 is read in the light of the others.</summary>
internal sealed partial class NumberStyle
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,'+- eE");

    private readonly HashSet<char> decimalMarks = [];
    private readonly HashSet<char> groupMarks = [];
    private readonly Dictionary<int, Written> firstAmbiguous = [];
    private readonly bool semicolons;

    public NumberStyle(IEnumerable<TableRow> rows, bool semicolons)
    {
        this.semicolons = semicolons;
        foreach (var row in rows)
        {
            foreach (var (index, cell) in row.Cells.Index())
            {
                if (cell is string text && IsNumber(text))
                {
                    Learn(Split(text).Number, row.Line, index);
                }
            }
        }
    }

    /// <summary>Whether a cell holds a number in any style, with or without a unit.</summary>
    public static bool IsNumber(object cell)
    {
        if (cell is not string text)
        {
            return true;
        }

        var (number, unit) = Split(text);
        if (Parse(number, DecimalMark(number)) is null)
        {
            return false;
        }

        // 1/K is a unit, and not one of something.
        return unit.Length == 0 || (Units.Find(unit) is not null && Units.Find(text) is null);
    }

    /// <summary>A form such as 1,250 or 1.250 as a whole number; null for any other form.</summary>
    public static double? AsThousands(string text) => IsAmbiguous(text) ? Parse(WithoutMarks(text), '.') : null;

    /// <summary>Says how a column's first ambiguous number was read, if only the semicolons decided it.</summary>
    public Written? Guess(int column)
    {
        bool hasEvidence = decimalMarks.Count + groupMarks.Count > 0;
        if (!semicolons || hasEvidence || !firstAmbiguous.TryGetValue(column, out var first))
        {
            return null;
        }

        string message =
            $"\"{first.Text}\" is ambiguous, and was read as a decimal. "
            + $"If it means {WithoutMarks(first.Text)}, remove the thousands separators.";
        return first with { Text = message };
    }

    /// <summary>Splits a cell into its number and its unit. Returns what is wrong, or null.</summary>
    public string? TryRead(object cell, out double value, out string unit)
    {
        switch (cell)
        {
            case FormattedNumber formatted:
                value = formatted.Value;
                unit = formatted.Unit;
                return null;
            case double number:
                value = number;
                unit = "";
                return null;
            default:
                return TryRead((string)cell, out value, out unit);
        }
    }

    private string? TryRead(string text, out double value, out string unit)
    {
        var parts = Split(text);
        string number = parts.Number;
        unit = parts.Unit;
        value = double.NaN;
        char? mark = IsAmbiguous(number) ? Resolve(LastMark(number)) : DecimalMark(number);
        if (mark is null)
        {
            return Ambiguity(number);
        }

        if (Parse(number, mark.Value) is { } parsed)
        {
            value = parsed;
            return null;
        }

        return text.Length == 0
            ? "the cell is empty. Give a number."
            : $"\"{HeaderText.Shorten(text)}\" is not a number.";
    }

    private static string Ambiguity(string number)
    {
        // Three decimals would be ambiguous again.
        string decimals = number.EndsWith('0') ? number.TrimEnd('0') : number + "0";
        string mark = LastMark(number) == ',' ? "comma" : "point";
        return $"\"{number}\" is ambiguous: the {mark} may mark decimals or thousands. "
            + $"Write {decimals.Replace(',', '.').TrimEnd('.')} or {WithoutMarks(number)}.";
    }

    private static (string Number, string Unit) Split(string text)
    {
        text = text.TrimStart('\'');
        text = Ascii.IsValid(text) ? text : string.Concat(text.Select(Plain));
        text = FortranExponent().Replace(text, "e");
        int end = text.AsSpan().IndexOfAnyExcept(NumberCharacters);
        if (end < 0)
        {
            return (text.Trim(), "");
        }

        // In "12e-6 1/K" the last 1 belongs to the unit.
        if (text[end] == '/' && text.AsSpan(0, end).EndsWith(" 1"))
        {
            end--;
        }

        return (text[..end].Trim(), text[end..].Trim());
    }

    // Typeset minus signs, spaces and apostrophes, and the full-width digits of East Asian keyboards.
    private static char Plain(char c) =>
        c switch
        {
            '−' or '–' or '－' => '-',
            '\u00A0' or '\u202F' or '\u2009' => ' ',
            '’' => '\'',
            '．' => '.',
            >= '０' and <= '９' => (char)(c - '０' + '0'),
            _ => c,
        };

    // The D of 1.5D+03. A specimen named 2D-1 has no decimal mark.
    [GeneratedRegex(@"(?<=^[+-]?\d*[.,]\d*)[dD](?=[+-]?\d+$)")]
    private static partial Regex FortranExponent();

    private static char LastMark(string number) => number.LastIndexOf(',') > number.LastIndexOf('.') ? ',' : '.';

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    private static string WithoutMarks(string number) => number.Replace(",", "").Replace(".", "");

    private static bool IsAmbiguous(string number) => Units.IsAmbiguous(number.Replace('.', ','));

    // The last mark is the decimal one, unless it occurs twice.
    private static char DecimalMark(string number)
    {
        char mark = LastMark(number);
        return number.AsSpan().Count(mark) > 1 ? Other(mark) : mark;
    }

    private static double? Parse(string number, char mark)
    {
        string[] sides = number.Split(mark, 2);
        string[] groups = sides[0].Split(Other(mark), ' ', '\'');
        int leading = groups[0].TrimStart('+', '-').Length;
        bool inThrees = leading is >= 1 and <= 3 && groups.Skip(1).All(group => group.Length == 3);
        if (groups.Length > 1 && !inThrees)
        {
            return null;
        }

        string plain = string.Concat(groups) + (sides.Length > 1 ? "." + sides[1] : "");
        bool parsed = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return parsed && double.IsFinite(value) ? value : null;
    }

    private void Learn(string number, int line, int column)
    {
        if (IsAmbiguous(number))
        {
            firstAmbiguous.TryAdd(column, new(line, number));
            return;
        }

        char mark = DecimalMark(number);
        if (number.Contains(mark))
        {
            decimalMarks.Add(mark);
        }

        if (number.Contains(Other(mark)))
        {
            groupMarks.Add(Other(mark));
        }
    }

    /// <summary>The decimal mark to read 1,250 or 1.250 with, or null if the table does not settle it.</summary>
    private char? Resolve(char mark)
    {
        bool marksDecimals = decimalMarks.Contains(mark);
        if (groupMarks.Contains(mark))
        {
            return marksDecimals ? null : Other(mark);
        }

        if (decimalMarks.Contains(Other(mark)))
        {
            return marksDecimals && mark == '.' ? mark : null;
        }

        return marksDecimals || mark == '.' || semicolons ? mark : null;
    }

    /// <summary>Some text, and the line that it belongs to.</summary>
    internal sealed record Written(int Line, string Text);
}
