using System.Globalization;

namespace FrpFem.Formats.Input;

/// <summary>Reads numbers with their units, and says what is wrong with those that cannot be read.</summary>
internal static class Units
{
    /// <summary>The unit that a symbol names, in any letter case, or null.</summary>
    public static Unit? Find(string symbol) => UnitTable.Find(symbol);

    /// <summary>The unit of bare numbers.</summary>
    public static string Base(Dimension dimension) => Describe(dimension).Base;

    /// <summary>Reads "30 GPa", "2GPa" or "12" as a value in base units. Returns what is wrong, or null.</summary>
    public static string? TryParse(string text, Dimension dimension, out double value)
    {
        value = 0;
        text = text.Trim().Replace('−', '-');
        int end = NumberLength(text);
        string number = text[..end].Trim();
        string symbol = text[end..].Trim();
        if (IsAmbiguous(number))
        {
            return $"\"{number}\" is ambiguous: the comma may mark decimals or thousands. "
                + $"Write {number.Replace(',', '.')} or {number.Replace(",", "")}.";
        }

        string digits = number.Replace(',', '.').Replace("_", "");
        bool parsed = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        if (!parsed || !double.IsFinite(value))
        {
            string ending = dimension == Dimension.None ? "." : ", with or without a unit.";
            return $"\"{text}\" is not a number. Write one with a decimal point and no thousands separator{ending}";
        }

        if (symbol.Length == 0)
        {
            return null;
        }

        var unit = symbol == "%" ? new(symbol, Dimension.None, 0.01) : Find(symbol);
        value *= unit?.Factor ?? 1;
        return Mismatch(symbol, unit, dimension);
    }

    /// <summary>Why a unit cannot measure this kind of quantity, or null if it can.</summary>
    public static string? Mismatch(string symbol, Unit? unit, Dimension dimension)
    {
        if (unit is not null && unit.Measures(dimension))
        {
            return null;
        }

        if (dimension == Dimension.None)
        {
            return $"this is a pure number. Remove \"{symbol}\".";
        }

        string fault = unit is null ? "is not a known unit" : $"measures {Describe(unit.Dimension).Kind}";
        var wanted = Describe(dimension);
        return $"\"{symbol}\" {fault}. Give {wanted.Kind} in {wanted.Examples}.";
    }

    /// <summary>True for forms such as 1,250, which read as 1.25 in one country and as 1250 in another.</summary>
    public static bool IsAmbiguous(string number)
    {
        string[] parts = number.TrimStart('+', '-').Split(',');
        return parts is [{ Length: >= 1 and <= 3 } whole, { Length: 3 } rest]
            && whole[0] != '0'
            && (whole + rest).All(char.IsAsciiDigit);
    }

    private static Description Describe(Dimension dimension) =>
        dimension switch
        {
            Dimension.Length => new("a length", "mm", "mm, cm, m, in or ft"),
            Dimension.Area => new("an area", "mm²", "mm², cm², m² or in²"),
            Dimension.Inertia => new("a second moment of area", "mm⁴", "mm⁴, cm⁴, m⁴ or in⁴"),
            Dimension.Force => new("a force", "N", "N, kN, lbf or kip"),
            Dimension.LineLoad => new("a force per length", "N/mm", "N/mm, kN/m or kip/ft"),
            Dimension.Moment => new("a moment", "N·mm", "N·mm, kN·m or kip·ft"),
            Dimension.Stress => new("a stress", "MPa", "MPa, GPa, N/mm², psi or ksi"),
            Dimension.Angle => new("an angle", "°", "deg or rad"),
            Dimension.Temperature => new("a change of temperature", "K", "K, °C or °F"),
            Dimension.Expansion => new("an expansion", "1/K", "1/K, 1/°F or µε/K"),
            Dimension.Toughness => new("a toughness", "N/mm", "N/mm or J/m²"),
            Dimension.UnitWeight => new("a force per volume", "N/mm³", "N/mm³, kN/m³ or pcf"),
            _ => new("a pure number", "", "digits"),
        };

    private static int NumberLength(string text)
    {
        // In "12e-6 1/K" the last 1 belongs to the unit.
        int reciprocal = text.IndexOf(" 1/", StringComparison.Ordinal);
        int limit = reciprocal > 0 ? reciprocal : text.Length;
        int end = 0;
        while (end < limit && (char.IsAsciiDigit(text[end]) || ".,_+- eE".Contains(text[end])))
        {
            end++;
        }

        return end;
    }

    private sealed record Description(string Kind, string Base, string Examples);
}
