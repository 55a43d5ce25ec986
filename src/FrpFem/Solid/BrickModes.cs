namespace FrpFem.Solid;

/// <summary>One shape of a brick: the product of three <see cref="LineModes"/>, along x, y and z.</summary>
internal readonly record struct Mode(int X, int Y, int Z)
{
    /// <summary>The least order that has this mode. Straight factors are free, as in a serendipity element.</summary>
    public int Order => Math.Max(1, Curved(X) + Curved(Y) + Curved(Z));

    public int Degree => Math.Max(1, Math.Max(X, Math.Max(Y, Z)));

    /// <summary>True for the eight modes that are 1 at a corner. They alone move a brick as a whole.</summary>
    public bool IsCorner => Order == 1;

    /// <summary>True if the mode is not zero on the brick's top face.</summary>
    public bool IsOnTop => Y == 1;

    /// <summary>A line mode's degree, or zero if it is straight.</summary>
    public static int Curved(int lineMode) => lineMode >= 2 ? lineMode : 0;
}

/// <summary>Which modes a brick has: those whose curved factors cost no more than its budget.</summary>
/// <param name="Budget">The brick's order, if a degree costs 1 along every axis.</param>
/// <param name="Prices">What a degree costs along each axis: 1, or more where little detail is needed.</param>
internal sealed record BrickOrder(double Budget, Triple Prices)
{
    public static BrickOrder Of(int order) => new(order, new(1, 1, 1));

    public bool Allows(Mode mode)
    {
        // Stresses vary most in the beam's own plane, so degrees along x and y come cheaper together.
        double x = Prices.X * Mode.Curved(mode.X);
        double y = Prices.Y * Mode.Curved(mode.Y);
        double z = Prices.Z * Mode.Curved(mode.Z);
        return Math.Sqrt((x * x) + (y * y)) + z <= Budget + 1e-9;
    }
}

/// <summary>
/// The modes of a grid's bricks, numbered so that neighbours share those of their common corners, edges and faces.
/// Each number is a node to the solver, with three unknowns. Order 2 spans the shapes of the 20-node brick.
/// </summary>
internal sealed class BrickModes
{
    // Corners first, and then by rising order.
    private static readonly Mode[] All = [.. Combinations().OrderBy(mode => mode.Order)];

    private readonly Dictionary<(int X, int Y, int Z), int> numbers = [];

    public BrickModes(BrickGrid grid)
    {
        foreach (var brick in grid.Bricks)
        {
            foreach (var mode in UpTo(2 * brick.Order.Budget).Where(brick.Order.Allows))
            {
                HighestOrder = Math.Max(HighestOrder, mode.Degree);
                numbers.TryAdd(Key(brick, mode), numbers.Count);
            }
        }

        // A brick also takes the modes that a neighbour of a higher order has put on its boundary.
        Mode[] candidates = [.. All.Where(m => m.Degree <= HighestOrder)];
        foreach (var brick in grid.Bricks)
        {
            var modes = Array.FindAll(candidates, mode => numbers.ContainsKey(Key(brick, mode)));
            Modes.Add(modes);
            Nodes.Add(Array.ConvertAll(modes, mode => numbers[Key(brick, mode)]));
        }
    }

    public int HighestOrder { get; }

    public int NodeCount => numbers.Count;

    /// <summary>Each brick's modes, its eight corners first.</summary>
    public List<Mode[]> Modes { get; } = [];

    /// <summary>The node of each of those modes.</summary>
    public List<int[]> Nodes { get; } = [];

    /// <summary>The node at a crossing of three grid lines.</summary>
    public int NodeAt(int i, int j, int k) => numbers[(Key(i, 0), Key(j, 0), Key(k, 0))];

    /// <summary>The nodes whose modes are not zero on the plane through one grid line.</summary>
    public IEnumerable<int> NodesOn(int axis, int line)
    {
        foreach (var (key, node) in numbers)
        {
            int[] parts = [key.X, key.Y, key.Z];
            if (parts[axis] == Key(line, 0))
            {
                yield return node;
            }
        }
    }

    private static IEnumerable<Mode> UpTo(double order) => All.TakeWhile(mode => mode.Order <= order);

    private static IEnumerable<Mode> Combinations()
    {
        for (int x = 0; x < LineModes.Count; x++)
        {
            for (int y = 0; y < LineModes.Count; y++)
            {
                for (int z = 0; z < LineModes.Count; z++)
                {
                    yield return new(x, y, z);
                }
            }
        }
    }

    private static (int X, int Y, int Z) Key(Brick brick, Mode mode) =>
        (Key(brick.I, mode.X), Key(brick.J, mode.Y), Key(brick.K, mode.Z));

    // One stretch's last straight mode is the next one's first.
    private static int Key(int line, int lineMode) =>
        lineMode == 1 ? (line + 1) * LineModes.Count : (line * LineModes.Count) + lineMode;
}
