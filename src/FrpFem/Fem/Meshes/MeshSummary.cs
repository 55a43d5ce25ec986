using FrpFem.Fem;
using FrpFem.Fem.Checks;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem;

/// <summary>The sizes and the quality of a user's mesh. Areas and lengths follow curved sides.</summary>
public sealed class MeshSummary
{
    private readonly Mesh mesh;
    private readonly double[] areas;

    private MeshSummary(ImportedMesh imported)
    {
        Imported = imported;
        mesh = imported.Mesh;
        int[] cells = [.. Enumerable.Range(0, mesh.Cells.Length)];
        areas = Array.ConvertAll(cells, cell => mesh.Map(cell).Area);
        Groups = [.. Enumerable.Range(0, mesh.Groups.Count).Select(Summarise)];

        double[] chords = [.. mesh.SidesOf(cells).Select(Chord)];
        ShortestSide = chords.Min();
        LongestSide = chords.Max();
        SharpestCell = cells.MinBy(SmallestAngleOf);
        MostDistortedCell = cells.MinBy(cell => MeshChecks.JacobianRatio(mesh, cell));
    }

    /// <summary>The count of nodes that cells use.</summary>
    public int Nodes => mesh.Nodes.Length;

    /// <summary>The count of triangles and quadrilaterals.</summary>
    public int Cells => mesh.Cells.Length;

    /// <summary>The cells' area, in mm².</summary>
    public double Area => areas.Sum();

    /// <summary>The groups' names. A group without one is named by its number.</summary>
    public IReadOnlyList<string> GroupNames => [.. Groups.Select(group => group.Name).Distinct()];

    /// <summary>The smallest angle at any cell's corner, in degrees.</summary>
    public double SmallestAngle => SmallestAngleOf(SharpestCell);

    /// <summary>
    /// The worst ratio of a cell's smallest Jacobian to its largest. It is 1 if no cell is distorted.
    /// </summary>
    public double JacobianRatio => MeshChecks.JacobianRatio(mesh, MostDistortedCell);

    internal ImportedMesh Imported { get; }

    internal Box Bounds => Box.Around(mesh.Nodes);

    /// <summary>The count of cells of each element.</summary>
    internal IEnumerable<KeyValuePair<string, int>> Elements =>
        mesh.Cells.CountBy(cell => cell.Element.Name).OrderBy(kind => kind.Key, StringComparer.Ordinal);

    internal IReadOnlyList<GroupSummary> Groups { get; }

    /// <summary>The count of cells that are in no group.</summary>
    internal int Ungrouped => Cells - mesh.Groups.SelectMany(group => group.Cells).Distinct().Count();

    internal int SmallestCell => Array.IndexOf(areas, areas.Min());

    internal int SharpestCell { get; }

    internal int MostDistortedCell { get; }

    internal double ShortestSide { get; }

    internal double LongestSide { get; }

    /// <summary>Measures a mesh.</summary>
    public static MeshSummary Of(ImportedMesh mesh) => new(mesh);

    private GroupSummary Summarise(int index)
    {
        var group = mesh.Groups[index];
        var label = Imported.Labels[index];
        double? measure = label.Dimension switch
        {
            GroupLabel.Surfaces => group.Cells.Sum(cell => areas[cell]),
            GroupLabel.Curves => group.Sides.Sum(Length),
            _ => null,
        };
        return new(group.Name, label, Imported.Size(index), measure);
    }

    private double Chord(Side side)
    {
        var (start, end) = mesh.Ends(side);
        return (end - start).Length;
    }

    private double Length(Side side) =>
        Quadrature.Gauss(Element.MaxOrder).Sum(point => point.Weight * mesh.TangentAt(side, point.At).Length);

    private double SmallestAngleOf(int cell)
    {
        int corners = mesh.Cells[cell].Element.Corners;
        double smallest = double.PositiveInfinity;
        for (int side = 0; side < corners; side++)
        {
            var back = -1 * mesh.TangentAt(new(cell, side), 1);
            var onward = mesh.TangentAt(new(cell, (side + 1) % corners), 0);
            smallest = Math.Min(smallest, Math.Atan2(onward.Cross(back), onward.Dot(back)));
        }

        return double.RadiansToDegrees(smallest);
    }

    /// <summary>A group's size: its count of cells, sides or nodes, and their area or length.</summary>
    internal sealed record GroupSummary(string Name, GroupLabel Label, int Members, double? Measure);
}
