using FrpFem.Convergence;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.PlateEnd;

namespace FrpFem.Studies.Refinement;

/// <summary>The meshes of a refinement study, from coarse to fine.</summary>
internal sealed record RefinementPlan(IReadOnlyList<MeshSpec> Specs, bool ByOrder, Mesh Base)
{
    public const int MaxLevels = 100;
    public const double MinRatio = 1.1;
    public const double MaxRatio = 10;

    private const int UsualLevels = 4;
    private const double UsualRatio = 2;
    private const int UsualMostDofs = 1_000_000;

    /// <summary>Each mesh's spacing of nodes, relative to the first's.</summary>
    public IReadOnlyList<double> Sizes =>
        [.. Specs.Select(spec => (double)Specs[0].Order * Specs[0].Divisions / (spec.Order * spec.Divisions))];

    /// <param name="options">What was asked for.</param>
    /// <param name="usual">The element to start from where the options name no other.</param>
    /// <param name="baseMesh">The mesh that a spec's divisions and order are applied to.</param>
    /// <exception cref="InputException">The options are out of range, or contradict one another.</exception>
    public static RefinementPlan Of(RefinementOptions options, Element usual, Func<MeshSpec, Mesh> baseMesh)
    {
        Require(options);
        bool keepsUsual = !options.ByOrder && options.Order is null;
        bool eightNode = options.EightNode ?? (keepsUsual && usual == Element.Q8);
        var first = new MeshSpec(options.Order ?? (eightNode ? 2 : usual.Order))
        {
            Uniform = options.Uniform,
            Serendipity = eightNode,
        };
        int levels = options.Levels ?? UsualLevels;
        double ratio = options.Ratio ?? UsualRatio;
        var specs = options.ByOrder ? RisingOrder(first, levels) : ShrinkingCells(first, levels, ratio);
        var plan = new RefinementPlan(specs, options.ByOrder, baseMesh(first));
        bool isTooLarge = options.Levels is null && plan.Dofs(specs[^1]) > UsualMostDofs;
        return isTooLarge ? plan with { Specs = specs[..Richardson.MinMeshes] } : plan;
    }

    /// <summary>Solves the meshes in turn, having refused at once if the finest is too large.</summary>
    public List<T> Run<T>(Func<MeshSpec, T> solve, IProgress<string>? progress)
    {
        SizeLimit.Require(Dofs(Specs[^1]));
        List<T> solutions = [];
        foreach (var spec in Specs)
        {
            progress?.Report(
                Invariant($"Solving mesh {solutions.Count + 1} of {Specs.Count}, about {Dofs(spec):N0} unknowns")
            );
            solutions.Add(solve(spec));
        }

        return solutions;
    }

    private static void Require(RefinementOptions options)
    {
        (options.Analysis with { Order = options.Order }).Require();
        if (options.Levels is < Richardson.MinMeshes or > MaxLevels)
        {
            throw new InputException(Invariant($"A study takes {Richardson.MinMeshes} to {MaxLevels} levels."));
        }

        double ratio = options.Ratio ?? UsualRatio;
        if (double.IsNaN(ratio) || ratio < MinRatio || ratio > MaxRatio)
        {
            throw new InputException(Invariant($"The ratio of cell sizes runs from {MinRatio} to {MaxRatio}."));
        }

        if (options.EightNode == true && (options.ByOrder || options.Order is not (null or 2)))
        {
            throw new InputException("Q8 has order 2 only. Leave the order as it is, or use Lagrange elements.");
        }

        if (options.ByOrder && options.Ratio is not null)
        {
            throw new InputException("A study by order keeps one grid. Give no ratio, or refine by size.");
        }
    }

    // Cells are cut into whole numbers of parts, so the ratios come only as near to the one asked for as that allows.
    private static List<MeshSpec> ShrinkingCells(MeshSpec first, int levels, double ratio)
    {
        double fewestParts = Math.Ceiling((1 / (ratio - 1)) - 1e-9);
        List<MeshSpec> specs = [];
        for (int level = 0; level < levels; level++)
        {
            double parts = Math.Floor((fewestParts * Math.Pow(ratio, level)) + 0.5);
            specs.Add(first with { Divisions = (int)Math.Min(1e9, parts) });
        }

        return specs;
    }

    private static List<MeshSpec> RisingOrder(MeshSpec first, int levels)
    {
        if (first.Order + levels - 1 > Element.MaxOrder)
        {
            throw new InputException(
                Invariant($"{levels} levels from order {first.Order} would pass the highest order, ")
                    + Invariant($"{Element.MaxOrder}. Ask for fewer levels, or start from a lower order.")
            );
        }

        return [.. Enumerable.Range(first.Order, levels).Select(order => first with { Order = order })];
    }

    private double Dofs(MeshSpec spec) => Remesh.Dofs(Base, spec.Divisions, spec.ElementFor);
}
