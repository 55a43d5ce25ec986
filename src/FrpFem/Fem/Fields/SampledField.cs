using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Fields;

/// <summary>
/// A solution on small three- and four-node cells, which every viewer can draw. Each element is cut into enough of them to
/// show its own detail. Each region has its own points, so stresses are averaged within a material and never across two.
/// </summary>
internal sealed class SampledField
{
    // Above this, two samples for each order would make very large files, of a mesh that is fine already.
    private const int MaxDofsSampledTwice = 100_000;

    private readonly List<Point> points = [],
        displacements = [];
    private readonly List<Stress> sums = [];
    private readonly List<int> counts = [];

    public SampledField(Solution solution)
    {
        var (model, mesh) = (solution.Model, solution.Model.Mesh);
        int order = mesh.Cells[0].Element.Order,
            parts = order > 1 && model.Dofs <= MaxDofsSampledTwice ? 2 * order : order;
        var linear = Remesh.Of(mesh, parts, element => element.WithOrder(1));
        (int I, int J)[][] ofTriangle = [.. Remesh.Children(true, parts)],
            ofSquare = [.. Remesh.Children(false, parts)];
        Dictionary<long, int> numbers = [];
        (Cells, CellRegions) = (new int[linear.Cells.Length][], new int[linear.Cells.Length]);
        for (int cell = 0, child = 0; cell < mesh.Cells.Length; cell++)
        {
            var sampled = new int[parts + 1, parts + 1];
            foreach (var lattice in mesh.Cells[cell].Element.IsTriangle ? ofTriangle : ofSquare)
            {
                (Cells[child], CellRegions[child]) = (new int[lattice.Length], model.CellRegions[cell]);
                for (int corner = 0; corner < lattice.Length; corner++)
                {
                    var ((i, j), node) = (lattice[corner], linear.Cells[child].Nodes[corner]);
                    if (sampled[i, j] == 0)
                    {
                        long key = ((long)node * model.Regions.Count) + model.CellRegions[cell];
                        numbers.TryAdd(key, numbers.Count);
                        Sample(
                            solution,
                            new(cell, new((double)i / parts, (double)j / parts)),
                            linear.Nodes[node],
                            numbers[key]
                        );
                        sampled[i, j] = numbers[key] + 1;
                    }

                    Cells[child][corner] = sampled[i, j] - 1;
                }

                child++;
            }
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

    private void Sample(Solution solution, Location location, Point at, int point)
    {
        if (point == points.Count)
        {
            points.Add(at);
            displacements.Add(solution.Displacement(location));
            sums.Add(default);
            counts.Add(0);
        }

        sums[point] += solution.Stress(location);
        counts[point]++;
    }
}
