using FrpFem.PlateEnd;

namespace FrpFem.Verification;

/// <summary>An estimate beside the value from a much finer solution.</summary>
internal sealed record Trial(Estimate Estimate, double Truth)
{
    public double Error => Math.Abs(Estimate.Value - Truth);

    public bool Covered => Error <= Estimate.Uncertainty;
}

/// <summary>Whether one beam's error bars hold. The profile's error is the largest in shear or peel, as a fraction of that peak.</summary>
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
    public const double Target = 0.98;

    /// <summary>Whether every peak met the tolerance, and enough of them are covered.</summary>
    public static bool Holds(IEnumerable<Coverage> beams)
    {
        List<Trial> peaks = [.. beams.SelectMany(beam => (Trial[])[beam.PeakShear, beam.PeakPeel])];
        return peaks.TrueForAll(peak => peak.Estimate.Verdict == Verdict.Converged)
            && peaks.Count(peak => peak.Covered) >= Target * peaks.Count;
    }

    public static Coverage Of(Beam beam, double tolerance, CancellationToken cancel = default)
    {
        var fe = FeResult.Solve(beam, new() { Tolerance = tolerance }, cancel);
        var (spec, depth) = (fe.Field.Spec, fe.AveragingDepth);

        // The whole beam, so that the use of symmetry is on trial too.
        var truth = PlateEndField.Solve(
            fe.Field.Section,
            new(8, spec.Divisions + 1, spec.Layers + 4),
            new BeamGrid(fe.Field.Section, whole: true),
            cancel
        );

        // Midway between stations, where linear interpolation is at its worst.
        var profile = fe.Profile;
        double worst = Enumerable
            .Range(1, profile.X.Count - 1)
            .Max(i =>
            {
                double x = (profile.X[i - 1] + profile.X[i]) / 2;
                return Math.Max(
                    Math.Abs(
                        (((profile.Shear[i - 1] + profile.Shear[i]) / 2) - truth.Shear(x)) / truth.PeakShear.Value
                    ),
                    Math.Abs((((profile.Peel[i - 1] + profile.Peel[i]) / 2) - truth.Peel(x)) / truth.PeakPeel.Value)
                );
            });
        return new(
            new(fe.PeakShear, truth.PeakShear.Value),
            new(fe.PeakPeel, truth.PeakPeel.Value),
            new(fe.ConcreteStress, truth.ConcreteStress(depth).Xx),
            new(fe.AddedMoment, truth.AddedMoment(depth)),
            worst,
            fe.Dofs,
            truth.Dofs
        );
    }
}
