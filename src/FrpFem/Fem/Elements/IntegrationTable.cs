using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Elements;

/// <summary>An element's shape functions at its Gauss points, computed once. Rows are padded to whole tiles.</summary>
internal sealed class IntegrationTable
{
    private readonly int nodes;
    private readonly double[] slopesByNode;
    private readonly double[] slopesBySample;
    private readonly double[] products;

    public IntegrationTable(Element element)
    {
        nodes = element.Nodes.Length;
        var rule = element.Rule(element.Order + 1);
        Samples = new Sample[rule.Length];
        slopesByNode = new double[nodes * Dense.WholeTiles(2 * rule.Length)];
        slopesBySample = new double[2 * rule.Length * Dense.WholeTiles(nodes)];
        var weights = new double[rule.Length];
        for (int k = 0; k < rule.Length; k++)
        {
            var sample = new Sample(
                rule[k].At,
                rule[k].Weight,
                new double[nodes],
                new double[nodes],
                new double[nodes]
            );
            element.Evaluate(sample.At, sample.Values, sample.ByXi, sample.ByEta);
            Samples[k] = sample;
            weights[k] = sample.Weight;
            for (int i = 0; i < nodes; i++)
            {
                SlopesByNode[i, 2 * k] = sample.ByXi[i];
                SlopesByNode[i, (2 * k) + 1] = sample.ByEta[i];
                SlopesBySample[2 * k, i] = sample.ByXi[i];
                SlopesBySample[(2 * k) + 1, i] = sample.ByEta[i];
            }
        }

        int stride = SlopesBySample.Stride;
        var byXi = new MatrixSpan(slopesBySample, 2 * stride);
        products = new double[SlopeProducts.Length(nodes)];
        Products.Integrate(weights, byXi, byXi.From(0, stride));
    }

    public Sample[] Samples { get; }

    /// <summary>A row for each node. Columns 2k and 2k + 1 hold its slopes along ξ and η at sample k.</summary>
    public MatrixSpan SlopesByNode => new(slopesByNode, Dense.WholeTiles(2 * Samples.Length));

    /// <summary>The transpose of <see cref="SlopesByNode"/>.</summary>
    public MatrixSpan SlopesBySample => new(slopesBySample, Dense.WholeTiles(nodes));

    /// <summary>The products along the local axes. Every affine cell's stiffness is a blend of them.</summary>
    public SlopeProducts Products => new(products, nodes);

    internal sealed record Sample(Point At, double Weight, double[] Values, double[] ByXi, double[] ByEta);
}
