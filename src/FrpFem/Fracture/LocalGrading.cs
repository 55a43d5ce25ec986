using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fracture;

/// <summary>A node toward which a mesh is graded, and the length of the sides that meet there.</summary>
internal sealed record GradedPoint(Point At, double Size);

/// <summary>
/// Grades a mesh of order 1 toward some of its nodes, and leaves the rest of it alone. Graded grid lines would run
/// through the whole beam, so their cost would grow with the square of the number of cracks.
/// </summary>
internal sealed class LocalGrading
{
    private readonly int growth;
    private readonly IReadOnlyList<GradedPoint> points;
    private readonly List<Point> nodes;

    // The node at which each side has been cut, by the side's key.
    private readonly Dictionary<long, int> cuts = [];

    private LocalGrading(Mesh mesh, IReadOnlyList<GradedPoint> points, int growth)
    {
        this.growth = growth;
        this.points = points;
        nodes = [.. mesh.Nodes];
    }

    /// <summary>
    /// Each ring of cells round a point is about <paramref name="growth"/> times as large as the one inside it.
    /// </summary>
    public static Mesh Toward(Mesh mesh, IReadOnlyList<GradedPoint> points, int growth)
    {
        var grading = new LocalGrading(mesh, points, growth);
        List<Piece> pieces = [.. mesh.Cells.Select((cell, index) => new Piece(index, cell.Nodes))];

        // Long sides go first, so a slender cell is cut across until it is square, and only then toward its corner.
        var extent = Box.Around(mesh.Nodes);
        double smallest = points.Min(point => point.Size);
        for (double length = extent.Width + extent.Height; length > smallest / 4; length /= 2)
        {
            if (grading.CutSidesLongerThan(length, pieces))
            {
                pieces = grading.DivideAll(pieces);
            }
        }

        return grading.Rebuild(mesh, pieces);
    }

    /// <summary>Cuts the cells at each point down further, to a quarter of their size with each layer.</summary>
    public static Mesh AddLayers(Mesh mesh, IReadOnlyList<GradedPoint> points, int layers)
    {
        foreach (var point in points)
        {
            mesh = CornerLayers.Add(mesh, point.At, layers, fraction: 0.25);
        }

        return mesh;
    }

    private bool CutSidesLongerThan(double length, List<Piece> pieces)
    {
        int before = cuts.Count;
        foreach (var piece in pieces)
        {
            for (int corner = 0; corner < piece.Corners.Length; corner++)
            {
                int start = piece.Corners[corner];
                int end = piece.Corners[(corner + 1) % piece.Corners.Length];
                if ((nodes[end] - nodes[start]).Length > length && CutOf(start, end) is null)
                {
                    CutIfTooLong(start, end);
                }
            }
        }

        return cuts.Count > before;
    }

    private void CutIfTooLong(int start, int end)
    {
        double length = (nodes[end] - nodes[start]).Length;

        // The sides of a ring are growth − 1 times as long as their distance from the point. A little more is allowed.
        double nearest = length / (growth - 0.4);
        double? fraction = null;
        foreach (var point in points)
        {
            double fromStart = (nodes[start] - point.At).Length;
            double fromEnd = (nodes[end] - point.At).Length;
            if (length > point.Size && Math.Min(fromStart, fromEnd) < nearest)
            {
                nearest = Math.Min(fromStart, fromEnd);
                fraction = fromStart <= fromEnd ? 1.0 / growth : 1 - (1.0 / growth);
            }
        }

        if (fraction is not null)
        {
            cuts[Mesh.EdgeKey(start, end)] = AddNode(Point.Between(nodes[start], nodes[end], fraction.Value));
        }
    }

    private List<Piece> DivideAll(List<Piece> pieces)
    {
        List<Piece> divided = [];
        foreach (var piece in pieces)
        {
            Divide(piece, divided);
        }

        return divided;
    }

    // Divides a piece, and then its parts, until none has a cut in a side.
    private void Divide(Piece piece, List<Piece> divided)
    {
        int[][]? parts = FirstThatFits(piece.Corners, Across);
        parts ??= FirstThatFits(piece.Corners, AroundCorner);
        parts ??= FirstThatFits(piece.Corners, FromOneSide);
        if (parts is null)
        {
            divided.Add(piece);
            return;
        }

        foreach (int[] corners in parts)
        {
            Divide(piece with { Corners = corners }, divided);
        }
    }

