using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>
/// Geometric refinement toward a singular corner. Each layer cuts a small copy off every cell at the corner, and leaves the
/// rest of the mesh alone. The new cells share only their corner nodes, so the result must go through <see cref="Remesh"/>.
/// </summary>
internal static class CornerLayers
{
    /// <summary>Refines at the corner node nearest a point, each layer a fraction of the size of the one before.</summary>
    public static Mesh Add(Mesh mesh, Point corner, int layers, double fraction)
    {
        int tip = -1;
        foreach (var cell in mesh.Cells)
        {
            foreach (int node in cell.Nodes.AsSpan(0, cell.Element.Corners))
            {
                tip = tip < 0 || (mesh.Nodes[node] - corner).Length < (mesh.Nodes[tip] - corner).Length ? node : tip;
            }
        }

        for (int layer = 0; layer < layers; layer++)
        {
            mesh = AddLayer(mesh, tip, fraction);
        }

        return mesh;
    }

    private static Mesh AddLayer(Mesh mesh, int tip, double fraction)
    {
        List<Point> nodes = [.. mesh.Nodes];
        List<Cell> cells = [.. mesh.Cells];
        Dictionary<int, int> towardNode = [];
        Dictionary<int, Split> splits = [];
        for (int index = 0; index < mesh.Cells.Length; index++)
        {
            var (element, numbers) = mesh.Cells[index];
            int first = Array.IndexOf(numbers, tip, 0, element.Corners);
            if (first < 0)
            {
                continue;
            }

            var map = mesh.Map(index);
            Vertex Outer(int k) =>
                new(numbers[(first + k) % element.Corners], element.Nodes[(first + k) % element.Corners]);
            Vertex Inner(int k)
            {
                var local = Point.Between(Outer(0).Local, Outer(k).Local, fraction);
                if (towardNode.TryAdd(Outer(k).Node, nodes.Count))
                {
                    nodes.Add(map.At(local));
                }

                return new(towardNode[Outer(k).Node], local);
            }

            splits[index] = new(first, element.Corners, cells.Count);
            cells[index] = Subcell.Place(
                element,
                [Outer(0), .. Enumerable.Range(1, element.Corners - 1).Select(Inner)],
                map,
                nodes
            );
            for (int k = 1; k < element.Corners - 1; k++)
            {
                cells.Add(
                    Subcell.Place(
                        Element.Quadrilateral(element.Order),
                        [Inner(k), Outer(k), Outer(k + 1), Inner(k + 1)],
                        map,
                        nodes
                    )
                );
            }
        }

        return new(
            [.. nodes],
            [.. cells],
            [
                .. mesh.Groups.Select(group =>
                    group with
                    {
                        Cells =
                        [
                            .. group.Cells,
                            .. group.Cells.Where(splits.ContainsKey).SelectMany(cell => splits[cell].Added),
                        ],
                        Sides =
                        [
                            .. group.Sides.SelectMany(side =>
                                splits.TryGetValue(side.Cell, out var split) ? split.Parts(side) : [side]
                            ),
                        ],
                    }
                ),
            ]
        );
    }

    // The small copy keeps the parent's number; the cells around it are added from FirstAdded on.
    private sealed record Split(int Tip, int Corners, int FirstAdded)
    {
        public IEnumerable<int> Added => Enumerable.Range(FirstAdded, Corners - 2);

        public Side[] Parts(Side side) =>
            ((side.Index - Tip + Corners) % Corners) switch
            {
                0 => [new(side.Cell, 0), new(FirstAdded, 0)],
                var k when k == Corners - 1 => [new(FirstAdded + k - 2, 2), new(side.Cell, k)],
                var k => [new(FirstAdded + k - 1, 1)],
            };
    }
}
