namespace FrpFem.Fem.Elements;

/// <summary>The tensor product of two line bases: Q4, Q9, Q16 and so on.</summary>
internal sealed class LagrangeQuadrilateral : Element
{
    private readonly LineBasis line;

    // Each node's polynomial along ξ and along η.
    private readonly int[] columns;
    private readonly int[] rows;

    public LagrangeQuadrilateral(int order)
        : base(order, Square, Interior(order))
    {
        line = LineBasis.OfOrder(order);
        columns = new int[Nodes.Length];
        rows = new int[Nodes.Length];
        for (int i = 0; i < Nodes.Length; i++)
        {
            var node = Nodes[i];
            columns[i] = Array.FindIndex(line.Nodes, t => Math.Abs(t - node.X) < 1e-9);
            rows[i] = Array.FindIndex(line.Nodes, t => Math.Abs(t - node.Y) < 1e-9);
        }
    }

    public static Point[] Square => [new(0, 0), new(1, 0), new(1, 1), new(0, 1)];

    public override void Evaluate(Point local, Span<double> values, Span<double> byXi, Span<double> byEta)
    {
        Span<double> u = stackalloc double[MaxOrder + 1];
        Span<double> du = stackalloc double[MaxOrder + 1];
        Span<double> v = stackalloc double[MaxOrder + 1];
        Span<double> dv = stackalloc double[MaxOrder + 1];
        line.Evaluate(local.X, u, du);
        line.Evaluate(local.Y, v, dv);
        for (int i = 0; i < columns.Length; i++)
        {
            values[i] = u[columns[i]] * v[rows[i]];
            byXi[i] = du[columns[i]] * v[rows[i]];
            byEta[i] = u[columns[i]] * dv[rows[i]];
        }
    }

    private static IEnumerable<Point> Interior(int order)
    {
        double[] t = Quadrature.Lobatto(order);
        for (int row = 1; row < order; row++)
        {
            for (int column = 1; column < order; column++)
            {
                yield return new(t[column], t[row]);
            }
        }
    }
}
