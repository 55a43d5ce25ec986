using FrpFem.Formats.Input;

namespace FrpFem.Formats.Tables;

/// <summary>One cell of a header, split into its name and its unit.</summary>
internal sealed record HeaderText(string Text, string Name, string Unit)
{
    private const int LongestShown = 40;
    private const int LongestWithBareUnit = 100;

    // Units of pure numbers, which no case key has.
    private static readonly string[] Ratios = ["%", "‰", "µε", "με", "microstrain", "mm/mm", "mm/m", "in/in"];

    // After an underscore, only units that are no usual subscript: f_cm is a strength, and E_m a modulus.
    private static readonly string[] SuffixUnits = ["mm", "mm2", "pa", "kpa", "mpa", "gpa", "psi", "ksi", "kn", "knm"];

    public static HeaderText Read(string cell)
    {
        string text = Tidy(cell);

        // COMSOL names the solution after the unit: "solid.sxy (MPa) @ t=1".
        int solution = text.IndexOf(") @ ", StringComparison.Ordinal);
        string head = solution > 0 ? text[..(solution + 1)] : text;
        int open = EndsInBracket(head) ? OpeningBracket(head) : -1;

        // Abaqus ends a name with how it averaged, as in "S12 (Avg: 75%)".
        if (open > 0 && !head.AsSpan(open).StartsWith("(Avg"))
        {
            return new(text, head[..open].TrimEnd(' ', '/', ','), Unbracket(head[open..]));
        }

        return WithBareUnit(text) ?? new(text, text, "");
    }

    public static bool EndsInBracket(string text) => text.EndsWith(')') || text.EndsWith(']');

    /// <summary>The unit that ends a name such as Ef_GPa, or nothing.</summary>
    public static string SuffixUnit(string name)
    {
        int underscore = name.LastIndexOf('_');
        string suffix = name[(underscore + 1)..];
        return underscore > 0 && SuffixUnits.Contains(suffix, StringComparer.OrdinalIgnoreCase) ? suffix : "";
    }

    /// <summary>The text on one line, with single spaces and plain brackets.</summary>
    public static string Tidy(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Replace('（', '(')
            .Replace('）', ')');

    /// <summary>The unit in a cell of a row of units, or nothing where the cell marks a pure number.</summary>
    public static string Unbracket(string cell)
    {
        string bare = Tidy(cell).TrimStart('/').Trim('(', ')', '[', ']', ' ');
        return bare is "-" or "–" or "—" or "1" ? "" : bare;
    }

    public static bool IsUnit(string symbol) => Units.Find(symbol) is not null || Ratios.Contains(symbol);

    public static string Shorten(string text) => text.Length > LongestShown ? text[..LongestShown] + "…" : text;

    /// <summary>The first few headers, in quotes.</summary>
    public static string List(IEnumerable<string> headers, int most)
    {
        List<string> quoted = [.. headers.Select(header => $"\"{Shorten(header)}\"")];
        return string.Join(", ", quoted.Take(most)) + (quoted.Count > most ? " and more" : "");
    }

    /// <summary>The header with a unit that was given apart from it.</summary>
    public HeaderText WithUnit(string unit) =>
        unit.Length == 0 || unit == Unit ? this : new($"{Text} ({unit})", Text, unit);

    // The bracket that the last one closes, as in "α (1/(°C))".
    private static int OpeningBracket(string text)
    {
        int depth = 0;
        for (int i = text.Length - 1; i >= 0; i--)
        {
            if (text[i] is ')' or ']')
            {
                depth++;
            }
            else if (text[i] is '(' or '[' && --depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    // Without brackets, only a known unit is taken as one: "depth, mm", "depth / mm" or "depth in mm".
    private static HeaderText? WithBareUnit(string text)
    {
        for (int i = 1; i < text.Length - 1 && text.Length < LongestWithBareUnit; i++)
        {
            string unit = text[(i + 1)..];
            bool followsSeparator = text[i] is ' ' or ',' or '/';
            if (!followsSeparator || unit[0] == ' ' || Units.Find(unit) is null)
            {
                continue;
            }

            string name = text[..i].TrimEnd(' ', ',', '/');
            if (name.EndsWith(" in", StringComparison.Ordinal))
            {
                return new(text, name[..^3], unit);
            }

            // In "Series C" and "E f" the letter is part of the name.
            bool isLetter = unit.Length == 1 && char.IsLetter(unit[0]) && unit is not ("m" or "N");
            bool isKelvin = unit == "K" && name.Length < i;
            if (name.Length > 0 && (!isLetter || isKelvin))
            {
                return new(text, name, unit);
            }
        }

        return null;
    }
}
