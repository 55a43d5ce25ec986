using System.Text;

namespace FrpFem.Formats.Input;

/// <summary>The units that users may type. UnitsNet would cost more start-up time than a whole solve.</summary>
internal static class UnitTable
{
    private const double Inch = 25.4;
    private const double Foot = 12 * Inch;
    private const double Pound = 4.4482216152605;
    private const double Psi = Pound / (Inch * Inch);
    private const double Fahrenheit = 5.0 / 9;

    private static readonly Unit[] Lengths =
    [
        new("mm", Dimension.Length, 1),
        new("cm", Dimension.Length, 10),
        new("m", Dimension.Length, 1000),
        new("in", Dimension.Length, Inch),
        new("ft", Dimension.Length, Foot),
        new("um", Dimension.Length, 1e-3),
    ];

    private static readonly Unit[] Forces =
    [
        new("n", Dimension.Force, 1),
        new("kn", Dimension.Force, 1e3),
        new("mn", Dimension.Force, 1e6),
        new("lbf", Dimension.Force, Pound),
        new("lb", Dimension.Force, Pound),
        new("kip", Dimension.Force, 1e3 * Pound),
    ];

    private static readonly Unit[] Temperatures =
    [
        new("k", Dimension.Temperature, 1),
        new("°k", Dimension.Temperature, 1),
        new("kelvin", Dimension.Temperature, 1),
        new("°c", Dimension.Temperature, 1),
        new("c", Dimension.Temperature, 1),
        new("degc", Dimension.Temperature, 1),
        new("°f", Dimension.Temperature, Fahrenheit),
        new("f", Dimension.Temperature, Fahrenheit),
        new("degf", Dimension.Temperature, Fahrenheit),
    ];

    private static readonly Unit[] Named =
    [
        new("mpa", Dimension.Stress, 1),
        new("gpa", Dimension.Stress, 1e3),
        new("kpa", Dimension.Stress, 1e-3),
        new("pa", Dimension.Stress, 1e-6),
        new("psi", Dimension.Stress, Psi),
        new("ksi", Dimension.Stress, 1e3 * Pound / (Inch * Inch)),
        new("msi", Dimension.Stress, 1e6 * Pound / (Inch * Inch)),
        new("plf", Dimension.LineLoad, Pound / Foot),
        new("klf", Dimension.LineLoad, 1e3 * Pound / Foot),
        new("pcf", Dimension.UnitWeight, Pound / (Foot * Foot * Foot)),
        new("deg", Dimension.Angle, 1),
        new("degrees", Dimension.Angle, 1),
        new("°", Dimension.Angle, 1),
        new("rad", Dimension.Angle, 180 / Math.PI),
        new("j/m2", Dimension.Toughness, 1e-3),
        new("kj/m2", Dimension.Toughness, 1),
        new("mj/mm2", Dimension.Toughness, 1),
    ];

    // Ways to write the strain in an expansion, once normalised: 10⁻⁶ has become 106, and 1e-6 has become 1e6.
    private static readonly string[] PlainStrains = ["", "1", "mm/mm", "m/m", "in/in"];
    private static readonly string[] Microstrains =
    [
        "uε",
        "ue",
        "ustrain",
        "microstrain",
        "ppm",
        "um/m",
        "uin/in",
        "106",
        "x106",
        "1e6",
    ];

    /// <summary>The unit that a symbol names, in any letter case, or null.</summary>
    public static Unit? Find(string symbol)
    {
        string text = Normalise(symbol);
        return Among(Named, text) ?? OfForceAndLength(text) ?? Among(Temperatures, text) ?? Expansion(text, symbol);
    }

    private static Unit? Among(Unit[] units, string text) => Array.Find(units, unit => unit.Symbol == text);

    private static string Normalise(string symbol)
    {
        var text = new StringBuilder();
        foreach (char c in symbol.ToLowerInvariant())
        {
            if (!char.IsWhiteSpace(c) && c is not ('^' or '·' or '⋅' or '*' or '.' or '-' or '−' or '⁻'))
            {
                text.Append(Plain(c));
            }
        }

        return text.Replace("kips", "kip")
            .Replace("lbs", "lb")
            .Replace("inches", "in")
            .Replace("inch", "in")
            .Replace("feet", "ft")
            .Replace("℃", "°c")
            .Replace("℉", "°f")
            .ToString();
    }

    private static char Plain(char c) =>
        c switch
        {
            '¹' => '1',
            '²' => '2',
            '³' => '3',
            '⁴' => '4',
            '⁶' => '6',
            'µ' or 'μ' => 'u',
            'º' or '˚' => '°',
            '×' => 'x',
            _ => c,
        };

    private static Unit? OfForceAndLength(string text)
    {
        foreach (var length in Lengths)
        {
            if ((PowerOf(length, text) ?? ForceWith(length, text)) is { } found)
            {
                return found;
            }
        }

        return Among(Forces, text);
    }

    private static Unit? PowerOf(Unit length, string text)
    {
        if (!text.StartsWith(length.Symbol, StringComparison.Ordinal))
        {
            return null;
        }

        double l = length.Factor;
        return text[length.Symbol.Length..] switch
        {
            "" => length,
            "2" => new(text, Dimension.Area, l * l),
            "4" => new(text, Dimension.Inertia, l * l * l * l),
            _ => null,
        };
    }

    private static Unit? ForceWith(Unit length, string text)
    {
        double l = length.Factor;
        foreach (var force in Forces)
        {
            if (text == $"{force.Symbol}/{length.Symbol}")
            {
                return new(text, Dimension.LineLoad, force.Factor / l);
            }

            if (text == $"{force.Symbol}/{length.Symbol}2")
            {
                return new(text, Dimension.Stress, force.Factor / (l * l));
            }

            if (text == $"{force.Symbol}/{length.Symbol}3")
            {
                return new(text, Dimension.UnitWeight, force.Factor / (l * l * l));
            }

            // US moments are also written with the length first, as ft·kip.
            bool lengthFirst = length.Symbol is "ft" or "in" && text == length.Symbol + force.Symbol;
            if (text == force.Symbol + length.Symbol || lengthFirst)
            {
                return new(text, Dimension.Moment, force.Factor * l);
            }
        }

        return null;
    }

    // A strain over a temperature, as in 1/K, µε/°F or K⁻¹.
    private static Unit? Expansion(string text, string symbol)
    {
        // Normalising drops minus signs, and without one K1 or 10^6/K is no expansion.
        bool hasMinus = symbol.AsSpan().ContainsAny("-−⁻");
        foreach (var degree in Temperatures)
        {
            string? strain = Before("/" + degree.Symbol, text) ?? (hasMinus ? Before(degree.Symbol + "1", text) : null);
            if (strain is null)
            {
                continue;
            }

            if (PlainStrains.Contains(strain))
            {
                return new(text, Dimension.Expansion, 1 / degree.Factor);
            }

            if (Microstrains.Contains(strain) && (hasMinus || !strain.EndsWith('6')))
            {
                return new(text, Dimension.Expansion, 1e-6 / degree.Factor);
            }
        }

        return null;
    }

    private static string? Before(string ending, string text) =>
        text.EndsWith(ending, StringComparison.Ordinal) ? text[..^ending.Length] : null;
}
