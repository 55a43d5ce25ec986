using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Fields;

/// <summary>
/// A solution on small three- and four-node cells, which every viewer can draw. Each element is cut into enough of
/// them to show its own detail. Each region has its own points, so stresses are never averaged across two materials.
/// </summary>
internal sealed class SampledField
{
    // Above this, two samples for each order would make very large files, of a mesh that is fine already.
    private const int MaxDofsSampledTwice = 100_000;

    private readonly Solution solution;
    private readonly List<Point> points = [];
    private readonly List<Point> displacements = [];
    private readonly List<Stress> sums = [];
    private readonly List<int> counts = [];

    // The small cells, and the point that each of their nodes has become in each region.
    private readonly Mesh small;
    private readonly Dictionary<(int Node, int Region), int> numbers = [];

    public SampledField(Solution solution)
    {
        this.solution = solution;
        var model = solution.Model;
        int parts = PartsOfASide(model);
        small = Remesh.Of(model.Mesh, parts, element => element.WithOrder(1));
        Cells = new int[small.Cells.Length][];
        CellRegions = new int[small.Cells.Length];
        var lattice = new Lattice(parts);
        for (int cell = 0; cell < model.Mesh.Cells.Length; cell++)
        {
            SampleCell(cell, lattice);
        }

        Stresses = [.. sums.Select((sum, point) => 1.0 / counts[point] * sum)];
        RegionNames = [.. model.Regions.Select(region => region.Name)];
    }

    public IReadOnlyList<Point> Points => points;

    public IReadOnlyList<Point> Displacements => displacements;

    public IReadOnlyList<Stress> Stresses { get; }

    /// <summary>Each cell's points, anticlockwise.</summary>
    public int[][] Cells { get; }

    /// <summary>Each cell's index into <see cref="RegionNames"/>.</summary>
    public int[] CellRegions { get; }

    public IReadOnlyList<string> RegionNames { get; }

    // Where orders are mixed, the high ones belong to a few cells that are small already.
    private static int PartsOfASide(Model model)
    {
        int order = (int)Math.Round(model.Mesh.Cells.Average(cell => cell.Element.Order));
        return order > 1 && model.Dofs <= MaxDofsSampledTwice ? 2 * order : order;
    }

    // A cell adds its stress to each of its points once, however many of its children share the point.
    private void SampleCell(int cell, Lattice lattice)
    {
        Span<int> sampled = stackalloc int[lattice.Slots];
        sampled.Fill(-1);
        int child = cell * lattice.ChildCount;
        foreach (var corners in lattice.ChildrenOf(solution.Model.Mesh.Cells[cell].Element))
        {
            Cells[child] = new int[corners.Length];
            CellRegions[child] = solution.Model.CellRegions[cell];
            for (int k = 0; k < corners.Length; k++)
            {
                int slot = lattice.Slot(corners[k]);
                if (sampled[slot] < 0)
                {
                    sampled[slot] = Sample(new(cell, lattice.Local(corners[k])), small.Cells[child].Nodes[k]);
                }

                Cells[child][k] = sampled[slot];
            }

            child++;
        }
    }

    // Returns the point's number.
    private int Sample(Location location, int node)
    {
        var key = (node, solution.Model.CellRegions[location.Cell]);
        if (!numbers.TryGetValue(key, out int point))
        {
            point = points.Count;
            numbers[key] = point;
            points.Add(small.Nodes[node]);
            displacements.Add(solution.Displacement(location));
            sums.Add(default);
            counts.Add(0);
        }

        sums[point] += solution.Stress(location);
        counts[point]++;
        return point;
    }
}
