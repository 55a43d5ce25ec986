using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.Strength;

/// <summary>
/// The twin of the uncracked <see cref="WebShare"/>: a stretch of the beam in plane stress, with the laminate laid over
/// its web, under a unit shear force. y runs down from the top face, and the share is read at x = 0.
/// </summary>
internal sealed class WebTwin(WebInput input)
{
    private const double Tolerance = 0.01;

    private readonly double h = input.Section.Outline.Depth;
    private readonly Material laminate = input
        .Laminate.Rotated(input.Laminate.Wrap.Angle)
        .Times(input.Laminate.Thickness);

    // The ends are loaded as if the beam were plain concrete. Each step moves them a depth further away as it raises
    // the order, so the error bar covers their disturbance too.
    public Estimate Share(CancellationToken cancel) =>
        Settling.Of(
            [
                .. Enumerable
                    .Range(0, Settling.MinValues)
                    .Select(step => Share(order: 4 + step, depths: 3 + step, cancel)),
            ],
            Tolerance
        );

    private double Share(int order, int depths, CancellationToken cancel)
    {
        double[] rows = Rows();
        var grid = Grid.Of(Grid.Lines(-depths * h, depths * h, (2 * depths) + 1), rows, _ => "web");
        var solution = Solver.Solve(
            Model(Remesh.Of(grid, 1, _ => Element.Quadrilateral(order)), rows, depths * h),
            cancel
        );
        double shear = 0;
        foreach (int row in Enumerable.Range(0, rows.Length - 1).Where(row => Middle(rows, row) > input.LaminateTop))
        {
            foreach (var (t, weight) in Quadrature.Gauss(order))
            {
                var at = solution.Find(new(0, double.Lerp(rows[row], rows[row + 1], t)), row)[0];
                shear += weight * (rows[row + 1] - rows[row]) * laminate.StressAt(solution.Strain(at)).Xy;
            }
        }

        return shear;
    }

    private static double Middle(double[] rows, int row) => (rows[row] + rows[row + 1]) / 2;

    // A line runs wherever the section changes, but two that all but coincide would make a sliver.
    private double[] Rows()
    {
        List<double> rows = [0, h];
        foreach (double depth in input.Changes)
        {
            if (rows.All(row => Math.Abs(row - depth) > 1e-3 * h))
            {
                rows.Add(depth);
            }
        }

        return [.. rows.Order()];
    }

    private Model Model(Mesh mesh, double[] rows, double reach)
    {
        var concrete = Material.Isotropic(input.Concrete.Modulus, input.Concrete.Poisson);
        var cells = Enumerable.Range(0, mesh.Cells.Length);
        var sides = mesh.SidesOf(cells).ToList();
        int left = NodeNearest(-reach),
            right = NodeNearest(reach);
        return new(mesh, [.. Enumerable.Range(0, rows.Length - 1).Select(Layered)], [.. cells.Select(RowOf)])
        {
            Bars =
            [
                .. input.Section.Bars.SelectMany(bars =>
                    Along(rows.MinBy(row => Math.Abs(row - bars.Depth)))
                        .Select(side => new BarElement(side, (bars.Modulus - input.Concrete.Modulus) * bars.Area))
                ),
            ],
            Loads = [.. mesh.Boundary().Select(side => new EdgeLoad(side, EndForce))],
            Restraints = [new(left, 0), new(left, 1), new(right, 1)],
        };

        Region Layered(int row)
        {
            var web = concrete.Times(input.Section.Outline.WidthAt(h - Middle(rows, row)));
            return new("web", Middle(rows, row) > input.LaminateTop ? web.Plus(laminate) : web, 1);
        }

        int RowOf(int cell)
        {
            double centre = mesh.Cells[cell].Nodes.Average(node => mesh.Nodes[node].Y);
            return Array.FindLastIndex(rows, row => row < centre);
        }

        int NodeNearest(double x) =>
            Enumerable.Range(0, mesh.Nodes.Length).MinBy(node => (mesh.Nodes[node] - new Point(x, 0)).Length);

        IEnumerable<Side> Along(double y) =>
            sides
                .Where(side => Math.Abs(mesh.Ends(side).Start.Y - y) + Math.Abs(mesh.Ends(side).End.Y - y) < 1e-9 * h)
                .DistinctBy(side => Mesh.EdgeKey(mesh.CornersOf(side).Start, mesh.CornersOf(side).End));
    }

    // M·y/I and V·Q/I, which vanish on the top and the soffit with the normal's x.
    private Point EndForce(Point at, Point normal)
    {
        var outline = input.Section.Outline;
        double height = h - at.Y,
            moment = input.MomentOverShear + at.X;
        return normal.X
            / outline.Gross.Inertia
            * new Point(
                outline.WidthAt(height) * moment * (outline.Gross.Centroid - height),
                outline.FirstMomentAbove(height)
            );
    }
}
