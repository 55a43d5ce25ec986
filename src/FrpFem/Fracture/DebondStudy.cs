using FrpFem.Convergence;
using FrpFem.PlateEnd;

namespace FrpFem.Fracture;

/// <summary>
/// Debonds of many lengths at one plate end, each on three ever better meshes, and the onset that they give.
/// </summary>
internal sealed class DebondStudy
{
    // Each length of the curve is this many times the one before.
    private const double Ratio = 3;

    // The curve starts near this fraction of the adhesive's thickness. A brittle interface takes it further down.
    private const double UsualShortest = 0.05;
    private const double VeryShortest = 0.001;

    // A solved length this near the onset's, as a fraction, leaves no error of interpolation worth another solution.
    private const double NearEnough = 0.05;
    private const int MostOnsetLengths = 3;

    private readonly BondLine line;
    private readonly LoadCases cases;
    private readonly BondInterface? strength;
    private readonly AnalysisOptions options;
    private readonly CancellationToken cancel;
    private readonly MeshSpec[] specs;

    // For each mesh, the bonded beam under each load case. Empty without a strength.
    private readonly InterfaceStresses[][] bonded;
    private readonly List<Solved> solved = [];

    private DebondStudy(CutoffSection section, MeshSpec[] specs, AnalysisOptions options, CancellationToken cancel)
    {
        this.specs = specs;
        this.options = options;
        this.cancel = cancel;
        line = new(section);
        strength = section.Beam.Interface;
        cases = new(section, part: strength is not null);
        bonded = strength is null
            ? []
            : SideBySide.Map(specs, spec => InterfaceStresses.Solve(cases.Sections, spec, options.Solver, cancel));

        Add(FirstLengths());
        Onset = strength is null ? null : FindOnset();
    }

    /// <summary>G by rising length.</summary>
    public IReadOnlyList<ReleaseRate> Curve => solved.ConvertAll(each => each.Rate);

    /// <summary>Null without an interface's strength, or if no factor on the forces starts a debond.</summary>
    public DebondOnset? Onset { get; }

    /// <summary>Both conditions on the finest meshes; null without an interface's strength.</summary>
    public CoupledCriterion? FinestCriterion => strength is null ? null : Criterion(^1);

    /// <summary>True if a debond shorter than any that can be solved might appear at a lower load.</summary>
    public bool OnsetMayBeShorter => strength is not null && MayBeShorter(Onset?.LoadFactor.Value);

    /// <summary>Whether every G, and the load factor, met its tolerance.</summary>
    public bool Converged =>
        Curve.All(point => point.Converged) && Onset?.LoadFactor.Verdict is null or Verdict.Converged;

    private double Shortest => solved[0].Rate.Length;

    /// <summary>Starts on the coarsest meshes, and moves up the ladder until the tolerance is met or it ends.</summary>
    public static DebondStudy Run(CutoffSection section, AnalysisOptions options, CancellationToken cancel)
    {
        var ladder = DebondField.Ladder;
        for (int first = 0; ; first++)
        {
            var study = new DebondStudy(section, [.. ladder.Skip(first).Take(Settling.MinValues)], options, cancel);
            if (study.Converged || first + Settling.MinValues == ladder.Count)
            {
                return study;
            }
        }
    }

    private List<double> FirstLengths()
    {
        List<double> lengths = [line.LongestOnset];
        while (lengths.Count < 3 || lengths[^1] / Ratio > UsualShortest * line.AdhesiveThickness)
        {
            // Where only a stub is modelled, the mean of G comes from integrating G, which needs closer lengths.
            bool isStub = line.StartOfStub(lengths[^1]) > 0;
            lengths.Add(lengths[^1] / (isStub ? Math.Sqrt(Ratio) : Ratio));
        }

        return lengths;
    }

    private DebondOnset? FindOnset()
    {
        var best = Criterion(^1).Onset();
        while (MayBeShorter(best?.Factor) && Shortest / Ratio >= VeryShortest * line.AdhesiveThickness)
        {
            Add([Shortest / Ratio]);
            best = Criterion(^1).Onset();
        }

        // Between lengths the energy is interpolated, so the onset's own length is solved. The change bounds that
        // error.
        var before = best;
        for (int added = 0; added < MostOnsetLengths && best is not null && !IsSolved(best.Length); added++)
        {
            before = best;
            Add([best.Length]);
            best = Criterion(^1).Onset();
        }

        return best is null || before is null ? null : WithErrorBars(best, before);
    }

    // No shorter debond can come first once the energy condition alone needs more than the best factor so far.
    private bool MayBeShorter(double? best)
    {
        double byEnergy = Criterion(^1).EnergyFactor(Shortest);
        return best is null ? double.IsFinite(byEnergy) : best > 0 && byEnergy <= 1.001 * best;
    }

    private bool IsSolved(double length) => Math.Abs(Math.Log(Nearest(length).Length / length)) < NearEnough;

    private ReleaseRate Nearest(double length) => Curve.MinBy(rate => Math.Abs(Math.Log(rate.Length / length)))!;

    private DebondOnset WithErrorBars(OnsetPoint best, OnsetPoint before)
    {
        // A coarser mesh that finds no onset at all leaves the whole value in doubt.
        OnsetPoint[] onMeshes = [.. specs.Select((_, mesh) => Criterion(mesh).Onset() ?? new(2 * best.Factor + 1, 0))];
        Estimate Of(Func<OnsetPoint, double> part, double tolerance)
        {
            var byMeshes = Settling.Of(Array.ConvertAll(onMeshes, point => part(point)), tolerance);
            double uncertainty = byMeshes.Uncertainty + Math.Abs(part(best) - part(before));
            bool settled = uncertainty <= tolerance * part(best);
            return new(part(best), uncertainty, settled ? Verdict.Converged : Verdict.NotConverged);
        }

        // The two conditions often cross at a shallow angle, which fixes the length less well than the factor.
        return new()
        {
            LoadFactor = Of(point => point.Factor, options.SecondaryTolerance),
            Length = Of(point => point.Length, 5 * options.SecondaryTolerance),
            IsLongest = best.Length > 0.999 * line.LongestOnset,
        };
    }

    private CoupledCriterion Criterion(Index mesh) =>
        new(strength!, cases, bonded[mesh], solved.ConvertAll(each => each.Samples[mesh]));

    private void Add(IReadOnlyList<double> lengths)
    {
        solved.AddRange(SideBySide.Map(lengths, Solve));
        solved.Sort((a, b) => a.Rate.Length.CompareTo(b.Rate.Length));
    }

    private Solved Solve(double length)
    {
        var fields = SideBySide.Map(specs, spec =>
            DebondField.Solve(cases.Sections, length, spec, options.Solver, cancel)
        );
        var samples = new EnergySample[bonded.Length];
        for (int mesh = 0; mesh < bonded.Length; mesh++)
        {
            double[] rates = Array.ConvertAll(fields[mesh], field => field.ReleaseRate);
            double?[] means = [.. fields[mesh].Zip(bonded[mesh], (field, stresses) => field.MeanReleaseRate(stresses))];
            samples[mesh] = new(length, rates, means);
        }

        var underAllLoads = Array.ConvertAll(fields, onMesh => onMesh[0]);
        return new(new(underAllLoads[^1], DebondField.Settled(underAllLoads, options.SecondaryTolerance)), samples);
    }

    // One length: its G, and what each mesh gives the criterion.
    private sealed record Solved(ReleaseRate Rate, EnergySample[] Samples);
}
