using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>An element placed on the mesh's nodes.</summary>
internal sealed record Cell(Element Element, int[] Nodes)
{
    /// <summary>Anticlockwise.</summary>
    public ReadOnlySpan<int> CornerNodes => Nodes.AsSpan(0, Element.Corners);
}

/// <summary>One side of one cell. It runs anticlockwise, so the cell lies on its left.</summary>
internal sealed record Side(int Cell, int Index);

/// <summary>A named set of cells, sides or nodes. A line between two cells is held once, as a side of either.</summary>
internal sealed record Group(string Name)
{
    public int[] Cells { get; init; } = [];

    public Side[] Sides { get; init; } = [];

    public int[] Nodes { get; init; } = [];
}

/// <summary>Cells on shared nodes, with named groups of them.</summary>
internal sealed record Mesh(Point[] Nodes, Cell[] Cells, IReadOnlyList<Group> Groups)
{
    /// <summary>The order of the highest cell. Only a mesh from <see cref="MixedOrders"/> has several.</summary>
    public int HighestOrder => Cells.Max(cell => cell.Element.Order);

    public Group? Group(string name) => Groups.FirstOrDefault(group => group.Name == name);

    public CellMap Map(int cell) => new(Cells[cell], Nodes);

    /// <summary>A side's nodes, from its start to its end.</summary>
    public int[] NodesOf(Side side)
    {
        var cell = Cells[side.Cell];
        int[] locals = cell.Element.Sides[side.Index];
        var nodes = new int[locals.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = cell.Nodes[locals[i]];
        }

        return nodes;
    }

    public (Point Start, Point End) Ends(Side side)
    {
        var corners = CornersOf(side);
        return (Nodes[corners.Start], Nodes[corners.End]);
    }

    public (int Start, int End) CornersOf(Side side)
    {
        var cell = Cells[side.Cell];
        return (cell.Nodes[side.Index], cell.Nodes[(side.Index + 1) % cell.Element.Corners]);
    }

    public IEnumerable<Side> SidesOf(IEnumerable<int> cells)
    {
        foreach (int cell in cells)
        {
            for (int index = 0; index < Cells[cell].Element.Corners; index++)
            {
                yield return new(cell, index);
            }
        }
    }

    /// <summary>The sides that belong to one cell only.</summary>
    public IEnumerable<Side> Boundary() => new Edges(this).Boundary;

    /// <summary>One number for the edge between two nodes, whichever way it runs.</summary>
    public static long EdgeKey(int a, int b)
    {
        long higher = Math.Max(a, b);
        return (higher * (higher + 1) / 2) + Math.Min(a, b);
    }

    public Point TangentAt(Side side, double t) =>
        Along(side, t, stackalloc double[Element.MaxOrder + 1], stackalloc double[Element.MaxOrder + 1]).Tangent;

    /// <summary>The point and the tangent dx/dt at a fraction t of a side. Writes the shape functions there.</summary>
    public (Point At, Point Tangent) Along(Side side, double t, Span<double> values, Span<double> slopes)
    {
        var cell = Cells[side.Cell];
        int[] locals = cell.Element.Sides[side.Index];
        cell.Element.BasisOf(side.Index).Evaluate(t, values, slopes);
        Point origin = Nodes[cell.Nodes[locals[0]]];
        Point offset = default;
        Point tangent = default;
        for (int i = 1; i < locals.Length; i++)
        {
            var node = Nodes[cell.Nodes[locals[i]]] - origin;
            offset += values[i] * node;
            tangent += slopes[i] * node;
        }

        return (origin + offset, tangent);
    }
}
