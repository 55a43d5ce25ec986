using FrpFem.Fem.Fields;

namespace FrpFem.Fem.Solving;

/// <summary>Solves a model, and checks the residual and the equilibrium of the answer.</summary>
internal static class Solver
{
    /// <summary>The largest relative residual or imbalance that a solution may have.</summary>
    public const double Tolerance = 1e-6;

    public static Solution Solve(Model model, CancellationToken cancel = default) =>
        Solve(model, LinearSolver.Dissection, cancel);

    public static Solution Solve(Model model, LinearSolver method, CancellationToken cancel = default) =>
        SolveAll([model], method, cancel)[0];

    /// <summary>
    /// Solves several load cases on one factorisation. They may differ in their loads, their initial strains and
    /// stresses, and the values of their restraints, but in nothing that changes the stiffness.
    /// </summary>
    public static Solution[] SolveAll(
        IReadOnlyList<Model> cases,
        LinearSolver method,
        CancellationToken cancel = default
    )
    {
        var first = cases[0];
        if (!cases.Skip(1).All(first.HasSameStiffness))
        {
            throw new ArgumentException("Load cases on one factorisation must share their stiffness.", nameof(cases));
        }

        SizeLimit.Require(first.Dofs);
        var held = first.Restraints.Select(restraint => restraint.Dof);
        var plan = new FactorPlan(new ModelStiffness(first), held, first.Ties, method);
        using var turn = MemoryTurn.Take(plan.Bytes, cancel);
        using var factor = plan.Factorise(progress: null, cancel);
        var solutions = new Solution[cases.Count];
        for (int i = 0; i < solutions.Length; i++)
        {
            cancel.ThrowIfCancellationRequested();
            solutions[i] = Checked(SolveCase(cases[i], factor));
        }

        return solutions;
    }

    public static InputException Singular() =>
        new(
            "The stiffness matrix is singular: some part can move without straining, or stiffnesses differ too "
                + "widely. Check the restraints, moduli and thicknesses."
        );

    private static Solution SolveCase(Model model, IFactor factor)
    {
        var tied = new TiedUnknowns(model.Ties, dimensions: 2);
        double[] displacements = Prescribed(model, tied);
        double[] applied = NodalForces.Applied(model);
        double[] UnbalancedAt(double[] trial) => NodalForces.Unbalanced(model, applied, trial);

        bool stressedAtStart = model.HasInitialState || model.Restraints.Any(restraint => restraint.Value != 0);
        double[] driving = stressedAtStart ? UnbalancedAt(displacements) : applied;
        var refined = Refinement.Solve(factor, displacements, driving, UnbalancedAt);

        double[] reactions = Reactions(model, tied, refined.Unbalanced);
        double imbalance = Imbalance(model.Mesh.Nodes, applied, reactions, driving);
        return new(model, displacements, reactions, refined.Residual, imbalance);
    }

    private static double[] Prescribed(Model model, TiedUnknowns tied)
    {
        var displacements = new double[model.Dofs];
        foreach (var restraint in model.Restraints)
        {
            displacements[tied.LeaderOf(restraint.Dof)] = restraint.Value;
        }

        foreach (int follower in tied.Followers)
        {
            displacements[follower] = displacements[tied.LeaderOf(follower)];
        }

        return displacements;
    }

    // An unknown that is tied to a restrained one is held too, and takes its own share of the reaction.
    private static double[] Reactions(Model model, TiedUnknowns tied, double[] unbalanced)
    {
        var reactions = new double[model.Dofs];
        HashSet<int> heldLeaders = [];
        foreach (var restraint in model.Restraints)
        {
            int leader = tied.LeaderOf(restraint.Dof);
            heldLeaders.Add(leader);
            reactions[leader] = -unbalanced[leader];
        }

        foreach (int follower in tied.Followers)
        {
            if (heldLeaders.Contains(tied.LeaderOf(follower)))
            {
                reactions[follower] = -unbalanced[follower];
            }
        }

        return reactions;
    }

    // The resultant force and moment of loads and reactions, against the size of what drives the model.
    private static double Imbalance(Point[] nodes, double[] applied, double[] reactions, double[] driving)
    {
        var loads = NodalForces.AsPoints(applied);
        var supports = NodalForces.AsPoints(reactions);
        var drivers = NodalForces.AsPoints(driving);
        Point force = default;
        double moment = 0;
        double total = 0;
        double reachSquared = 0;
        for (int i = 0; i < nodes.Length; i++)
        {
            var net = loads[i] + supports[i];
            var arm = nodes[i] - nodes[0];
            force += net;
            moment += arm.Cross(net);
            total += drivers[i].Length;
            reachSquared = double.MaxNative(reachSquared, arm.Dot(arm));
        }

        return total == 0 ? 0 : Math.Max(force.Length, Math.Abs(moment) / Math.Sqrt(reachSquared)) / total;
    }

    private static Solution Checked(Solution solution)
    {
        if (solution.Residual <= Tolerance && solution.Imbalance <= Tolerance)
        {
            return solution;
        }

        throw new InputException(
            Invariant($"Round-off spoilt the solution (residual {solution.Residual:G2}, ")
                + Invariant($"imbalance {solution.Imbalance:G2}; the limit is {Tolerance:G1}). ")
                + "Check the restraints, and look for a modulus or a thickness in the wrong unit."
        );
    }
}
