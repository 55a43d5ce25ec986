using FrpFem.Fem.Solving;

namespace FrpFem.Solid;

/// <summary>
/// A solved model of bricks. Stresses come from one material's side, and are never averaged across materials.
/// </summary>
internal sealed class BrickSolution
{
    // The largest relative error that the linear solve may leave. It is far below any tolerance that bricks can reach.
    private const double MaxResidual = 1e-5;

    private readonly double[] displacements;

    private BrickSolution(BrickModel model, double[] displacements)
    {
        Model = model;
        this.displacements = displacements;
    }

    public BrickModel Model { get; }

    /// <summary>Orders a model's equations, which tells what solving them will cost.</summary>
    public static FactorPlan Plan(BrickModel model, LinearSolver solver) =>
        new(new BrickStiffness(model), model.Held, [], solver);

    public static BrickSolution Solve(
        BrickModel model,
        FactorPlan plan,
        IProgress<double>? progress,
        CancellationToken cancel
    )
    {
        double[] forces = BrickForces.Applied(model);
        Dense.AddScaled(forces, 1, BrickForces.Released(model));
        var stiffness = new BrickStiffness(model);
        double[] Unbalanced(double[] trial)
        {
            cancel.ThrowIfCancellationRequested();
            double[] left = [.. forces];
            Dense.AddScaled(left, -1, stiffness.Times(trial));
            return left;
        }

        using var factor = plan.Factorise(progress, cancel);
        var displacements = new double[model.Dofs];
        double residual = Refinement.Solve(factor, displacements, forces, Unbalanced).Residual;
        if (double.IsNaN(residual) || residual > MaxResidual)
        {
            throw new InputException(
                Invariant(
                    $"Round-off spoilt the solid's solution (residual {residual:G2}; the limit is {MaxResidual:G1}). "
                ) + "Look for a modulus or a thickness in the wrong unit."
            );
        }

        return new(model, displacements);
    }

    public Triple Displacement(int brick, Triple local)
    {
        var shapes = new BrickShapes(Model, brick, local);
        var modes = Model.Modes.Modes[brick];
        Triple sum = default;
        for (int i = 0; i < modes.Length; i++)
        {
            sum += shapes.Value(modes[i]) * Triple.At(displacements, Model.Modes.Nodes[brick][i]);
        }

        return sum;
    }

    public SolidStress Stress(int brick, Triple local)
    {
        var shapes = new BrickShapes(Model, brick, local);
        var modes = Model.Modes.Modes[brick];
        int[] nodes = Model.Modes.Nodes[brick];
        Triple byX = default;
        Triple byY = default;
        Triple byZ = default;
        for (int i = 0; i < modes.Length; i++)
        {
            var gradient = shapes.Gradient(modes[i]);
            var moved = Triple.At(displacements, nodes[i]);
            byX += gradient.X * moved;
            byY += gradient.Y * moved;
            byZ += gradient.Z * moved;
        }

        var region = Model.RegionOf(brick);
        return region.Material.StressAt(byX, byY, byZ) + region.LockedStress;
    }

    /// <summary>The mean over a region's bricks that meet at a point.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not in that region.</exception>
    public SolidStress Stress(Triple point, int region)
    {
        SolidStress sum = default;
        int count = 0;
        foreach (var (brick, local) in Model.Grid.Find(point, region))
        {
            sum += Stress(brick, local);
            count++;
        }

        return count > 0 ? 1.0 / count * sum : throw new ArgumentOutOfRangeException(nameof(point));
    }
}
