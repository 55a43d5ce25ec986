using FrpFem.Fem.Elements;
using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Meshes;

/// <summary>
/// Local refinement of any mesh by Rivara's longest-edge bisection, which leaves no hanging nodes and makes slender
/// cells stouter. A quadrilateral in the way is first cut into two triangles. The new cells share only their corner
/// nodes, so the result must go through <see cref="Remesh"/>.
/// </summary>
internal sealed class Bisection
{
    private readonly Mesh mesh;
    private readonly Edges originalEdges;
    private readonly List<Point> nodes;

    // First the mesh's own cells, in their order, and then every piece that has been cut from them.
    private readonly List<Piece> pieces = [];

    // The newest piece on the left of each edge, where that is not one of the mesh's own cells.
    private readonly Dictionary<Edge, Piece> leftOf = [];
    private readonly Dictionary<long, int> midpoints = [];

    private Bisection(Mesh mesh)
    {
        this.mesh = mesh;
        originalEdges = new(mesh);
        nodes = [.. mesh.Nodes];
        for (int index = 0; index < mesh.Cells.Length; index++)
        {
            var cell = mesh.Cells[index];
            var corners = new Vertex[cell.Element.Corners];
            for (int k = 0; k < corners.Length; k++)
            {
                corners[k] = new(cell.Nodes[k], cell.Element.Nodes[k]);
            }

            pieces.Add(new(index, corners));
        }
    }

    /// <summary>Cuts cells until none is too large, which is judged from its corners.</summary>
    public static Mesh Refine(Mesh mesh, Func<Point[], bool> tooLarge)
    {
        bool IsTooLarge(Cell cell) => tooLarge(Array.ConvertAll(cell.CornerNodes.ToArray(), node => mesh.Nodes[node]));
        if (!mesh.Cells.Any(IsTooLarge))
        {
            return mesh;
        }

        var bisection = new Bisection(mesh);
        bisection.CutAll(tooLarge);
        return bisection.Build();
    }

    // The list grows as it is read, so new pieces are judged in their turn.
    private void CutAll(Func<Point[], bool> tooLarge)
    {
        Converter<Vertex, Point> placeOf = corner => nodes[corner.Node];
        for (int i = 0; i < pieces.Count; i++)
        {
            var piece = pieces[i];
            bool wanted = !piece.IsCut && tooLarge(Array.ConvertAll(piece.Corners, placeOf));
            while (wanted && !piece.IsCut)
            {
                CutToward(piece);
                SizeLimit.Require(pieces.Count);
            }
        }
    }

    // Follows ever longer edges from a piece, and cuts where they end: at the boundary, at the longest edge of both its
    // triangles, or at a quadrilateral.
    private void CutToward(Piece piece)
    {
        while (piece.IsTriangle)
        {
            var longest = Longest(piece);
            var next = LeftOf(longest.Reversed);
            if (next is null)
            {
                Halve(piece, longest);
                return;
            }

            if (next.IsTriangle && Longest(next) == longest.Reversed)
            {
                Halve(piece, longest);
                Halve(next, longest.Reversed);
                return;
            }

            piece = next;
        }

        CutAlongShorterDiagonal(piece);
    }

    private void CutAlongShorterDiagonal(Piece quadrilateral)
    {
        var c = quadrilateral.Corners;
        int k = Length(new(c[0].Node, c[2].Node)) <= Length(new(c[1].Node, c[3].Node)) ? 0 : 1;
        Replace(quadrilateral, [c[k], c[k + 1], c[k + 2]], [c[k + 2], c[(k + 3) % 4], c[k]]);
    }

    private void Halve(Piece triangle, Edge edge)
    {
        int k = Array.FindIndex(triangle.Corners, corner => corner.Node == edge.Start);
        var start = triangle.Corners[k];
        var end = triangle.Corners[(k + 1) % 3];
        var apex = triangle.Corners[(k + 2) % 3];
        var local = Point.Between(start.Local, end.Local, 0.5);
        if (midpoints.TryAdd(edge.Key, nodes.Count))
        {
            nodes.Add(mesh.Map(triangle.Parent).At(local));
        }

        var middle = new Vertex(midpoints[edge.Key], local);
        Replace(triangle, [start, middle, apex], [middle, end, apex]);
    }

