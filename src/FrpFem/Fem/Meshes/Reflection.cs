using System.Collections.Concurrent;
using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>Turns cells and meshes over.</summary>
internal static class Reflection
{
    private static readonly ConcurrentDictionary<Element, int[]> Swaps = [];

    /// <summary>The same cell numbered the other way round, by swapping its two local axes.</summary>
    public static Cell Reversed(Cell cell)
    {
        int[] swapped = Swaps.GetOrAdd(cell.Element, Swap);
        return cell with { Nodes = Array.ConvertAll(swapped, local => cell.Nodes[local]) };
    }

    /// <summary>The mesh's mirror image in a vertical line, with its cells still anticlockwise.</summary>
    public static Mesh About(Mesh mesh, double x)
    {
        Side SideOfReversed(Side side) => new(side.Cell, mesh.Cells[side.Cell].Element.Corners - 1 - side.Index);
        Group Mirrored(Group group) => group with { Sides = Array.ConvertAll(group.Sides, SideOfReversed) };

        var nodes = Array.ConvertAll(mesh.Nodes, node => node with { X = (2 * x) - node.X });
        return new(nodes, Array.ConvertAll(mesh.Cells, Reversed), [.. mesh.Groups.Select(Mirrored)]);
    }

    // For each node, the one that lies where it would if ξ and η were swapped.
    private static int[] Swap(Element element)
    {
        var swapped = new int[element.Nodes.Length];
        for (int i = 0; i < swapped.Length; i++)
        {
            swapped[i] = element.NodeAt(new(element.Nodes[i].Y, element.Nodes[i].X));
        }

        return swapped;
    }
}
