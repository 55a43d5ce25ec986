using System.Collections.Concurrent;
using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

internal static class Reflection
{
    private static readonly ConcurrentDictionary<Element, int[]> Swaps = [];

    /// <summary>The same cell numbered the other way round, by swapping its two local axes.</summary>
    public static Cell Reversed(Cell cell) =>
        cell with
        {
            Nodes = Array.ConvertAll(Swaps.GetOrAdd(cell.Element, Swap), local => cell.Nodes[local]),
        };

    /// <summary>The mesh's mirror image in a vertical line, with its cells still anticlockwise.</summary>
    public static Mesh About(Mesh mesh, double x) =>
        new(
            Array.ConvertAll(mesh.Nodes, node => node with { X = (2 * x) - node.X }),
            Array.ConvertAll(mesh.Cells, Reversed),
            [
                .. mesh.Groups.Select(group =>
                    group with
                    {
                        Sides = Array.ConvertAll(group.Sides, side =>
                            side with
                            {
                                Index = mesh.Cells[side.Cell].Element.Corners - 1 - side.Index,
                            }
                        ),
                    }
                ),
            ]
        );

    private static int[] Swap(Element element) =>
        Array.ConvertAll(element.Nodes, node =>
            Array.FindIndex(element.Nodes, other => (other - new Point(node.Y, node.X)).Length < 1e-9)
        );
}
