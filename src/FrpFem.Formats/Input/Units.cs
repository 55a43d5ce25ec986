using System.Globalization;
using System.Text;

namespace FrpFem.Formats.Input;

/// <summary>The kind of a physical quantity. Values are held in N, mm, MPa and degrees.</summary>
internal enum Dimension
{
    None,
    Length,
    Area,
    Inertia,
    Force,
    LineLoad,
    Moment,
    Stress,
    Angle,
}

internal sealed record Unit(string Symbol, Dimension Dimension, double Factor);

/// <summary>The units that users may type. UnitsNet would cost more start-up time than a whole solve.</summary>
internal static class Units
{
    private const double Inch = 25.4,
        Foot = 12 * Inch,
        Pound = 4.4482216152605;

    private static readonly (string Symbol, double Factor)[] Lengths =
    [
        ("mm", 1),
        ("cm", 10),
        ("m", 1000),
        ("in", Inch),
        ("ft", Foot),
        ("um", 1e-3),
    ];
    private static readonly (string Symbol, double Factor)[] Forces =
    [
        ("n", 1),
        ("kn", 1e3),
        ("mn", 1e6),
        ("lbf", Pound),
        ("lb", Pound),
        ("kip", 1e3 * Pound),
    ];

    private static readonly Unit[] Named =
    [
        new("mpa", Dimension.Stress, 1),
        new("gpa", Dimension.Stress, 1e3),
        new("kpa", Dimension.Stress, 1e-3),
        new("pa", Dimension.Stress, 1e-6),
        new("psi", Dimension.Stress, Pound / (Inch * Inch)),
        new("ksi", Dimension.Stress, 1e3 * Pound / (Inch * Inch)),
        new("msi", Dimension.Stress, 1e6 * Pound / (Inch * Inch)),
        new("plf", Dimension.LineLoad, Pound / Foot),
        new("klf", Dimension.LineLoad, 1e3 * Pound / Foot),
        new("deg", Dimension.Angle, 1),
        new("degrees", Dimension.Angle, 1),
        new("°", Dimension.Angle, 1),
        new("rad", Dimension.Angle, 180 / Math.PI),
    ];

    /// <summary>The unit that a symbol names, in any letter case, or null.</summary>
    public static Unit? Find(string symbol)
    {
        string text = Normalise(symbol);
        return Array.Find(Named, unit => unit.Symbol == text) ?? Compound(text);
    }

    /// <summary>The unit of bare numbers.</summary>
    public static string Base(Dimension dimension) =>
        dimension switch
        {
            Dimension.Length => "mm",
            Dimension.Area => "mm²",
            Dimension.Inertia => "mm⁴",
            Dimension.Force => "N",
            Dimension.LineLoad => "N/mm",
            Dimension.Moment => "N·mm",
            Dimension.Stress => "MPa",
            Dimension.Angle => "°",
            _ => "",
        };

    /// <summary>Reads "30 GPa", "2GPa" or "12" as a value in base units. Returns what is wrong, or null.</summary>
    public static string? TryParse(string text, Dimension dimension, out double value)
    {
        value = 0;
        text = text.Trim().Replace('−', '-');
        int end = NumberLength(text);
        string number = text[..end].Trim(),
            symbol = text[end..].Trim();
        if (number.Contains(','))
        {
            if (IsAmbiguous(number))
            {
                return $"\"{number}\" is ambiguous: the comma may mark decimals or thousands. Write {number.Replace(',', '.')} or {number.Replace(",", "")}.";
            }

            number = number.Replace(',', '.');
        }

        if (
            !double.TryParse(number.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            || !double.IsFinite(value)
        )
        {
            return $"\"{text}\" is not a number. Write one with a decimal point and no thousands separator{(dimension == Dimension.None ? "" : ", with or without a unit")}.";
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
    public static string? Mismatch(string symbol, Unit? unit, Dimension dimension) =>
        unit?.Dimension == dimension ? null
        : dimension == Dimension.None ? $"this is a pure number. Remove \"{symbol}\"."
        : unit is null
            ? $"\"{symbol}\" is not a known unit. Give {Describe(dimension).Kind} in {Describe(dimension).Examples}."
        : $"\"{symbol}\" measures {Describe(unit.Dimension).Kind}. Give {Describe(dimension).Kind} in {Describe(dimension).Examples}.";

    /// <summary>True for forms such as 1,250, which read as 1.25 in one country and as 1250 in another.</summary>
    public static bool IsAmbiguous(string number)
    {
        string[] parts = number.TrimStart('+', '-').Split(',');
        return parts is [{ Length: >= 1 and <= 3 } whole, { Length: 3 } rest]
            && whole[0] != '0'
            && (whole + rest).All(char.IsAsciiDigit);
    }

    private static (string Kind, string Examples) Describe(Dimension dimension) =>
        dimension switch
        {
            Dimension.Length => ("a length", "mm, cm, m, in or ft"),
            Dimension.Area => ("an area", "mm², cm², m² or in²"),
            Dimension.Inertia => ("a second moment of area", "mm⁴, cm⁴, m⁴ or in⁴"),
            Dimension.Force => ("a force", "N, kN, lbf or kip"),
            Dimension.LineLoad => ("a force per length", "N/mm, kN/m or kip/ft"),
            Dimension.Moment => ("a moment", "N·mm, kN·m or kip·ft"),
            Dimension.Stress => ("a stress", "MPa, GPa, N/mm², psi or ksi"),
            Dimension.Angle => ("an angle", "deg or rad"),
            _ => ("a pure number", "digits"),
        };

    private static int NumberLength(string text)
    {
        int end = 0;
        while (
            end < text.Length
            && (char.IsAsciiDigit(text[end]) || text[end] is '.' or ',' or '_' or '+' or '-' or ' ' or 'e' or 'E')
        )
        {
            end++;
        }

        return end;
    }

    private static string Normalise(string symbol)
    {
        var text = new StringBuilder();
        foreach (char c in symbol.ToLowerInvariant())
        {
            if (!char.IsWhiteSpace(c) && c is not ('^' or '·' or '⋅' or '*' or '.' or '-'))
            {
                text.Append(
                    c switch
                    {
                        '²' => '2',
                        '⁴' => '4',
                        'µ' or 'μ' => 'u',
                        _ => c,
                    }
                );
            }
        }

        return text.Replace("kips", "kip")
            .Replace("lbs", "lb")
            .Replace("inches", "in")
            .Replace("inch", "in")
            .Replace("feet", "ft")
            .ToString();
    }

    private static Unit? Compound(string text)
    {
        foreach (var (length, l) in Lengths)
        {
            Unit? found =
                text == length ? new(text, Dimension.Length, l)
                : text == length + "2" ? new(text, Dimension.Area, l * l)
                : text == length + "4" ? new(text, Dimension.Inertia, l * l * l * l)
                : null;
            foreach (var (force, f) in Forces)
            {
                found ??=
                    text == force ? new(text, Dimension.Force, f)
                    : text == force + "/" + length ? new(text, Dimension.LineLoad, f / l)
                    : text == force + "/" + length + "2" ? new(text, Dimension.Stress, f / (l * l))
                    : text == force + length || (length is "ft" or "in" && text == length + force)
                        ? new(text, Dimension.Moment, f * l)
                    : null;
            }

            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }
}
