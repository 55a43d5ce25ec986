namespace FrpFem.Fem.Elements;

/// <summary>
/// Shape functions on the unit square or the unit triangle. Nodes come as corners anticlockwise, then each side's inner
/// nodes from its first corner, then the interior. Up to order 2 that is the order of Gmsh, VTK and Abaqus.
/// </summary>
internal abstract class Element
{
    public const int MaxOrder = 8,
        MaxNodes = (MaxOrder + 1) * (MaxOrder + 1);

    private static readonly Element?[] Known = new Element?[(2 * MaxOrder) + 1];
    private IntegrationTable? table;

    protected Element(int order, Point[] corners, IEnumerable<Point> interior)
    {
        Order = order;
        Line = new(order);
        Corners = corners.Length;
        Sides = new int[Corners][];
        List<Point> nodes = [.. corners];
        for (int side = 0; side < Corners; side++)
        {
            int next = (side + 1) % Corners;
            Sides[side] = [side, .. Enumerable.Range(nodes.Count, order - 1), next];
            for (int i = 1; i < order; i++)
            {
                nodes.Add(Point.Between(corners[side], corners[next], Line.Nodes[i]));
            }
        }

        Nodes = [.. nodes, .. interior];
    }

    /// <summary>The eight-node serendipity quadrilateral.</summary>
    public static Element Q8 => Cached(0, () => new SerendipityQuadrilateral());

    public int Order { get; }

    public int Corners { get; }

    public bool IsTriangle => Corners == 3;

    /// <summary>T3, Q8, Q25 and so on.</summary>
    public string Name => Invariant($"{(IsTriangle ? 'T' : 'Q')}{Nodes.Length}");

    /// <summary>The nodes' local coordinates.</summary>
    public Point[] Nodes { get; }

    /// <summary>The local nodes along each side, from its first corner to the next.</summary>
    public int[][] Sides { get; }

    public LineBasis Line { get; }

    public Point Centre => IsTriangle ? new(1.0 / 3, 1.0 / 3) : new(0.5, 0.5);

    public IntegrationTable Table => table ??= new(this);

    public static Element Quadrilateral(int order) => Cached(Checked(order), () => new LagrangeQuadrilateral(order));

    public static Element Triangle(int order) => Cached(MaxOrder + Checked(order), () => new LagrangeTriangle(order));

    /// <summary>The Lagrange element of the same shape and another order.</summary>
    public Element WithOrder(int order) => IsTriangle ? Triangle(order) : Quadrilateral(order);

    /// <summary>The shape functions at a local point, and their slopes along the two local axes.</summary>
    public abstract void Evaluate(Point local, Span<double> values, Span<double> byXi, Span<double> byEta);

    /// <summary>How far a local point lies outside the element; zero or less inside.</summary>
    public double Outside(Point local) =>
        Math.Max(Math.Max(-local.X, -local.Y), (IsTriangle ? local.X + local.Y : Math.Max(local.X, local.Y)) - 1);

    /// <summary>A Gauss rule with this many points each way; on a triangle, the square's rule collapsed onto it.</summary>
    public (Point At, double Weight)[] Rule(int count)
    {
        var line = Quadrature.Gauss(count);
        var rule = new (Point, double)[count * count];
        for (int i = 0; i < rule.Length; i++)
        {
            var (u, v) = (line[i % count], line[i / count]);
            double shrink = IsTriangle ? 1 - v.At : 1;
            rule[i] = (new(u.At * shrink, v.At), u.Weight * v.Weight * shrink);
        }

        return rule;
    }

    private static int Checked(int order) =>
        order is >= 1 and <= MaxOrder ? order : throw new ArgumentOutOfRangeException(nameof(order));

    // Elements are compared by reference, so racing threads must agree on one instance.
    private static Element Cached(int slot, Func<Element> create) =>
        Known[slot] ?? Interlocked.CompareExchange(ref Known[slot], create(), null) ?? Known[slot]!;
}
