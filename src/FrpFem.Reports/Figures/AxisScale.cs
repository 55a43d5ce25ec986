using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Figures;

/// <summary>A mark on an axis, at a position in plotted coordinates. Minor marks have no label.</summary>
internal readonly record struct Graduation(double Position, string? Label);

/// <summary>An axis's limits and marks. On a logarithmic axis, plotted coordinates are common logarithms.</summary>
internal sealed record AxisScale(double Min, double Max, bool Log)
{
    public double Span => Max - Min;

    /// <summary>The axis's names, if they take the place of numbers.</summary>
    private IReadOnlyList<string>? Names { get; init; }

    /// <summary>
    /// The axis's own limits where it has them; elsewhere the data's, widened by a fraction of the range.
    /// </summary>
    public static AxisScale Fit(Axis axis, IEnumerable<double> data, double margin)
    {
        var scale = new AxisScale(0, 1, axis.Log) { Names = axis.Names };
        double givenMin = scale.Plotted(axis.Min ?? double.NaN);
        double givenMax = scale.Plotted(axis.Max ?? double.NaN);
        List<double> plotted = [givenMin, givenMax, .. data.Select(scale.Plotted)];
        plotted.RemoveAll(double.IsNaN);
        if (plotted.Count == 0)
        {
            return scale;
        }

        double least = double.IsNaN(givenMin) ? plotted.Min() : givenMin;
        double most = double.IsNaN(givenMax) ? plotted.Max() : givenMax;
        bool isOneValue = most - least <= 1e-10 * Math.Abs(most);
        if (isOneValue)
        {
            double half = axis.Log || most == 0 ? 0.5 : 0.05 * Math.Abs(most);
            return scale with { Min = most - half, Max = least + half };
        }

        double extra = margin * (most - least);
        return scale with
        {
            Min = double.IsNaN(givenMin) ? least - extra : least,
            Max = double.IsNaN(givenMax) ? most + extra : most,
        };
    }

    /// <summary>The smallest of 1, 2 and 5 times a power of ten that is at least the given step.</summary>
    public static double RoundStep(double step)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        int multiple = (step / power) switch
        {
            <= 1.000001 => 1,
            <= 2.000001 => 2,
            <= 5.000001 => 5,
            _ => 10,
        };
        return multiple * power;
    }

    /// <summary>Where a value is plotted; NaN if it has no place on this axis.</summary>
    public double Plotted(double value)
    {
        double plotted = Log ? Math.Log10(value) : value;
        return double.IsFinite(plotted) ? plotted : double.NaN;
    }

    /// <summary>0 at the lower limit and 1 at the upper.</summary>
    public double Fraction(double value) => (Plotted(value) - Min) / Span;

    /// <summary>The same scale, widened evenly if it spans less than this.</summary>
    public AxisScale AtLeast(double span)
    {
        double extra = Math.Max(0, span - Span) / 2;
        return this with { Min = Min - extra, Max = Max + extra };
    }

    /// <summary>Marks with about this many labels at most. Names are all given.</summary>
    public Graduation[] Marks(int count)
    {
        if (Names is not null)
        {
            return [.. Names.Select((name, index) => new Graduation(index, name)).Where(Holds)];
        }

        var marks = Log && Span > 0.7 ? Decades(count) : Even(count);
        return [.. marks.Where(Holds)];
    }

    private bool Holds(Graduation mark) => Holds(mark.Position);

    private bool Holds(double position) => position >= Min - (1e-9 * Span) && position <= Max + (1e-9 * Span);

    private IEnumerable<Graduation> Even(int count)
    {
        double from = Log ? Math.Pow(10, Min) : Min;
        double to = Log ? Math.Pow(10, Max) : Max;
        double step = RoundStep((to - from) / count);
        double first = Math.Ceiling((from / step) - 1e-9);
        List<double> values = [];
        for (int index = 0; index <= count; index++)
        {
            double value = (first + index) * step;
            if (Holds(Plotted(value)))
            {
                values.Add(value);
            }
        }

        return values.Zip(TickLabels.Of(values), (value, label) => new Graduation(Plotted(value), label));
    }

    private IEnumerable<Graduation> Decades(int count)
    {
        int stride = (int)Math.Ceiling(Span / count);
        int lastDigit = Span > 9 ? 1 : 9;
        bool labelTwoAndFive = Span < 2.2 && 3 * Span <= count + 1;
        for (int decade = (int)Math.Floor(Min); decade <= Max + 1e-9; decade++)
        {
            for (int digit = 1; digit <= lastDigit; digit++)
            {
                bool labelled = digit == 1 ? decade % stride == 0 : labelTwoAndFive && digit is 2 or 5;
                yield return new(decade + Math.Log10(digit), labelled ? DecadeLabel(digit, decade) : null);
            }
        }
    }

    private string DecadeLabel(int digit, int decade)
    {
        bool isPlain = Min > -4 && Max < 6;
        if (isPlain)
        {
            return Invariant($"{digit * Math.Pow(10, decade):0.#####}");
        }

        string power = TickLabels.PowerOfTen(decade);
        return digit == 1 ? power : Invariant($"{digit}×{power}");
    }
}
