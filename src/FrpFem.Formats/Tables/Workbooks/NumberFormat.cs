using System.Text.RegularExpressions;

namespace FrpFem.Formats.Tables.Workbooks;

/// <summary>Finds the unit that a cell's number format shows after the number, as in <c>0.0 "GPa"</c>.</summary>
internal static partial class NumberFormat
{
    /// <summary>The stored number, or a <see cref="FormattedNumber"/> where the format gives it a unit.</summary>
    public static object Apply(double stored, string? format)
    {
        var parts = format is null or "General" ? Match.Empty : Parts().Match(format);
        if (!parts.Success)
        {
            return stored;
        }

        string suffix = parts.Groups["suffix"].Value;
        if (suffix.Trim() == "%")
        {
            return new FormattedNumber(Math.Round(100 * stored, 12), "%", stored);
        }

        // Each comma after the last digit shows the number in thousands: 165000 as 165 GPa.
        double shown = stored / Math.Pow(1000, parts.Groups["thousands"].Length);
        string unit = HeaderText.Unbracket(Markup().Replace(suffix, ""));
        if (unit.Any(c => char.IsLetter(c) || "%‰°℃℉".Contains(c)))
        {
            return new FormattedNumber(shown, unit, stored);
        }

        // A backslash before a quotation mark shows the sign for inches.
        if (suffix.Contains("\\\"", StringComparison.Ordinal))
        {
            return new FormattedNumber(shown, "in", stored);
        }

        return shown == stored ? stored : new FormattedNumber(shown, "", stored);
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
