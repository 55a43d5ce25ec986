using FrpFem.Fem.Elements;
using FrpFem.PlateEnd;

namespace FrpFem.Verification;

/// <summary>An estimate beside the value from a much finer solution.</summary>
internal sealed record Trial(Estimate Estimate, double Truth)
{
    /// <summary>
    /// What error and uncertainty are fractions of. For a small peak it is a tenth of the other peak.
    /// </summary>
    public double Scale { get; init; } = Math.Abs(Truth);

    public double Error => Math.Abs(Estimate.Value - Truth);

    public bool Covered => Error <= Estimate.Uncertainty;
}

/// <summary>
/// Whether one beam's error bars hold. The profile's error is the largest in shear or peel, as a fraction of that
/// stress's largest size.
/// </summary>
internal sealed record Coverage(
    Trial PeakShear,
    Trial PeakPeel,
    Trial ConcreteStress,
    Trial AddedMoment,
    double ProfileError,
    int Dofs,
    int TruthDofs
)
{
    /// <summary>The share of peaks whose error must lie within the stated uncertainty.</summary>
    public const double Target = 0.999;

    /// <summary>Whether every peak met the tolerance, and enough of them are covered.</summary>
    public static bool Holds(IEnumerable<Coverage> beams)
    {
        List<Trial> peaks = [];
        foreach (var beam in beams)
        {
            peaks.AddRange([beam.PeakShear, beam.PeakPeel]);
        }

        bool allConverged = peaks.TrueForAll(peak => peak.Estimate.Verdict == Verdict.Converged);
        return allConverged && peaks.Count(peak => peak.Covered) >= Target * peaks.Count;
    }

    public static Coverage Of(Beam beam, double tolerance, CancellationToken cancel = default)
    {
        var fe = FeResult.Solve(beam, new() { Tolerance = tolerance, SolveOtherEnd = false }, cancel);
        var used = fe.Field.Spec;
        var finer = new MeshSpec(Math.Min(used.Order + 1, Element.MaxOrder), used.Divisions + 1, used.Layers + 3);

        // The whole beam, so that the use of symmetry is on trial too.
        var truth = PlateEndField.Solve(fe.Section, finer, new BeamGrid(fe.Section, whole: true), cancel);
        return new(
            new(fe.PeakShear, truth.PeakShear.Value) { Scale = fe.ScaleOf(fe.PeakShear) },
            new(fe.PeakPeel, truth.PeakPeel.Value) { Scale = fe.ScaleOf(fe.PeakPeel) },
            new(fe.ConcreteStress, truth.ConcreteStress(fe.AveragingDepth).Xx),
            new(fe.AddedMoment, truth.AddedMoment(fe.AveragingDepth)),
            ErrorOf(fe.Profile, truth),
            fe.Dofs,
            truth.Dofs
        );
    }

    // Midway between stations, where linear interpolation is at its worst.
    private static double ErrorOf(Profile profile, PlateEndField truth)
    {
        double shearError = 0;
        double peelError = 0;
        for (int i = 1; i < profile.X.Count; i++)
        {
            double Midway(IReadOnlyList<double> values) => (values[i - 1] + values[i]) / 2;

            var stress = truth.AdhesiveStress(Midway(profile.X), Plane.Middle);
            shearError = Math.Max(shearError, Math.Abs(Midway(profile.Shear) - stress.Xy));
            peelError = Math.Max(peelError, Math.Abs(Midway(profile.Peel) - stress.Yy));
        }

        return Math.Max(shearError / profile.Shear.Max(Math.Abs), peelError / profile.Peel.Max(Math.Abs));
    }
}
