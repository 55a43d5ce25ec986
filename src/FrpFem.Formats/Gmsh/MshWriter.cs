using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Gmsh;

/// <summary>
/// Writes a mesh of order 1 or 2 as MSH 4.1 text, with its groups. Nodes, elements and groups count from 1.
/// </summary>
internal sealed class MshWriter(TextWriter writer, Mesh mesh)
{
    private readonly List<Entity> entities = [];

    public static OutputFile File(string name, Mesh mesh) =>
        OutputFile.Text(name, writer => new MshWriter(writer, mesh).Write());

    // A list as Gmsh writes it: its length, then its items.
    private static string Counted(IEnumerable<int> numbers) => string.Join(' ', numbers.Prepend(numbers.Count()));

    private void Write()
    {
        GatherPoints();
        GatherCurves();
        GatherSurfaces();
        writer.WriteLine("$MeshFormat\n4.1 0 8\n$EndMeshFormat");
        WriteNames();
        WriteEntities();
        WriteNodes();
        WriteElements();
    }

    // Each point is an entity of its own.
    private void GatherPoints()
    {
        foreach (var groups in GroupNumbers(group => group.Nodes))
        {
            int[] element = [groups.Key];
            AddEntity(MshType.Point, Counted(groups), [element]);
        }
    }

    // Any other entity holds the elements of one type that are in the same groups.
    private void GatherCurves()
    {
        var line = MshType.Line(mesh.Cells[0].Element.Order);
        foreach (var alike in GroupNumbers(group => group.Sides).GroupBy(Counted, groups => groups.Key))
        {
            List<int[]> elements = [];
            foreach (var side in alike)
            {
                int[] nodes = mesh.NodesOf(side);
                elements.Add([nodes[0], nodes[^1], .. nodes[1..^1]]);
            }

            AddEntity(line, alike.Key, elements);
        }
    }

    private void GatherSurfaces()
    {
        var groupsOf = GroupNumbers(group => group.Cells);
        var cells = Enumerable.Range(0, mesh.Cells.Length);
        foreach (var alike in cells.GroupBy(cell => (Groups: Counted(groupsOf[cell]), mesh.Cells[cell].Element)))
        {
            AddEntity(
                MshType.Of(alike.Key.Element),
                alike.Key.Groups,
                [.. alike.Select(cell => mesh.Cells[cell].Nodes)]
            );
        }
    }

    // For each node, side or cell, the numbers of the groups that hold it.
    private ILookup<T, int> GroupNumbers<T>(Func<Group, T[]> membersOf)
    {
        List<(T Member, int Number)> memberships = [];
        for (int group = 0; group < mesh.Groups.Count; group++)
        {
            foreach (var member in membersOf(mesh.Groups[group]))
            {
                memberships.Add((member, group + 1));
            }
        }

        return memberships.ToLookup(pair => pair.Member, pair => pair.Number);
    }

    private void AddEntity(MshType type, string groups, List<int[]> elements)
    {
        bool startsDimension = entities.Count == 0 || entities[^1].Type.Dimension != type.Dimension;
        entities.Add(new(startsDimension ? 1 : entities[^1].Tag + 1, type, groups, elements));
    }

    private void WriteNames()
    {
        List<string> lines = [];
        foreach (var (index, group) in mesh.Groups.Index())
        {
            int[] sizes = [group.Nodes.Length, group.Sides.Length, group.Cells.Length];
            for (int dimension = 0; dimension < sizes.Length; dimension++)
            {
                if (sizes[dimension] > 0)
                {
                    lines.Add(Invariant($"{dimension} {index + 1} \"{group.Name.Replace('"', '\'')}\""));
                }
            }
        }

        writer.WriteLine(Invariant($"$PhysicalNames\n{lines.Count}"));
        lines.ForEach(writer.WriteLine);
        writer.WriteLine("$EndPhysicalNames");
    }

    private void WriteEntities()
    {
        int CountOf(int dimension) => entities.Count(entity => entity.Type.Dimension == dimension);
        writer.WriteLine(Invariant($"$Entities\n{CountOf(0)} {CountOf(1)} {CountOf(2)} 0"));
        foreach (var entity in entities)
        {
            var box = Box.Around(entity.Nodes.Select(node => mesh.Nodes[node]));
            string start = Invariant($"{entity.Tag} {box.Left:R} {box.Bottom:R} 0");
            writer.WriteLine(
                entity.Type.Dimension == 0
                    ? $"{start} {entity.Groups}"
                    : Invariant($"{start} {box.Right:R} {box.Top:R} 0 {entity.Groups} 0")
            );
        }

        writer.WriteLine("$EndEntities");
    }

    // Each node goes to the first entity that uses it.
    private void WriteNodes()
    {
        HashSet<int> written = [];
        writer.WriteLine(Invariant($"$Nodes\n{entities.Count} {mesh.Nodes.Length} 1 {mesh.Nodes.Length}"));
        foreach (var entity in entities)
        {
            List<int> own = [.. entity.Nodes.Where(written.Add)];
            writer.WriteLine(Invariant($"{entity.Type.Dimension} {entity.Tag} 0 {own.Count}"));
            own.ForEach(node => writer.WriteLine(node + 1));
            own.ForEach(node => writer.WriteLine(Invariant($"{mesh.Nodes[node].X:R} {mesh.Nodes[node].Y:R} 0")));
        }

        writer.WriteLine("$EndNodes");
    }

    private void WriteElements()
    {
        int total = entities.Sum(entity => entity.Elements.Count);
        writer.WriteLine(Invariant($"$Elements\n{entities.Count} {total} 1 {total}"));
        int tag = 0;
        foreach (var entity in entities)
        {
            var type = entity.Type;
            writer.WriteLine(Invariant($"{type.Dimension} {entity.Tag} {type.Number} {entity.Elements.Count}"));
            foreach (int[] nodes in entity.Elements)
            {
                tag++;
                writer.WriteLine(string.Join(' ', nodes.Select(node => node + 1).Prepend(tag)));
            }
        }

        writer.WriteLine("$EndElements");
    }

    private sealed record Entity(int Tag, MshType Type, string Groups, List<int[]> Elements)
    {
        public IEnumerable<int> Nodes => Elements.SelectMany(nodes => nodes);
    }
}
