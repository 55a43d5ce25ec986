using System.Text.RegularExpressions;

namespace FrpFem.Formats.Tables.Workbooks;

/// <summary>Finds the unit that a cell's number format shows after the number, as in <c>0.0 "GPa"</c>.</summary>
internal static partial class NumberFormat
{
    /// <summary>The stored number, or a <see cref="FormattedNumber"/> where the format gives it a unit.</summary>
    public static object Apply(double stored, string? format)
    {
        if (format is null or "General" || Parts().Match(format) is not { Success: true } parts)
        {
            return stored;
        }

        string suffix = parts.Groups["suffix"].Value;
        if (suffix.Trim() == "%")
        {
            return new FormattedNumber(Math.Round(100 * stored, 12), "%", stored);
        }

        string unit = HeaderText.Unbracket(Markup().Replace(suffix, ""));
        if (!unit.Any(c => char.IsLetter(c) || c is '%' or '‰' or '°' or '℃' or '℉'))
        {
            // A backslash before a quotation mark shows the sign for inches.
            return suffix.Contains("\\\"", StringComparison.Ordinal)
                ? new FormattedNumber(stored, "in", stored)
                : stored;
        }

        // Each comma after the last digit shows the number in thousands: 165000 as 165 GPa.
        double shown = stored / Math.Pow(1000, parts.Groups["thousands"].Length);
        return new FormattedNumber(shown, unit, stored);
    }

    // The first section of a format: any text, the digits' placeholders, and any text up to a semicolon.
    [GeneratedRegex(
        """
            ^(?:"[^"]*"|\[[^\]]*\]|[\\_*].|[^0\#?;"G])*
            (?:General|[0\#?](?:[0\#?.,]*[0\#?])?\.?(?:[Ee][+-]0+)?)
            (?<thousands>,*)
            (?<suffix>(?:"[^"]*"|\\.|[^;"])*)
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Parts();

    // Quotation marks, escapes, padding, and codes for colours and currencies.
    [GeneratedRegex("""["\\]|[_*].(?=(?:[^"]*"[^"]*")*[^"]*$)|\[\$[^\]]*\]""")]
    private static partial Regex Markup();
}
