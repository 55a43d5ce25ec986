using FrpFem.Convergence;
using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.Strength;

/// <summary>
/// The twin of the uncracked <see cref="WebShare"/>: a stretch of the beam in plane stress, with the laminate laid over
/// its web, under a unit shear force. y runs down from the top face, and the share is read at x = 0.
/// </summary>
internal sealed class WebTwin
{
    private const double Tolerance = 0.01;

    private readonly WebInput input;
    private readonly double h;
    private readonly Material laminate;

    // The depths of the grid's lines. Each row of cells between two of them is one region.
    private readonly double[] lines;

    public WebTwin(WebInput input)
    {
        this.input = input;
        h = input.Section.Outline.Depth;
        laminate = input.Laminate.Rotated(input.Laminate.Wrap.Angle).Times(input.Laminate.Thickness);

        // A line runs wherever the section changes, but two that all but coincide would make a sliver.
        List<double> depths = [0, h];
        foreach (double change in input.Changes)
        {
            if (depths.All(depth => Math.Abs(depth - change) > 1e-3 * h))
            {
                depths.Add(change);
            }
        }

        lines = [.. depths.Order()];
    }

    private IEnumerable<int> Rows => Enumerable.Range(0, lines.Length - 1);

    // The ends are loaded as if the beam were plain concrete. Each step moves them a depth further away as it raises
    // the order, so the error bar covers their disturbance too.
    public Estimate Share(CancellationToken cancel)
    {
        List<double> shares = [];
        for (int step = 0; step < Settling.MinValues; step++)
        {
            int order = 4 + step;
            int depthsEachWay = 3 + step;
            double reach = depthsEachWay * h;
            var grid = Grid.Of(Grid.Lines(-reach, reach, (2 * depthsEachWay) + 1), lines, _ => "web");
            var mesh = Remesh.Of(grid, 1, _ => Element.Quadrilateral(order));
            shares.Add(LaminateShear(Solver.Solve(Model(mesh, reach), cancel), order));
        }

        return Settling.Of([.. shares], Tolerance);
    }

    private static int NodeNearest(Mesh mesh, Point point) =>
        Enumerable.Range(0, mesh.Nodes.Length).MinBy(node => (mesh.Nodes[node] - point).Length);

    private double Middle(int row) => (lines[row] + lines[row + 1]) / 2;

    private bool HasLaminate(int row) => Middle(row) > input.LaminateTop;

    private double LaminateShear(Solution solution, int order)
    {
        double shear = 0;
        foreach (int row in Rows.Where(HasLaminate))
        {
            double height = lines[row + 1] - lines[row];
            foreach (var (fraction, weight) in Quadrature.Gauss(order))
            {
                var at = solution.Find(new Point(0, lines[row] + (fraction * height)), row)[0];
                shear += weight * height * laminate.StressAt(solution.Strain(at)).Xy;
            }
        }

        return shear;
    }

    private Model Model(Mesh mesh, double reach)
    {
        int[] rowOfCell = new int[mesh.Cells.Length];
        for (int cell = 0; cell < rowOfCell.Length; cell++)
        {
            double centre = mesh.Cells[cell].Nodes.Average(node => mesh.Nodes[node].Y);
            rowOfCell[cell] = Array.FindLastIndex(lines, line => line < centre);
        }

        int left = NodeNearest(mesh, new Point(-reach, 0));
        int right = NodeNearest(mesh, new Point(reach, 0));
        return new Model(mesh, [.. Rows.Select(RegionOf)], rowOfCell)
        {
            Bars = [.. Bars(mesh)],
            Loads = [.. mesh.Boundary().Select(side => new EdgeLoad(side, EndForce))],
            Restraints = [new(left, 0), new(left, 1), new(right, 1)],
        };
    }

    /// <summary>The row's whole width as one material of unit thickness.</summary>
    private Region RegionOf(int row)
    {
        double width = input.Section.Outline.WidthAt(h - Middle(row));
        var concrete = Material.Isotropic(input.Concrete.Modulus, input.Concrete.Poisson).Times(width);
        return new Region("web", HasLaminate(row) ? concrete.Plus(laminate) : concrete, 1);
    }

    private IEnumerable<BarElement> Bars(Mesh mesh)
    {
        foreach (var layer in input.Section.Bars)
        {
            double y = lines.MinBy(line => Math.Abs(line - layer.Depth));
            double stiffness = (layer.Modulus - input.Concrete.Modulus) * layer.Area;
            foreach (var side in SidesAlong(mesh, y))
            {
                yield return new BarElement(side, stiffness);
            }
        }
    }

    /// <summary>The cells' sides on a line, each once although two cells share it.</summary>
    private IEnumerable<Side> SidesAlong(Mesh mesh, double y)
    {
        bool LiesOnLine(Side side)
        {
            var ends = mesh.Ends(side);
            return Math.Abs(ends.Start.Y - y) + Math.Abs(ends.End.Y - y) < 1e-9 * h;
        }

        var sides = mesh.SidesOf(Enumerable.Range(0, mesh.Cells.Length)).Where(LiesOnLine);
        return sides.DistinctBy(side => Mesh.EdgeKey(mesh.CornersOf(side).Start, mesh.CornersOf(side).End));
    }

    // M·y/I and V·Q/I, which vanish on the top and the soffit with the normal's x.
    private Point EndForce(Point at, Point normal)
    {
        var outline = input.Section.Outline;
        var gross = outline.Gross;
        double height = h - at.Y;
        double moment = input.MomentOverShear + at.X;
        double bending = outline.WidthAt(height) * moment * (gross.Centroid - height) / gross.Inertia;
        double shearFlow = outline.FirstMomentAbove(height) / gross.Inertia;
        return normal.X * new Point(bending, shearFlow);
    }
}
