using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Solving;

/// <summary>One of a cell's nodes, and the row that its x has in some matrix. Its y has the next row.</summary>
internal readonly record struct NodeRow(int Node, int Row);

/// <summary>The stiffness of one plane cell: ∫ Bᵀ·Q·B over its volume.</summary>
internal static class CellStiffness
{
    /// <summary>Adds a cell's stiffness to the upper triangle of a matrix. The nodes' rows must rise.</summary>
    public static void AddTo(MatrixSpan matrix, Model model, int cell, ReadOnlySpan<NodeRow> nodes)
    {
        var table = model.Mesh.Cells[cell].Element.Table;
        var map = model.Mesh.Map(cell);
        var region = model.RegionOf(cell);
        if (map.IsAffine)
        {
            var frame = map.Frame;
            var material = region.Material.Times(region.Width * frame.Determinant);
            Blend(matrix, nodes, table.Products, Blocks(material, frame.GradientOfXi, frame.GradientOfEta));
        }
        else
        {
            AddByQuadrature(matrix, nodes, table.Samples, map, region.Material.Times(region.Width));
        }
    }

    // The products of the slopes along x and y differ from cell to cell. They are formed in the order of the rows, so
    // that their upper triangle is enough.
    private static void AddByQuadrature(
        MatrixSpan matrix,
        ReadOnlySpan<NodeRow> nodes,
        IntegrationTable.Sample[] samples,
        CellMap map,
        Material material
    )
    {
        int size = SlopeProducts.Size(nodes.Length);
        int length = size * (size + samples.Length);
        double[] buffer = ArrayPool<double>.Shared.Rent(length);
        Array.Clear(buffer, 0, length);
        var products = new MatrixSpan(buffer, size);
        var slopes = products.From(size, 0);
        Span<double> areas = stackalloc double[samples.Length];
        for (int k = 0; k < samples.Length; k++)
        {
            var jacobian = map.JacobianAt(samples[k]);
            areas[k] = samples[k].Weight * jacobian.Determinant;
            WriteGradients(slopes.Points(k, nodes.Length), nodes, samples[k], jacobian);
        }

        SlopeProducts.Integrate(products, areas, slopes);
        Span<NodeRow> inOrder = stackalloc NodeRow[nodes.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            inOrder[i] = new(i, nodes[i].Row);
        }

        Blend(matrix, inOrder, products, Blocks(material, new(1, 0), new(0, 1)));
        ArrayPool<double>.Shared.Return(buffer);
    }

    private static void WriteGradients(
        Span<Point> gradients,
        ReadOnlySpan<NodeRow> nodes,
        IntegrationTable.Sample sample,
        Jacobian jacobian
    )
    {
        var xi = jacobian.GradientOfXi;
        var eta = jacobian.GradientOfEta;
        for (int i = 0; i < nodes.Length; i++)
        {
            int node = nodes[i].Node;
            gradients[i] = (sample.ByXi[node] * xi) + (sample.ByEta[node] * eta);
        }
    }

    // A shape function's gradient is r times its slope along the first axis, plus s times that along the second.
    // So the 2 × 2 block between two nodes is a blend of four blocks, weighted by the products of their slopes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Blend(MatrixSpan matrix, ReadOnlySpan<NodeRow> nodes, MatrixSpan products, double[] blocks)
    {
        var rr = Vector256.Create(blocks, 0);
        var rs = Vector256.Create(blocks, 4);
        var sr = Vector256.Create(blocks, 8);
        var ss = Vector256.Create(blocks, 12);
        int width = nodes[^1].Row + 2;
        for (int i = 0; i < nodes.Length; i++)
        {
            ref double rowX = ref matrix.From(nodes[i].Row, 0).Start(2, width);
            ref double rowY = ref Unsafe.Add(ref rowX, matrix.Stride);
            var alongFirst = products.Points(2 * nodes[i].Node, nodes.Length);
            var alongSecond = products.Points((2 * nodes[i].Node) + 1, nodes.Length);
            foreach (var other in nodes[i..])
            {
                ref var first = ref alongFirst[other.Node];
                ref var second = ref alongSecond[other.Node];
                var block = first.X * rr;
                block = Vector256.MultiplyAddEstimate(Vector256.Create(first.Y), rs, block);
                block = Vector256.MultiplyAddEstimate(Vector256.Create(second.X), sr, block);
                block = Vector256.MultiplyAddEstimate(Vector256.Create(second.Y), ss, block);

                nuint column = (uint)other.Row;
                (Vector128.LoadUnsafe(ref rowX, column) + block.GetLower()).StoreUnsafe(ref rowX, column);
                (Vector128.LoadUnsafe(ref rowY, column) + block.GetUpper()).StoreUnsafe(ref rowY, column);
            }
        }
    }

    // The four blocks between shape functions whose gradients are each r or s, one after another.
    private static double[] Blocks(Material material, Point r, Point s)
    {
        var blocks = new double[16];
        WriteBlock(blocks, 0, material, r, r);
        WriteBlock(blocks, 4, material, r, s);
        WriteBlock(blocks, 8, material, s, r);
        WriteBlock(blocks, 12, material, s, s);
        return blocks;
    }

    // Bᵀ(g)·Q·B(h), by rows.
    private static void WriteBlock(double[] blocks, int start, Material material, Point g, Point h)
    {
        var movedAlongX = material.StressAt(new(h.X, 0, h.Y)).On(g);
        var movedAlongY = material.StressAt(new(0, h.Y, h.X)).On(g);
        blocks[start] = movedAlongX.X;
        blocks[start + 1] = movedAlongY.X;
        blocks[start + 2] = movedAlongX.Y;
        blocks[start + 3] = movedAlongY.Y;
    }
}
