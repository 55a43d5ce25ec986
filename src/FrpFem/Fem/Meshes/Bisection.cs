using FrpFem.Fem.Elements;
using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Meshes;

/// <summary>
/// Local refinement of any mesh by Rivara's longest-edge bisection, which leaves no hanging nodes and makes slender cells
/// stouter. A quadrilateral in the way is first cut into two triangles. The new cells share only their corner nodes, so
/// the result must go through <see cref="Remesh"/>.
/// </summary>
internal sealed class Bisection
{
    private readonly Mesh mesh;
    private readonly List<Point> nodes;
    private readonly List<Piece> pieces = [];
    private readonly Dictionary<(int Start, int End), Piece> leftOf = [];
    private readonly Dictionary<long, int> midpoints = [];

    private Bisection(Mesh mesh)
    {
        (this.mesh, nodes) = (mesh, [.. mesh.Nodes]);
        foreach (var (index, cell) in mesh.Cells.Index())
        {
            Add(
                new(
                    index,
                    [
                        .. Enumerable
                            .Range(0, cell.Element.Corners)
                            .Select(corner => new Vertex(cell.Nodes[corner], cell.Element.Nodes[corner])),
                    ]
                )
                {
                    IsWhole = true,
                }
            );
        }
    }

    /// <summary>Cuts cells until none is too large, which is judged from its corners.</summary>
    public static Mesh Refine(Mesh mesh, Func<Point[], bool> tooLarge)
    {
        var bisection = new Bisection(mesh);
        for (int i = 0; i < bisection.pieces.Count; i++)
        {
            var piece = bisection.pieces[i];
            bool wanted =
                !piece.IsCut && tooLarge(Array.ConvertAll(piece.Corners, corner => bisection.nodes[corner.Node]));
            while (wanted && !piece.IsCut)
            {
                bisection.CutToward(piece);
                SizeLimit.Require(bisection.pieces.Count);
            }
        }

        return bisection.Build();
    }

    // Follows ever longer edges from a piece, and cuts where they end: at the boundary, or at the longest edge of both its triangles.
    private void CutToward(Piece piece)
    {
        while (piece.Corners.Length == 3)
        {
            var (start, end) = Longest(piece);
            var next = leftOf.GetValueOrDefault((end, start));
            if (next is null || (next.Corners.Length == 3 && Longest(next) == (end, start)))
            {
                Halve(piece, start);
                if (next is not null)
                {
                    Halve(next, end);
                }

                return;
            }

            piece = next;
        }

        var c = piece.Corners;
        int k = Length(c[0].Node, c[2].Node) <= Length(c[1].Node, c[3].Node) ? 0 : 1;
        Replace(piece, [c[k], c[k + 1], c[k + 2]], [c[k + 2], c[(k + 3) % 4], c[k]]);
    }

    private void Halve(Piece triangle, int start)
    {
        int k = Array.FindIndex(triangle.Corners, corner => corner.Node == start);
        Vertex a = triangle.Corners[k],
            b = triangle.Corners[(k + 1) % 3],
            c = triangle.Corners[(k + 2) % 3];
        var local = Point.Between(a.Local, b.Local, 0.5);
        if (midpoints.TryAdd(Mesh.EdgeKey(a.Node, b.Node), nodes.Count))
        {
            nodes.Add(mesh.Map(triangle.Parent).At(local));
        }

        var middle = new Vertex(midpoints[Mesh.EdgeKey(a.Node, b.Node)], local);
        Replace(triangle, [a, middle, c], [middle, b, c]);
    }

    private (int Start, int End) Longest(Piece piece) =>
        piece.Edges.MaxBy(edge => (Length(edge.Start, edge.End), Mesh.EdgeKey(edge.Start, edge.End)));

    private double Length(int a, int b) => (nodes[a] - nodes[b]).Length;

    private void Replace(Piece piece, Vertex[] first, Vertex[] second)
    {
        piece.IsCut = true;
        Add(new(piece.Parent, first));
        Add(new(piece.Parent, second));
    }

    private void Add(Piece piece)
    {
        pieces.Add(piece);
        foreach (var edge in piece.Edges)
        {
            leftOf[edge] = piece;
        }
    }

    private Mesh Build()
    {
        Piece[] kept = [.. pieces.Where(piece => !piece.IsCut).OrderBy(piece => piece.Parent)];
        Cell[] cells = Array.ConvertAll(kept, piece => piece.IsWhole ? mesh.Cells[piece.Parent] : Place(piece));
        var refined = new Mesh([.. nodes], cells, []);
        var edges = new Edges(refined);
        var children = Enumerable.Range(0, kept.Length).ToLookup(index => kept[index].Parent);
        IEnumerable<Side> Parts(int start, int end) =>
            midpoints.TryGetValue(Mesh.EdgeKey(start, end), out int middle)
                ? Parts(start, middle).Concat(Parts(middle, end))
                : [edges.From(start, end)!];
        return refined with
        {
            Groups =
            [
                .. mesh.Groups.Select(group =>
                    group with
                    {
                        Cells = [.. group.Cells.SelectMany(cell => children[cell])],
                        Sides = [.. group.Sides.Select(mesh.CornersOf).SelectMany(side => Parts(side.Start, side.End))],
                    }
                ),
            ],
        };
    }

    // A triangle cut from a Q4 needs order 2 to keep its shape.
    private Cell Place(Piece piece)
    {
        var (parent, map) = (mesh.Cells[piece.Parent].Element, mesh.Map(piece.Parent));
        return Subcell.Place(Element.Triangle(map.IsAffine ? 1 : Math.Max(2, parent.Order)), piece.Corners, map, nodes);
    }

    private sealed class Piece(int parent, Vertex[] corners)
    {
        public int Parent => parent;

        public Vertex[] Corners => corners;

        public bool IsWhole { get; init; }

        public bool IsCut { get; set; }

        public IEnumerable<(int Start, int End)> Edges =>
            corners.Select((corner, k) => (corner.Node, corners[(k + 1) % corners.Length].Node));
    }
}
