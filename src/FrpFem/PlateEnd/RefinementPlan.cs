using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.PlateEnd;

/// <summary>The meshes of a refinement study, from coarse to fine.</summary>
internal sealed record RefinementPlan(IReadOnlyList<MeshSpec> Specs, bool ByOrder)
{
    /// <summary>Each mesh's spacing of nodes, relative to the first's.</summary>
    public IReadOnlyList<double> Sizes =>
        [.. Specs.Select(spec => (double)Specs[0].Order * Specs[0].Divisions / (spec.Order * spec.Divisions))];

    /// <summary>Cells are cut into whole numbers of parts, so the ratios come only as near to the one asked for as that allows.</summary>
    public static RefinementPlan BySize(MeshSpec first, int levels, double ratio)
    {
        double start = Math.Ceiling((1 / (ratio - 1)) - 1e-9);
        return new(
            [
                .. Enumerable
                    .Range(0, levels)
                    .Select(k =>
                        first with
                        {
                            Divisions = (int)Math.Min(1e9, Math.Floor((start * Math.Pow(ratio, k)) + 0.5)),
                        }
                    ),
            ],
            false
        );
    }

    public static RefinementPlan RisingOrder(MeshSpec first, int levels) =>
        first.Order + levels - 1 <= Element.MaxOrder
            ? new([.. Enumerable.Range(0, levels).Select(k => first with { Order = first.Order + k })], true)
            : throw new InputException(
                Invariant(
                    $"{levels} levels from order {first.Order} would pass the highest order, {Element.MaxOrder}. Lower --levels or --order."
                )
            );

    /// <summary>Solves the meshes in turn, having refused at once if the finest is too large.</summary>
    public List<T> Run<T>(Mesh baseMesh, Func<MeshSpec, T> solve, Action<string> progress)
    {
        double Dofs(MeshSpec spec) => Remesh.Dofs(baseMesh, spec.Divisions, spec.ElementFor);
        SizeLimit.Require(Dofs(Specs[^1]));
        return
        [
            .. Specs.Select(
                (spec, index) =>
                {
                    progress(Invariant($"Solving mesh {index + 1} of {Specs.Count}, about {Dofs(spec):N0} unknowns"));
                    return solve(spec);
                }
            ),
        ];
    }
}
