using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.Problems;

/// <summary>Displacements prescribed on some of the mesh's groups, given by index. Null leaves a direction free.</summary>
internal sealed record Support(string Name, int[] Groups, double? X, double? Y)
{
    public IEnumerable<Restraint> On(Mesh mesh)
    {
        var nodes = Groups
            .Select(index => mesh.Groups[index])
            .SelectMany(group =>
                group
                    .Nodes.Concat(group.Sides.SelectMany(mesh.NodesOf))
                    .Concat(group.Cells.SelectMany(cell => mesh.Cells[cell].Nodes))
            );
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

/// <summary>A stress on the sides of some groups: a part along the outward normal, and a part of fixed direction.</summary>
internal sealed record Traction(int[] Groups, double Normal, Point Fixed)
{
    public IEnumerable<Side> Sides(Mesh mesh) => Groups.SelectMany(index => mesh.Groups[index].Sides).Distinct();
}

/// <summary>A named point, and the cell of the problem's mesh that holds it. That cell's material gives the stress.</summary>
internal sealed record Probe(string Name, Point At, int Cell);

/// <summary>A plane-stress problem stated on a mesh's groups, so that it can be solved on any refinement of the mesh.</summary>
/// <param name="Mesh">The mesh as given.</param>
/// <param name="Regions">The materials.</param>
/// <param name="CellRegions">Each cell's index into the regions.</param>
internal sealed record Problem(Mesh Mesh, IReadOnlyList<Region> Regions, int[] CellRegions)
{
    public IReadOnlyList<Support> Supports { get; init; } = [];

    public IReadOnlyList<Traction> Tractions { get; init; } = [];

    public IReadOnlyList<Probe> Probes { get; init; } = [];

    /// <summary>Solves with each side cut into a number of parts, and with other elements or, if null, the mesh's own.</summary>
    public ProblemSolution Solve(
        int divisions = 1,
        Func<Element, Element>? element = null,
        CancellationToken cancel = default
    ) => new(this, divisions, Solver.Solve(ModelOn(divisions, element), cancel));

    public Model ModelOn(int divisions, Func<Element, Element>? element)
    {
        var mesh = divisions == 1 && element is null ? Mesh : Remesh.Of(Mesh, divisions, element ?? (own => own));
        int[] regions =
        [
            .. Enumerable.Range(0, mesh.Cells.Length).Select(cell => CellRegions[cell / (divisions * divisions)]),
        ];
        EdgeLoad Load(Traction traction, Side side) =>
            new(side, (_, normal) => Regions[regions[side.Cell]].Width * ((traction.Normal * normal) + traction.Fixed));
        return new(mesh, Regions, regions)
        {
            Loads = [.. Tractions.SelectMany(traction => traction.Sides(mesh).Select(side => Load(traction, side)))],
            Restraints = [.. Supports.SelectMany(support => support.On(mesh)).DistinctBy(restraint => restraint.Dof)],
        };
    }
}
