using FrpFem.Fem;
using FrpFem.Fem.Elements;
using MathNet.Numerics.LinearAlgebra;

namespace FrpFem.Formats.Gmsh;

/// <summary>One of Gmsh's element types: a point, a line, or a cell with its element.</summary>
internal sealed record MshType(int Number, int Dimension, int Nodes, Element? Element = null)
{
    private const int PointType = 15;
    private const int Q8Type = 16;

    // By order, from 1.
    private static readonly int[] Lines = [1, 8, 26, 27, 28, 62, 63, 64, 65, 66];
    private static readonly int[] Triangles = [2, 9, 21, 23, 25, 42, 43, 44];
    private static readonly int[] Quadrilaterals = [3, 10, 36, 37, 38, 47, 48, 49];

    private double[][]? toLobatto;

    public static MshType Point { get; } = new(PointType, 0, 1);

    public static MshType Line(int order) => new(Lines[order - 1], 1, order + 1);

    public static MshType Of(Element element)
    {
        int[] family = element.IsTriangle ? Triangles : Quadrilaterals;
        int number = element == Element.Q8 ? Q8Type : family[element.Order - 1];
        return new(number, 2, element.Nodes.Length, element);
    }

    /// <summary>The type with this number, or null if it is not supported.</summary>
    public static MshType? Find(int number)
    {
        int OrderIn(int[] family) => Array.IndexOf(family, number) + 1;
        return number switch
        {
            PointType => Point,
            Q8Type => Of(Element.Q8),
            _ when Lines.Contains(number) => Line(OrderIn(Lines)),
            _ when Triangles.Contains(number) => Of(Element.Triangle(OrderIn(Triangles))),
            _ when Quadrilaterals.Contains(number) => Of(Element.Quadrilateral(OrderIn(Quadrilaterals))),
            _ => null,
        };
    }

    /// <summary>Why a type cannot be used, and the remedy.</summary>
    public static string Refusal(int number)
    {
        bool Within(int first, int last) => number >= first && number <= last;
        bool isVolume =
            Within(4, 7) || Within(11, 14) || Within(17, 19) || Within(29, 33) || Within(71, 75) || Within(90, 132);
        if (isVolume)
        {
            return Invariant($"this is a 3D mesh: it has volume elements (Gmsh type {number}). ")
                + "Draw a plane section in x and y, and mesh it with gmsh -2.";
        }

        bool isIncomplete = number is 20 or 22 or 24 || Within(39, 41) || Within(52, 61);
        if (isIncomplete)
        {
            return Invariant($"incomplete elements above order 2 (Gmsh type {number}) are not supported. ")
                + "Use -order 2, or set Mesh.SecondOrderIncomplete = 0.";
        }

        return Invariant($"Gmsh element type {number} is not supported. ")
            + Invariant($"Use triangles and quadrilaterals of order 1 to {Element.MaxOrder}.");
    }

    /// <summary>
    /// Moves a cell's nodes from Gmsh's evenly spaced places to the element's own, keeping its shape. They differ above
    /// order 2.
    /// </summary>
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

    // The inverse of the matrix that gives the evenly spaced places from the element's own nodes.
    private static double[][] ToLobatto(Element element)
    {
        int count = element.Nodes.Length;
        List<double[]> shapes = [];
        foreach (var local in EvenNodes(element))
        {
            var values = new double[count];
            element.Evaluate(local, values, new double[count], new double[count]);
            shapes.Add(values);
        }

        return Matrix<double>.Build.DenseOfRowArrays(shapes).Inverse().ToRowArrays();
    }

    // Gmsh numbers the corners, then the sides, then the interior as a smaller element of the same shape.
    private static List<Point> EvenNodes(Element element)
    {
        List<Point> nodes = [];
        double spacing = 1.0 / element.Order;
        var inset = new Point(0, 0);
        int order = element.Order;
        while (order > 0)
        {
            var corners = Array.ConvertAll(element.Nodes[..element.Corners], unit =>
                spacing * (inset + (order * unit))
            );
            nodes.AddRange(corners);
            for (int side = 0; side < corners.Length; side++)
            {
                var next = corners[(side + 1) % corners.Length];
                for (int step = 1; step < order; step++)
                {
                    nodes.Add(Fem.Point.Between(corners[side], next, (double)step / order));
                }
            }

            inset += new Point(1, 1);
            order -= element.IsTriangle ? 3 : 2;
        }

        // The innermost element has shrunk to one node.
        if (order == 0)
        {
            nodes.Add(spacing * inset);
        }

        return nodes;
    }
}
