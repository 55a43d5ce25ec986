using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fracture;

/// <summary>
/// A Gauss point, the area that it stands for, and the gradient there of a domain integral's weight q.
/// </summary>
internal readonly record struct WeightedPoint(Location Location, double Area, Point SlopeOfQ);

/// <summary>
/// The Gauss points of a domain integral. Its weight q is given at the cells' corners and is linear between them. The
/// solution is in equilibrium against any such q, which makes the integral far more accurate than stresses on a line.
/// </summary>
internal static class WeightedCells
{
    /// <summary>The Gauss points of those cells in which q varies.</summary>
    public static List<WeightedPoint> Points(Mesh mesh, IEnumerable<int> cells, Func<Point, double> q)
    {
        List<WeightedPoint> points = [];
        foreach (int cell in cells)
        {
            var element = mesh.Cells[cell].Element;
            double[] atCorners = Array.ConvertAll(mesh.Cells[cell].Nodes[..element.Corners], node =>
                q(mesh.Nodes[node])
            );
            if (atCorners.Min() == atCorners.Max())
            {
                continue;
            }

            var map = mesh.Map(cell);
            var linear = element.WithOrder(1);
            var values = new double[element.Corners];
            var byXi = new double[element.Corners];
            var byEta = new double[element.Corners];
            foreach (var (local, weight) in element.Rule(Math.Max(6, element.Order + 2)))
            {
                linear.Evaluate(local, values, byXi, byEta);
                var jacobian = map.JacobianAt(local);
                Point slope = default;
                for (int corner = 0; corner < element.Corners; corner++)
                {
                    var ofCorner = (byXi[corner] * jacobian.GradientOfXi) + (byEta[corner] * jacobian.GradientOfEta);
                    slope += atCorners[corner] * ofCorner;
                }

                points.Add(new(new(cell, local), weight * jacobian.Determinant, slope));
            }
        }

        return points;
    }
}
