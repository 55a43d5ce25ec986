using System.Buffers;
using System.Globalization;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>How one table writes its numbers. A form such as 1,250 can be read only in the light of the others.</summary>
internal sealed class NumberStyle
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,'+- eE");

    private readonly HashSet<char> decimalMarks = [],
        groupMarks = [];
    private readonly Dictionary<int, (int Line, string Number)> firstAmbiguous = [];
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

    private bool NoEvidence => decimalMarks.Count + groupMarks.Count == 0;

    /// <summary>Whether a cell holds a number in any style, with or without a unit.</summary>
    public static bool IsNumber(object cell) =>
        cell is double
        || (
            Split((string)cell) is var (number, unit)
            && Parse(number, DecimalMark(number)) is not null
            && (unit.Length == 0 || Units.Find(unit) is not null)
        );

    /// <summary>Says how a column's first ambiguous number was read, if only the table's semicolons decided it.</summary>
    public (int Line, string Message)? Guess(int column) =>
        semicolons && NoEvidence && firstAmbiguous.TryGetValue(column, out var first)
            ? (
                first.Line,
                $"\"{first.Number}\" is ambiguous, and was read as a decimal. If it means {WithoutMarks(first.Number)}, remove the thousands separators."
            )
            : null;

    /// <summary>Splits a cell into its number and its unit. Returns what is wrong, or null.</summary>
    public string? TryRead(object cell, out double value, out string unit)
    {
        (value, unit) = (cell as double? ?? 0, "");
        if (cell is not string text)
        {
            return null;
        }

        (string number, unit) = Split(text);
        if ((IsAmbiguous(number) ? Resolve(LastMark(number)) : DecimalMark(number)) is not { } mark)
        {
            // Three decimals would be ambiguous again.
            string plain = (number.EndsWith('0') ? number.TrimEnd('0') : number + "0").Replace(',', '.').TrimEnd('.');
            return $"\"{number}\" is ambiguous: the {(LastMark(number) == ',' ? "comma" : "point")} may mark decimals or thousands. Write {plain} or {WithoutMarks(number)}.";
        }

        value = Parse(number, mark) ?? double.NaN;
        return !double.IsNaN(value) ? null
            : text.Length == 0 ? "the cell is empty. Give a number."
            : $"\"{(text.Length > 40 ? text[..40] + "…" : text)}\" is not a number.";
    }

    private static (string Number, string Unit) Split(string text)
    {
        text = text.TrimStart('\'')
            .Replace('−', '-')
            .Replace('–', '-')
            .Replace('\u00A0', ' ')
            .Replace('\u202F', ' ')
            .Replace('\u2009', ' ')
            .Replace('’', '\'');
        int end = text.AsSpan().IndexOfAnyExcept(NumberCharacters) is >= 0 and var other ? other : text.Length;
        return (text[..end].Trim(), text[end..].Trim());
    }

    private static char LastMark(string number) =>
        number.LastIndexOfAny(['.', ',']) is >= 0 and var at ? number[at] : '.';

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    private static string WithoutMarks(string number) => number.Replace(",", "").Replace(".", "");

    private static bool IsAmbiguous(string number) => Units.IsAmbiguous(number.Replace('.', ','));

    // The last mark is the decimal one, unless it occurs twice.
    private static char DecimalMark(string number) =>
        LastMark(number) is var mark && number.Count(c => c == mark) > 1 ? Other(mark) : mark;

    private static double? Parse(string number, char mark)
    {
        string[] sides = number.Split(mark, 2),
            groups = sides[0].Split(Other(mark), ' ', '\'');
        bool inThrees =
            groups.Length == 1
            || (
                groups[0].TrimStart('+', '-').Length is >= 1 and <= 3 && groups.Skip(1).All(group => group.Length == 3)
            );
        string plain = string.Concat(groups) + (sides.Length > 1 ? "." + sides[1] : "");
        return
            inThrees
            && double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : null;
    }

    private void Learn(string number, int line, int column)
    {
        if (IsAmbiguous(number))
        {
            firstAmbiguous.TryAdd(column, (line, number));
            return;
        }

        char mark = DecimalMark(number);
        decimalMarks.UnionWith(number.Where(c => c == mark));
        groupMarks.UnionWith(number.Where(c => c == Other(mark)));
    }

    /// <summary>The decimal mark to read 1,250 or 1.250 with, or null if the table does not settle it.</summary>
    private char? Resolve(char mark)
    {
        bool isDecimal = decimalMarks.Contains(mark),
            isGroup = groupMarks.Contains(mark);
        return isGroup ? (isDecimal ? null : Other(mark))
            : decimalMarks.Contains(Other(mark)) ? (isDecimal && mark == '.' ? mark : null)
            : isDecimal || mark == '.' || semicolons ? mark
            : null;
    }
}
