namespace FrpFem.PlateEnd;

internal sealed record Scores(Score Shear, Score Peel)
{
    public IEnumerable<(string Stress, Score Score)> Named => [("shear", Shear), ("peel", Peel)];
}

/// <summary>Scores any number of models against one solution, whose stresses it reads once.</summary>
internal sealed class Scorer(FeResult fe)
{
    /// <summary>A model agrees where it is within this fraction of the finite elements' peak.</summary>
    public const double Band = 0.05;

    private readonly CutoffSection section = fe.Field.Section;
    private readonly Profile profile = new(fe.Field, Plane.Middle, Reach(fe.Field.Section));

    /// <summary>The length over which the end's shear dies out: e^−2.5 of it is left.</summary>
    public static double ShearDecay(CutoffSection section) => Bounded(2.5 * section.ShearLagLength, section);

    /// <summary>The length over which the peel dies out: e^−4 of it is left.</summary>
    public static double PeelDecay(CutoffSection section) => Bounded(4 * section.PeelLength, section);

    /// <summary>The stretch over which either profile's L2 error is taken.</summary>
    public static double EndZone(CutoffSection section) => Math.Max(ShearDecay(section), PeelDecay(section));

    /// <summary>
    /// How far agreement is checked. Farther in, the loads on the span take over from the plate's end.
    /// </summary>
    public static double Reach(CutoffSection section) => Math.Max(section.PeakWindow, EndZone(section));

    /// <summary>
    /// A length from the cut-off, made to cover the adhesive's own end effect and to stop at midspan.
    /// </summary>
    public static double Bounded(double length, CutoffSection section) =>
        Math.Min(section.Beam.PlateLength / 2, Math.Max(length, 5 * section.Beam.Adhesive.Thickness));

    public Scores Of(ModelResult model) =>
        new(
            Of(model.PeakShear, model.Prediction.Shear, fe.PeakShear.Value, profile.Shear, ShearDecay(section)),
            Of(model.PeakPeel, model.Prediction.Peel, fe.PeakPeel.Value, profile.Peel, PeelDecay(section))
        );

    /// <summary>
    /// Scores a curve against values at rising x. A stretch where the curve is NaN has no data, and is left out.
    /// </summary>
    internal static Score Of(
        Func<double, double> curve,
        IReadOnlyList<double> x,
        IReadOnlyList<double> exact,
        double peak,
        double decay
    )
    {
        double[] gap = new double[x.Count];
        for (int i = 0; i < x.Count; i++)
        {
            gap[i] = curve(x[i]) - exact[i];
        }

        return new(null, L2Error(x, gap, exact, decay), AgreesBeyond(x, gap, Band * Math.Abs(peak)));
    }

    private static double? L2Error(IReadOnlyList<double> x, double[] gap, IReadOnlyList<double> exact, double decay)
    {
        double error = 0;
        double norm = 0;
        for (int i = 1; i < x.Count; i++)
        {
            if (HasData(gap, i))
            {
                double step = x[i] - x[i - 1];
                double partWithinDecay = Math.Clamp((decay - x[i - 1]) / step, 0, 1);
                error += step * SquareIntegral(gap[i - 1], gap[i], partWithinDecay);
                norm += step * SquareIntegral(exact[i - 1], exact[i], partWithinDecay);
            }
        }

        return norm > 0 ? Math.Sqrt(error / norm) : null;
    }

    private static double? AgreesBeyond(IReadOnlyList<double> x, double[] gap, double band)
    {
        double? beyond = null;
        for (int i = 1; i < x.Count; i++)
        {
            if (!HasData(gap, i))
            {
                continue;
            }

            if (Math.Abs(gap[i]) > band)
            {
                beyond = double.PositiveInfinity;
            }
            else if (Math.Abs(gap[i - 1]) > band)
            {
                // The gap enters the band within this step.
                double excess = gap[i - 1] - Math.CopySign(band, gap[i - 1]);
                beyond = x[i - 1] + ((x[i] - x[i - 1]) * excess / (gap[i - 1] - gap[i]));
            }
            else
            {
                beyond ??= x[i - 1];
            }
        }

        return beyond;
    }

    private static bool HasData(double[] gap, int step) => double.IsFinite(gap[step - 1] + gap[step]);

    // The integral from 0 to t of the square of a line that runs from a at 0 to b at 1.
    private static double SquareIntegral(double a, double b, double t) =>
        t * ((a * a) + (a * (b - a) * t) + ((b - a) * (b - a) * t * t / 3));

    private Score Of(
        double? modelPeak,
        Func<double, double>? curve,
        double peak,
        IReadOnlyList<double> exact,
        double decay
    )
    {
        var score = curve is null ? new Score(null, null, null) : Of(curve, profile.X, exact, peak, decay);

        // Where nothing stresses the adhesive, 0/0 is agreement.
        return score with
        {
            PeakRatio = modelPeak == peak ? 1 : modelPeak / peak,
        };
    }
}
