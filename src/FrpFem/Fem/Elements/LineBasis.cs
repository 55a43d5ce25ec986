namespace FrpFem.Fem.Elements;

/// <summary>Lagrange polynomials on the Lobatto points of [0, 1]: the shape of every element along its sides.</summary>
internal sealed class LineBasis(int order)
{
    public double[] Nodes { get; } = Quadrature.Lobatto(order);

    public void Evaluate(double t, Span<double> values, Span<double> slopes)
    {
        double[] nodes = Nodes;
        for (int i = 0; i < nodes.Length; i++)
        {
            double value = 1,
                slope = 0,
                scale = 1;
            for (int j = 0; j < nodes.Length; j++)
            {
                if (j != i)
                {
                    slope = (slope * (t - nodes[j])) + value;
                    value *= t - nodes[j];
                    scale *= nodes[i] - nodes[j];
                }
            }

            values[i] = value / scale;
            slopes[i] = slope / scale;
        }
    }
}
