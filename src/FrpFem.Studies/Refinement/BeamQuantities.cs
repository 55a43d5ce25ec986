using FrpFem.Convergence;
using FrpFem.Fracture;
using FrpFem.PlateEnd;

namespace FrpFem.Studies.Refinement;

/// <summary>Reads each quantity of a plate end on every mesh of a study, and judges it.</summary>
internal sealed class BeamQuantities(
    RefinementOptions options,
    IReadOnlyList<double> sizes,
    IReadOnlyList<PlateEndField> fields,
    FeResult reference
)
{
    public const string PeakShear = "peak_shear";
    public const string PeakPeel = "peak_peel";
    public const string HostStress = "concrete_stress";
    public const string AddedMoment = "added_moment";
    public const string CornerPeel = "corner_peel";
    public const string CornerShear = "corner_shear";
    public const string Intensity = "corner_intensity";
    public const string ReleaseRate = "release_rate";

    // The share of the stress that heat or prestress locks in, below which a stress is only round-off.
    private const double RoundOff = 1e-7;

    private readonly double tolerance = options.Analysis.Tolerance;
    private readonly double looser = options.Analysis.SecondaryTolerance;
    private readonly double noise = RoundOff * BeamMaterials.LockedStress(reference.Field.Solution.Model.Regions);

    public IEnumerable<StudiedQuantity> All(CancellationToken cancel)
    {
        var fe = reference;
        double[] shears = Stresses(field => field.PeakShear.Value);
        double[] peels = Stresses(field => field.PeakPeel.Value);
        yield return Finite(PeakShear, shears, fe.PeakShear, tolerance, fe.ScaleOf(fe.PeakShear));
        yield return Finite(PeakPeel, peels, fe.PeakPeel, tolerance, fe.ScaleOf(fe.PeakPeel));

        double depth = fe.AveragingDepth;
        double sectionModulus = fe.Section.Unplated.Inertia / fe.Section.Unplated.Centroid;
        double[] moments = Values(field => field.AddedMoment(depth), noise * sectionModulus);
        yield return Finite(HostStress, Stresses(field => field.ConcreteStress(depth).Xx), fe.ConcreteStress, looser);
        yield return Finite(AddedMoment, moments, fe.AddedMoment, looser);
        yield return AtCorner(CornerPeel, field => field.CornerPeel);
        yield return AtCorner(CornerShear, field => field.Shear(0, Plane.ConcreteInterface));

        List<double> intensities = [.. fields.Select(CornerIntensity.On).OfType<double>()];
        if (fe.CornerIntensity is { } intensity && intensities.Count == fields.Count)
        {
            yield return Finite(Intensity, [.. intensities.Select(value => Rounded(value, noise))], intensity, looser);
        }

        if (fe.Debond is { } debond)
        {
            double Rate(PlateEndField field) =>
                DebondField.Solve(fe.Section, debond.Length, field.Spec, cancel, options.Solver).ReleaseRate;
            yield return Finite(ReleaseRate, [.. fields.Select(Rate)], debond.Rate, looser);
        }

        foreach (var quantity in AtCracks())
        {
            yield return quantity;
        }
    }

    private static double Rounded(double value, double negligible) => Math.Abs(value) <= negligible ? 0 : value;

    // Coarse meshes can look convergent, or divergent, by chance. With the true value known, neither is let stand.
    private static GridConvergence Checked(GridConvergence result, double finest, Estimate best)
    {
        double distance = Math.Abs(finest - best.Value);
        double leastError = distance - best.Uncertainty;
        if (result.Verdict == Verdict.Divergent)
        {
            result = new(Verdict.NotConverged, "the changes do not shrink yet, so these meshes are too coarse");
        }
        else if (result.Gci is not null && leastError > result.Uncertainty)
        {
            result = result with
            {
                Verdict = Verdict.NotConverged,
                Asymptotic = false,
                Reason = "the GCI is too small: the converged value lies outside it",
                Shortfall = "GCI too small",
            };
        }

        if (leastError <= result.ErrorBar?.Size)
        {
            return result;
        }

        var trueError = new ErrorBar(distance + best.Uncertainty, ErrorBarMethod.Reference);
        return result with { ErrorBar = trueError };
    }

    private IEnumerable<StudiedQuantity> AtCracks()
    {
        if (reference.Cracks.Count == 0)
        {
            yield break;
        }

        List<List<CrackReading>> readings = [.. fields.Select(CrackReading.AllOf)];
        foreach (var (index, best) in reference.Cracks.Index())
        {
            double[] On(Func<CrackReading, double> value) =>
                [.. readings.Select(mesh => Rounded(value(mesh[index]), noise))];
            string name = Invariant($"crack_{index + 1}_");
            double peelScale = best.PeakShear.Value / 10;
            yield return Finite(name + PeakShear, On(crack => crack.PeakShear), best.PeakShear, tolerance);
            yield return Finite(name + PeakPeel, On(crack => crack.PeakPeel), best.PeakPeel, tolerance, peelScale);
            yield return Finite(name + "plate_stress", On(crack => crack.PlateStress), best.PlateStress, tolerance);
        }
    }

    private double[] Values(Func<PlateEndField, double> quantity, double negligible) =>
        [.. fields.Select(field => Rounded(quantity(field), negligible))];

    private double[] Stresses(Func<PlateEndField, double> stress) => Values(stress, noise);

    private StudiedQuantity AtCorner(string name, Func<PlateEndField, double> stress)
    {
        double[] values = Stresses(stress);
        return reference.Field.IsSquare
            ? new(name, values, Richardson.Singular(sizes, values))
            : Finite(name, values, reference.Estimate(stress, looser), looser);
    }

    // A peak that is small beside the other is held to the tolerance on a least scale, and not on itself.
    private StudiedQuantity Finite(string name, double[] values, Estimate best, double share, double leastScale = 0)
    {
        if (Array.TrueForAll(values, value => value == 0))
        {
            var zero = new GridConvergence(Verdict.Converged, "it is zero to round-off on every mesh")
            {
                Extrapolated = 0,
                ErrorBar = ErrorBar.RoundOff,
            };
            return new(name, values, zero);
        }

        double finest = Math.Abs(values[^1]);
        double scale = leastScale > Math.Abs(best.Value) ? leastScale : finest;
        var result = Richardson.Of(sizes, values, share * scale / finest);
        return new(name, values, Checked(result, values[^1], best))
        {
            Reference = best,
            Scale = scale,
            TrustedShare = options.Tolerance is null ? StudiedQuantity.UsualTrustedShare : share,
        };
    }
}
