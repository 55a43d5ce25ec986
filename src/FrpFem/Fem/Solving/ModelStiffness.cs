using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Solving;

/// <summary>The stiffness matrices of a plane model's cells, each with the bars along its sides.</summary>
internal sealed class ModelStiffness(Model model) : IStiffness
{
    private readonly Mesh mesh = model.Mesh;
    private readonly ILookup<int, BarElement>? bars =
        model.Bars.Count == 0 ? null : model.Bars.ToLookup(bar => bar.Side.Cell);

    public int Dimensions => 2;

    public int NodeCount => mesh.Nodes.Length;

    public int CellCount => mesh.Cells.Length;

    public int[] NodesOf(int cell) => mesh.Cells[cell].Nodes;

    public ReadOnlySpan<int> CornersOf(int cell) => mesh.Cells[cell].CornerNodes;

    public double Centre(int cell, int axis)
    {
        double sum = 0;
        foreach (int node in CornersOf(cell))
        {
            sum += axis == 0 ? mesh.Nodes[node].X : mesh.Nodes[node].Y;
        }

        return sum / CornersOf(cell).Length;
    }

    public void Fill(int cell, Span<double> matrix)
    {
        var element = mesh.Cells[cell].Element;
        var map = mesh.Map(cell);
        var region = model.RegionOf(cell);
        if (map.IsAffine)
        {
            var material = region.Material.Times(region.Width * map.Frame.Determinant);
            Blend(element.Table.Products, material, map.Frame.GradientOfXi, map.Frame.GradientOfEta, matrix);
        }
        else
        {
            FillByQuadrature(element, map, region.Material.Times(region.Width), matrix);
        }

        foreach (var bar in bars?[cell] ?? [])
        {
            AddBar(bar, new MatrixSpan(matrix, 2 * element.Nodes.Length));
        }
    }

    // Integrates the products of the slopes along x and y, which differ from cell to cell.
    private static void FillByQuadrature(Element element, CellMap map, Material material, Span<double> matrix)
    {
        var samples = element.Table.Samples;
        int nodes = element.Nodes.Length;
        int stride = Dense.WholeTiles(nodes);
        int slopesLength = samples.Length * stride;
        double[] buffer = ArrayPool<double>.Shared.Rent((2 * slopesLength) + SlopeProducts.Length(nodes));
        Array.Clear(buffer, 0, 2 * slopesLength);
        var byX = new MatrixSpan(buffer.AsSpan(0, slopesLength), stride);
        var byY = new MatrixSpan(buffer.AsSpan(slopesLength, slopesLength), stride);
        Span<double> areas = stackalloc double[samples.Length];
        for (int k = 0; k < samples.Length; k++)
        {
            var jacobian = map.JacobianAt(samples[k]);
            var xi = jacobian.GradientOfXi;
            var eta = jacobian.GradientOfEta;
            areas[k] = samples[k].Weight * jacobian.Determinant;
            Dense.AddScaled(byX.Row(k, 0, nodes), xi.X, samples[k].ByXi);
            Dense.AddScaled(byX.Row(k, 0, nodes), eta.X, samples[k].ByEta);
            Dense.AddScaled(byY.Row(k, 0, nodes), xi.Y, samples[k].ByXi);
            Dense.AddScaled(byY.Row(k, 0, nodes), eta.Y, samples[k].ByEta);
        }

        var products = new SlopeProducts(buffer.AsSpan(2 * slopesLength), nodes);
        products.Integrate(areas, byX, byY);
        Blend(products, material, new(1, 0), new(0, 1), matrix);
        ArrayPool<double>.Shared.Return(buffer);
    }

    // A shape function's gradient is r times its slope along the first axis, plus s times that along the second.
    // So the 2 × 2 block between two nodes is a blend of four blocks, weighted by the products of their slopes.
    private static void Blend(SlopeProducts products, Material material, Point r, Point s, Span<double> matrix)
    {
        var rr = Block(material, r, r);
        var rs = Block(material, r, s);
        var sr = Block(material, s, r);
        var ss = Block(material, s, s);
        int nodes = products.Nodes;
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(matrix);
        for (int i = 0; i < nodes; i++)
        {
            var rowX = pairs.Slice(2 * i * nodes, nodes);
            var rowY = pairs.Slice(((2 * i) + 1) * nodes, nodes);
            var firstFirst = products.FirstFirst.Row(i, 0, nodes);
            var firstSecond = products.FirstSecond.Row(i, 0, nodes);
            var secondFirst = products.SecondFirst.Row(i, 0, nodes);
            var secondSecond = products.SecondSecond.Row(i, 0, nodes);
            for (int j = 0; j < nodes; j++)
            {
                var block = firstFirst[j] * rr;
                block = Vector256.MultiplyAddEstimate(Vector256.Create(firstSecond[j]), rs, block);
                block = Vector256.MultiplyAddEstimate(Vector256.Create(secondFirst[j]), sr, block);
                block = Vector256.MultiplyAddEstimate(Vector256.Create(secondSecond[j]), ss, block);
                rowX[j] = block.GetLower();
                rowY[j] = block.GetUpper();
            }
        }
    }

    // Bᵀ(g)·Q·B(h), by rows: the 2 × 2 stiffness between shape functions whose gradients are g and h.
    private static Vector256<double> Block(Material material, Point g, Point h)
    {
        var movedAlongX = material.StressAt(new(h.X, 0, h.Y)).On(g);
        var movedAlongY = material.StressAt(new(0, h.Y, h.X)).On(g);
        return Vector256.Create(movedAlongX.X, movedAlongY.X, movedAlongX.Y, movedAlongY.Y);
    }

    private void AddBar(BarElement bar, MatrixSpan matrix)
    {
        var element = mesh.Cells[bar.Side.Cell].Element;
        int[] locals = element.Sides[bar.Side.Index];
        Span<double> values = stackalloc double[locals.Length];
        Span<double> slopes = stackalloc double[locals.Length];
        foreach (var (t, weight) in Quadrature.Gauss(locals.Length))
        {
            var tangent = mesh.Along(bar.Side, t, values, slopes).Tangent;
            double scale = bar.Stiffness * weight / (tangent.Length * tangent.Dot(tangent));
            for (int i = 0; i < locals.Length; i++)
            {
                for (int j = 0; j < locals.Length; j++)
                {
                    var force = scale * slopes[i] * slopes[j] * tangent;
                    int row = 2 * locals[i];
                    int column = 2 * locals[j];
                    matrix[row, column] += force.X * tangent.X;
                    matrix[row, column + 1] += force.X * tangent.Y;
                    matrix[row + 1, column] += force.Y * tangent.X;
                    matrix[row + 1, column + 1] += force.Y * tangent.Y;
                }
            }
        }
    }
}
