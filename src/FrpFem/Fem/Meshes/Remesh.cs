using FrpFem.Fem.Elements;
using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Meshes;

/// <summary>Splits every cell evenly and changes its element, keeping the groups and following curved sides.</summary>
internal sealed class Remesh
{
    private const int Unnumbered = -1;

    private readonly Mesh parent;
    private readonly Lattice lattice;
    private readonly List<Point> nodes;
    private readonly Cell[] cells;

    // The new number of each of the parent's corner nodes, and of each lattice point in the cell that is being split.
    private readonly int[] corners;
    private readonly int[] onLattice;

    // An edge's inner nodes have a run of numbers, from its lower-numbered end. These hold the first of each run.
    private readonly Dictionary<long, int> onParentEdges = [];
    private readonly Dictionary<long, int> onChildEdges;

    private Remesh(Mesh parent, int divisions, double dofs)
    {
        // The estimates leave out half of the boundary, so they get a margin.
        const double Margin = 1.15;
        this.parent = parent;
        lattice = new(divisions);
        nodes = new((int)(Margin * dofs / 2));
        cells = new Cell[parent.Cells.Length * lattice.ChildCount];
        onChildEdges = new((int)(Margin * 2 * cells.Length));
        onLattice = new int[lattice.Slots];
        corners = new int[parent.Nodes.Length];
        Array.Fill(corners, Unnumbered);
    }

    /// <summary>Cuts each side into a number of parts. All the new elements must be of one order.</summary>
    public static Mesh Of(Mesh mesh, int divisions, Func<Element, Element> element) =>
        Of(mesh, divisions, ElementsFor(mesh, element));

    /// <summary>Gives each cell an element of its own. Neighbours must have one order along their side.</summary>
    public static Mesh Of(Mesh mesh, Element[] elements) => Of(mesh, 1, elements);

    /// <summary>About how many unknowns the new mesh will have, without building it.</summary>
    public static double Dofs(Mesh mesh, int divisions, Func<Element, Element> element) =>
        Dofs(ElementsFor(mesh, element)) * divisions * divisions;

    /// <summary>About how many unknowns a mesh of these elements has.</summary>
    public static double Dofs(Element[] elements)
    {
        double nodes = 0;
        foreach (var element in elements)
        {
            // A cell owns its interior, half of each side, and one corner (a triangle, half of one).
            int interior = element.Nodes.Length - element.OutlineNodes;
            int onSides = element.OutlineNodes - element.Corners;
            nodes += interior + (onSides / 2.0) + (element.IsTriangle ? 0.5 : 1);
        }

        return 2 * nodes;
    }

    private static Element[] ElementsFor(Mesh mesh, Func<Element, Element> element) =>
        Array.ConvertAll(mesh.Cells, cell => element(cell.Element));

    private static Mesh Of(Mesh mesh, int divisions, Element[] elements)
    {
        double dofs = Dofs(elements) * divisions * divisions;
        SizeLimit.Require(dofs);
        var remesh = new Remesh(mesh, divisions, dofs);
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            remesh.Split(cell, elements[cell]);
        }

