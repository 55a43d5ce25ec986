using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>The slopes of a vector field along a cell's two local axes. For the position, this is the Jacobian.</summary>
internal readonly record struct Jacobian(Point ByXi, Point ByEta)
{
    public double Determinant => ByXi.Cross(ByEta);

    public Point GradientOfXi => 1 / Determinant * new Point(ByEta.Y, -ByEta.X);

    public Point GradientOfEta => 1 / Determinant * new Point(-ByXi.Y, ByXi.X);

    /// <summary>The strain of a displacement field with the given local slopes.</summary>
    public Strain StrainOf(Jacobian displacement)
    {
        Point xi = GradientOfXi,
            eta = GradientOfEta;
        Point byX = (xi.X * displacement.ByXi) + (eta.X * displacement.ByEta),
            byY = (xi.Y * displacement.ByXi) + (eta.Y * displacement.ByEta);
        return new(byX.X, byY.Y, byX.Y + byY.X);
    }
}

/// <summary>The isoparametric map from a cell's local coordinates to the plane.</summary>
internal sealed class CellMap
{
    private readonly Cell cell;
    private readonly Point[] nodes;
    private readonly Point origin;

    public CellMap(Cell cell, Point[] nodes)
    {
        (this.cell, this.nodes, origin) = (cell, nodes, nodes[cell.Nodes[0]]);
        Frame = new(nodes[cell.Nodes[1]] - origin, nodes[cell.Nodes[cell.Element.Corners - 1]] - origin);
        double slackX = 1e-14 * (Math.Abs(origin.X) + Math.Abs(Frame.ByXi.X) + Math.Abs(Frame.ByEta.X));
        double slackY = 1e-14 * (Math.Abs(origin.Y) + Math.Abs(Frame.ByXi.Y) + Math.Abs(Frame.ByEta.Y));
        IsAffine = true;
        for (int i = 2; i < cell.Nodes.Length && IsAffine; i++)
        {
            var miss = nodes[cell.Nodes[i]] - OnFrame(cell.Element.Nodes[i]);
            IsAffine = Math.Abs(miss.X) <= slackX && Math.Abs(miss.Y) <= slackY;
        }
    }

    /// <summary>True for a straight triangle or a parallelogram, whose Jacobian is <see cref="Frame"/> everywhere.</summary>
    public bool IsAffine { get; }

    /// <summary>The two sides that meet at the first corner.</summary>
    public Jacobian Frame { get; }

    /// <summary>Negative for a clockwise cell.</summary>
    public double Area => cell.Element.Table.Samples.Sum(sample => sample.Weight * JacobianAt(sample).Determinant);

    /// <summary>A nodal vector field's value and local slopes. Working from the first node keeps round-off out of small cells.</summary>
    public static (Point Value, Jacobian Slopes) Interpolate(Cell cell, ReadOnlySpan<Point> field, Point local)
    {
        int count = cell.Nodes.Length;
        Span<double> values = stackalloc double[count],
            byXi = stackalloc double[count],
            byEta = stackalloc double[count];
        cell.Element.Evaluate(local, values, byXi, byEta);
        return (
            field[cell.Nodes[0]] + Blend(cell, field, values),
            new(Blend(cell, field, byXi), Blend(cell, field, byEta))
        );
    }

    public Point At(Point local) => IsAffine ? OnFrame(local) : Interpolate(cell, nodes, local).Value;

    public Jacobian JacobianAt(Point local) => IsAffine ? Frame : Interpolate(cell, nodes, local).Slopes;

    public Jacobian JacobianAt(IntegrationTable.Sample sample) =>
        IsAffine ? Frame : new(Blend(cell, nodes, sample.ByXi), Blend(cell, nodes, sample.ByEta));

    /// <summary>The local coordinates of a point, which may lie outside the cell; null if Newton's method finds none.</summary>
    public Point? Invert(Point target)
    {
        var local = cell.Element.Centre;
        for (int iteration = 0; iteration < 30; iteration++)
        {
            var (at, jacobian) = IsAffine ? (OnFrame(local), Frame) : Interpolate(cell, nodes, local);
            var step = new Point(jacobian.GradientOfXi.Dot(target - at), jacobian.GradientOfEta.Dot(target - at));
            local += step;
            if (IsAffine || step.Length < 1e-8)
            {
                return local;
            }
        }

        return null;
    }

    private static Point Blend(Cell cell, ReadOnlySpan<Point> field, ReadOnlySpan<double> weights)
    {
        int[] indices = cell.Nodes;
        Point first = field[indices[0]],
            sum = default;
        for (int i = 1; i < indices.Length; i++)
        {
            sum += weights[i] * (field[indices[i]] - first);
        }

        return sum;
    }

    private Point OnFrame(Point local) => origin + ((local.X * Frame.ByXi) + (local.Y * Frame.ByEta));
}
