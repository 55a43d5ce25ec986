using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Solving;

namespace FrpFem.Problems;

/// <summary>The displacement and the stress at a probe.</summary>
internal sealed record Reading(Probe Probe, Point Displacement, Stress Stress)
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

    /// <summary>The largest von Mises stress at any cell's centre: the scale that round-off is judged against.</summary>
    public double TypicalStress =>
        solution
            .Model.Mesh.Cells.Select(
                (cell, index) => solution.Stress(new Location(index, cell.Element.Centre)).VonMises
            )
            .Max();

    /// <summary>Half the work of the loads and the reactions.</summary>
    public double StrainEnergy
    {
        get
        {
            var applied = NodalForces.AsPoints(NodalForces.Applied(solution.Model));
            double work = 0;
            for (int node = 0; node < applied.Length; node++)
            {
                work += (applied[node] + solution.Reactions[node]).Dot(solution.Displacements[node]);
            }

            return work / 2;
        }
    }

    /// <summary>The force that each support puts on the body. A node that two hold in one direction counts for the first.</summary>
    public IEnumerable<(Support Support, Point Force)> Reactions()
    {
        HashSet<int> counted = [];
        foreach (var support in problem.Supports)
        {
            Point force = default;
            foreach (var restraint in support.On(solution.Model.Mesh).Where(restraint => counted.Add(restraint.Dof)))
            {
                var reaction = solution.Reactions[restraint.Node];
                force += restraint.Direction == 0 ? new(reaction.X, 0) : new Point(0, reaction.Y);
            }

            yield return (support, force);
        }
    }

    private Reading Read(Probe probe)
    {
        var found = solution.Find(probe.At, problem.CellRegions[probe.Cell]) is { Count: > 0 } inside
            ? inside
            : [JustOutside(probe)];
        return new(probe, solution.Displacement(found[0]), solution.Stress(found));
    }

    // A point on a curved boundary can fall between the curve and the cells that follow it.
    private Location JustOutside(Probe probe) =>
        Enumerable
            .Range(probe.Cell * divisions * divisions, divisions * divisions)
            .Select(cell => solution.Locator.Map(cell).Invert(probe.At) is { } local ? new Location(cell, local) : null)
            .OfType<Location>()
            .MinBy(location => solution.Model.Mesh.Cells[location.Cell].Element.Outside(location.Local))
        ?? throw new InputException(
            $"The probe {probe.Name} at {probe.At} is outside the refined mesh. Move it inward."
        );
}
