using FrpFem.Convergence;
using FrpFem.PlateEnd;

namespace FrpFem.ClosedForms;

/// <summary>The peaks of a closed form's distributions, defined as those of the finite elements are.</summary>
internal static class PeakSearch
{
    private const int Intervals = 200;

    /// <summary>The shear of largest magnitude, with its sign.</summary>
    public static double Shear(Func<double, double> shear, CutoffSection section)
    {
        double highest = Highest(shear, section.PeakWindow, section);

        // Carried past the end of a short, heavy load, V0 − q·x would plunge to a peak that is not there.
        double reach = Math.Min(section.PeakWindow, Scorer.ShearDecay(section));
        double lowestNearEnd = -Highest(x => -shear(x), reach, section);
        bool isNegative = -lowestNearEnd > Highest(shear, reach, section);
        return isNegative ? -Highest(x => -shear(x), section.PeakWindow, section) : highest;
    }

    /// <summary>The largest tension.</summary>
    public static double Peel(Func<double, double> peel, CutoffSection section) =>
        Highest(peel, section.PeakWindow, section);

    /// <summary>
    /// The peel at the cut-off, which is what the papers give; if that is compression, the tension farther in.
    /// </summary>
    public static double PeelFromEnd(Func<double, double> peel, CutoffSection section) =>
        peel(0) > 0 ? peel(0) : Peel(peel, section);

    private static double Highest(Func<double, double> curve, double length, CutoffSection section)
    {
        // Dense near the cut-off, where closed forms change fastest.
        double[] samples = new double[Intervals + 1];
        for (int i = 0; i <= Intervals; i++)
        {
            samples[i] = length * Math.Pow((double)i / Intervals, 3);
        }

        // Once the end's stresses have died out, a formula such as cosh − sinh may overflow without harm.
        double endZone = Scorer.EndZone(section);
        double Value(double x)
        {
            double value = curve(x);
            return x > endZone && !double.IsFinite(value) ? double.MinValue : value;
        }

        return Peak.Of(Value, samples).Value;
    }
}
