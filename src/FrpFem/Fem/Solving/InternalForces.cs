using System.Runtime.CompilerServices;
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
        var region = model.RegionOf(index);

        // A row for each node: u, v, x and y. Working from the first node keeps round-off out of thin cells.
        var nodal = new MatrixSpan(stackalloc double[Dense.Tile * nodes.Length], Dense.Tile);
        for (int i = 0; i < nodes.Length; i++)
        {
            var moved = displacements[nodes[i]] - displacements[nodes[0]];
            var place = model.Mesh.Nodes[nodes[i]] - model.Mesh.Nodes[nodes[0]];
            var row = nodal.Row(i, 0, Dense.Tile);
            row[0] = moved.X;
            row[1] = moved.Y;
            row[2] = place.X;
            row[3] = place.Y;
        }

        // Now a row for each of those four, with its slopes along ξ and η at each sample.
        int width = table.SlopesByNode.Stride;
        var slopes = new MatrixSpan(stackalloc double[Dense.Tile * width], width);
        Dense.AddProduct(slopes, 1, nodal, table.SlopesByNode, nodes.Length, width);

        // The forces across lines of constant ξ and η, in the first two of four columns.
        var samples = table.Samples;
        var map = model.Mesh.Map(index);
        var fluxes = new MatrixSpan(stackalloc double[Dense.Tile * 2 * samples.Length], Dense.Tile);
        for (int k = 0; k < samples.Length; k++)
        {
            var jacobian = map.IsAffine ? map.Frame : SlopesAt(slopes.From(2, 2 * k));
            var stress = region.StressAt(jacobian.StrainOf(SlopesAt(slopes.From(0, 2 * k))));
            double volume = samples[k].Weight * jacobian.Determinant * region.Width;
            var acrossXi = volume * stress.On(jacobian.GradientOfXi);
            var acrossEta = volume * stress.On(jacobian.GradientOfEta);
            fluxes[2 * k, 0] = acrossXi.X;
            fluxes[2 * k, 1] = acrossXi.Y;
            fluxes[(2 * k) + 1, 0] = acrossEta.X;
            fluxes[(2 * k) + 1, 1] = acrossEta.Y;
        }

        int stride = table.SlopesBySample.Stride;
        var onNodes = new MatrixSpan(stackalloc double[Dense.Tile * stride], stride);
        Dense.AddProduct(onNodes, factor, fluxes, table.SlopesBySample, 2 * samples.Length, stride);
        for (int i = 0; i < nodes.Length; i++)
        {
            forces[nodes[i]] += new Point(onNodes[0, i], onNodes[1, i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Jacobian SlopesAt(MatrixSpan slopes) =>
        new(ByXi: new(slopes[0, 0], slopes[1, 0]), ByEta: new(slopes[0, 1], slopes[1, 1]));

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
