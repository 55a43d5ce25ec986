namespace FrpFem.Fem.Elements;

/// <summary>The tensor product of two line bases: Q4, Q9, Q16 and so on.</summary>
internal sealed class LagrangeQuadrilateral : Element
{
    private readonly LineBasis line;

    // The nodes as a grid: a row for each polynomial along η, and a column for each along ξ.
    private readonly int[][] grid;

    public LagrangeQuadrilateral(int order)
        : base(order, Square, Interior(order))
    {
        line = LineBasis.OfOrder(order);
        grid = new int[order + 1][];
        for (int row = 0; row <= order; row++)
        {
            grid[row] = new int[order + 1];
            for (int column = 0; column <= order; column++)
            {
                grid[row][column] = NodeAt(new(line.Nodes[column], line.Nodes[row]));
            }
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
        for (int row = 0; row < grid.Length; row++)
        {
            for (int column = 0; column < grid.Length; column++)
            {
                int node = grid[row][column];
                values[node] = u[column] * v[row];
                byXi[node] = du[column] * v[row];
                byEta[node] = u[column] * dv[row];
            }
        }
    }

    // Summing along each row first is several times quicker than forming every shape function.
    public override LocalField Interpolate(int[] nodes, ReadOnlySpan<Point> field, Point local)
    {
        Span<double> u = stackalloc double[MaxOrder + 1];
        Span<double> du = stackalloc double[MaxOrder + 1];
        Span<double> v = stackalloc double[MaxOrder + 1];
        Span<double> dv = stackalloc double[MaxOrder + 1];
        line.Evaluate(local.X, u, du);
        line.Evaluate(local.Y, v, dv);

        var first = field[nodes[0]];
        Point value = default;
        Point byXi = default;
        Point byEta = default;
        for (int row = 0; row < grid.Length; row++)
        {
            int[] inRow = grid[row];
            Point rowValue = default;
            Point rowSlope = default;
            for (int column = 0; column < inRow.Length; column++)
            {
                var offset = field[nodes[inRow[column]]] - first;
                rowValue += u[column] * offset;
                rowSlope += du[column] * offset;
            }

            value += v[row] * rowValue;
            byXi += v[row] * rowSlope;
            byEta += dv[row] * rowValue;
        }

        return new(first + value, byXi, byEta);
    }

    private static List<Point> Interior(int order)
    {
        double[] t = LineBasis.OfOrder(order).Nodes;
        List<Point> points = [];
        for (int row = 1; row < order; row++)
        {
            for (int column = 1; column < order; column++)
            {
                points.Add(new(t[column], t[row]));
            }
        }

        return points;
    }
}
