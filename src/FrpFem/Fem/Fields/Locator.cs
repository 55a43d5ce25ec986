using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Fields;

/// <summary>A point within a cell, in the cell's local coordinates.</summary>
internal sealed record Location(int Cell, Point Local);

/// <summary>Finds the cells at a point or along a line, through a tree of boxes over runs of cells.</summary>
internal sealed class Locator
{
    private const double OnEdge = 1e-7;

    private readonly Mesh mesh;
    private readonly CellMap?[] maps;
    private readonly Box[] tree;

    public Locator(Mesh mesh)
    {
        this.mesh = mesh;
        int count = mesh.Cells.Length;
        maps = new CellMap?[count];

        // A heap: box i covers boxes 2i and 2i + 1, and its second half holds the cells' own boxes.
        // Meshers number neighbouring cells closely, which keeps the boxes tight.
        tree = new Box[2 * count];
        for (int cell = 0; cell < count; cell++)
        {
            tree[count + cell] = Bounds(mesh.Cells[cell]);
        }

        for (int i = count - 1; i > 0; i--)
        {
            tree[i] = tree[2 * i].With(tree[(2 * i) + 1]);
        }
    }

    public CellMap Map(int cell) => maps[cell] ??= mesh.Map(cell);

    /// <summary>The cells whose bounds meet a box.</summary>
    public List<int> Near(Box box)
    {
        List<int> cells = [];
        AddNear(1, box, cells);
        return cells;
    }

    /// <summary>
    /// Every accepted cell that holds a point: several on an edge. Failing that, the nearest one, if the point is
    /// outside it by no more than the slack, a fraction of the cell's size.
    /// </summary>
    public List<Location> Find(Point point, Func<int, bool> accept, double slack = 0)
    {
        List<Location> found = [];
        Location? nearest = null;
        foreach (int cell in Near(new(point.X, point.Y, point.X, point.Y)))
        {
            if (accept(cell) && Map(cell).Invert(point) is { } local)
            {
                double outside = mesh.Cells[cell].Element.Outside(local);
                if (outside <= OnEdge)
                {
                    found.Add(new(cell, local));
                }
                else if (outside <= slack)
                {
                    slack = outside;
                    nearest = new(cell, local);
                }
            }
        }

        return found.Count > 0 || nearest is null ? found : [nearest];
    }

    /// <summary>
    /// The rising fractions of a line at which it meets the sides of accepted cells, with 0 and 1.
    /// Sides count as straight.
    /// </summary>
    public List<double> Crossings(Point from, Point to, Func<int, bool> accept)
    {
        List<double> fractions = [];
        var direction = to - from;
        var nearLine = Near(Box.Empty.With(from).With(to));
        nearLine.RemoveAll(cell => !accept(cell));
        foreach (var side in mesh.SidesOf(nearLine))
        {
            var ends = mesh.Ends(side);
            var chord = ends.End - ends.Start;
            var toSide = ends.Start - from;
            double across = direction.Cross(chord);
            double alongSide = toSide.Cross(direction) / across;
            bool parallel = Math.Abs(across) <= 1e-9 * direction.Length * chord.Length;
            if (!parallel && alongSide is >= -OnEdge and <= 1 + OnEdge)
            {
                fractions.Add(toSide.Cross(chord) / across);
            }
        }

        fractions.Sort();
        List<double> distinct = [0];
        foreach (double fraction in fractions)
        {
            if (fraction > distinct[^1] + 1e-11 && fraction < 1 - 1e-11)
            {
                distinct.Add(fraction);
            }
        }

        distinct.Add(1);
        return distinct;
    }

    private void AddNear(int branch, in Box box, List<int> cells)
    {
        if (!tree[branch].Meets(box))
        {
            return;
        }

        if (branch >= maps.Length)
        {
            cells.Add(branch - maps.Length);
            return;
        }

        AddNear(2 * branch, box, cells);
        AddNear((2 * branch) + 1, box, cells);
    }

    // With a margin, since a curved side bulges past its nodes.
    private Box Bounds(Cell cell)
    {
        var box = Box.Empty;
        foreach (int node in cell.Nodes.AsSpan(0, cell.Element.OutlineNodes))
        {
            box = box.With(mesh.Nodes[node]);
        }

        return new(
            box.Left - (box.Width / 8),
            box.Bottom - (box.Height / 8),
            box.Right + (box.Width / 8),
            box.Top + (box.Height / 8)
        );
    }
}