    // Tries a pattern with each of the corners as the first.
    private static int[][]? FirstThatFits(int[] corners, Func<int[], int[][]?> pattern)
    {
        for (int first = 0; first < corners.Length; first++)
        {
            if (pattern([.. corners[first..], .. corners[..first]]) is { } parts)
            {
                return parts;
            }
        }

        return null;
    }

    // A quadrilateral with two opposite sides cut becomes two.
    private int[][]? Across(int[] corners)
    {
        if (corners is not [int a, int b, int c, int d] || CutOf(a, b) is not { } ab || CutOf(c, d) is not { } cd)
        {
            return null;
        }

        return
        [
            [a, ab, cd, d],
            [ab, b, c, cd],
        ];
    }

    // With both sides at the first corner cut, that corner gets a small copy of the cell.
    private int[][]? AroundCorner(int[] corners)
    {
        int a = corners[0];
        int b = corners[1];
        int c = corners[2];
        int last = corners[^1];
        if (CutOf(a, b) is not { } after || CutOf(last, a) is not { } before)
        {
            return null;
        }

        if (corners.Length == 3)
        {
            return
            [
                [a, after, before],
                [after, b, c, before],
            ];
        }

        var opposite = Point.Between(nodes[last], nodes[c], FractionOf(a, after, b));
        int inner = AddNode(Point.Between(nodes[after], opposite, FractionOf(a, before, last)));
        return
        [
            [a, after, inner, before],
            [after, b, c, inner],
            [inner, c, last, before],
        ];
    }

    // With only the first side cut, its shorter part becomes the base of a triangle.
    private int[][]? FromOneSide(int[] corners)
    {
        int a = corners[0];
        int b = corners[1];
        int c = corners[2];
        if (CutOf(a, b) is not { } cut)
        {
            return null;
        }

        if (corners.Length == 3)
        {
            return
            [
                [a, cut, c],
                [cut, b, c],
            ];
        }

        int d = corners[3];
        bool nearerFirst = FractionOf(a, cut, b) < 0.5;
        int[] first = nearerFirst ? [a, cut, d] : [a, cut, c, d];
        int[] second = nearerFirst ? [cut, b, c, d] : [cut, b, c];
        return [first, second];
    }

    private int? CutOf(int start, int end) => cuts.TryGetValue(Mesh.EdgeKey(start, end), out int node) ? node : null;

    private double FractionOf(int start, int cut, int end) =>
        (nodes[cut] - nodes[start]).Length / (nodes[end] - nodes[start]).Length;

    private int AddNode(Point at)
    {
        nodes.Add(at);
        return nodes.Count - 1;
    }

    private Mesh Rebuild(Mesh original, List<Piece> pieces)
    {
        var cells = pieces.ConvertAll(piece => new Cell(
            piece.Corners.Length == 3 ? Element.Triangle(1) : Element.Quadrilateral(1),
            piece.Corners
        ));
        var mesh = new Mesh([.. nodes], [.. cells], []);
        var edges = new Edges(mesh);
        var partsOf = Enumerable.Range(0, pieces.Count).ToLookup(index => pieces[index].Parent);

        List<Group> groups = [];
        foreach (var group in original.Groups)
        {
            List<Side> sides = [];
            foreach (var side in group.Sides)
            {
                var (start, end) = original.CornersOf(side);
                AddPartsOfSide(start, end, edges, sides);
            }

            groups.Add(group with { Cells = [.. group.Cells.SelectMany(cell => partsOf[cell])], Sides = [.. sides] });
        }

        return mesh with
        {
            Groups = groups,
        };
    }

    private void AddPartsOfSide(int start, int end, Edges edges, List<Side> sides)
    {
        if (CutOf(start, end) is { } cut)
        {
            AddPartsOfSide(start, cut, edges, sides);
            AddPartsOfSide(cut, end, edges, sides);
        }
        else
        {
            sides.Add(edges.From(start, end)!);
        }
    }

    // A cell of the graded mesh, and the cell of the first mesh that it came from.
    private sealed record Piece(int Parent, int[] Corners);
}
