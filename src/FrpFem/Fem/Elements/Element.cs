namespace FrpFem.Fem.Elements;

/// <summary>A point of an integration rule, in local coordinates.</summary>
internal readonly record struct WeightedPoint(Point At, double Weight);

/// <summary>
/// Shape functions on the unit square or the unit triangle. Nodes come as corners anticlockwise, then each side's inner
/// nodes from its first corner, then the interior. Up to order 2 that is the order of Gmsh, VTK and Abaqus.
/// </summary>
internal abstract class Element
{
    public const int MaxOrder = 8;

    // Elements are compared by reference, so there is one of each: Q8, the quadrilaterals, and then the triangles.
    private static readonly Element?[] Known = new Element?[(2 * MaxOrder) + 1];

    private IntegrationTable? table;

    /// <summary>Lays out the nodes. Every side has the element's order, unless the sides' own are given.</summary>
    protected Element(int order, Point[] corners, IEnumerable<Point> interior, int[]? sideOrders = null)
    {
        Order = order;
        Corners = corners.Length;
        Sides = new int[Corners][];
        List<Point> nodes = [.. corners];
        for (int side = 0; side < Corners; side++)
        {
            int next = (side + 1) % Corners;
            double[] places = LineBasis.OfOrder(sideOrders?[side] ?? order).Nodes;
            Sides[side] = new int[places.Length];
            Sides[side][0] = side;
            Sides[side][^1] = next;
            for (int k = 1; k < places.Length - 1; k++)
            {
                Sides[side][k] = nodes.Count;
                nodes.Add(Point.Between(corners[side], corners[next], places[k]));
            }
        }

        OutlineNodes = nodes.Count;
        Nodes = [.. nodes, .. interior];
    }

    /// <summary>The eight-node serendipity quadrilateral.</summary>
    public static Element Q8 => Known[0] ?? Keep(0, new SerendipityQuadrilateral());

    public int Order { get; }

    public int Corners { get; }

    /// <summary>The number of nodes on the corners and sides.</summary>
    public int OutlineNodes { get; }

    public bool IsTriangle => Corners == 3;

    /// <summary>T3, Q8, Q25 and so on.</summary>
    public string Name => Invariant($"{(IsTriangle ? 'T' : 'Q')}{Nodes.Length}");

    /// <summary>The nodes' local coordinates.</summary>
    public Point[] Nodes { get; }

    /// <summary>The local nodes along each side, from its first corner to the next.</summary>
    public int[][] Sides { get; }

    public Point Centre => IsTriangle ? new(1.0 / 3, 1.0 / 3) : new(0.5, 0.5);

    public IntegrationTable Table => table ??= new(this);

    public static Element Quadrilateral(int order) =>
        Known[Checked(order)] ?? Keep(order, new LagrangeQuadrilateral(order));

    public static Element Triangle(int order) =>
        Known[MaxOrder + Checked(order)] ?? Keep(MaxOrder + order, new LagrangeTriangle(order));

    /// <summary>The Lagrange element of the same shape and another order.</summary>
    public Element WithOrder(int order) => IsTriangle ? Triangle(order) : Quadrilateral(order);

    /// <summary>The shape functions along a side.</summary>
    public LineBasis BasisOf(int side) => LineBasis.OfOrder(Sides[side].Length - 1);

    /// <summary>The shape functions at a local point, and their slopes along the two local axes.</summary>
    public abstract void Evaluate(Point local, Span<double> values, Span<double> byXi, Span<double> byEta);

    /// <summary>A nodal field at a local point. Offsets from the first node keep round-off small.</summary>
    /// <param name="nodes">The cell's nodes, as indices into the field.</param>
    /// <param name="field">A vector at each of the mesh's nodes.</param>
    /// <param name="local">The point.</param>
    public virtual LocalField Interpolate(int[] nodes, ReadOnlySpan<Point> field, Point local)
    {
        Span<double> values = stackalloc double[nodes.Length];
        Span<double> slopesByXi = stackalloc double[nodes.Length];
        Span<double> slopesByEta = stackalloc double[nodes.Length];
        Evaluate(local, values, slopesByXi, slopesByEta);

        var first = field[nodes[0]];
        Point value = default;
        Point byXi = default;
        Point byEta = default;
        for (int i = 1; i < nodes.Length; i++)
        {
            var offset = field[nodes[i]] - first;
            value += values[i] * offset;
            byXi += slopesByXi[i] * offset;
            byEta += slopesByEta[i] * offset;
        }

        return new(first + value, byXi, byEta);
    }

    /// <summary>The node at a local point, or −1 if there is none.</summary>
    public int NodeAt(Point local) => Array.FindIndex(Nodes, node => (node - local).Length < 1e-9);

    /// <summary>How far a local point lies outside the element; zero or less inside.</summary>
    public double Outside(Point local)
    {
        double beforeNearSides = Math.Max(-local.X, -local.Y);
        double towardFarSides = IsTriangle ? local.X + local.Y : Math.Max(local.X, local.Y);
        return Math.Max(beforeNearSides, towardFarSides - 1);
    }

    /// <summary>A Gauss rule with this many points each way. A triangle's is the square's, collapsed.</summary>
    public WeightedPoint[] Rule(int count)
    {
        var line = Quadrature.Gauss(count);
        var rule = new WeightedPoint[count * count];
        int next = 0;
        foreach (var v in line)
        {
            double shrink = IsTriangle ? 1 - v.At : 1;
            foreach (var u in line)
            {
                rule[next++] = new(new(u.At * shrink, v.At), u.Weight * v.Weight * shrink);
            }
        }

        return rule;
    }

    private static int Checked(int order) =>
        order is >= 1 and <= MaxOrder ? order : throw new ArgumentOutOfRangeException(nameof(order));

    // Of two threads that race, both take the first one's element.
    private static Element Keep(int slot, Element element) =>
        Interlocked.CompareExchange(ref Known[slot], element, null) ?? element;
}
