using FrpFem.Verification;
using MathNet.Numerics.Statistics;

namespace FrpFem.Studies;

/// <summary>
/// Whether the error bars hold on random beams: the work of <c>frpfem validate --random</c>. Each beam's truth is a
/// much finer solution by the same solver. Every second beam has a wider choice of hosts, loads and end shapes.
/// </summary>
public sealed class ErrorBarStudy
{
    internal const int MaxBeams = 100_000;

    // The fine solutions are large, so only a few are held at once.
    private const int MaxBeamsAtOnce = 4;

    private ErrorBarStudy(IReadOnlyList<Coverage> beams, int seed)
    {
        Beams = beams;
        Seed = seed;
    }

    /// <summary>The number of peaks that were tried: shear and peel on each beam.</summary>
    public int Peaks => 2 * Beams.Count;

    /// <summary>How many of them lie within their stated uncertainty.</summary>
    public int CoveredPeaks => PeakTrials.Count(peak => peak.Covered);

    /// <summary>The median of the peaks' uncertainties, each as a fraction of what its tolerance is taken on.</summary>
    public double MedianUncertainty => PeakTrials.Select(RelativeUncertainty).Median();

    /// <summary>True if every peak met the tolerance, and enough of them are covered.</summary>
    public bool Passed => Coverage.Holds(Beams);

    internal static double Tolerance => new AnalysisOptions().Tolerance;

    internal IReadOnlyList<Coverage> Beams { get; }

    internal int Seed { get; }

    private IEnumerable<Trial> PeakTrials => Beams.SelectMany(beam => new[] { beam.PeakShear, beam.PeakPeel });

    /// <summary>Solves random beams to the default tolerance, and again far more finely.</summary>
    /// <param name="beams">How many, from 1 to 100,000.</param>
    /// <param name="seed">The same seed draws the same beams.</param>
    /// <param name="progress">Is told how many beams are done.</param>
    /// <param name="cancel">Stops the run.</param>
    /// <exception cref="InputException">The number of beams is out of range.</exception>
    public static ErrorBarStudy Run(
        int beams,
        int seed = 1,
        IProgress<int>? progress = null,
        CancellationToken cancel = default
    )
    {
        if (beams is < 1 or > MaxBeams)
        {
            throw new InputException(Invariant($"Ask for 1 to {MaxBeams:N0} random beams, not {beams}."));
        }

        Coverage Try(Beam beam) => SideBySide.Alone(() => Coverage.Of(beam, Tolerance, cancel));
        List<Coverage> tried = [];
        int atOnce = Math.Min(SideBySide.Cores, MaxBeamsAtOnce);
        foreach (var batch in new RandomBeams(seed).TakeMixed(beams).Chunk(atOnce))
        {
            tried.AddRange(SideBySide.Map(batch, Try));
            progress?.Report(tried.Count);
        }

        return new(tried, seed);
    }

    internal static double RelativeUncertainty(Trial trial) => trial.Estimate.Uncertainty / trial.Scale;
}
