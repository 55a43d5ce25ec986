using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>A point of a lattice, in steps along ξ and along η.</summary>
internal readonly record struct LatticePoint(int I, int J);

/// <summary>The even grid that cuts a cell into children of its own shape.</summary>
/// <param name="divisions">The parts that each side is cut into.</param>
internal sealed class Lattice(int divisions)
{
    private LatticePoint[][]? triangles;
    private LatticePoint[][]? squares;

    public int Divisions => divisions;

    public int ChildCount => divisions * divisions;

    /// <summary>The length of an array that has a place for every point.</summary>
    public int Slots => (divisions + 1) * (divisions + 1);

    public int Slot(LatticePoint at) => (at.J * (divisions + 1)) + at.I;

    public Point Local(LatticePoint at) => new((double)at.I / divisions, (double)at.J / divisions);

    /// <summary>Each child's corners, anticlockwise.</summary>
    public LatticePoint[][] ChildrenOf(Element element) =>
        element.IsTriangle ? triangles ??= Triangles() : squares ??= Squares();

    /// <summary>The point that lies some steps along one of the cell's sides.</summary>
    public LatticePoint OnSide(Element element, int side, int steps)
    {
        var start = element.Nodes[side];
        var end = element.Nodes[(side + 1) % element.Corners];
        var at = (divisions * start) + (steps * (end - start));
        return new((int)at.X, (int)at.Y);
    }

    /// <summary>The children whose side of the same index lies along one of the cell's sides.</summary>
    public IEnumerable<int> ChildrenAlong(Element element, int side)
    {
        int next = (side + 1) % element.Corners;
        var start = divisions * element.Nodes[side];
        var direction = element.Nodes[next] - element.Nodes[side];
        bool IsOnSide(LatticePoint at) => (new Point(at.I, at.J) - start).Cross(direction) == 0;

        var children = ChildrenOf(element);
        for (int child = 0; child < children.Length; child++)
        {
            if (IsOnSide(children[child][side]) && IsOnSide(children[child][next]))
            {
                yield return child;
            }
        }
    }

    private LatticePoint[][] Squares()
    {
        List<LatticePoint[]> children = [];
        for (int j = 0; j < divisions; j++)
        {
            for (int i = 0; i < divisions; i++)
            {
                children.Add([new(i, j), new(i + 1, j), new(i + 1, j + 1), new(i, j + 1)]);
            }
        }

        return [.. children];
    }

    // Upright triangles, with an inverted one between each two of a row.
    private LatticePoint[][] Triangles()
    {
        List<LatticePoint[]> children = [];
        for (int j = 0; j < divisions; j++)
        {
            for (int i = 0; i + j < divisions; i++)
            {
                children.Add([new(i, j), new(i + 1, j), new(i, j + 1)]);
                if (i + j + 1 < divisions)
                {
                    children.Add([new(i + 1, j + 1), new(i, j + 1), new(i + 1, j)]);
                }
            }
        }

        return [.. children];
    }
}
