using FrpFem.Fem.Elements;

namespace FrpFem.Solid;

/// <summary>Weights for a run of stations that starts at the one given.</summary>
internal sealed record StationWeights(int First, double[] Weights)
{
    public double Sum(double[] values) => Sum(station => values[station]);

    public double Sum(Func<int, double> valueAt)
    {
        double sum = 0;
        for (int i = 0; i < Weights.Length; i++)
        {
            sum += Weights[i] * valueAt(First + i);
        }

        return sum;
    }
}

/// <summary>
/// The Lobatto points of each stretch between some edges, with the weights that interpolate between them.
/// </summary>
internal sealed class Stations
{
    private readonly double[] edges;
    private readonly int order;
    private readonly LineBasis basis;

    public Stations(double[] edges, int order)
    {
        this.edges = edges;
        this.order = order;
        basis = LineBasis.OfOrder(order);
        Places = [edges[0]];
        for (int i = 1; i < edges.Length; i++)
        {
            Places.AddRange(basis.Nodes[1..].Select(t => double.Lerp(edges[i - 1], edges[i], t)));
        }

        MeanWeights = new(0, WeightsOfTheMean());
    }

    public List<double> Places { get; }

    public StationWeights MeanWeights { get; }

    /// <summary>A place, the station that is nearest to it, and that station's neighbours.</summary>
    public List<double> Around(double place)
    {
        int nearest = Places.IndexOf(Places.MinBy(station => Math.Abs(station - place)));
        return [place, .. Places[Math.Max(0, nearest - 1)..Math.Min(Places.Count, nearest + 2)]];
    }

    public StationWeights WeightsAt(double place)
    {
        int stretch = 0;
        while (stretch + 2 < edges.Length && place > edges[stretch + 1])
        {
            stretch++;
        }

        double t = (place - edges[stretch]) / (edges[stretch + 1] - edges[stretch]);
        var weights = new double[order + 1];
        basis.Evaluate(t, weights, stackalloc double[order + 1]);
        return new(stretch * order, weights);
    }

    private double[] WeightsOfTheMean()
    {
        var mean = new double[Places.Count];
        for (int i = 1; i < edges.Length; i++)
        {
            double share = (edges[i] - edges[i - 1]) / (edges[^1] - edges[0]);
            foreach (var (t, weight) in Quadrature.Gauss(order))
            {
                var (first, weights) = WeightsAt(double.Lerp(edges[i - 1], edges[i], t));
                for (int k = 0; k < weights.Length; k++)
                {
                    mean[first + k] += share * weight * weights[k];
                }
            }
        }

        return mean;
    }
}
