using FrpFem.Fem.Checks;
using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Meshes;

/// <summary>A group's size: its count of cells, sides or nodes, and their area or length.</summary>
internal sealed record GroupSummary(string Name, GroupLabel Label, int Members, double? Measure);

/// <summary>The sizes and the quality of a user's mesh. Areas and lengths follow curved sides.</summary>
internal sealed class MeshSummary
{
    private readonly Mesh mesh;

    public MeshSummary(ImportedMesh imported)
    {
        (Imported, mesh) = (imported, imported.Mesh);
        double[] areas = [.. Enumerable.Range(0, mesh.Cells.Length).Select(cell => mesh.Map(cell).Area)];
        (Area, SmallestCell) = (areas.Sum(), Array.IndexOf(areas, areas.Min()));
        Groups =
        [
            .. mesh
                .Groups.Zip(imported.Labels)
                .Select(
                    (pair, index) =>
                        new GroupSummary(
                            pair.First.Name,
                            pair.Second,
                            imported.Size(index),
                            pair.Second.Dimension switch
                            {
                                2 => pair.First.Cells.Sum(cell => areas[cell]),
                                1 => pair.First.Sides.Sum(Length),
                                _ => null,
                            }
                        )
                ),
        ];
        Ungrouped = mesh.Cells.Length - mesh.Groups.SelectMany(group => group.Cells).Distinct().Count();
        double[] sides =
        [
            .. mesh.SidesOf(Enumerable.Range(0, mesh.Cells.Length))
                .Select(mesh.Ends)
                .Select(ends => (ends.End - ends.Start).Length),
        ];
        (ShortestSide, LongestSide) = (sides.Min(), sides.Max());
        Sharpest = Enumerable
            .Range(0, mesh.Cells.Length)
            .Select(cell => (Cell: cell, Degrees: SmallestAngle(cell)))
            .MinBy(cell => cell.Degrees);
        MostDistorted = Enumerable
            .Range(0, mesh.Cells.Length)
            .Select(cell => (Cell: cell, Ratio: MeshChecks.JacobianRatio(mesh, cell)))
            .MinBy(cell => cell.Ratio);
    }

    public ImportedMesh Imported { get; }

    public double Area { get; }

    public Box Bounds => Box.Around(mesh.Nodes);

    /// <summary>The count of cells of each element.</summary>
    public IEnumerable<KeyValuePair<string, int>> Elements =>
        mesh.Cells.CountBy(cell => cell.Element.Name).OrderBy(kind => kind.Key, StringComparer.Ordinal);

    public IReadOnlyList<GroupSummary> Groups { get; }

    /// <summary>The count of cells that are in no group.</summary>
    public int Ungrouped { get; }

    public int SmallestCell { get; }

    public double ShortestSide { get; }

    public double LongestSide { get; }

    /// <summary>The smallest angle at any cell's corner.</summary>
    public (int Cell, double Degrees) Sharpest { get; }

    public (int Cell, double Ratio) MostDistorted { get; }

    private double Length(Side side) =>
        Quadrature.Gauss(Element.MaxOrder).Sum(point => point.Weight * mesh.TangentAt(side, point.At).Length);

    private double SmallestAngle(int cell)
    {
        Side[] sides = [.. mesh.SidesOf([cell])];
        return sides.Min(side =>
        {
            Point back = -1 * mesh.TangentAt(side, 1),
                onward = mesh.TangentAt(sides[(side.Index + 1) % sides.Length], 0);
            return double.RadiansToDegrees(Math.Atan2(onward.Cross(back), onward.Dot(back)));
        });
    }
}
