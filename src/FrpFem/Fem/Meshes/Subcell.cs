using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>A node, and its place in a parent cell.</summary>
internal sealed record Vertex(int Node, Point Local);

internal static class Subcell
{
    /// <summary>A cell on the given corners. Its other nodes follow its parent's shape, and are added to the list.</summary>
    public static Cell Place(Element element, Vertex[] corners, CellMap parent, List<Point> nodes)
    {
        var outline = new CellMap(
            new(element.WithOrder(1), [.. Enumerable.Range(0, corners.Length)]),
            Array.ConvertAll(corners, corner => corner.Local)
        );
        int[] numbers =
        [
            .. corners.Select(corner => corner.Node),
            .. Enumerable.Range(nodes.Count, element.Nodes.Length - corners.Length),
        ];
        foreach (var local in element.Nodes.AsSpan(corners.Length))
        {
            nodes.Add(parent.At(outline.At(local)));
        }

        return new(element, numbers);
    }
}
