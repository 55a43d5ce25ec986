using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Elements;

/// <summary>An element's shape functions at its Gauss points, computed once.</summary>
internal sealed class IntegrationTable
{
    public IntegrationTable(Element element)
    {
        int nodes = element.Nodes.Length;
        var rule = element.Rule(element.Order + 1);
        Samples = new Sample[rule.Length];
        Products = new(nodes);
        for (int i = 0; i < rule.Length; i++)
        {
            var sample = Samples[i] = new(
                rule[i].At,
                rule[i].Weight,
                new double[nodes],
                new double[nodes],
                new double[nodes]
            );
            element.Evaluate(sample.At, sample.Values, sample.ByXi, sample.ByEta);
            Products.Add(sample.Weight, sample.ByXi, sample.ByEta);
        }
    }

    public Sample[] Samples { get; }

    /// <summary>The products along the local axes. Every affine cell's stiffness is a blend of them.</summary>
    public SlopeProducts Products { get; }

    internal sealed record Sample(Point At, double Weight, double[] Values, double[] ByXi, double[] ByEta);
}

/// <summary>The integrals ∫ ∂Ni/∂r · ∂Nj/∂s for two axes r and s, as square matrices by rows.</summary>
internal sealed class SlopeProducts(int nodes)
{
    public double[] FirstFirst { get; } = new double[nodes * nodes];

    public double[] FirstSecond { get; } = new double[nodes * nodes];

    public double[] SecondSecond { get; } = new double[nodes * nodes];

    public void Add(double weight, ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        for (int i = 0; i < nodes; i++)
        {
            Dense.AddScaled(FirstFirst.AsSpan(i * nodes, nodes), weight * first[i], first);
            Dense.AddScaled(FirstSecond.AsSpan(i * nodes, nodes), weight * first[i], second);
            Dense.AddScaled(SecondSecond.AsSpan(i * nodes, nodes), weight * second[i], second);
        }
    }
}
