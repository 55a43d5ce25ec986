using FrpFem.Fem;
using FrpFem.Fem.Elements;
using MathNet.Numerics.LinearAlgebra;

namespace FrpFem.Formats.Gmsh;

/// <summary>One of Gmsh's element types: a point, a line, or a cell with its element.</summary>
internal sealed record MshType(int Number, int Dimension, int Nodes, Element? Element = null)
{
    private const int PointType = 15,
        Q8Type = 16;

    // By order, from 1.
    private static readonly int[] Lines = [1, 8, 26, 27, 28, 62, 63, 64, 65, 66],
        Triangles = [2, 9, 21, 23, 25, 42, 43, 44],
        Quadrilaterals = [3, 10, 36, 37, 38, 47, 48, 49];

    private double[][]? toLobatto;

    public static MshType Point { get; } = new(PointType, 0, 1);

    public static MshType Line(int order) => new(Lines[order - 1], 1, order + 1);

    public static MshType Of(Element element) =>
        new(
            element == Element.Q8 ? Q8Type : (element.IsTriangle ? Triangles : Quadrilaterals)[element.Order - 1],
            2,
            element.Nodes.Length,
            element
        );

    /// <summary>The type with this number, or null if it is not supported.</summary>
    public static MshType? Find(int number) =>
        number switch
        {
            PointType => Point,
            Q8Type => Of(Element.Q8),
            _ when Array.IndexOf(Lines, number) is >= 0 and var index => Line(index + 1),
            _ when Array.IndexOf(Triangles, number) is >= 0 and var index => Of(Element.Triangle(index + 1)),
            _ when Array.IndexOf(Quadrilaterals, number) is >= 0 and var index => Of(Element.Quadrilateral(index + 1)),
            _ => null,
        };

    /// <summary>Why a type cannot be used, and the remedy.</summary>
    public static string Refusal(int number) =>
        number switch
        {
            (>= 4 and <= 7)
            or (>= 11 and <= 14)
            or (>= 17 and <= 19)
            or (>= 29 and <= 33)
            or (>= 71 and <= 75)
            or (>= 90 and <= 132) => Invariant(
                $"this is a 3D mesh: it has volume elements (Gmsh type {number}). Draw a plane section in x and y, and mesh it with gmsh -2."
            ),
            20 or 22 or 24 or (>= 39 and <= 41) or (>= 52 and <= 61) => Invariant(
                $"incomplete elements above order 2 (Gmsh type {number}) are not supported. Use -order 2, or set Mesh.SecondOrderIncomplete = 0."
            ),
            _ => Invariant(
                $"Gmsh element type {number} is not supported. Use triangles and quadrilaterals of order 1 to {Element.MaxOrder}."
            ),
        };

    /// <summary>Moves a cell's nodes from Gmsh's evenly spaced places to the element's own, keeping its shape. They differ above order 2.</summary>
    public void Respace(int[] nodes, Point[] given, Point[] moved)
    {
        toLobatto ??= ToLobatto(Element!);
        for (int i = Element!.Corners; i < nodes.Length; i++)
        {
            Point offset = default;
            for (int k = 1; k < nodes.Length; k++)
            {
                offset += toLobatto[i][k] * (given[nodes[k]] - given[nodes[0]]);
            }

            moved[nodes[i]] = given[nodes[0]] + offset;
        }
    }

    private static double[][] ToLobatto(Element element)
    {
        int count = element.Nodes.Length;
        var shapes = EvenNodes(element)
            .Select(local =>
            {
                var values = new double[count];
                element.Evaluate(local, values, new double[count], new double[count]);
                return values;
            });
        return Matrix<double>.Build.DenseOfRowArrays(shapes).Inverse().ToRowArrays();
    }

    // Gmsh numbers the corners, then the sides, then the interior as a smaller element of the same shape.
    private static IEnumerable<Point> EvenNodes(Element element)
    {
        for (int inset = 0, order = element.Order; order >= 0; inset++, order -= element.IsTriangle ? 3 : 2)
        {
            Point[] corners =
            [
                .. element
                    .Nodes[..(order == 0 ? 1 : element.Corners)]
                    .Select(corner => 1.0 / element.Order * (new Point(inset, inset) + (order * corner))),
            ];
            var sides = corners.SelectMany(
                (corner, side) =>
                    Enumerable
                        .Range(1, Math.Max(0, order - 1))
                        .Select(step =>
                            Fem.Point.Between(corner, corners[(side + 1) % corners.Length], (double)step / order)
                        )
            );
            foreach (var node in corners.Concat(sides))
            {
                yield return node;
            }
        }
    }
}
