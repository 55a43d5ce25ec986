using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>A node, and its place in a parent cell.</summary>
internal sealed record Vertex(int Node, Point Local);

/// <summary>Cells cut out of a larger one.</summary>
internal static class Subcell
{
    /// <summary>A cell on some corners. Its other nodes follow its parent's shape, and are added to the list.</summary>
    public static Cell Place(Element element, Vertex[] corners, CellMap parent, List<Point> nodes)
    {
        var straight = new Cell(element.WithOrder(1), [.. Enumerable.Range(0, corners.Length)]);
        var withinParent = new CellMap(straight, Array.ConvertAll(corners, corner => corner.Local));
        var numbers = new int[element.Nodes.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            numbers[i] = corners[i].Node;
        }

        for (int i = corners.Length; i < numbers.Length; i++)
        {
            numbers[i] = nodes.Count;
            nodes.Add(parent.At(withinParent.At(element.Nodes[i])));
        }

        return new(element, numbers);
    }
}
