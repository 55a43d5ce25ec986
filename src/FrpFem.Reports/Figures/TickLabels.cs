using System.Globalization;

namespace FrpFem.Reports.Figures;

/// <summary>Writes the numbers on an axis or a colour bar.</summary>
internal static class TickLabels
{
    private const int MostDecimals = 15;

    /// <summary>
    /// Labels with a true minus sign and a common count of decimals, enough to tell the values apart.
    /// </summary>
    public static string[] Of(IReadOnlyList<double> values)
    {
        double largest = values.Select(Math.Abs).DefaultIfEmpty(0).Max();
        bool isPlain = largest == 0 || (largest >= 1e-3 && largest < 1e6);
        int exponent = isPlain ? 0 : (int)Math.Floor(Math.Log10(largest) + 1e-9);
        double unit = Math.Pow(10, exponent);

        double allowedError = 0.02 * SmallestGap(values, largest);
        int decimals = 0;
        bool IsExact(double value) => Math.Abs((Math.Round(value / unit, decimals) * unit) - value) <= allowedError;
        while (decimals < MostDecimals && !values.All(IsExact))
        {
            decimals++;
        }

        return [.. values.Select(value => Label(Math.Round(value / unit, decimals), decimals, exponent))];
    }

    /// <summary>10⁻³ and the like.</summary>
    public static string PowerOfTen(int exponent) =>
        "10" + string.Concat(Invariant($"{exponent}").Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));

    private static double SmallestGap(IReadOnlyList<double> values, double ifNone)
    {
        var gaps = values.Zip(values.Skip(1), (a, b) => Math.Abs(b - a));
        return gaps.Where(gap => gap > 0).DefaultIfEmpty(ifNone).Min();
    }

    private static string Label(double mantissa, int decimals, int exponent)
    {
        if (mantissa == 0)
        {
            return "0";
        }

        string digits = mantissa.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture).Replace('-', '−');
        return exponent == 0 ? digits : digits + "×" + PowerOfTen(exponent);
    }
}
