using System.Buffers;

namespace FrpFem.Fem.Solving;

/// <summary>
/// The Cholesky factor of a stiffness, by the multifrontal method: each substructure is assembled as a dense matrix and
/// condensed onto its border, and its whole is assembled from that.
/// </summary>
internal sealed class DissectionFactor : IFactor
{
    private const int RowsInAJob = 32 * Dense.Tile;

    private readonly FactorPlan plan;
    private readonly WorkMeter meter;

    // The memory holds the workspace, and then the factor.
    private readonly long factorStart;
    private NativeBlock? memory;

    public DissectionFactor(FactorPlan plan, WorkMeter meter)
    {
        this.plan = plan;
        this.meter = meter;
        factorStart = plan.Root.Workspace;
        memory = NativeBlock.Rent(factorStart + plan.FactorLength);
        try
        {
            Condense(plan.Root, start: 0);
            meter.Reach(1);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public int Unknowns => plan.Equations.Unknowns;

    private NativeBlock Memory => memory ?? throw new ObjectDisposedException(nameof(DissectionFactor));

    public double AddResponse(double[] forces, double[] displacements, double negligibleWork)
    {
        int count = plan.Equations.Count;
        double[] buffer = ArrayPool<double>.Shared.Rent(count + plan.LargestFront);
        var x = buffer.AsSpan(0, count);
        var local = buffer.AsSpan(count, plan.LargestFront);
        plan.Equations.Gather(forces, x);
        foreach (var part in plan.Parts)
        {
            // Loads mostly lie along edges, and a substructure with none has nothing to pass on.
            if (IsLoaded(x.Slice(part.FirstPivot, part.Pivots)))
            {
                Gather(part, x, local);
                RowsOf(part).Forward(local);
                ScatterPivots(part, local, x);
                ScatterBorder(part, local, x);
            }
        }

        // f·K⁻¹·f = |U⁻ᵀ·f|², so half of the substitution is enough to know the work.
        double work = Dense.Dot(x, x);
        if (work > negligibleWork)
        {
            for (int i = plan.Parts.Count - 1; i >= 0; i--)
            {
                var part = plan.Parts[i];
                Gather(part, x, local);
                RowsOf(part).Backward(local);
                ScatterPivots(part, local, x);
            }

            plan.Equations.AddTo(displacements, x);
        }

        ArrayPool<double>.Shared.Return(buffer);
        return work;
    }

    public void Dispose()
    {
        memory?.Return();
        memory = null;
    }

    private static bool IsLoaded(ReadOnlySpan<double> forces)
    {
        foreach (double force in forces)
        {
            if (force != 0)
            {
                return true;
            }
        }

        return false;
    }

    private static void Gather(Substructure part, ReadOnlySpan<double> x, Span<double> local)
    {
        var shape = part.Shape;
        local[..shape.Size].Clear();
        x.Slice(part.FirstPivot, part.Pivots).CopyTo(local);
        int[] border = part.Border;
        var onBorder = local.Slice(shape.BorderStart, border.Length);
        for (int i = 0; i < border.Length; i++)
        {
            onBorder[i] = x[border[i]];
        }
    }

    private static void ScatterPivots(Substructure part, ReadOnlySpan<double> local, Span<double> x) =>
        local[..part.Pivots].CopyTo(x[part.FirstPivot..]);

    private static void ScatterBorder(Substructure part, ReadOnlySpan<double> local, Span<double> x)
    {
        int[] border = part.Border;
        var onBorder = local.Slice(part.Shape.BorderStart, border.Length);
        for (int i = 0; i < border.Length; i++)
        {
            x[border[i]] = onBorder[i];
        }
    }

    private static void Clear(Front front) => ShareRows(front, front.Shape.Size, front.Clear);

    private static void AddHalf(Front front, Front half) =>
        ShareRows(front, front.Shape.Size, (from, to) => front.AddHalf(half, from, to));

    // Works on a front's first rows: all at once if it is small, and otherwise in ranges that the cores share.
    private static void ShareRows(Front front, int rows, Action<int, int> work)
    {
        if (front.Shape.IsSmall)
        {
            work(0, rows);
            return;
        }

        int jobs = (rows + RowsInAJob - 1) / RowsInAJob;
        SideBySide.For(jobs, job => work(job * RowsInAJob, Math.Min(rows, (job + 1) * RowsInAJob)));
    }

    private FactorRows RowsOf(Substructure part) =>
        new(Memory.Slice(factorStart + part.FactorStart, (int)part.Shape.FactorLength), part.Shape);

    // Uses the workspace from a start on, and leaves the substructure's front in it.
    private Front Condense(Substructure part, long start)
    {
        var front = new Front(part, Memory, start);
        if (part.IsLeaf)
        {
            Clear(front);
            for (int place = part.From; place < part.To; place++)
            {
                AddCell(front, plan.Cells[place]);
            }
        }
        else if (part.HalvesSideBySide)
        {
            var halves = CondenseSideBySide(part.Halves, start);
            Clear(front);
            AddHalf(front, halves[0]);
            AddHalf(front, halves[1]);
        }
        else
        {
            // The second half takes the first one's place.
            var first = Condense(part.Halves[0], start);
            Clear(front);
            AddHalf(front, first);
            AddHalf(front, Condense(part.Halves[1], start));
        }

        PartialCholesky.Eliminate(front, meter);
        KeepRows(part, front);
        return front;
    }

    private void KeepRows(Substructure part, Front front) =>
        ShareRows(front, front.Shape.BorderStart, (from, to) => RowsOf(part).CopyFrom(front.Matrix, from, to));

    private Front[] CondenseSideBySide(Substructure[] halves, long start)
    {
        long[] starts = [start, start + halves[0].Workspace];
        var fronts = new Front[halves.Length];
        SideBySide.For(halves.Length, half => fronts[half] = Condense(halves[half], starts[half]));
        return fronts;
    }

    private void AddCell(Front front, int cell)
    {
        int[] nodes = plan.Stiffness.NodesOf(cell);
        Span<int> rows = stackalloc int[plan.Stiffness.Dimensions * nodes.Length];
        plan.Equations.Of(nodes, rows);
        front.ToRows(rows);
        if (!plan.Stiffness.TryAddTo(cell, rows, front.Matrix))
        {
            var matrix = front.Scratch(0, rows.Length * rows.Length);
            plan.Stiffness.Fill(cell, matrix);
            front.AddCell(rows, matrix);
        }
    }
}
