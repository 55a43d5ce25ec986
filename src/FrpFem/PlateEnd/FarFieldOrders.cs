using FrpFem.Fem;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>
/// The order that each cell of a fine mesh needs. A cell's effect on a result falls as a high power of its size over
/// its distance from where that result is read, so a cell that is small for its distance can do with a lower order.
/// </summary>
internal sealed class FarFieldOrders
{
    // A cell drops one order for each such factor by which its distance exceeds its size.
    private const double RatioForAnOrder = 3;

    // Linear cells are too stiff in bending, however far away they are.
    private const int LowestOrder = 2;

    private readonly CutoffSection section;

    // Where results are read, and the singular points near there.
    private readonly List<Box> needFullOrder;

    public FarFieldOrders(CutoffSection section, IEnumerable<Point> singularPoints)
    {
        this.section = section;
        double midPlane = -section.Beam.Adhesive.Thickness / 2;
        needFullOrder =
        [
            Box.Around([section.At(0, midPlane), section.At(section.PeakWindow, midPlane)]),
            Box.Around([section.At(0, 0), section.At(0, section.Beam.Depth)]),
            .. singularPoints.Select(Box.Empty.With),
        ];
    }

    /// <summary>Each cell's order, when those that matter most have the full one.</summary>
    public int[] Of(Mesh mesh, int fullOrder)
    {
        // Below the mesh's own order, its curved sides would change their shape.
        int lowest = Math.Min(fullOrder, Math.Max(LowestOrder, mesh.HighestOrder));
        var orders = new int[mesh.Cells.Length];
        for (int cell = 0; cell < orders.Length; cell++)
        {
            var box = Box.Empty;
            foreach (int node in mesh.Cells[cell].CornerNodes)
            {
                box = box.With(mesh.Nodes[node]);
            }

            orders[cell] = Math.Max(lowest, fullOrder - OrdersToSpare(box));
        }

        return orders;
    }

    private int OrdersToSpare(Box cell)
    {
        // However far away a cell is, it must follow the stresses there: over the depth, or along the glue line.
        double distance = cell.Bottom < 0 ? section.ShearLagLength : section.Beam.Depth;
        foreach (var place in needFullOrder)
        {
            distance = Math.Min(distance, cell.DistanceTo(place));
        }

        double size = Math.Max(cell.Width, cell.Height);
        return distance <= size ? 0 : (int)Math.Log(distance / size, RatioForAnOrder);
    }
}
