using FrpFem.Convergence;

namespace FrpFem.Solid;

/// <summary>
/// The uncertainty of a solid's peaks, from the change that the last rise in order made. Its constants are fitted to
/// trial beams, and docs/solid.md gives their record.
/// </summary>
/// <param name="order">The order of the last solution.</param>
/// <param name="tolerance">The uncertainty, as a fraction of a peak, at which it counts as converged.</param>
/// <param name="noise">An uncertainty that counts as converged however small the peak is.</param>
internal sealed class SolidErrorBars(int order, double tolerance, double noise)
{
    // A rise in order removes most of the error, so what is left is less than the change.
    private const double ShareOfChange = 0.75;

    // The singular edges leave an error that falls as the cube of the order, which a small change cannot rule out.
    private const double LeastAtOrderFive = 0.005;

    // Two orders may agree by chance, so one order is never trusted to narrow the bar more than this.
    private const double MostGain = 3;

    /// <param name="last">A stress in the last solution.</param>
    /// <param name="before">The same stress at one order less.</param>
    /// <param name="other">The other stress in the last solution. A tenth of its peak is the least scale.</param>
    /// <param name="earlier">The estimates at one order less, if it had any.</param>
    public SolidPeak Of(MidPlaneStress last, MidPlaneStress before, MidPlaneStress other, SolidPeak? earlier)
    {
        // A change is a wave along the brick, which may pass through zero just at the peak. It cannot be small by that
        // chance at the stations to either side as well.
        double Change(Peak peak, Peak peakBefore, Func<double, double> changeAt)
        {
            double nearby = last.Along.Around(peak.At).Max(x => Math.Abs(changeAt(x)));
            return Math.Max(nearby, Math.Abs(peak.Value - peakBefore.Value));
        }

        double z = last.LargestZ;
        double centre = Change(last.Centre, before.Centre, x => last.At(x, 0) - before.At(x, 0));
        double mean = Change(last.Mean, before.Mean, x => last.MeanAt(x) - before.MeanAt(x));
        double largest = Change(last.Largest, before.Largest, x => last.At(x, z) - before.At(x, z));
        return new(
            Judge(last.Centre, centre, other.Centre, earlier?.Centre),
            Judge(last.Mean, mean, other.Mean, earlier?.Mean),
            Judge(last.Largest, largest, other.Largest, earlier?.Largest)
        );
    }

    private Estimate Judge(Peak peak, double change, Peak other, Estimate? earlier)
    {
        double scale = Math.Max(Math.Abs(peak.Value), Math.Abs(other.Value) / 10);
        double least = LeastAtOrderFive * Math.Pow(5.0 / order, 3) * scale;
        double uncertainty = Math.Max(ShareOfChange * change, least);
        uncertainty = Math.Max(uncertainty, (earlier?.Uncertainty ?? 0) / MostGain);
        bool settled = uncertainty <= Math.Max(tolerance * scale, noise);
        return new(peak.Value, uncertainty, settled ? Verdict.Converged : Verdict.NotConverged);
    }
}