    private Piece? LeftOf(Edge edge)
    {
        if (leftOf.TryGetValue(edge, out var piece))
        {
            return piece;
        }

        return originalEdges.From(edge.Start, edge.End) is { } side ? pieces[side.Cell] : null;
    }

    // Of equal edges, both their triangles choose the same one.
    private Edge Longest(Piece piece) => piece.Edges.MaxBy(edge => (Length(edge), edge.Key));

    private double Length(Edge edge) => (nodes[edge.End] - nodes[edge.Start]).Length;

    private void Replace(Piece piece, params ReadOnlySpan<Vertex[]> halves)
    {
        piece.IsCut = true;
        foreach (var corners in halves)
        {
            var half = new Piece(piece.Parent, corners);
            pieces.Add(half);
            foreach (var edge in half.Edges)
            {
                leftOf[edge] = half;
            }
        }
    }

    // The pieces of one cell stay together, in the place of that cell.
    private Mesh Build()
    {
        var finished = pieces[mesh.Cells.Length..].FindAll(piece => !piece.IsCut);
        var cutFrom = finished.ToLookup(piece => piece.Parent);
        List<Cell> cells = [];
        var firstChildren = new int[mesh.Cells.Length + 1];
        for (int parent = 0; parent < mesh.Cells.Length; parent++)
        {
            if (pieces[parent].IsCut)
            {
                cells.AddRange(cutFrom[parent].Select(Place));
            }
            else
            {
                cells.Add(mesh.Cells[parent]);
            }

            firstChildren[parent + 1] = cells.Count;
        }

        var refined = new Mesh([.. nodes], [.. cells], []);
        var edges = new Edges(refined);
        return refined with { Groups = [.. mesh.Groups.Select(group => Carry(group, firstChildren, edges))] };
    }

    private Group Carry(Group group, int[] firstChildren, Edges edges)
    {
        List<int> cells = [];
        foreach (int parent in group.Cells)
        {
            for (int child = firstChildren[parent]; child < firstChildren[parent + 1]; child++)
            {
                cells.Add(child);
            }
        }

        List<Side> sides = [];
        foreach (var side in group.Sides)
        {
            var corners = mesh.CornersOf(side);
            AddParts(new(corners.Start, corners.End), edges, sides);
        }

        return group with
        {
            Cells = [.. cells],
            Sides = [.. sides],
        };
    }

    private void AddParts(Edge edge, Edges edges, List<Side> sides)
    {
        if (midpoints.TryGetValue(edge.Key, out int middle))
        {
            AddParts(new(edge.Start, middle), edges, sides);
            AddParts(new(middle, edge.End), edges, sides);
        }
        else
        {
            sides.Add(edges.From(edge.Start, edge.End)!);
        }
    }

    // A triangle cut from a Q4 needs order 2 to keep its shape.
    private Cell Place(Piece piece)
    {
        var map = mesh.Map(piece.Parent);
        int order = map.IsAffine ? 1 : Math.Max(2, mesh.Cells[piece.Parent].Element.Order);
        return Subcell.Place(Element.Triangle(order), piece.Corners, map, nodes);
    }

    private readonly record struct Edge(int Start, int End)
    {
        public Edge Reversed => new(End, Start);

        public long Key => Mesh.EdgeKey(Start, End);
    }

    private sealed class Piece(int parent, Vertex[] corners)
    {
        public int Parent => parent;

        public Vertex[] Corners => corners;

        public bool IsTriangle => corners.Length == 3;

        public bool IsCut { get; set; }

        public IEnumerable<Edge> Edges =>
            corners.Select((corner, k) => new Edge(corner.Node, corners[(k + 1) % corners.Length].Node));
    }
}
