namespace FrpFem.Solid;

/// <summary>
/// A solid's solution on a lattice of small boxes, for viewers. Bricks of one material share their points, and
/// materials do not, so stresses jump at interfaces as they should.
/// </summary>
internal sealed class SampledSolid
{
    // Each brick is cut into this many parts along each axis.
    private const int Parts = 3;

    // A box's corners in VTK's order.
    private static readonly (int X, int Y, int Z)[] Corners =
    [
        (0, 0, 0),
        (1, 0, 0),
        (1, 1, 0),
        (0, 1, 0),
        (0, 0, 1),
        (1, 0, 1),
        (1, 1, 1),
        (0, 1, 1),
    ];

    private readonly BrickSolution solution;
    private readonly Dictionary<(int Region, int X, int Y, int Z), int> numbers = [];
    private readonly List<int> sharers = [];

    public SampledSolid(BrickSolution solution)
    {
        this.solution = solution;
        foreach (var (index, brick) in solution.Model.Grid.Bricks.Index())
        {
            var points = new int[Parts + 1, Parts + 1, Parts + 1];
            foreach (var at in Lattice(Parts + 1))
            {
                points[at.X, at.Y, at.Z] = AddPoint(index, at);
            }

            foreach (var at in Lattice(Parts))
            {
                Cells.Add(Array.ConvertAll(Corners, step => points[at.X + step.X, at.Y + step.Y, at.Z + step.Z]));
                CellRegions.Add(brick.Region);
            }
        }

        for (int point = 0; point < Stresses.Count; point++)
        {
            Stresses[point] = 1.0 / sharers[point] * Stresses[point];
        }
    }

    public List<Triple> Points { get; } = [];

    public List<Triple> Displacements { get; } = [];

    /// <summary>At each point, the mean over the bricks that share it.</summary>
    public List<SolidStress> Stresses { get; } = [];

    public List<int[]> Cells { get; } = [];

    public List<int> CellRegions { get; } = [];

    private static IEnumerable<(int X, int Y, int Z)> Lattice(int count)
    {
        for (int i = 0; i < count * count * count; i++)
        {
            yield return (i / (count * count), i / count % count, i % count);
        }
    }

    private int AddPoint(int index, (int X, int Y, int Z) at)
    {
        var grid = solution.Model.Grid;
        var brick = grid.Bricks[index];
        var local = 1.0 / Parts * new Triple(at.X, at.Y, at.Z);
        var key = (brick.Region, (Parts * brick.I) + at.X, (Parts * brick.J) + at.Y, (Parts * brick.K) + at.Z);
        if (numbers.TryAdd(key, numbers.Count))
        {
            Points.Add(grid.At(brick, local));
            Displacements.Add(solution.Displacement(index, local));
            Stresses.Add(default);
            sharers.Add(0);
        }

        int point = numbers[key];
        Stresses[point] += solution.Stress(index, local);
        sharers[point]++;
        return point;
    }
}
