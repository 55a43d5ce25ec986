using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Solving;

namespace FrpFem.Problems;

/// <summary>The displacement and the stress at a probe.</summary>
internal sealed record Reading(Probe Probe, Point Displacement, Stress Stress, double StressZz)
{
    public static IReadOnlyList<string> Names { get; } = ["ux", "uy", "sxx", "syy", "sxy"];

    /// <summary>In the order of <see cref="Names"/>.</summary>
    public IReadOnlyList<double> Values => [Displacement.X, Displacement.Y, Stress.Xx, Stress.Yy, Stress.Xy];
}

/// <summary>A general problem solved on one mesh.</summary>
internal sealed class ProblemSolution(Problem problem, int divisions, Solution solution)
{
    private Reading[]? readings;

    public Problem Problem => problem;

    public int Divisions => divisions;

    public Solution Solution => solution;

    public int Dofs => solution.Model.Dofs;

    public int Order => solution.Model.Mesh.Cells[0].Element.Order;

    public IReadOnlyList<Reading> Readings => readings ??= [.. problem.Probes.Select(Read)];

    public double LargestDisplacement => solution.Displacements.ToArray().Max(displacement => displacement.Length);

    /// <summary>
    /// The scale that round-off is judged against: the largest von Mises stress at any cell's centre, or the stress
    /// that holding a region's thermal strain would take.
    /// </summary>
    public double TypicalStress
    {
        get
        {
            var cells = solution.Model.Mesh.Cells;
            double largest = HeldThermalStress;
            for (int cell = 0; cell < cells.Length; cell++)
            {
                largest = Math.Max(largest, solution.Stress(new Location(cell, cells[cell].Element.Centre)).VonMises);
            }

            return largest;
        }
    }

    /// <summary>The largest stress that any region would take if it were heated and wholly held.</summary>
    public double HeldThermalStress => solution.Model.Regions.Max(region => region.StressAt(default).VonMises);

    /// <summary>The elastic energy that the body stores.</summary>
    public double StrainEnergy => problem.IsHeated ? IntegratedEnergy() : WorkOfForces() / 2;

    /// <summary>
    /// The force that each support puts on the body. A node that two hold in one direction counts for the first.
    /// </summary>
    public IEnumerable<(Support Support, Point Force)> Reactions()
    {
        HashSet<int> counted = [];
        foreach (var support in problem.Supports)
        {
            Point force = default;
            foreach (var restraint in support.On(solution.Model.Mesh))
            {
                if (counted.Add(restraint.Dof))
                {
                    var reaction = solution.Reactions[restraint.Node];
                    force += restraint.Direction == 0 ? new(reaction.X, 0) : new Point(0, reaction.Y);
                }
            }

            yield return (support, force);
        }
    }

    private double WorkOfForces()
    {
        var applied = NodalForces.AsPoints(NodalForces.Applied(solution.Model));
        double work = 0;
        for (int node = 0; node < applied.Length; node++)
        {
            work += (applied[node] + solution.Reactions[node]).Dot(solution.Displacements[node]);
        }

        return work;
    }

    // ½∫σ·(ε − α·ΔT). Heat stores energy without any force doing work.
    private double IntegratedEnergy()
    {
        var model = solution.Model;
        double energy = 0;
        double ifHeld = 0;
        for (int cell = 0; cell < model.Mesh.Cells.Length; cell++)
        {
            int region = model.CellRegions[cell];
            var map = model.Mesh.Map(cell);
            double heldDensity = EnergyDensity(region, default);
            foreach (var sample in model.Mesh.Cells[cell].Element.Table.Samples)
            {
                double volume = sample.Weight * map.JacobianAt(sample).Determinant * model.Regions[region].Width;
                energy += volume * EnergyDensity(region, solution.Strain(new Location(cell, sample.At)));
                ifHeld += volume * heldDensity;
            }
        }

        // A body that expands freely is left with round-off alone.
        return energy < 1e-14 * ifHeld ? 0 : energy;
    }

    private double EnergyDensity(int region, Strain strain)
    {
        var stress = solution.Model.Regions[region].StressAt(strain);
        double along = problem.Regions[region].FreeStrainAlong;
        double across = problem.Regions[region].FreeStrainAcross;
        double inPlane =
            (stress.Xx * (strain.Xx - along)) + (stress.Yy * (strain.Yy - across)) + (stress.Xy * strain.Xy);
        return (inPlane - (problem.StressZz(region, stress) * across)) / 2;
    }

    private Reading Read(Probe probe)
    {
        int region = problem.CellRegions[probe.Cell];
        var found = solution.Find(probe.At, region);
        if (found.Count == 0)
        {
            found = [JustOutside(probe)];
        }

        var stress = solution.Stress(found);
        return new(probe, solution.Displacement(found[0]), stress, problem.StressZz(region, stress));
    }

    // A point on a curved boundary can fall between the curve and the cells that follow it.
    private Location JustOutside(Probe probe)
    {
        int children = divisions * divisions;
        List<Location> near = [];
        for (int cell = probe.Cell * children; cell < (probe.Cell + 1) * children; cell++)
        {
            if (solution.Locator.Map(cell).Invert(probe.At) is { } local)
            {
                near.Add(new(cell, local));
            }
        }

        if (near.Count == 0)
        {
            throw new InputException(
                $"The probe {probe.Name} at {probe.At} is outside the refined mesh. Move it inward."
            );
        }

        return near.MinBy(location => solution.Model.Mesh.Cells[location.Cell].Element.Outside(location.Local))!;
    }
}
