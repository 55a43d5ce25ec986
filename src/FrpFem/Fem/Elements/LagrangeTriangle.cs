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
        int index = 0;
        for (int j = 0; j <= Order; j++)
        {
            for (int i = 0; i + j <= Order; i++, index++)
            {
                var (a, da) = Silvester(i, local.X);
                var (b, db) = Silvester(j, local.Y);
                var (c, dc) = Silvester(Order - i - j, 1 - local.X - local.Y);
                values[index] = a * b * c;
                byXi[index] = b * ((da * c) - (a * dc));
                byEta[index] = a * ((db * c) - (b * dc));
            }
        }
    }

    // Silvester's polynomial: zero on the first few lines of the lattice, and one on the next.
    private (double Value, double Slope) Silvester(int degree, double areaCoordinate)
    {
        double value = 1;
        double slope = 0;
        for (int k = 0; k < degree; k++)
        {
            double factor = ((Order * areaCoordinate) - k) / (k + 1);
            slope = (slope * factor) + (value * Order / (k + 1));
            value *= factor;
        }

        return (value, slope);
    }
}
