using FrpFem.Fem.Solving;
using MathNet.Numerics.LinearAlgebra;

namespace FrpFem.Fem.Elements;

/// <summary>
/// T3, T6 and higher triangles. Their side nodes are Lobatto points, so they join quadrilaterals of the same order.
/// </summary>
internal sealed class LagrangeTriangle : Element
{
    // Each shape function as a blend of the equispaced ones, which have a closed form.
    private readonly double[][] blend;

    public LagrangeTriangle(int order)
        : base(order, [new(0, 0), new(1, 0), new(0, 1)], Interior(order))
    {
        var atNodes = new double[Nodes.Length][];
        var unusedSlopes = new double[Nodes.Length];
        for (int i = 0; i < Nodes.Length; i++)
        {
            atNodes[i] = new double[Nodes.Length];
            Equispaced(Nodes[i], atNodes[i], unusedSlopes, unusedSlopes);
        }

        blend = Matrix<double>.Build.DenseOfRowArrays(atNodes).Inverse().ToColumnArrays();
    }

    public override void Evaluate(Point local, Span<double> values, Span<double> byXi, Span<double> byEta)
    {
        int count = Nodes.Length;
        Span<double> n = stackalloc double[count];
        Span<double> dXi = stackalloc double[count];
        Span<double> dEta = stackalloc double[count];
        Equispaced(local, n, dXi, dEta);
        for (int i = 0; i < count; i++)
        {
            values[i] = Dense.Dot(blend[i], n);
            byXi[i] = Dense.Dot(blend[i], dXi);
            byEta[i] = Dense.Dot(blend[i], dEta);
        }
    }

    // The Lobatto grid of Blyth and Pozrikidis.
    private static IEnumerable<Point> Interior(int order)
    {
        double[] t = LineBasis.OfOrder(order).Nodes;
        for (int j = 1; j < order; j++)
        {
            for (int i = 1; i + j < order; i++)
            {
                double third = t[order - i - j];
                yield return new((1 + (2 * t[i]) - t[j] - third) / 3, (1 + (2 * t[j]) - t[i] - third) / 3);
            }
        }
    }

    private void Equispaced(Point local, Span<double> values, Span<double> byXi, Span<double> byEta)
    {
        var alongXi = Silvester(local.X, stackalloc Polynomial[Order + 1]);
        var alongEta = Silvester(local.Y, stackalloc Polynomial[Order + 1]);
        var alongThird = Silvester(1 - local.X - local.Y, stackalloc Polynomial[Order + 1]);
        int index = 0;
        for (int j = 0; j <= Order; j++)
        {
            for (int i = 0; i + j <= Order; i++, index++)
            {
                var a = alongXi[i];
                var b = alongEta[j];
                var c = alongThird[Order - i - j];
                values[index] = a.Value * b.Value * c.Value;
                byXi[index] = b.Value * ((a.Slope * c.Value) - (a.Value * c.Slope));
                byEta[index] = a.Value * ((b.Slope * c.Value) - (b.Value * c.Slope));
            }
        }
    }

    // Silvester's polynomial of degree k is zero on the first k lines of the lattice, and one on the next.
    private Span<Polynomial> Silvester(double areaCoordinate, Span<Polynomial> byDegree)
    {
        byDegree[0] = new(1, 0);
        for (int k = 0; k < Order; k++)
        {
            var lower = byDegree[k];
            double factor = ((Order * areaCoordinate) - k) / (k + 1);
            byDegree[k + 1] = new(lower.Value * factor, (lower.Slope * factor) + (lower.Value * Order / (k + 1)));
        }

        return byDegree;
    }

    private readonly record struct Polynomial(double Value, double Slope);
}
