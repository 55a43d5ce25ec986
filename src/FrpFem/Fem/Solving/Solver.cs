using FrpFem.Fem.Fields;

namespace FrpFem.Fem.Solving;

/// <summary>Solves a model, and checks the residual and the equilibrium of the answer.</summary>
internal static class Solver
{
    /// <summary>The largest relative residual or imbalance that a solution may have.</summary>
    public const double Tolerance = 1e-6;

    private const double RefinedEnough = 1e-8;
    private const int MaxRefinements = 8;

    public static Solution Solve(Model model, CancellationToken cancel = default) => Solve(model, 1, cancel);

    public static Solution Solve(Model model, LinearSolver method, CancellationToken cancel = default) =>
        Solve(model, method == LinearSolver.CSparse ? int.MaxValue : 1, cancel);

    /// <summary>With more skeleton levels, more of the work goes to the sparse factorisation. The answer is the same.</summary>
    public static Solution Solve(Model model, int skeletonLevels, CancellationToken cancel)
    {
        SizeLimit.Require(model.Dofs);
        using var factorisation = new Factorisation(model, skeletonLevels, cancel);
        double[] applied = NodalForces.Applied(model),
            u = new double[model.Dofs];
        foreach (var restraint in model.Restraints)
        {
            u[restraint.Dof] = restraint.Value;
        }

        // Iterative refinement. The residual is the energy of the next correction against that of the first.
        double[] unbalanced =
            model.HasInitialState || model.Restraints.Any(restraint => restraint.Value != 0)
                ? Unbalanced(model, applied, u)
                : applied;
        double[] driving = unbalanced;
        double energy = 0,
            residual;
        for (int step = 0; ; step++)
        {
            double[] correction = factorisation.Solve(unbalanced);
            double work = Math.Abs(Dense.Dot(correction, unbalanced));
            energy = Math.Max(energy, work);
            residual = energy == 0 ? 0 : Math.Sqrt(work / energy);
            if (!(residual > RefinedEnough) || step == MaxRefinements)
            {
                break;
            }

            Dense.AddScaled(u, 1, correction);
            unbalanced = Unbalanced(model, applied, u);
        }

        var reactions = new double[model.Dofs];
        foreach (var restraint in model.Restraints)
        {
            reactions[restraint.Dof] = -unbalanced[restraint.Dof];
        }

        var solution = new Solution(
            model,
            u,
            reactions,
            residual,
            Imbalance(model.Mesh.Nodes, applied, reactions, driving)
        );
        return solution.Residual <= Tolerance && solution.Imbalance <= Tolerance
            ? solution
            : throw new InputException(
                Invariant(
                    $"Round-off spoilt the solution (residual {solution.Residual:G2}, imbalance {solution.Imbalance:G2}; the limit is {Tolerance:G1}). Check the restraints, and look for a modulus or a thickness in the wrong unit."
                )
            );
    }

    public static InputException Singular() =>
        new(
            "The stiffness matrix is singular: some part can move without straining, or stiffnesses differ too widely. Check the restraints, moduli and thicknesses."
        );

    private static double[] Unbalanced(Model model, double[] applied, double[] u)
    {
        double[] unbalanced = [.. applied];
        Dense.AddScaled(unbalanced, -1, NodalForces.Internal(model, u));
        return unbalanced;
    }

    // The resultant force and moment of loads and reactions, against the size of what drives the model.
    private static double Imbalance(Point[] nodes, double[] applied, double[] reactions, double[] driving)
    {
        Point force = default;
        double moment = 0,
            total = 0,
            reach = 0;
        for (int i = 0; i < nodes.Length; i++)
        {
            Point net = NodalForces.AsPoints(applied)[i] + NodalForces.AsPoints(reactions)[i],
                arm = nodes[i] - nodes[0];
            force += net;
            moment += arm.Cross(net);
            total += NodalForces.AsPoints(driving)[i].Length;
            reach = Math.Max(reach, arm.Length);
        }

        return total == 0 ? 0 : Math.Max(force.Length, Math.Abs(moment) / reach) / total;
    }
}
