using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>Elements for a mesh whose cells need different orders.</summary>
internal static class MixedOrders
{
    /// <summary>
    /// Each cell's element, for <see cref="Remesh"/>. No cell gets less than it asks for: a side takes the higher of
    /// its two cells' orders, and a cell that is raised on one side becomes a <see cref="TransitionElement"/>.
    /// </summary>
    public static Element[] Elements(Mesh mesh, int[] orders)
    {
        var edges = new Edges(mesh);
        var elements = new Element[mesh.Cells.Length];
        Span<int> buffer = stackalloc int[4];
        for (int cell = 0; cell < elements.Length; cell++)
        {
            var shape = mesh.Cells[cell].Element;
            var sideOrders = buffer[..shape.Corners];
            int highest = 0;
            for (int side = 0; side < sideOrders.Length; side++)
            {
                int neighbour = edges.Across(new(cell, side))?.Cell ?? cell;
                sideOrders[side] = Math.Max(orders[cell], orders[neighbour]);
                highest = Math.Max(highest, sideOrders[side]);
            }

            elements[cell] = TransitionElement.Of(shape.WithOrder(highest), sideOrders);
        }

        return elements;
    }
}
