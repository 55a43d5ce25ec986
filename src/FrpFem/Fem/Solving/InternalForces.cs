using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Solving;

/// <summary>
/// The nodal forces that balance the stresses of some displacements. They are integrated from the stresses, and not
/// through the cells' matrices, so the residual of a solve checks those too.
/// </summary>
internal static class InternalForces
{
    /// <summary>Adds the internal forces, times a factor.</summary>
    public static void Add(Model model, ReadOnlySpan<Point> displacements, double factor, Span<Point> forces)
    {
        for (int cell = 0; cell < model.Mesh.Cells.Length; cell++)
        {
            AddCell(model, cell, displacements, factor, forces);
        }

        foreach (var bar in model.Bars)
        {
            AddBar(model.Mesh, bar, displacements, factor, forces);
        }
    }

    private static void AddCell(
        Model model,
        int index,
        ReadOnlySpan<Point> displacements,
        double factor,
        Span<Point> forces
    )
    {
        int[] nodes = model.Mesh.Cells[index].Nodes;
        var table = model.Mesh.Cells[index].Element.Table;

        // A row for each node: u, v, x and y.
        var nodal = new MatrixSpan(stackalloc double[Dense.Tile * nodes.Length], Dense.Tile);
        WriteOffsets(nodal, nodes, displacements, model.Mesh.Nodes);

        // Now a row for each of those four, with its slopes along ξ and η at each sample.
        int width = table.SlopesByNode.Stride;
        var slopes = new MatrixSpan(stackalloc double[Dense.Tile * width], width);
        Dense.AddProduct(slopes, 1, nodal, table.SlopesByNode, nodes.Length, width);

        int depth = 2 * table.Samples.Length;
        var fluxes = new MatrixSpan(stackalloc double[Dense.Tile * depth], Dense.Tile);
        WriteFluxes(fluxes, slopes, table.Samples, model.Mesh.Map(index), model.RegionOf(index));

        int stride = table.SlopesBySample.Stride;
        var onNodes = new MatrixSpan(stackalloc double[Dense.Tile * stride], stride);
        Dense.AddProduct(onNodes, factor, fluxes, table.SlopesBySample, depth, stride);
        for (int i = 0; i < nodes.Length; i++)
        {
            forces[nodes[i]] += new Point(onNodes[0, i], onNodes[1, i]);
        }
    }

    // Working from the first node keeps round-off out of thin cells.
    private static void WriteOffsets(MatrixSpan nodal, int[] nodes, ReadOnlySpan<Point> moves, Point[] places)
    {
        var pairs = nodal.Points(0, 2 * nodes.Length);
        var firstMove = moves[nodes[0]];
        var firstPlace = places[nodes[0]];
        for (int i = 0; i < nodes.Length; i++)
        {
            pairs[2 * i] = moves[nodes[i]] - firstMove;
            pairs[(2 * i) + 1] = places[nodes[i]] - firstPlace;
        }
    }

    // Two rows for each sample: the forces across lines of constant ξ and η, in the first two of four columns.
    private static void WriteFluxes(
        MatrixSpan fluxes,
        MatrixSpan slopes,
        IntegrationTable.Sample[] samples,
        CellMap map,
        Region region
    )
    {
        var pairs = fluxes.Points(0, 4 * samples.Length);
        var u = slopes.Points(0, samples.Length);
        var v = slopes.Points(1, samples.Length);
        var x = slopes.Points(2, samples.Length);
        var y = slopes.Points(3, samples.Length);
        var xi = map.Frame.GradientOfXi;
        var eta = map.Frame.GradientOfEta;
        double determinant = map.Frame.Determinant;
        for (int k = 0; k < samples.Length; k++)
        {
            if (!map.IsAffine)
            {
                var jacobian = new Jacobian(ByXi: new(x[k].X, y[k].X), ByEta: new(x[k].Y, y[k].Y));
                xi = jacobian.GradientOfXi;
                eta = jacobian.GradientOfEta;
                determinant = jacobian.Determinant;
            }

            var gradientOfU = (u[k].X * xi) + (u[k].Y * eta);
            var gradientOfV = (v[k].X * xi) + (v[k].Y * eta);
            var stress = region.StressAt(Strain.Of(gradientOfU, gradientOfV));
            double volume = samples[k].Weight * determinant * region.Width;
            pairs[4 * k] = volume * stress.On(xi);
            pairs[(4 * k) + 2] = volume * stress.On(eta);
        }
    }

    private static void AddBar(
        Mesh mesh,
        BarElement bar,
        ReadOnlySpan<Point> displacements,
        double factor,
        Span<Point> forces
    )
    {
        int[] nodes = mesh.NodesOf(bar.Side);
        Span<double> values = stackalloc double[nodes.Length];
        Span<double> slopes = stackalloc double[nodes.Length];
        foreach (var (t, weight) in Quadrature.Gauss(nodes.Length))
        {
            var tangent = mesh.Along(bar.Side, t, values, slopes).Tangent;
            Point stretch = default;
            for (int i = 1; i < nodes.Length; i++)
            {
                stretch += slopes[i] * (displacements[nodes[i]] - displacements[nodes[0]]);
            }

            double strain = stretch.Dot(tangent) / tangent.Dot(tangent);
            double tension = bar.Stiffness * (strain - bar.InitialStrain);
            for (int i = 0; i < nodes.Length; i++)
            {
                forces[nodes[i]] += factor * weight * tension * slopes[i] / tangent.Length * tangent;
            }
        }
    }
}
