namespace FrpFem.Fem.Solving;

/// <summary>Geometric nested dissection: halves the cells again and again, each time along a short cut.</summary>
internal sealed class Dissection
{
    // Smaller substructures cost more in bookkeeping than they save in arithmetic.
    private const int NodesInALeaf = 40;

    // The least share of a substructure that either half takes.
    private const double SmallestHalf = 0.25;

    private readonly List<Substructure> parts = [];

    // For each axis, the cells in order along it. Within a substructure's range, every list holds the same cells.
    private readonly int[][] sorted;

    // Each cell's weight is its number of nodes. Its corners lie from its own start to the next cell's.
    private readonly int[] weights;
    private readonly int[] cornerStarts;
    private readonly int[] corners;

    // Scratch space. Every visit to a cell has a number of its own, so nothing needs clearing between cuts.
    private readonly int[] lastVisits;
    private readonly int[] changes;
    private readonly bool[] inLowHalf;
    private int visits;

    public Dissection(IStiffness stiffness)
    {
        int count = stiffness.CellCount;
        sorted = new int[stiffness.Dimensions][];
        for (int axis = 0; axis < sorted.Length; axis++)
        {
            sorted[axis] = CellsAlong(stiffness, axis);
        }

        weights = new int[count];
        cornerStarts = new int[count + 1];
        for (int cell = 0; cell < count; cell++)
        {
            weights[cell] = stiffness.NodesOf(cell).Length;
            cornerStarts[cell + 1] = cornerStarts[cell] + stiffness.CornersOf(cell).Length;
        }

        corners = new int[cornerStarts[count]];
        for (int cell = 0; cell < count; cell++)
        {
            stiffness.CornersOf(cell).CopyTo(corners.AsSpan(cornerStarts[cell]));
        }

        lastVisits = new int[stiffness.NodeCount];
        changes = new int[count + 1];
        inLowHalf = new bool[count];
        Split(0, count, parent: null);
    }

    /// <summary>The cells, ordered so that every substructure holds a range of them.</summary>
    public int[] Cells => sorted[0];

    /// <summary>All substructures, with halves before their whole. The last is the whole mesh.</summary>
    public List<Substructure> Parts => parts;

    private static int[] CellsAlong(IStiffness stiffness, int axis)
    {
        var cells = new int[stiffness.CellCount];
        var centres = new double[cells.Length];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = cell;
            centres[cell] = stiffness.Centre(cell, axis);
        }

        Array.Sort(centres, cells);
        return cells;
    }

    private Substructure Split(int from, int to, Substructure? parent)
    {
        var part = new Substructure(from, to, parent);
        double weight = 0;
        foreach (int cell in Cells.AsSpan(from..to))
        {
            weight += weights[cell];
        }

        if (to - from > 1 && weight > NodesInALeaf)
        {
            var best = BestCut(0, from, to, weight);
            for (int axis = 1; axis < sorted.Length; axis++)
            {
                var cut = BestCut(axis, from, to, weight);
                best = cut.Cost < best.Cost ? cut : best;
            }

            SplitLists(best, from, to);
            part.Halves = [Split(from, best.At, part), Split(best.At, to, part)];
        }

        parts.Add(part);
        return part;
    }

    // Weighs the corners that the halves would share against how even the halves would be.
    private Cut BestCut(int axis, int from, int to, double weight)
    {
        ReadOnlySpan<int> cells = sorted[axis].AsSpan(from..to);
        CountSharedCorners(cells);
        var best = new Cut(axis, (from + to) / 2, double.MaxValue);
        int shared = 0;
        double low = 0;
        for (int i = 1; i < cells.Length; i++)
        {
            shared += changes[i];
            low += weights[cells[i - 1]];
            double high = weight - low;
            if (low >= SmallestHalf * weight && high >= SmallestHalf * weight)
            {
                double cost = shared / (low * high);
                best = cost < best.Cost ? new(axis, from + i, cost) : best;
            }
        }

        return best;
    }

    // Afterwards the sum of changes[1] to changes[i] is the number of corners shared across a cut just before cell i.
    private void CountSharedCorners(ReadOnlySpan<int> cells)
    {
        int firstVisit = visits + 1;
        visits += cells.Length;
        Array.Clear(changes, 0, cells.Length + 1);
        for (int i = 0; i < cells.Length; i++)
        {
            foreach (int node in corners.AsSpan(cornerStarts[cells[i]]..cornerStarts[cells[i] + 1]))
            {
                int previous = lastVisits[node] - firstVisit;
                if (previous >= 0)
                {
                    changes[previous + 1]++;
                    changes[i + 1]--;
                }

                lastVisits[node] = firstVisit + i;
            }
        }
    }

    // Splits the other axes' lists to match the cut, each half staying sorted.
    private void SplitLists(Cut cut, int from, int to)
    {
        for (int i = from; i < to; i++)
        {
            inLowHalf[sorted[cut.Axis][i]] = i < cut.At;
        }

        int[] highHalf = changes;
        foreach (int[] cells in sorted)
        {
            int low = from;
            int high = 0;
            for (int i = from; i < to; i++)
            {
                if (inLowHalf[cells[i]])
                {
                    cells[low++] = cells[i];
                }
                else
                {
                    highHalf[high++] = cells[i];
                }
            }

            Array.Copy(highHalf, 0, cells, cut.At, high);
        }
    }

    private readonly record struct Cut(int Axis, int At, double Cost);
}
