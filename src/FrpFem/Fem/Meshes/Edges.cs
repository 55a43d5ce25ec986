namespace FrpFem.Fem.Meshes;

/// <summary>Finds a mesh's sides from their corner nodes, and so each cell's neighbours.</summary>
internal sealed class Edges
{
    private const int MaxSides = 4;
    private const int None = -1;

    private readonly Mesh mesh;

    // The sides that start at one node form a chain. A side's number is 4·cell + its index in the cell.
    private readonly int[] firstFromNode;
    private readonly int[] nextInChain;

    public Edges(Mesh mesh)
    {
        this.mesh = mesh;
        firstFromNode = new int[mesh.Nodes.Length];
        nextInChain = new int[MaxSides * mesh.Cells.Length];
        Array.Fill(firstFromNode, None);
        for (int cell = mesh.Cells.Length - 1; cell >= 0; cell--)
        {
            var corners = mesh.Cells[cell].CornerNodes;
            for (int index = corners.Length - 1; index >= 0; index--)
            {
                int number = (MaxSides * cell) + index;
                nextInChain[number] = firstFromNode[corners[index]];
                firstFromNode[corners[index]] = number;
            }
        }
    }

    /// <summary>Every side of every cell.</summary>
    public IEnumerable<Side> All => mesh.SidesOf(Enumerable.Range(0, mesh.Cells.Length));

    public IEnumerable<Side> Boundary => All.Where(side => Across(side) is null);

    /// <summary>The first side that runs from one node to another, or null.</summary>
    public Side? From(int start, int end)
    {
        int first = start >= 0 && start < firstFromNode.Length ? firstFromNode[start] : None;
        for (int number = first; number != None; number = nextInChain[number])
        {
            int cell = number / MaxSides;
            int index = number % MaxSides;
            var corners = mesh.Cells[cell].CornerNodes;
            if (corners[(index + 1) % corners.Length] == end)
            {
                return new(cell, index);
            }
        }

        return null;
    }

    /// <summary>The same side whichever node is named first, or null.</summary>
    public Side? Between(int a, int b) => From(Math.Min(a, b), Math.Max(a, b)) ?? From(Math.Max(a, b), Math.Min(a, b));

    /// <summary>The neighbour's side along this one; null on the boundary.</summary>
    public Side? Across(Side side)
    {
        var corners = mesh.CornersOf(side);
        return From(corners.End, corners.Start);
    }
}
