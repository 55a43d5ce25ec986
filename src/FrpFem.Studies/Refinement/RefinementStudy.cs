using FrpFem.Fem.Elements;
using FrpFem.PlateEnd;
using FrpFem.Studies.Refinement;

namespace FrpFem.Studies;

/// <summary>A plate end solved on a series of meshes, and again to convergence to check their claims.</summary>
public sealed class RefinementStudy
{
    private RefinementStudy(
        RefinementOptions options,
        RefinementPlan plan,
        IReadOnlyList<PlateEndField> fields,
        FeResult reference,
        CancellationToken cancel
    )
    {
        Options = options;
        Plan = plan;
        Fields = fields;
        Reference = reference;
        Quantities = [.. new BeamQuantities(options, plan.Sizes, fields, reference).All(cancel)];
    }

    /// <summary>The unknowns of each mesh, from coarse to fine.</summary>
    public IReadOnlyList<int> Dofs => [.. Fields.Select(mesh => mesh.Dofs)];

    /// <summary>peak_shear, peak_peel and the others, under their names in JSON.</summary>
    public IReadOnlyList<StudiedQuantity> Quantities { get; }

    /// <summary>The converged solution, from separate meshes of high order.</summary>
    public FeResult Reference { get; }

    /// <summary>False if a tolerance was given and the series does not show both peaks to be within it.</summary>
    public bool Passed =>
        Options.Tolerance is not { } tolerance
        || (Meets(this[BeamQuantities.PeakShear], tolerance) && Meets(this[BeamQuantities.PeakPeel], tolerance));

    /// <summary>What the reader of these results should know.</summary>
    public IReadOnlyList<string> Warnings => Reference.Warnings;

    internal RefinementOptions Options { get; }

    internal RefinementPlan Plan { get; }

    internal IReadOnlyList<PlateEndField> Fields { get; }

    internal StudiedQuantity this[string name] => Quantities.First(quantity => quantity.Name == name);

    /// <summary>Solves a beam on ever finer meshes, and finds each quantity's order, limit and error bar.</summary>
    /// <exception cref="InputException">The beam or an option is faulty, or the finest mesh is too large.</exception>
    public static RefinementStudy Run(
        Beam beam,
        RefinementOptions? options = null,
        IProgress<string>? progress = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        var analysis = options.Analysis;
        var section = new CutoffSection(beam, options.End);
        var meshes = analysis.MeshesFor(section);
        var plan = RefinementPlan.Of(options, Element.Quadrilateral(2), meshes.Base);

        // A depth that does not fit is refused before any work is done.
        analysis.DepthFor(section);
        var fields = plan.Run(spec => PlateEndField.Solve(section, spec, meshes, options.Solver, cancel), progress);
        var closer = analysis with { Tolerance = ReferenceTolerance(beam, analysis.Tolerance) };
        return new(options, plan, fields, FeResult.Solve(section, closer, meshes, cancel), cancel);
    }

    // Beside a crack the series stays far from its limit, and a closer reference can take a million unknowns.
    private static double ReferenceTolerance(Beam beam, double tolerance) =>
        beam.Cracks.Count > 0 ? Math.Clamp(tolerance, 1e-5, 1e-3) : Math.Clamp(tolerance / 10, 1e-5, 1e-4);

    // A peak that swings has no GCI, but its bound may still be small enough.
    private static bool Meets(StudiedQuantity peak, double tolerance) =>
        peak.Verdict == Verdict.Converged
        || (peak.Verdict == Verdict.Oscillatory && peak.Bound <= tolerance * peak.Scale && peak.IsTrusted);
}
