using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Elements;

/// <summary>An element's shape functions at its Gauss points, computed once. Rows are padded to whole tiles.</summary>
internal sealed class IntegrationTable
{
    private readonly int nodes;
    private readonly double[] slopesByNode;
    private readonly double[] slopesBySample;
    private double[]? products;

    public IntegrationTable(Element element)
    {
        nodes = element.Nodes.Length;
        var rule = element.Rule(element.Order + 1);
        Samples = new Sample[rule.Length];
        slopesByNode = new double[nodes * Dense.WholeTiles(2 * rule.Length)];
        slopesBySample = new double[2 * rule.Length * Dense.WholeTiles(nodes)];
        var byNode = SlopesByNode;
        var bySample = SlopesBySample;
        for (int k = 0; k < rule.Length; k++)
        {
            var values = new double[nodes];
            var byXi = new double[nodes];
            var byEta = new double[nodes];
            element.Evaluate(rule[k].At, values, byXi, byEta);
            Samples[k] = new(rule[k].At, rule[k].Weight, values, byXi, byEta);
            for (int i = 0; i < nodes; i++)
            {
                byNode[i, 2 * k] = byXi[i];
                byNode[i, (2 * k) + 1] = byEta[i];
                bySample[2 * k, i] = byXi[i];
                bySample[(2 * k) + 1, i] = byEta[i];
            }
        }
    }

    public Sample[] Samples { get; }

    /// <summary>A row for each node. Columns 2k and 2k + 1 hold its slopes along ξ and η at sample k.</summary>
    public MatrixSpan SlopesByNode => new(slopesByNode, Dense.WholeTiles(2 * Samples.Length));

    /// <summary>The transpose of <see cref="SlopesByNode"/>.</summary>
    public MatrixSpan SlopesBySample => new(slopesBySample, Dense.WholeTiles(nodes));

    /// <summary>The <see cref="SlopeProducts"/> along ξ and η. An affine cell's stiffness is a blend of them.</summary>
    public MatrixSpan Products => new(products ??= IntegrateProducts(), SlopeProducts.Size(nodes));

    private double[] IntegrateProducts()
    {
        int size = SlopeProducts.Size(nodes);
        var weights = new double[Samples.Length];
        var slopes = new MatrixSpan(new double[Samples.Length * size], size);
        for (int k = 0; k < Samples.Length; k++)
        {
            weights[k] = Samples[k].Weight;
            for (int i = 0; i < nodes; i++)
            {
                slopes[k, 2 * i] = Samples[k].ByXi[i];
                slopes[k, (2 * i) + 1] = Samples[k].ByEta[i];
            }
        }

        var entries = new double[size * size];
        var matrix = new MatrixSpan(entries, size);
        SlopeProducts.Integrate(matrix, weights, slopes);
        matrix.MirrorUpperTriangle();
        return entries;
    }

    internal sealed record Sample(Point At, double Weight, double[] Values, double[] ByXi, double[] ByEta);
}
