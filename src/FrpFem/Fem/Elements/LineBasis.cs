namespace FrpFem.Fem.Elements;

/// <summary>Lagrange polynomials on the Lobatto points of [0, 1]: the shape of every element along its sides.</summary>
internal sealed class LineBasis
{
    private static readonly LineBasis?[] Known = new LineBasis?[Element.MaxOrder + 1];

    // What makes each polynomial 1 at its own node.
    private readonly double[] scales;

    private LineBasis(int order)
    {
        Nodes = Quadrature.Lobatto(order);
        scales = new double[Nodes.Length];
        for (int i = 0; i < Nodes.Length; i++)
        {
            scales[i] = 1;
            for (int j = 0; j < Nodes.Length; j++)
            {
                scales[i] *= j == i ? 1 : Nodes[i] - Nodes[j];
            }
        }
    }

    public double[] Nodes { get; }

    public static LineBasis OfOrder(int order) => Known[order] ??= new(order);

    public void Evaluate(double t, Span<double> values, Span<double> slopes)
    {
        double[] nodes = Nodes;
        for (int i = 0; i < nodes.Length; i++)
        {
            double value = 1;
            double slope = 0;
            for (int j = 0; j < nodes.Length; j++)
            {
                if (j != i)
                {
                    slope = (slope * (t - nodes[j])) + value;
                    value *= t - nodes[j];
                }
            }

            values[i] = value / scales[i];
            slopes[i] = slope / scales[i];
        }
    }
}
