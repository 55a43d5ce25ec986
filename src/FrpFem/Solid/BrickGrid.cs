namespace FrpFem.Solid;

/// <summary>A box of a grid, from lines I, J and K to the next ones, with its region's index and its order.</summary>
internal sealed record Brick(int I, int J, int K, int Region, BrickOrder Order)
{
    public int Line(int axis) =>
        axis switch
        {
            0 => I,
            1 => J,
            _ => K,
        };
}

/// <summary>Bricks between rising grid lines along x, y and z. Boxes that hold no material are left out.</summary>
internal sealed class BrickGrid
{
    private readonly int[,,] numbers;

    /// <param name="lines">The lines along each of the three axes.</param>
    /// <param name="regionAt">The region at a box's centre, or null for none.</param>
    /// <param name="orderOf">The order of the brick between a lowest and a highest corner.</param>
    public BrickGrid(double[][] lines, Func<Triple, int?> regionAt, Func<Triple, Triple, BrickOrder> orderOf)
    {
        Lines = lines;
        numbers = new int[lines[0].Length - 1, lines[1].Length - 1, lines[2].Length - 1];
        for (int i = 0; i < numbers.GetLength(0); i++)
        {
            for (int j = 0; j < numbers.GetLength(1); j++)
            {
                for (int k = 0; k < numbers.GetLength(2); k++)
                {
                    var low = Corner(i, j, k);
                    var high = Corner(i + 1, j + 1, k + 1);
                    numbers[i, j, k] = -1;
                    if (regionAt(0.5 * (low + high)) is { } region)
                    {
                        numbers[i, j, k] = Bricks.Count;
                        Bricks.Add(new(i, j, k, region, orderOf(low, high)));
                    }
                }
            }
        }
    }

    public double[][] Lines { get; }

    public List<Brick> Bricks { get; } = [];

    public Triple Corner(int i, int j, int k) => new(Lines[0][i], Lines[1][j], Lines[2][k]);

    public Triple Low(Brick brick) => Corner(brick.I, brick.J, brick.K);

    public Triple High(Brick brick) => Corner(brick.I + 1, brick.J + 1, brick.K + 1);

    public Triple Size(Brick brick) => High(brick) - Low(brick);

    /// <summary>The point at these fractions of a brick's three edges.</summary>
    public Triple At(Brick brick, Triple local)
    {
        var size = Size(brick);
        return Low(brick) + new Triple(local.X * size.X, local.Y * size.Y, local.Z * size.Z);
    }

    /// <summary>The index of the line along an axis that is nearest to a coordinate.</summary>
    public int NearestLine(int axis, double at) =>
        Enumerable.Range(0, Lines[axis].Length).MinBy(line => Math.Abs(Lines[axis][line] - at));

    /// <summary>The bricks of a region that hold a point, each with the point's fractions of its edges.</summary>
    public IEnumerable<(int Brick, Triple Local)> Find(Triple point, int region)
    {
        foreach (var (i, x) in Stretches(0, point.X))
        {
            foreach (var (j, y) in Stretches(1, point.Y))
            {
                foreach (var (k, z) in Stretches(2, point.Z))
                {
                    int brick = numbers[i, j, k];
                    if (brick >= 0 && Bricks[brick].Region == region)
                    {
                        yield return (brick, new(x, y, z));
                    }
                }
            }
        }
    }

    // The stretch between two lines that holds a coordinate, or both that meet at it.
    private IEnumerable<(int Line, double Fraction)> Stretches(int axis, double at)
    {
        const double Slack = 1e-7;
        double[] lines = Lines[axis];
        for (int line = 0; line + 1 < lines.Length; line++)
        {
            double fraction = (at - lines[line]) / (lines[line + 1] - lines[line]);
            if (fraction is >= -Slack and <= 1 + Slack)
            {
                yield return (line, fraction);
            }
        }
    }
}
