namespace FrpFem.PlateEnd;

/// <summary>How one stress of one model compares with the finite elements. A score is null where the model gives too little for it.</summary>
/// <param name="PeakRatio">The model's peak over theirs.</param>
/// <param name="L2Error">The norm of the difference over the decay length, relative to the norm of theirs.</param>
/// <param name="AgreesBeyond">The distance beyond which the difference stays within 5% of their peak; infinite if it never does.</param>
internal sealed record Score(double? PeakRatio, double? L2Error, double? AgreesBeyond);

internal sealed record Scores(Score Shear, Score Peel)
{
    public IEnumerable<(string Stress, Score Score)> Named => [("shear", Shear), ("peel", Peel)];
}

/// <summary>Scores any number of models against one solution, whose stresses it reads once.</summary>
internal sealed class Scorer(FeResult fe)
{
    public const double Band = 0.05;

    private readonly CutoffSection section = fe.Field.Section;
    private readonly Profile profile = new(fe.Field, Plane.Middle, Reach(fe.Field.Section));

    /// <summary>The length over which the end's shear dies out: e^−2.5 of it is left.</summary>
    public static double ShearDecay(CutoffSection section) => Bounded(2.5 * section.ShearLagLength, section);

    /// <summary>The length over which the peel dies out: e^−4 of it is left.</summary>
    public static double PeelDecay(CutoffSection section) => Bounded(4 * section.PeelLength, section);

    /// <summary>A length from the cut-off, made to cover the adhesive's own end effect and to stop at midspan.</summary>
    public static double Bounded(double length, CutoffSection section) =>
        Math.Min(section.Beam.PlateLength / 2, Math.Max(length, 5 * section.Beam.Adhesive.Thickness));

    public Scores Of(ModelResult model) =>
        new(
            Of(model.PeakShear, model.Prediction.Shear, fe.PeakShear.Value, profile.Shear, ShearDecay(section)),
            Of(model.PeakPeel, model.Prediction.Peel, fe.PeakPeel.Value, profile.Peel, PeelDecay(section))
        );

    /// <summary>Scores a curve against values at rising x. Where the curve is NaN it has no data, and that stretch is left out.</summary>
    internal static Score Of(
        Func<double, double> curve,
        IReadOnlyList<double> x,
        IReadOnlyList<double> exact,
        double peak,
        double decay
    )
    {
        double[] gap = [.. x.Select((at, i) => curve(at) - exact[i])];
        double band = Band * Math.Abs(peak),
            error = 0,
            norm = 0;
        double? beyond = null;
        for (int i = 1; i < x.Count; i++)
        {
            if (double.IsFinite(gap[i - 1] + gap[i]))
            {
                double step = x[i] - x[i - 1],
                    part = Math.Clamp((decay - x[i - 1]) / step, 0, 1);
                error += step * SquareIntegral(gap[i - 1], gap[i], part);
                norm += step * SquareIntegral(exact[i - 1], exact[i], part);
                beyond =
                    Math.Abs(gap[i]) > band ? double.PositiveInfinity
                    : Math.Abs(gap[i - 1]) > band
                        ? x[i - 1] + (step * (gap[i - 1] - Math.CopySign(band, gap[i - 1])) / (gap[i - 1] - gap[i]))
                    : beyond ?? x[i - 1];
            }
        }

        return new(null, norm > 0 ? Math.Sqrt(error / norm) : null, beyond);
    }

    // Farther in, the loads on the span take over from the plate's end.
    private static double Reach(CutoffSection section) =>
        Math.Max(section.PeakWindow, Math.Max(ShearDecay(section), PeelDecay(section)));

    // The integral from 0 to t of the square of a line that runs from a at 0 to b at 1.
    private static double SquareIntegral(double a, double b, double t) =>
        t * ((a * a) + (a * (b - a) * t) + ((b - a) * (b - a) * t * t / 3));

    private Score Of(
        double? modelPeak,
        Func<double, double>? curve,
        double peak,
        IReadOnlyList<double> exact,
        double decay
    ) =>
        (curve is null ? new(null, null, null) : Of(curve, profile.X, exact, peak, decay)) with
        {
            PeakRatio = modelPeak / peak,
        };
}