        return new([.. remesh.nodes], remesh.cells, [.. mesh.Groups.Select(remesh.Carry)]);
    }

    private void Split(int index, Element element)
    {
        var map = parent.Map(index);
        NumberOutline(parent.Cells[index], map);
        NumberInterior(element, map);
        int child = index * lattice.ChildCount;
        foreach (var childCorners in lattice.ChildrenOf(element))
        {
            cells[child++] = Child(element, childCorners, map);
        }
    }

    // The lattice points on a parent cell's corners and sides, which it shares with its neighbours.
    private void NumberOutline(Cell cell, CellMap map)
    {
        var element = cell.Element;
        int parts = lattice.Divisions;
        for (int side = 0; side < element.Corners; side++)
        {
            int start = cell.Nodes[side];
            int end = cell.Nodes[(side + 1) % element.Corners];
            if (corners[start] == Unnumbered)
            {
                corners[start] = Add(parent.Nodes[start]);
            }

            onLattice[lattice.Slot(lattice.OnSide(element, side, 0))] = corners[start];
            var run = RunOn(onParentEdges, start, end, parts);
            for (int k = 1; k < parts; k++)
            {
                var at = lattice.OnSide(element, side, k);
                onLattice[lattice.Slot(at)] = run.Node(k);
                nodes[run.Node(k)] = map.At(lattice.Local(at));
            }
        }
    }

    private void NumberInterior(Element element, CellMap map)
    {
        for (int j = 1; j < lattice.Divisions; j++)
        {
            int rowLength = element.IsTriangle ? lattice.Divisions - j : lattice.Divisions;
            for (int i = 1; i < rowLength; i++)
            {
                onLattice[lattice.Slot(new(i, j))] = Add(map.At(lattice.Local(new(i, j))));
            }
        }
    }

    private Cell Child(Element element, LatticePoint[] childCorners, CellMap map)
    {
        var origin = lattice.Local(childCorners[0]);
        var xi = lattice.Local(childCorners[1]) - origin;
        var eta = lattice.Local(childCorners[^1]) - origin;
        Point Place(int node) => map.At(origin + (element.Nodes[node].X * xi) + (element.Nodes[node].Y * eta));

        var numbers = new int[element.Nodes.Length];
        for (int corner = 0; corner < childCorners.Length; corner++)
        {
            numbers[corner] = onLattice[lattice.Slot(childCorners[corner])];
        }

        foreach (int[] side in element.Sides)
        {
            int parts = side.Length - 1;
            var run = RunOn(onChildEdges, numbers[side[0]], numbers[side[^1]], parts);
            for (int k = 1; k < parts; k++)
            {
                numbers[side[k]] = run.Node(k);
                nodes[run.Node(k)] = Place(side[k]);
            }
        }

        for (int node = element.OutlineNodes; node < numbers.Length; node++)
        {
            numbers[node] = Add(Place(node));
        }

        return new(element, numbers);
    }

    // The first cell to reach an edge reserves the numbers of its inner nodes.
    private Run RunOn(Dictionary<long, int> edges, int start, int end, int parts)
    {
        long key = Mesh.EdgeKey(start, end);
        int first = nodes.Count;
        if (parts > 1 && !edges.TryGetValue(key, out first))
        {
            first = nodes.Count;
            edges[key] = first;
            for (int k = 1; k < parts; k++)
            {
                nodes.Add(default);
            }
        }

        return new(first, parts, Rising: start < end);
    }

    private Group Carry(Group group)
    {
        var children = new int[group.Cells.Length * lattice.ChildCount];
        int next = 0;
        foreach (int cell in group.Cells)
        {
            for (int child = 0; child < lattice.ChildCount; child++)
            {
                children[next++] = (cell * lattice.ChildCount) + child;
            }
        }

        List<Side> sides = [];
        foreach (var side in group.Sides)
        {
            foreach (int child in lattice.ChildrenAlong(parent.Cells[side.Cell].Element, side.Index))
            {
                sides.Add(new((side.Cell * lattice.ChildCount) + child, side.Index));
            }
        }

        return group with
        {
            Cells = children,
            Sides = [.. sides],
            Nodes = Array.ConvertAll(group.Nodes, NewNode),
        };
    }

    // A node that was not a corner may be gone, and the nearest one then stands for it.
    private int NewNode(int node)
    {
        if (corners[node] != Unnumbered)
        {
            return corners[node];
        }

        return Enumerable.Range(0, nodes.Count).MinBy(other => (nodes[other] - parent.Nodes[node]).Length);
    }

    private int Add(Point point)
    {
        nodes.Add(point);
        return nodes.Count - 1;
    }

    // An edge's inner nodes, as one of its two cells walks along it.
    private readonly record struct Run(int First, int Parts, bool Rising)
    {
        public int Node(int steps) => First + (Rising ? steps : Parts - steps) - 1;
    }
}
