using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.Problems;

/// <summary>
/// Displacements prescribed on some of the mesh's groups, given by index. Null leaves a direction free.
/// </summary>
internal sealed record Support(string Name, int[] Groups, double? X, double? Y)
{
    public IEnumerable<Restraint> On(Mesh mesh)
    {
        List<int> nodes = [];
        foreach (int index in Groups)
        {
            var group = mesh.Groups[index];
            nodes.AddRange(group.Nodes);
            nodes.AddRange(group.Sides.SelectMany(mesh.NodesOf));
            nodes.AddRange(group.Cells.SelectMany(cell => mesh.Cells[cell].Nodes));
        }

        foreach (int node in nodes.Distinct())
        {
            if (X is { } x)
            {
                yield return new(node, 0, x);
            }

            if (Y is { } y)
            {
                yield return new(node, 1, y);
            }
        }
    }
}

/// <summary>
/// A stress on the sides of some groups: a part along the outward normal, and a part of fixed direction.
/// </summary>
internal sealed record Traction(int[] Groups, double Normal, Point Fixed)
{
    public IEnumerable<Side> Sides(Mesh mesh) => Groups.SelectMany(index => mesh.Groups[index].Sides).Distinct();
}

/// <summary>
/// A named point, and the cell of the problem's mesh that holds it. That cell's material gives the stress.
/// </summary>
internal sealed record Probe(string Name, Point At, int Cell);

/// <summary>
/// A plane problem stated on a mesh's groups, so that it can be solved on any refinement of the mesh.
/// </summary>
/// <param name="Mesh">The mesh as given.</param>
/// <param name="Regions">The materials, with their temperatures and body forces.</param>
/// <param name="CellRegions">Each cell's index into the regions.</param>
internal sealed record Problem(Mesh Mesh, IReadOnlyList<ProblemRegion> Regions, int[] CellRegions)
{
    /// <summary>True for plane strain, false for plane stress.</summary>
    public bool IsPlaneStrain { get; init; }

    public IReadOnlyList<Support> Supports { get; init; } = [];

    public IReadOnlyList<Traction> Tractions { get; init; } = [];

    public IReadOnlyList<Probe> Probes { get; init; } = [];

    public bool IsHeated => Regions.Any(region => region.FreeStrainAlong != 0 || region.FreeStrainAcross != 0);

    public bool HasBodyForce => Regions.Any(region => region.BodyForce != default);

    /// <summary>
    /// Solves with each side cut into a number of parts, and with other elements or, if null, the mesh's own.
    /// </summary>
    public ProblemSolution Solve(
        int divisions = 1,
        Func<Element, Element>? element = null,
        CancellationToken cancel = default
    ) => Solve(divisions, element, LinearSolver.Dissection, cancel);

    public ProblemSolution Solve(
        int divisions,
        Func<Element, Element>? element,
        LinearSolver solver,
        CancellationToken cancel
    )
    {
        bool asGiven = divisions == 1 && element is null;
        var mesh = asGiven ? Mesh : Remesh.Of(Mesh, divisions, element ?? (own => own));
        return new(this, divisions, Solver.Solve(ModelOn(mesh), solver, cancel));
    }

    /// <summary>
    /// The model on the given mesh, or on one that <see cref="Remesh"/> has made from it in any number of steps.
    /// </summary>
    public Model ModelOn(Mesh mesh)
    {
        int childrenOfACell = mesh.Cells.Length / Mesh.Cells.Length;
        var cellRegions = new int[mesh.Cells.Length];
        for (int cell = 0; cell < cellRegions.Length; cell++)
        {
            cellRegions[cell] = CellRegions[cell / childrenOfACell];
        }

        List<EdgeLoad> loads = [];
        foreach (var traction in Tractions)
        {
            foreach (var side in traction.Sides(mesh))
            {
                double thickness = Regions[cellRegions[side.Cell]].Thickness;
                loads.Add(new(side, (_, normal) => thickness * ((traction.Normal * normal) + traction.Fixed)));
            }
        }

        Region[] regions =
        [
            .. Regions.Select(region => IsPlaneStrain ? region.InPlaneStrain() : region.InPlaneStress()),
        ];
        return new(mesh, regions, cellRegions)
        {
            Loads = loads,
            Restraints = [.. Supports.SelectMany(support => support.On(mesh)).DistinctBy(restraint => restraint.Dof)],
            BodyForce = HasBodyForce ? (region, _) => Regions[region].BodyForce : null,
        };
    }

    /// <summary>σzz in a region, from its stress in the plane. It is zero in plane stress.</summary>
    public double StressZz(int region, Stress stress) =>
        IsPlaneStrain ? Regions[region].Held.StressZz(stress, Regions[region].FreeStrainAcross) : 0;
}
