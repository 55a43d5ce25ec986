using System.Runtime.CompilerServices;
using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>The isoparametric map from a cell's local coordinates to the plane.</summary>
internal sealed class CellMap
{
    private readonly Cell cell;
    private readonly Point[] nodes;
    private readonly Point origin;

    public CellMap(Cell cell, Point[] nodes)
    {
        this.cell = cell;
        this.nodes = nodes;
        origin = nodes[cell.Nodes[0]];
        Frame = new(nodes[cell.Nodes[1]] - origin, nodes[cell.Nodes[cell.Element.Corners - 1]] - origin);
        IsAffine = NodesLieOnFrame();
    }

    /// <summary>True for a straight triangle or a parallelogram, whose Jacobian is <see cref="Frame"/> everywhere.</summary>
    public bool IsAffine { get; }

    /// <summary>The two sides that meet at the first corner.</summary>
    public Jacobian Frame { get; }

    /// <summary>Negative for a clockwise cell.</summary>
    public double Area => cell.Element.Table.Samples.Sum(sample => sample.Weight * JacobianAt(sample).Determinant);

    /// <summary>
    /// A nodal vector field's value and local slopes. Working from the first node keeps round-off out of small cells.
    /// </summary>
    public static (Point Value, Jacobian Slopes) Interpolate(Cell cell, ReadOnlySpan<Point> field, Point local)
    {
        int count = cell.Nodes.Length;
        Span<double> values = stackalloc double[count];
        Span<double> byXi = stackalloc double[count];
        Span<double> byEta = stackalloc double[count];
        cell.Element.Evaluate(local, values, byXi, byEta);
        var first = field[cell.Nodes[0]];
        Point value = default;
        for (int i = 1; i < count; i++)
        {
            value += values[i] * (field[cell.Nodes[i]] - first);
        }

        return (first + value, SlopesOf(cell, field, byXi, byEta));
    }

    public Point At(Point local) => IsAffine ? OnFrame(local) : Interpolate(cell, nodes, local).Value;

    public Jacobian JacobianAt(Point local) => IsAffine ? Frame : Interpolate(cell, nodes, local).Slopes;

    public Jacobian JacobianAt(IntegrationTable.Sample sample) =>
        IsAffine ? Frame : SlopesOf(cell, nodes, sample.ByXi, sample.ByEta);

    /// <summary>A point's local coordinates, which may lie outside the cell; null if Newton's method finds none.</summary>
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

    private static Jacobian SlopesOf(
        Cell cell,
        ReadOnlySpan<Point> field,
        ReadOnlySpan<double> byXi,
        ReadOnlySpan<double> byEta
    )
    {
        int[] indices = cell.Nodes;
        var first = field[indices[0]];
        Point alongXi = default;
        Point alongEta = default;
        for (int i = 1; i < indices.Length; i++)
        {
            var offset = field[indices[i]] - first;
            alongXi += byXi[i] * offset;
            alongEta += byEta[i] * offset;
        }

        return new(alongXi, alongEta);
    }

    // To within the round-off of their coordinates.
    private bool NodesLieOnFrame()
    {
        double slackX = 1e-14 * (Math.Abs(origin.X) + Math.Abs(Frame.ByXi.X) + Math.Abs(Frame.ByEta.X));
        double slackY = 1e-14 * (Math.Abs(origin.Y) + Math.Abs(Frame.ByXi.Y) + Math.Abs(Frame.ByEta.Y));
        int[] indices = cell.Nodes;
        var locals = cell.Element.Nodes;
        for (int i = 2; i < indices.Length; i++)
        {
            var miss = nodes[indices[i]] - OnFrame(locals[i]);
            bool onFrame = Math.Abs(miss.X) <= slackX && Math.Abs(miss.Y) <= slackY;
            if (!onFrame)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point OnFrame(Point local) => origin + ((local.X * Frame.ByXi) + (local.Y * Frame.ByEta));
}
