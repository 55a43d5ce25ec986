namespace FrpFem.Studies.Sensitivity;

/// <summary>
/// Solves beams that differ a little from one that is solved already: at the same end, and as closely.
/// </summary>
internal sealed class Variants
{
    private readonly AnalysisOptions options;
    private int unconverged;

    /// <exception cref="InputException">The beam has no stress to take ratios of.</exception>
    public Variants(FeResult fe, CancellationToken cancel)
    {
        Base = fe;
        Cancel = cancel;
        options = fe.Options with { End = fe.End, SolveOtherEnd = false, AveragingDepth = null, PeaksOnly = true };
        if (Peaks.PeakShear is null && Peaks.PeakPeel is null)
        {
            throw new InputException(
                "This beam has no stress at its plate's end, so there is nothing to take a ratio of. Give it a load."
            );
        }
    }

    public FeResult Base { get; }

    public CancellationToken Cancel { get; }

    public PeakPair Peaks => PeakPair.Of(Base);

    /// <summary>The number of variants that missed the tolerance.</summary>
    public int Unconverged => unconverged;

    public FeResult Solve(Beam beam)
    {
        var fe = FeResult.Solve(beam, options, Cancel);
        if (!fe.Converged)
        {
            Interlocked.Increment(ref unconverged);
        }

        return fe;
    }

    /// <summary>Another beam's peaks over those of the base.</summary>
    public PeakPair RatioOf(Beam beam)
    {
        var fe = Solve(beam);
        return new PeakPair(fe.PeakShear.Value, fe.PeakPeel.Value).Over(Peaks);
    }

    public IEnumerable<string> Warnings()
    {
        double shear = Math.Abs(Base.PeakShear.Value);
        double peel = Math.Abs(Base.PeakPeel.Value);
        if (Math.Min(shear, peel) < Math.Max(shear, peel) / 10)
        {
            string smaller = peel < shear ? "peel" : "shear";
            yield return $"the peak {smaller} is under a tenth of the other peak, "
                + "so a large slope or ratio may be a small change of stress.";
        }

        if (unconverged > 0)
        {
            yield return Invariant($"{unconverged} of the changed beams missed the tolerance. ")
                + "Their slopes and ratios are less certain; a looser --tolerance accepts them.";
        }
    }
}
