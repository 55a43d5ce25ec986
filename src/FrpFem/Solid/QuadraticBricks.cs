namespace FrpFem.Solid;

/// <summary>
/// A model of order 2 as other programs take it: 20-node bricks, with a place and a force for each node.
/// </summary>
internal sealed class QuadraticBricks
{
    // The line mode that is a parabola. It is a quarter at its middle, where a node's shape is 1.
    private const int Middle = 2;
    private const double MiddleScale = 4;

    // The order of Abaqus: the corners of two faces, the middles of their edges, and then the edges between them.
    private static readonly Mode[] NodeOrder =
    [
        .. Corners(0),
        .. Corners(1),
        .. Sides(0),
        .. Sides(1),
        .. Corners(Middle),
    ];

    public QuadraticBricks(CutoffSection section, Spacing spacing)
    {
        Model = SolidModel.Of(section, new SolidGrid(section, spacing).Uniform(2));
        Places = new Triple[Model.Modes.NodeCount];
        foreach (var (index, brick) in Model.Grid.Bricks.Index())
        {
            foreach (var mode in NodeOrder)
            {
                var local = new Triple(Fraction(mode.X), Fraction(mode.Y), Fraction(mode.Z));
                Places[Node(index, mode)] = Model.Grid.At(brick, local);
            }
        }
    }

    public BrickModel Model { get; }

    public Triple[] Places { get; }

    public int[] NodesOf(int brick) => Array.ConvertAll(NodeOrder, mode => Node(brick, mode));

    /// <summary>The three nodes along x on one of the two top edges of a brick.</summary>
    public int[] TopEdge(int brick, int side) => Edge(brick, new(Middle, 1, side));

    /// <summary>The nodal equivalents of the tractions, as x, y and z for each node.</summary>
    public double[] Forces()
    {
        // A corner's straight mode is its node's shape plus half of the shape of each middle node next to it.
        double[] onModes = BrickForces.Applied(Model);
        double[] forces = [.. onModes];
        HashSet<int> done = [];
        for (int brick = 0; brick < Model.Grid.Bricks.Count; brick++)
        {
            foreach (var mode in NodeOrder.Where(mode => !mode.IsCorner))
            {
                int[] edge = Edge(brick, mode);
                if (done.Add(edge[1]))
                {
                    var onMode = Triple.At(onModes, edge[1]);
                    ((MiddleScale - 1) * onMode).AddTo(forces, edge[1]);
                    (-MiddleScale / 2 * onMode).AddTo(forces, edge[0]);
                    (-MiddleScale / 2 * onMode).AddTo(forces, edge[2]);
                }
            }
        }

        return forces;
    }

    private static Mode[] Corners(int z) => [new(0, 0, z), new(1, 0, z), new(1, 1, z), new(0, 1, z)];

    private static Mode[] Sides(int z) => [new(Middle, 0, z), new(1, Middle, z), new(Middle, 1, z), new(0, Middle, z)];

    private static double Fraction(int lineMode) => lineMode == Middle ? 0.5 : lineMode;

    // The start, the middle and the end of the edge that a mode lies on.
    private int[] Edge(int brick, Mode middle)
    {
        int End(int end)
        {
            int Straight(int lineMode) => lineMode == Middle ? end : lineMode;
            return Node(brick, new(Straight(middle.X), Straight(middle.Y), Straight(middle.Z)));
        }

        return [End(0), Node(brick, middle), End(1)];
    }

    private int Node(int brick, Mode mode) => Model.Modes.Nodes[brick][Array.IndexOf(Model.Modes.Modes[brick], mode)];
}
