using System.Runtime.CompilerServices;
using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>The isoparametric map from a cell's local coordinates to the plane.</summary>
internal sealed class CellMap
{
    private const int NewtonSteps = 30;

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

    /// <summary>True for a straight triangle or a parallelogram: its Jacobian is <see cref="Frame"/>.</summary>
    public bool IsAffine { get; }

    /// <summary>The two sides that meet at the first corner.</summary>
    public Jacobian Frame { get; }

    /// <summary>Negative for a clockwise cell.</summary>
    public double Area => cell.Element.Table.Samples.Sum(sample => sample.Weight * JacobianAt(sample).Determinant);

    /// <summary>A nodal vector field's value and local slopes.</summary>
    public static (Point Value, Jacobian Slopes) Interpolate(Cell cell, ReadOnlySpan<Point> field, Point local)
    {
        var found = cell.Element.Interpolate(cell.Nodes, field, local);
        return (found.Value, new(found.ByXi, found.ByEta));
    }

    public Point At(Point local) => IsAffine ? OnFrame(local) : Interpolate(cell, nodes, local).Value;

    public Jacobian JacobianAt(Point local) => IsAffine ? Frame : Interpolate(cell, nodes, local).Slopes;

    public Jacobian JacobianAt(IntegrationTable.Sample sample) => IsAffine ? Frame : SlopesAt(sample);

    /// <summary>A point's local coordinates, which may lie outside the cell; null if none are found.</summary>
    public Point? Invert(Point target)
    {
        var local = cell.Element.Centre;
        if (IsAffine)
        {
            return local + Frame.LocalStep(target - OnFrame(local));
        }

        for (int iteration = 0; iteration < NewtonSteps; iteration++)
        {
            var here = Interpolate(cell, nodes, local);
            var step = here.Slopes.LocalStep(target - here.Value);
            local += step;
            if (step.Length < 1e-8)
            {
                return local;
            }
        }

        return null;
    }

    private Jacobian SlopesAt(IntegrationTable.Sample sample)
    {
        int[] indices = cell.Nodes;
        double[] byXi = sample.ByXi;
        double[] byEta = sample.ByEta;
        var first = origin;
        Point alongXi = default;
        Point alongEta = default;
        for (int i = 1; i < indices.Length; i++)
        {
            var offset = nodes[indices[i]] - first;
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
