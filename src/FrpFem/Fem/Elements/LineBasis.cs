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
        var values = new double[Nodes.Length];
        var slopes = new double[Nodes.Length];
        for (int i = 0; i < Nodes.Length; i++)
        {
            EvaluateUnscaled(Nodes[i], values, slopes);
            scales[i] = values[i];
        }
    }

    public double[] Nodes { get; }

    public static LineBasis OfOrder(int order) => Known[order] ??= new(order);

    public void Evaluate(double t, Span<double> values, Span<double> slopes)
    {
        EvaluateUnscaled(t, values, slopes);
        for (int i = 0; i < scales.Length; i++)
        {
            values[i] /= scales[i];
            slopes[i] /= scales[i];
        }
    }

    // Polynomial i is the product of t − node over all other nodes: those before it, and then those after it.
    private void EvaluateUnscaled(double t, Span<double> values, Span<double> slopes)
    {
        double[] nodes = Nodes;
        double product = 1;
        double slope = 0;
        for (int i = 0; i < nodes.Length; i++)
        {
            values[i] = product;
            slopes[i] = slope;
            slope = (slope * (t - nodes[i])) + product;
            product *= t - nodes[i];
        }

        product = 1;
        slope = 0;
        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            slopes[i] = (slopes[i] * product) + (values[i] * slope);
            values[i] *= product;
            slope = (slope * (t - nodes[i])) + product;
            product *= t - nodes[i];
        }
    }
}
