using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Solving;

/// <summary>A patch of cells that is condensed onto its border: either a few cells, or two smaller substructures.</summary>
internal sealed class Substructure(int from, int to)
{
    /// <summary>Its cells' range in <see cref="Dissection.Cells"/>.</summary>
    public int From => from;

    public int To => to;

    public Substructure[] Halves { get; set; } = [];

    /// <summary>The rising ranks of the nodes in its matrix: first those it eliminates, then its border.</summary>
    public int[] Front { get; set; } = [];

    /// <summary>How many nodes it eliminates.</summary>
    public int Inner { get; set; }

    /// <summary>Where its rows of the factor begin.</summary>
    public int FactorStart { get; set; }

    public ReadOnlySpan<int> Border => Front.AsSpan(Inner);
}

/// <summary>Geometric nested dissection: halves the mesh again and again along its shorter cut, and ranks the nodes for elimination.</summary>
internal sealed class Dissection
{
    private const int NodesInALeaf = 40;

    private readonly Mesh mesh;
    private readonly double[][] centres;
    private readonly int[][] sorted;
    private readonly int[] marks,
        scratch;
    private int mark,
        ranked;

    public Dissection(Mesh mesh)
    {
        this.mesh = mesh;
        int count = mesh.Cells.Length;
        centres = [new double[count], new double[count]];
        for (int i = 0; i < count; i++)
        {
            var cell = mesh.Cells[i];
            for (int corner = 0; corner < cell.Element.Corners; corner++)
            {
                centres[0][i] += mesh.Nodes[cell.Nodes[corner]].X / cell.Element.Corners;
                centres[1][i] += mesh.Nodes[cell.Nodes[corner]].Y / cell.Element.Corners;
            }
        }

        sorted =
        [
            [.. Enumerable.Range(0, count)],
            [.. Enumerable.Range(0, count)],
        ];
        Array.Sort((double[])centres[0].Clone(), sorted[0]);
        Array.Sort((double[])centres[1].Clone(), sorted[1]);
        (marks, scratch) = (new int[Math.Max(count, mesh.Nodes.Length)], new int[count]);
        Root = Split(0, count);
        Ranks = new int[mesh.Nodes.Length];
        RankNodes();
        SortFronts(Root);
    }

    public Substructure Root { get; }

    /// <summary>The cells, ordered so that every substructure holds a range of them.</summary>
    public int[] Cells => sorted[0];

    /// <summary>Each node's place in the order of elimination.</summary>
    public int[] Ranks { get; }

    private Substructure Split(int from, int to)
    {
        var part = new Substructure(from, to);
        if (to - from == 1 || (to - from) * mesh.Cells[Cells[from]].Nodes.Length <= NodesInALeaf)
        {
            return part;
        }

        int alongX = Cut(0, from, to),
            alongY = Cut(1, from, to);
        int axis = Cost(0, from, alongX, to) <= Cost(1, from, alongY, to) ? 0 : 1,
            cut = axis == 0 ? alongX : alongY;

        // The other axis's list is split to match, each half staying sorted.
        mark++;
        foreach (int cell in sorted[axis].AsSpan(from..cut))
        {
            marks[cell] = mark;
        }

        int low = from,
            high = cut;
        foreach (int cell in sorted[1 - axis].AsSpan(from..to))
        {
            scratch[marks[cell] == mark ? low++ : high++] = cell;
        }

        Array.Copy(scratch, from, sorted[1 - axis], from, to - from);
        part.Halves = [Split(from, cut), Split(cut, to)];
        return part;
    }

    // The place nearest the middle that does not part a row of cells, so that cuts follow grid lines.
    private int Cut(int axis, int from, int to)
    {
        int middle = (from + to) / 2;
        for (int offset = 0; offset <= (to - from) / 4; offset++)
        {
            foreach (int cut in (ReadOnlySpan<int>)[middle - offset, middle + offset])
            {
                double before = centres[axis][sorted[axis][cut - 1]],
                    after = centres[axis][sorted[axis][cut]];
                if (after - before > 1e-13 * Math.Abs(after))
                {
                    return cut;
                }
            }
        }

        return middle;
    }

    // Corners that the halves share, weighed against how even the halves are.
    private double Cost(int axis, int from, int cut, int to)
    {
        int shared = 0,
            first = ++mark,
            counted = ++mark;
        for (int i = from; i < to; i++)
        {
            var cell = mesh.Cells[sorted[axis][i]];
            foreach (int node in cell.Nodes.AsSpan(0, cell.Element.Corners))
            {
                if (i < cut)
                {
                    marks[node] = first;
                }
                else if (marks[node] == first)
                {
                    marks[node] = counted;
                    shared++;
                }
            }
        }

        return shared / ((double)(cut - from) * (to - cut));
    }

    // A node is eliminated in the smallest substructure that holds all its cells, and halves go before their whole.
    private void RankNodes()
    {
        int[] last = new int[mesh.Nodes.Length],
            first = new int[mesh.Nodes.Length];
        Array.Fill(first, int.MaxValue);
        for (int i = 0; i < Cells.Length; i++)
        {
            foreach (int node in mesh.Cells[Cells[i]].Nodes)
            {
                (first[node], last[node]) = (Math.Min(first[node], i), i);
            }
        }

        Rank(Root);
        if (ranked != mesh.Nodes.Length)
        {
            throw new ArgumentException("The mesh has nodes that no cell uses.");
        }

        // Returns the substructure's border as node numbers.
        List<int> Rank(Substructure part)
        {
            List<int> nodes = part.Halves is [var low, _] ? Rank(low) : [];
            if (part.Halves.Length > 0)
            {
                nodes.AddRange(Rank(part.Halves[1]));
            }
            else
            {
                foreach (int cell in Cells.AsSpan(part.From..part.To))
                {
                    nodes.AddRange(mesh.Cells[cell].Nodes);
                }
            }

            List<int> inner = new(nodes.Count),
                border = new(nodes.Count);
            mark++;
            foreach (int node in nodes)
            {
                if (marks[node] != mark)
                {
                    marks[node] = mark;
                    (part.From <= first[node] && last[node] < part.To ? inner : border).Add(node);
                }
            }

            foreach (int node in inner)
            {
                Ranks[node] = ranked++;
            }

            (part.Inner, part.Front) = (inner.Count, [.. inner, .. border]);
            return border;
        }
    }

    private void SortFronts(Substructure part)
    {
        foreach (ref int node in part.Front.AsSpan())
        {
            node = Ranks[node];
        }

        Array.Sort(part.Front);
        foreach (var half in part.Halves)
        {
            SortFronts(half);
        }
    }
}
