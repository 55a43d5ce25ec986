using System.Collections.Concurrent;

namespace FrpFem.Fem.Elements;

/// <summary>
/// A Lagrange element with some sides of a lower order, which joins cells of two orders without a gap. The full
/// element's nodes on such a side are tied to the polynomial through the fewer nodes that remain.
/// </summary>
internal sealed class TransitionElement : Element
{
    private static readonly ConcurrentDictionary<(Element Full, int SideOrders), Element> Known = [];

    private readonly Element full;
    private readonly List<Share> shares = [];

    private TransitionElement(Element full, int[] sideOrders)
        : base(full.Order, full.Nodes[..full.Corners], full.Nodes[full.OutlineNodes..], sideOrders)
    {
        this.full = full;
        for (int corner = 0; corner < Corners; corner++)
        {
            shares.Add(new(corner, corner, 1));
            ShareSide(corner);
        }

        for (int inner = 0; inner < Nodes.Length - OutlineNodes; inner++)
        {
            shares.Add(new(OutlineNodes + inner, full.OutlineNodes + inner, 1));
        }
    }

    /// <summary>The element with sides of these orders: the full one itself, if none is lower than its own.</summary>
    public static Element Of(Element full, ReadOnlySpan<int> sideOrders)
    {
        if (!sideOrders.ContainsAnyExcept(full.Order))
        {
            return full;
        }

        // The orders, as the digits of one number.
        int digits = 0;
        foreach (int order in sideOrders)
        {
            digits = (10 * digits) + order;
        }

        return Known.TryGetValue((full, digits), out var known)
            ? known
            : Known.GetOrAdd((full, digits), new TransitionElement(full, sideOrders.ToArray()));
    }

    public override void Evaluate(Point local, Span<double> values, Span<double> byXi, Span<double> byEta)
    {
        Span<double> n = stackalloc double[full.Nodes.Length];
        Span<double> dXi = stackalloc double[full.Nodes.Length];
        Span<double> dEta = stackalloc double[full.Nodes.Length];
        full.Evaluate(local, n, dXi, dEta);
        values[..Nodes.Length].Clear();
        byXi[..Nodes.Length].Clear();
        byEta[..Nodes.Length].Clear();
        foreach (var share in shares)
        {
            values[share.Node] += share.Weight * n[share.FullNode];
            byXi[share.Node] += share.Weight * dXi[share.FullNode];
            byEta[share.Node] += share.Weight * dEta[share.FullNode];
        }
    }

    private void ShareSide(int side)
    {
        int[] nodes = Sides[side];
        Span<double> values = stackalloc double[nodes.Length];
        Span<double> slopes = stackalloc double[nodes.Length];
        for (int k = 1; k < Order; k++)
        {
            BasisOf(side).Evaluate(full.BasisOf(side).Nodes[k], values, slopes);
            for (int i = 0; i < nodes.Length; i++)
            {
                shares.Add(new(nodes[i], full.Sides[side][k], values[i]));
            }
        }
    }

    // How much of one of the full element's shape functions goes into one of this element's.
    private readonly record struct Share(int Node, int FullNode, double Weight);
}
