using FrpFem.Convergence;

namespace FrpFem.PlateEnd;

/// <summary>One quantity on every mesh of a study, and what that shows.</summary>
/// <param name="Key">Its name in JSON and CSV.</param>
/// <param name="Values">From coarse to fine.</param>
/// <param name="Result">The verdict, order and limit.</param>
/// <param name="Reference">A far better value from other meshes, where there is one.</param>
internal sealed record Studied(
    string Key,
    IReadOnlyList<double> Values,
    GridConvergence Result,
    Estimate? Reference = null
);

/// <summary>A plate end solved on a series of meshes.</summary>
internal sealed record RefinementStudy(
    RefinementPlan Plan,
    IReadOnlyList<PlateEndField> Fields,
    FeResult Reference,
    IReadOnlyList<Studied> Quantities
)
{
    public const string PeakShear = "peak_shear",
        PeakPeel = "peak_peel",
        AddedMoment = "added_moment",
        CornerPeel = "corner_peel";

    public Studied this[string key] => Quantities.First(quantity => quantity.Key == key);

    public bool PeaksConverged =>
        this[PeakShear].Result.Verdict == Verdict.Converged && this[PeakPeel].Result.Verdict == Verdict.Converged;

    public static RefinementStudy Run(
        CutoffSection section,
        RefinementPlan plan,
        AnalysisOptions options,
        IMeshFamily? meshes,
        Action<string> progress,
        CancellationToken cancel
    )
    {
        meshes ??= new BeamGrid(section);
        double depth = options.DepthFor(section);
        var fields = plan.Run(
            meshes.Base(plan.Specs[0]),
            spec => PlateEndField.Solve(section, spec, meshes, cancel),
            progress
        );
        var reference = FeResult.Solve(
            section,
            options with
            {
                Tolerance = Math.Clamp(options.Tolerance / 10, 1e-5, 1e-4),
            },
            meshes,
            cancel
        );

        Studied Finite(string key, Func<PlateEndField, double> quantity, double tolerance)
        {
            double[] values = [.. fields.Select(quantity)];
            var best = reference.Estimate(quantity, tolerance);
            return new(key, values, Checked(Richardson.Of(plan.Sizes, values, tolerance), values[^1], best), best);
        }

        Studied AtCorner(string key, Func<PlateEndField, double> quantity) =>
            reference.Field.IsSquare
                ? Singular(key, [.. fields.Select(quantity)])
                : Finite(key, quantity, options.SecondaryTolerance);

        Studied Singular(string key, double[] values) => new(key, values, Richardson.Singular(plan.Sizes, values));

        return new(
            plan,
            fields,
            reference,
            [
                Finite(PeakShear, field => field.PeakShear.Value, options.Tolerance),
                Finite(PeakPeel, field => field.PeakPeel.Value, options.Tolerance),
                Finite("concrete_stress", field => field.ConcreteStress(depth).Xx, options.SecondaryTolerance),
                Finite(AddedMoment, field => field.AddedMoment(depth), options.SecondaryTolerance),
                AtCorner(CornerPeel, field => field.CornerPeel),
                AtCorner("corner_shear", field => field.Shear(0, Plane.ConcreteInterface)),
            ]
        );
    }

    // Coarse meshes can look convergent, or divergent, by chance. Here the true value is known, so neither is let stand.
    private static GridConvergence Checked(GridConvergence result, double finest, Estimate best) =>
        result switch
        {
            { Verdict: Verdict.Divergent } => new(
                Verdict.NotConverged,
                "the changes do not shrink yet, so these meshes are too coarse"
            ),
            { Gci: not null } when Math.Abs(finest - best.Value) - best.Uncertainty > result.Uncertainty => result with
            {
                Verdict = Verdict.NotConverged,
                Asymptotic = false,
                Reason = "the GCI is too small: the converged value lies outside it",
            },
            _ => result,
        };
}
