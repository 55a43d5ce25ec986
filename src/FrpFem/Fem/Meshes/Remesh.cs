using FrpFem.Fem.Elements;
using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Meshes;

/// <summary>Splits every cell evenly and changes its element, keeping the groups and following curved sides.</summary>
internal sealed class Remesh
{
    private readonly Mesh parent;
    private readonly int divisions;
    private readonly List<Point> nodes = [];
    private readonly List<Cell> cells = [];
    private readonly int[] corners;
    private readonly Dictionary<long, int> onParentEdges = [],
        onChildEdges = [];

    private Remesh(Mesh parent, int divisions)
    {
        (this.parent, this.divisions) = (parent, divisions);
        corners = new int[parent.Nodes.Length];
        Array.Fill(corners, -1);
    }

    /// <summary>Cuts each side into a number of parts. All the new elements must be of one order.</summary>
    public static Mesh Of(Mesh mesh, int divisions, Func<Element, Element> element)
    {
        SizeLimit.Require(Dofs(mesh, divisions, element));
        var remesh = new Remesh(mesh, divisions);
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            remesh.Split(cell, element(mesh.Cells[cell].Element));
        }

        return new([.. remesh.nodes], [.. remesh.cells], [.. mesh.Groups.Select(remesh.Carry)]);
    }

    /// <summary>About how many unknowns the new mesh will have, without building it.</summary>
    public static double Dofs(Mesh mesh, int divisions, Func<Element, Element> element)
    {
        double nodes = 0;
        foreach (var cell in mesh.Cells)
        {
            // A cell owns its interior, half of each side, and one corner (a triangle, half of one).
            var child = element(cell.Element);
            nodes += child.Nodes.Length - (child.Corners * (child.Order + 1) / 2.0) + ((child.Corners - 2) / 2.0);
        }

        return 2 * nodes * divisions * divisions;
    }

    /// <summary>The lattice points at the corners of a cell's children, anticlockwise, in the order of the children.</summary>
    public static IEnumerable<(int I, int J)[]> Children(bool triangle, int divisions)
    {
        for (int j = 0; j < divisions; j++)
        {
            for (int i = 0; i < (triangle ? divisions - j : divisions); i++)
            {
                yield return triangle
                    ? [(i, j), (i + 1, j), (i, j + 1)]
                    : [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)];
                if (triangle && i + j + 1 < divisions)
                {
                    yield return [(i + 1, j + 1), (i, j + 1), (i + 1, j)];
                }
            }
        }
    }

    private void Split(int index, Element element)
    {
        var map = parent.Map(index);
        int[] lattice = Lattice(parent.Cells[index], map);
        foreach (var child in Children(element.IsTriangle, divisions))
        {
            var numbers = new int[element.Nodes.Length];
            Point origin = Local(child[0]),
                xi = Local(child[1]) - origin,
                eta = Local(child[^1]) - origin;
            Point At(int node) => map.At(origin + (element.Nodes[node].X * xi) + (element.Nodes[node].Y * eta));

            for (int corner = 0; corner < child.Length; corner++)
            {
                numbers[corner] = lattice[Slot(child[corner])];
            }

            foreach (int[] side in element.Sides)
            {
                int start = numbers[side[0]],
                    end = numbers[side[^1]];
                for (int k = 1; k < element.Order; k++)
                {
                    numbers[side[k]] = OnEdge(onChildEdges, start, end, k, element.Order, At(side[k]));
                }
            }

            for (int node = element.Corners * element.Order; node < numbers.Length; node++)
            {
                numbers[node] = Add(At(node));
            }

            cells.Add(new(element, numbers));
        }
    }

    // The children's corners within one parent cell.
    private int[] Lattice(Cell cell, CellMap map)
    {
        var element = cell.Element;
        var lattice = new int[(divisions + 1) * (divisions + 1)];
        for (int side = 0; side < element.Corners; side++)
        {
            int next = (side + 1) % element.Corners,
                start = cell.Nodes[side];
            corners[start] = corners[start] < 0 ? Add(parent.Nodes[start]) : corners[start];
            for (int k = 0; k < divisions; k++)
            {
                var step = (divisions * element.Nodes[side]) + (k * (element.Nodes[next] - element.Nodes[side]));
                (int, int) at = ((int)step.X, (int)step.Y);
                lattice[Slot(at)] =
                    k == 0
                        ? corners[start]
                        : OnEdge(onParentEdges, start, cell.Nodes[next], k, divisions, map.At(Local(at)));
            }
        }

        for (int j = 1; j < divisions; j++)
        {
            for (int i = 1; i < (element.IsTriangle ? divisions - j : divisions); i++)
            {
                lattice[Slot((i, j))] = Add(map.At(Local((i, j))));
            }
        }

        return lattice;
    }

    // The k-th of an edge's inner nodes. The first cell to reach an edge reserves a run of numbers for it.
    private int OnEdge(Dictionary<long, int> edges, int start, int end, int k, int parts, Point at)
    {
        long key = Mesh.EdgeKey(start, end);
        if (!edges.TryGetValue(key, out int first))
        {
            edges[key] = first = nodes.Count;
            for (int i = 1; i < parts; i++)
            {
                nodes.Add(default);
            }
        }

        int number = first + (start < end ? k : parts - k) - 1;
        nodes[number] = at;
        return number;
    }

    private Group Carry(Group group)
    {
        int perCell = divisions * divisions;
        return group with
        {
            Cells = [.. group.Cells.SelectMany(cell => Enumerable.Range(cell * perCell, perCell))],
            Sides = [.. group.Sides.SelectMany(ChildSides)],
            Nodes = Array.ConvertAll(group.Nodes, node =>
                corners[node] >= 0 ? corners[node] : Nearest(parent.Nodes[node])
            ),
        };
    }

    private IEnumerable<Side> ChildSides(Side side)
    {
        var element = parent.Cells[side.Cell].Element;
        int next = (side.Index + 1) % element.Corners,
            child = side.Cell * divisions * divisions;
        Point start = divisions * element.Nodes[side.Index],
            direction = element.Nodes[next] - element.Nodes[side.Index];
        bool OnSide((int I, int J) at) => (new Point(at.I, at.J) - start).Cross(direction) == 0;
        foreach (var lattice in Children(element.IsTriangle, divisions))
        {
            if (OnSide(lattice[side.Index]) && OnSide(lattice[next]))
            {
                yield return new(child, side.Index);
            }

            child++;
        }
    }

    private int Nearest(Point target) => Enumerable.Range(0, nodes.Count).MinBy(node => (nodes[node] - target).Length);

    private int Slot((int I, int J) at) => (at.J * (divisions + 1)) + at.I;

    private Point Local((int I, int J) at) => new((double)at.I / divisions, (double)at.J / divisions);

    private int Add(Point point)
    {
        nodes.Add(point);
        return nodes.Count - 1;
    }
}
