using FrpFem.PlateEnd;

namespace FrpFem.Studies.Calibration;

/// <summary>What is kept of a beam's finite-element solution, so that thousands fit in memory.</summary>
/// <param name="Section">The plate's left end.</param>
/// <param name="PeakShear">The converged peak of shear.</param>
/// <param name="PeakPeel">The converged peak of peel.</param>
/// <param name="AddedMoment">The moment that the plate's end adds to the host.</param>
/// <param name="X">Distances from the cut-off, as far as the end zone reaches.</param>
/// <param name="Shear">The mid-plane's shear at each.</param>
/// <param name="Peel">The mid-plane's peel at each.</param>
internal sealed record SolvedBeam(
    CutoffSection Section,
    double PeakShear,
    double PeakPeel,
    double AddedMoment,
    double[] X,
    double[] Shear,
    double[] Peel
)
{
    private static readonly AnalysisOptions Options = new()
    {
        End = BeamEnd.Left,
        SolveOtherEnd = false,
        PeaksOnly = true,
    };

    public static SolvedBeam Of(Beam beam, CancellationToken cancel)
    {
        var fe = SideBySide.Alone(() => FeResult.Solve(beam, Options, cancel));
        var profile = new Profile(fe.Field, Plane.Middle, Scorer.EndZone(fe.Section));
        return new(
            fe.Section,
            fe.PeakShear.Value,
            fe.PeakPeel.Value,
            fe.AddedMoment.Value,
            [.. profile.X],
            [.. profile.Shear],
            [.. profile.Peel]
        );
    }

    public double? ShearError(Func<double, double>? curve) =>
        curve is null ? null : Scorer.Of(curve, X, Shear, PeakShear, Scorer.ShearDecay(Section)).L2Error;

    public double? PeelError(Func<double, double>? curve) =>
        curve is null ? null : Scorer.Of(curve, X, Peel, PeakPeel, Scorer.PeelDecay(Section)).L2Error;
}
