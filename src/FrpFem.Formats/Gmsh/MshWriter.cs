using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Gmsh;

/// <summary>Writes a mesh of order 1 or 2 as MSH 4.1 text, with its groups.</summary>
internal static class MshWriter
{
    public static OutputFile File(string name, Mesh mesh) => OutputFile.Text(name, writer =>
        {
            Entity[] entities = [.. Entities(mesh)];
            writer.WriteLine("$MeshFormat\n4.1 0 8\n$EndMeshFormat");
            WriteNames(writer, mesh);
            WriteEntities(writer, mesh, entities);
            WriteNodes(writer, mesh, entities);
            WriteElements(writer, entities);
        });

    // An entity holds the elements of one type that are in the same groups. Each point is an entity of its own.
    private static IEnumerable<Entity> Entities(Mesh mesh)
    {
        ILookup<T, int> GroupsOf<T>(Func<Group, T[]> members) =>
            mesh
                .Groups.SelectMany((group, index) => members(group).Select(member => (member, Number: index + 1)))
                .ToLookup(pair => pair.member, pair => pair.Number);
        var (ofNodes, ofSides, ofCells) = (
            GroupsOf(group => group.Nodes),
            GroupsOf(group => group.Sides),
            GroupsOf(group => group.Cells)
        );
        static string List(IEnumerable<int> numbers) => string.Join(' ', numbers.Prepend(numbers.Count()));
        static int[] EndsFirst(int[] nodes) => [nodes[0], nodes[^1], .. nodes[1..^1]];

        var points = ofNodes.Select(
            (node, index) =>
                new Entity(
                    index + 1,
                    MshType.Point,
                    List(node),
                    [
                        [node.Key],
                    ]
                )
        );
        var curves = ofSides
            .GroupBy(List, side => EndsFirst(mesh.NodesOf(side.Key)))
            .Select(
                (same, index) => new Entity(index + 1, MshType.Line(mesh.Cells[0].Element.Order), same.Key, [.. same])
            );
        var surfaces = mesh
            .Cells.Index()
            .GroupBy(cell => (Groups: List(ofCells[cell.Index]), cell.Item.Element), cell => cell.Item.Nodes)
            .Select((same, index) => new Entity(index + 1, MshType.Of(same.Key.Element), same.Key.Groups, [.. same]));
        return points.Concat(curves).Concat(surfaces);
    }

    private static void WriteNames(TextWriter writer, Mesh mesh)
    {
        List<string> lines = [];
        foreach (var (index, group) in mesh.Groups.Index())
        {
            int[] sizes = [group.Nodes.Length, group.Sides.Length, group.Cells.Length];
            lines.AddRange(
                Enumerable
                    .Range(0, 3)
                    .Where(dimension => sizes[dimension] > 0)
                    .Select(dimension => Invariant($"{dimension} {index + 1} \"{group.Name.Replace('"', '\'')}\""))
            );
        }

        writer.WriteLine(Invariant($"$PhysicalNames\n{lines.Count}"));
        lines.ForEach(writer.WriteLine);
        writer.WriteLine("$EndPhysicalNames");
    }

    private static void WriteEntities(TextWriter writer, Mesh mesh, Entity[] entities)
    {
        writer.WriteLine(
            "$Entities\n"
                + string.Join(
                    ' ',
                    Enumerable
                        .Range(0, 4)
                        .Select(dimension => entities.Count(entity => entity.Type.Dimension == dimension))
                )
        );
        foreach (var entity in entities)
        {
            var box = Box.Around(entity.Elements.SelectMany(nodes => nodes).Select(node => mesh.Nodes[node]));
            writer.WriteLine(
                entity.Type.Dimension == 0
                    ? Invariant($"{entity.Tag} {box.Left:R} {box.Bottom:R} 0 {entity.Groups}")
                    : Invariant(
                        $"{entity.Tag} {box.Left:R} {box.Bottom:R} 0 {box.Right:R} {box.Top:R} 0 {entity.Groups} 0"
                    )
            );
        }

        writer.WriteLine("$EndEntities");
    }

    // Each node goes to the first entity that uses it.
    private static void WriteNodes(TextWriter writer, Mesh mesh, Entity[] entities)
    {
        HashSet<int> written = [];
        writer.WriteLine(Invariant($"$Nodes\n{entities.Length} {mesh.Nodes.Length} 1 {mesh.Nodes.Length}"));
        foreach (var entity in entities)
        {
            List<int> own = [.. entity.Elements.SelectMany(nodes => nodes).Where(written.Add)];
            writer.WriteLine(Invariant($"{entity.Type.Dimension} {entity.Tag} 0 {own.Count}"));
            own.ForEach(node => writer.WriteLine(node + 1));
            own.ForEach(node => writer.WriteLine(Invariant($"{mesh.Nodes[node].X:R} {mesh.Nodes[node].Y:R} 0")));
        }

        writer.WriteLine("$EndNodes");
    }

    private static void WriteElements(TextWriter writer, Entity[] entities)
    {
        int total = entities.Sum(entity => entity.Elements.Length),
            tag = 0;
        writer.WriteLine(Invariant($"$Elements\n{entities.Length} {total} 1 {total}"));
        foreach (var entity in entities)
        {
            writer.WriteLine(
                Invariant($"{entity.Type.Dimension} {entity.Tag} {entity.Type.Number} {entity.Elements.Length}")
            );
            foreach (int[] nodes in entity.Elements)
            {
                writer.WriteLine(string.Join(' ', nodes.Select(node => node + 1).Prepend(++tag)));
            }
        }

        writer.WriteLine("$EndElements");
    }

    private sealed record Entity(int Tag, MshType Type, string Groups, int[][] Elements);
}
