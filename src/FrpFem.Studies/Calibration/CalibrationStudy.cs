using FrpFem.ClosedForms;
using FrpFem.Studies.Calibration;

namespace FrpFem.Studies;

/// <summary>
/// The work of <c>frpfem validate --fit</c>. It fits the calibrated model's constants afresh to seeded beams, and tries
/// every built-in model, as shipped, on other beams that the fit never saw. It takes minutes.
/// </summary>
public sealed class CalibrationStudy
{
    internal const int FitSeed = 1;
    internal const int DefaultSeed = 3;

    /// <summary>How far the fresh constants may move a peak, before the shipped ones count as out of date.</summary>
    internal const double AllowedDrift = 0.005;

    private const int ConcreteBeams = 2000;
    private const int OtherBeamsFitted = 200;
    private const int OtherBeamsTried = 300;
    private const int BeamsAtOnce = 50;

    private readonly FittedConstants fitted;

    /// <param name="seed">The seed of the unseen beams.</param>
    /// <param name="solve">Gives the solutions of a number of beams of one kind and seed.</param>
    internal CalibrationStudy(int seed, Func<BeamKind, int, int, IReadOnlyList<SolvedBeam>> solve)
    {
        Seed = seed;
        var concrete = solve(BeamKind.Concrete, FitSeed, ConcreteBeams);
        var crowded = solve(BeamKind.Crowded, FitSeed, OtherBeamsFitted);
        var timber = solve(BeamKind.Timber, FitSeed, OtherBeamsFitted);
        var warmed = solve(BeamKind.Temperature, FitSeed, OtherBeamsFitted);
        fitted = ConstantFit.To(concrete, crowded, timber, warmed);
        Drift = new[] { concrete, crowded, timber, warmed }.Max(beams => beams.Max(beam => DriftOn(beam.Section)));

        List<ModelRecord> records = [];
        foreach (var kind in Enum.GetValues<BeamKind>())
        {
            var unseen = solve(kind, seed, kind == BeamKind.Concrete ? ConcreteBeams : OtherBeamsTried);
            foreach (var model in Comparison.BuiltInModels)
            {
                records.Add(new(model.Name, NameOf(kind), [.. unseen.Select(beam => ModelTrial.Of(model, beam))]));
            }
        }

        Records = records;
    }

    /// <summary>The constants c1 to c30 that this fit gave.</summary>
    public IReadOnlyList<double> Constants => fitted.Values;

    /// <summary>The largest change in any peak, as a fraction, between these constants and the shipped ones.</summary>
    public double Drift { get; }

    /// <summary>
    /// True if the fit gave the shipped constants again, and the model met its aims on the unseen beams.
    /// </summary>
    public bool Passed => Aims.All(aim => aim.IsMet);

    internal int Seed { get; }

    /// <summary>Every built-in model on every kind of unseen beam.</summary>
    internal IReadOnlyList<ModelRecord> Records { get; }

    internal IReadOnlyList<Aim> Aims
    {
        get
        {
            var calibrated = RecordOf(new Calibrated(), BeamKind.Concrete);
            var published = RecordOf(new SmithTeng(), BeamKind.Concrete);
            double factor = Calibrated.DesignFactor;
            return
            [
                new("Change in a peak from the shipped constants to the fresh", Drift, AllowedDrift),
                new("Shear: error that 95% of beams are within", calibrated.Shear.UsualError, 0.05),
                new("Shear: largest error", calibrated.Shear.WorstError, 0.15),
                new("Shear: median L2 error", calibrated.MedianShearL2, published.MedianShearL2 / 2),
                new("Shear: beams unsafe after the design factor", calibrated.Shear.UnsafeShare(factor), 0.01),
                new("Peel: error that 95% of beams are within", calibrated.Peel.UsualError, 0.08),
                new("Peel: largest error", calibrated.Peel.WorstError, 0.2),
                new("Peel: median L2 error", calibrated.MedianPeelL2, published.MedianPeelL2 / 2),
                new("Peel: beams unsafe after the design factor", calibrated.Peel.UnsafeShare(factor), 0.01),
            ];
        }
    }

    internal static int BeamsSolved =>
        (2 * ConcreteBeams) + (3 * OtherBeamsFitted) + ((Enum.GetValues<BeamKind>().Length - 1) * OtherBeamsTried);

    /// <summary>Solves 6,100 beams, fits the constants to 2,600 of them, and tries the models on the rest.</summary>
    /// <param name="seed">The seed of the unseen beams. The fit's own beams always have the seed 1.</param>
    /// <param name="progress">Is told how many beams are solved.</param>
    /// <param name="cancel">Stops the run.</param>
    /// <exception cref="InputException">The seed is that of the fit.</exception>
    public static CalibrationStudy Run(
        int seed = DefaultSeed,
        IProgress<int>? progress = null,
        CancellationToken cancel = default
    )
    {
        if (seed == FitSeed)
        {
            throw new InputException("The seed 1 draws the beams that the constants are fitted to. Choose another.");
        }

        int done = 0;
        List<SolvedBeam> Solve(BeamKind kind, int seedOfBeams, int count)
        {
            List<SolvedBeam> solved = [];
            foreach (var batch in new CalibrationBeams(seedOfBeams, kind).Take(count).Chunk(BeamsAtOnce))
            {
                solved.AddRange(SideBySide.Map(batch, beam => SolvedBeam.Of(beam, cancel)));
                done += batch.Length;
                progress?.Report(done);
            }

            return solved;
        }

        return new(seed, Solve);
    }

    internal static string NameOf(BeamKind kind) => kind.ToString().ToLowerInvariant();

    internal ModelRecord RecordOf(IPlateEndModel model, BeamKind kind) =>
        Records.First(record => record.Model == model.Name && record.Beams == NameOf(kind));

    private double DriftOn(CutoffSection section)
    {
        var fresh = new CalibratedEnd(section, fitted);
        var shipped = new CalibratedEnd(section, FittedConstants.Shipped);
        double shear = (fresh.ShearAmplitude / shipped.ShearAmplitude) - 1;
        double peel = (fresh.Peel(0) / shipped.Peel(0)) - 1;
        return Math.Max(Math.Abs(shear), Math.Abs(peel));
    }

    /// <summary>A measured fraction, and the most that it may be.</summary>
    internal sealed record Aim(string Name, double Measured, double Limit)
    {
        public bool IsMet => Measured <= Limit;
    }
}
