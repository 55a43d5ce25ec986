using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>
/// Geometric refinement toward a singular corner. Each layer cuts a small copy off every cell at the corner, and leaves
/// the rest of the mesh alone. The new cells share only their corner nodes, so the result must go through
/// <see cref="Remesh"/>.
/// </summary>
internal sealed class CornerLayers
{
    private readonly int tip;
    private readonly double fraction;
    private readonly List<Point> nodes;
    private readonly List<Cell> cells;
    private readonly List<int> atTip = [];
    private readonly Group[] groups;

    private CornerLayers(Mesh mesh, int tip, double fraction)
    {
        // Room for the new nodes and cells, so that a large mesh is not copied again.
        const int Room = 200;
        this.tip = tip;
        this.fraction = fraction;
        nodes = new(mesh.Nodes.Length + Room);
        nodes.AddRange(mesh.Nodes);
        cells = new(mesh.Cells.Length + Room);
        cells.AddRange(mesh.Cells);
        groups = [.. mesh.Groups];
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            if (mesh.Cells[cell].CornerNodes.Contains(tip))
            {
                atTip.Add(cell);
            }
        }
    }

    /// <summary>Refines at the corner node nearest a point. Each layer is a fraction of the one before.</summary>
    public static Mesh Add(Mesh mesh, Point corner, int layers, double fraction)
    {
        if (layers <= 0)
        {
            return mesh;
        }

        var layered = new CornerLayers(mesh, NearestCorner(mesh, corner), fraction);
        for (int layer = 0; layer < layers; layer++)
        {
            layered.AddLayer();
        }

        return new([.. layered.nodes], [.. layered.cells], layered.groups);
    }

    private static int NearestCorner(Mesh mesh, Point point)
    {
        int nearest = -1;
        double least = double.PositiveInfinity;
        foreach (var cell in mesh.Cells)
        {
            foreach (int node in cell.CornerNodes)
            {
                var offset = mesh.Nodes[node] - point;
                if (offset.Dot(offset) < least)
                {
                    least = offset.Dot(offset);
                    nearest = node;
                }
            }
        }

        return nearest;
    }

    private static Group Carry(Group group, Dictionary<int, Split> splits)
    {
        List<int> added = [];
        foreach (int cell in group.Cells)
        {
            if (splits.TryGetValue(cell, out var split))
            {
                added.AddRange(split.Added);
            }
        }

        List<Side> sides = [];
        foreach (var side in group.Sides)
        {
            sides.AddRange(splits.TryGetValue(side.Cell, out var split) ? split.Parts(side) : [side]);
        }

        return group with
        {
            Cells = [.. group.Cells, .. added],
            Sides = [.. sides],
        };
    }

    private void AddLayer()
    {
        // Cells that share a side share the new node on it, which is known by the old node that it lies toward.
        Dictionary<int, int> towardNode = [];
        Dictionary<int, Split> splits = [];
        foreach (int cell in atTip)
        {
            splits[cell] = SplitCell(cell, towardNode);
        }

        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = Carry(groups[i], splits);
        }
    }

    private Split SplitCell(int index, Dictionary<int, int> towardNode)
    {
        var cell = cells[index];
        var element = cell.Element;
        var map = MapOf(cell);
        var split = new Split(cell.CornerNodes.IndexOf(tip), element.Corners, cells.Count);

        // The corners of the cell and of its small copy, both from the tip on.
        var outer = new Vertex[element.Corners];
        for (int k = 0; k < outer.Length; k++)
        {
            int corner = (split.Tip + k) % element.Corners;
            outer[k] = new(cell.Nodes[corner], element.Nodes[corner]);
        }

        var inner = new Vertex[element.Corners];
        inner[0] = outer[0];
        for (int k = 1; k < inner.Length; k++)
        {
            var local = Point.Between(outer[0].Local, outer[k].Local, fraction);
            if (towardNode.TryAdd(outer[k].Node, nodes.Count))
            {
                nodes.Add(map.At(local));
            }

            inner[k] = new(towardNode[outer[k].Node], local);
        }

        cells[index] = Subcell.Place(element, inner, map, nodes);
        for (int k = 1; k < element.Corners - 1; k++)
        {
            Vertex[] around = [inner[k], outer[k], outer[k + 1], inner[k + 1]];
            cells.Add(Subcell.Place(Element.Quadrilateral(element.Order), around, map, nodes));
        }

        return split;
    }

    private CellMap MapOf(Cell cell)
    {
        var ownNodes = Array.ConvertAll(cell.Nodes, node => nodes[node]);
        return new(new Cell(cell.Element, [.. Enumerable.Range(0, ownNodes.Length)]), ownNodes);
    }

    // The small copy keeps the parent's number; the cells around it are added from FirstAdded on.
    private sealed record Split(int Tip, int Corners, int FirstAdded)
    {
        public IEnumerable<int> Added => Enumerable.Range(FirstAdded, Corners - 2);

        // What has become of one of the parent's sides. Those that meet at the tip are cut in two.
        public Side[] Parts(Side side)
        {
            int fromTip = (side.Index - Tip + Corners) % Corners;
            if (fromTip == 0)
            {
                return [new(side.Cell, 0), new(FirstAdded, 0)];
            }

            if (fromTip == Corners - 1)
            {
                return [new(FirstAdded + fromTip - 2, 2), new(side.Cell, fromTip)];
            }

            return [new(FirstAdded + fromTip - 1, 1)];
        }
    }
}
