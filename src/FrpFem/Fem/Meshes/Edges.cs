namespace FrpFem.Fem.Meshes;

/// <summary>Finds a mesh's sides from their corner nodes, and so each cell's neighbours.</summary>
internal sealed class Edges
{
    private readonly Mesh mesh;
    private readonly Dictionary<(int Start, int End), Side> sides = [];

    public Edges(Mesh mesh)
    {
        this.mesh = mesh;
        foreach (var side in All)
        {
            sides.TryAdd(mesh.CornersOf(side), side);
        }
    }

    /// <summary>Every side of every cell.</summary>
    public IEnumerable<Side> All => mesh.SidesOf(Enumerable.Range(0, mesh.Cells.Length));

    public IEnumerable<Side> Boundary => All.Where(side => Across(side) is null);

    /// <summary>The first side that runs from one node to another, or null.</summary>
    public Side? From(int start, int end) => sides.GetValueOrDefault((start, end));

    /// <summary>The same side whichever node is named first, or null.</summary>
    public Side? Between(int a, int b) => From(Math.Min(a, b), Math.Max(a, b)) ?? From(Math.Max(a, b), Math.Min(a, b));

    /// <summary>The neighbour's side along this one; null on the boundary.</summary>
    public Side? Across(Side side) => From(mesh.CornersOf(side).End, mesh.CornersOf(side).Start);
}
