using MathNet.Numerics.Interpolation;

namespace FrpFem.Strength;

/// <summary>A section's moment against its curvature, up to failure.</summary>
internal sealed class MomentCurvature
{
    private const int Steps = 80;

    private readonly LinearSpline curvatureByMoment;

    public MomentCurvature(FibreSection section)
    {
        // A prestressed section is straight under some moment, so its curve does not start from the origin.
        bool prestressed = section.Plate?.InitialStrain < 0;
        List<SectionState> states = prestressed ? [] : [default];
        var failure = section.Failure();
        states.AddRange(Curvatures(section, failure.Curvature).Where(section.Survives).Select(section.AtCurvature));
        states.Add(failure);
        States = states;

        // A rising load skips any dip in the curve.
        List<SectionState> rising = [states[0]];
        foreach (var state in states)
        {
            if (state.Moment > rising[^1].Moment)
            {
                rising.Add(state);
            }
        }

        PeakMoment = rising[^1].Moment;
        double[] moments = [.. rising.Select(state => state.Moment)];
        double[] curvatures = [.. rising.Select(state => state.Curvature)];
        curvatureByMoment = LinearSpline.InterpolateSorted(moments, curvatures);
    }

    public IReadOnlyList<SectionState> States { get; }

    public double PeakMoment { get; }

    /// <summary>The curvature at which a rising moment is first reached.</summary>
    public double Curvature(double moment) => curvatureByMoment.Interpolate(Math.Min(moment, PeakMoment));

    // The steps are finest at the start, and each layer's first yield is a point, so that the knee is sharp.
    private static List<double> Curvatures(FibreSection section, double last)
    {
        List<double> curvatures = [];
        for (int step = 1; step < Steps; step++)
        {
            curvatures.Add(last * step * step / (Steps * Steps));
        }

        foreach (var layer in section.Bars)
        {
            double knee = section.FirstYield(layer).Curvature;
            if (knee < 0.999 * last)
            {
                curvatures.Add(knee);
            }
        }

        curvatures.Sort();
        return curvatures;
    }
}
