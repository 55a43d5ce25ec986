using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.PlateEnd;

/// <summary>
/// Gives a grid of rectangles its tapers and fillets. The grid holds the plate at full thickness, and each fillet as a
/// block as deep as adhesive and plate. Nodes below the soffit are moved until the outline is right.
/// </summary>
internal static class EndShape
{
    public static Mesh Apply(Mesh grid, Beam beam)
    {
        if (!beam.Plate.IsTapered && beam.Adhesive.Fillet == 0)
        {
            return grid;
        }

        // At a fillet's sharp corner and at a sharp tip, a whole line of nodes falls on one point and becomes one node.
        List<Point> nodes = [];
        Dictionary<Point, int> numberAt = [];
        var numbers = new int[grid.Nodes.Length];
        for (int node = 0; node < numbers.Length; node++)
        {
            var point = Shaped(grid.Nodes[node], beam);
            if (numberAt.TryAdd(point, nodes.Count))
            {
                nodes.Add(point);
            }

            numbers[node] = numberAt[point];
        }

        List<Cell> cells = [];
        var cellNumbers = new int[grid.Cells.Length];
        for (int cell = 0; cell < cellNumbers.Length; cell++)
        {
            int[] corners = [.. grid.Cells[cell].Nodes.Select(node => numbers[node]).Distinct()];
            bool hasArea = corners.Length >= 3;
            cellNumbers[cell] = hasArea ? cells.Count : -1;
            if (hasArea)
            {
                cells.Add(new(corners.Length == 3 ? Element.Triangle(1) : Element.Quadrilateral(1), corners));
            }
        }

        List<Group> groups = [];
        foreach (var group in grid.Groups)
        {
            int[] kept = [.. group.Cells.Select(cell => cellNumbers[cell]).Where(cell => cell >= 0)];
            groups.Add(group with { Cells = kept });
        }

        return new([.. nodes], [.. cells], [.. groups]);
    }

    /// <summary>The distance from a place along the beam to the nearer end of the plate; negative beyond it.</summary>
    public static double IntoPlate(Beam beam, double x) =>
        Math.Min(x - beam.Plate.Cutoff, beam.Span - beam.RightCutoff - x);

    private static Point Shaped(Point point, Beam beam)
    {
        if (point.Y >= 0)
        {
            return point;
        }

        double ta = beam.Adhesive.Thickness;
        double intoPlate = IntoPlate(beam, point.X);
        if (point.Y < -ta && beam.Plate.IsTapered)
        {
            double alongTaper = Math.Clamp(intoPlate / beam.Plate.TaperLength, 0, 1);
            double thickness = double.Lerp(beam.Plate.EndThickness, beam.Plate.Thickness, alongTaper);
            point = point with { Y = -ta + ((point.Y + ta) * thickness / beam.Plate.Thickness) };
        }

        return intoPlate < 0 ? InFillet(point, beam) : point;
    }

    // The block is squeezed across its shorter side, which shears its cells least.
    private static Point InFillet(Point point, Beam beam)
    {
        double length = beam.Adhesive.Fillet;
        double depth = beam.Adhesive.Thickness + beam.Plate.EndThickness;
        double tip = point.X < beam.Plate.Cutoff ? beam.Plate.Cutoff : beam.Span - beam.RightCutoff;
        double beyondTip = point.X - tip;
        double ShareLeft(double distance, double size) =>
            size - Math.Abs(distance) < 1e-13 * beam.Span ? 0 : 1 - (Math.Abs(distance) / size);

        if (length >= depth)
        {
            return new(point.X, point.Y * ShareLeft(beyondTip, length));
        }

        return new(tip + (beyondTip * ShareLeft(point.Y, depth)), point.Y);
    }
}
