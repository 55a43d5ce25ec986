using System.Globalization;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Figures;

/// <summary>A mark on an axis, at a position in plotted coordinates. Minor marks have no label.</summary>
internal readonly record struct Graduation(double Position, string? Label);

/// <summary>An axis's limits and marks. On a logarithmic axis, plotted coordinates are common logarithms.</summary>
internal sealed record AxisScale(double Min, double Max, bool Log)
{
    public double Span => Max - Min;

    /// <summary>The axis's own limits where it has them; elsewhere the data's, widened by a fraction of the range.</summary>
    public static AxisScale Fit(Axis axis, IEnumerable<double> data, double margin)
    {
        var scale = new AxisScale(0, 1, axis.Log);
        double from = scale.Plotted(axis.Min ?? double.NaN),
            to = scale.Plotted(axis.Max ?? double.NaN);
        double least = double.PositiveInfinity,
            most = double.NegativeInfinity;
        foreach (double value in data.Select(scale.Plotted).Append(from).Append(to).Where(double.IsFinite))
        {
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        if (least > most)
        {
            return scale;
        }

        (least, most) = (double.IsNaN(from) ? least : from, double.IsNaN(to) ? most : to);
        if (most - least <= 1e-10 * Math.Abs(most))
        {
            double half = axis.Log || most == 0 ? 0.5 : 0.05 * Math.Abs(most);
            return scale with { Min = most - half, Max = least + half };
        }

        double extra = margin * (most - least);
        return scale with
        {
            Min = double.IsNaN(from) ? least - extra : least,
            Max = double.IsNaN(to) ? most + extra : most,
        };
    }

    /// <summary>The smallest of 1, 2 and 5 times a power of ten that is at least the given step.</summary>
    public static double RoundStep(double step)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        return power
            * (step / power) switch
            {
                <= 1.000001 => 1,
                <= 2.000001 => 2,
                <= 5.000001 => 5,
                _ => 10,
            };
    }

    /// <summary>Labels with a true minus sign and a common count of decimals, enough to tell the values apart.</summary>
    public static string[] Labels(IReadOnlyList<double> values)
    {
        double largest = values.Select(Math.Abs).DefaultIfEmpty(0).Max();
        double gap = values
            .Zip(values.Skip(1), (a, b) => Math.Abs(b - a))
            .Where(step => step > 0)
            .DefaultIfEmpty(largest)
            .Min();
        int exponent = largest is 0 or (>= 1e-3 and < 1e6) ? 0 : (int)Math.Floor(Math.Log10(largest) + 1e-9);
        double unit = Math.Pow(10, exponent);
        int decimals = Enumerable
            .Range(0, 15)
            .FirstOrDefault(
                count => values.All(value => Math.Abs((Math.Round(value / unit, count) * unit) - value) <= 0.02 * gap),
                15
            );
        return
        [
            .. values
                .Select(value => Math.Round(value / unit, decimals))
                .Select(value =>
                    value == 0
                        ? "0"
                        : value.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture).Replace('-', '−')
                            + (exponent == 0 ? "" : "×" + PowerOfTen(exponent))
                ),
        ];
    }

    /// <summary>Where a value is plotted; NaN if it has no place on this axis.</summary>
    public double Plotted(double value) =>
        !double.IsFinite(value) || (Log && value <= 0) ? double.NaN
        : Log ? Math.Log10(value)
        : value;

    /// <summary>0 at the lower limit and 1 at the upper.</summary>
    public double Fraction(double value) => (Plotted(value) - Min) / Span;

    /// <summary>Marks with about this many labels at most.</summary>
    public Graduation[] Marks(int count) =>
        [.. (Log && Span > 0.7 ? Decades(count) : Even(count)).Where(mark => Holds(mark.Position))];

    private static string PowerOfTen(int exponent) =>
        "10" + string.Concat(Invariant($"{exponent}").Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));

    private bool Holds(double position) => position >= Min - (1e-9 * Span) && position <= Max + (1e-9 * Span);

    private IEnumerable<Graduation> Even(int count)
    {
        var (from, to) = Log ? (Math.Pow(10, Min), Math.Pow(10, Max)) : (Min, Max);
        double step = RoundStep((to - from) / count),
            first = Math.Ceiling((from / step) - 1e-9);
        double[] values =
        [
            .. Enumerable
                .Range(0, count + 1)
                .Select(index => (first + index) * step)
                .Where(value => Holds(Plotted(value))),
        ];
        return values.Zip(Labels(values), (value, label) => new Graduation(Plotted(value), label));
    }

    private IEnumerable<Graduation> Decades(int count)
    {
        int stride = (int)Math.Ceiling(Span / count);
        bool plain = Min > -4 && Max < 6,
            labelTwoAndFive = Span < 2.2 && 3 * Span <= count + 1;
        for (int decade = (int)Math.Floor(Min); decade <= Max + 1e-9; decade++)
        {
            for (int digit = 1; digit <= (Span > 9 ? 1 : 9); digit++)
            {
                bool labelled = digit == 1 ? decade % stride == 0 : labelTwoAndFive && digit is 2 or 5;
                string label = plain
                    ? Invariant($"{digit * Math.Pow(10, decade):0.#####}")
                    : (digit == 1 ? "" : Invariant($"{digit}×")) + PowerOfTen(decade);
                yield return new(decade + Math.Log10(digit), labelled ? label : null);
            }
        }
    }
}
