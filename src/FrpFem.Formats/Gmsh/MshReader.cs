using System.Text;
using FrpFem.Fem;
using FrpFem.Fem.Checks;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Gmsh;

/// <summary>Turns a Gmsh file into a checked mesh: each cell once and anticlockwise, no unused nodes, and its physical groups.</summary>
internal sealed class MshReader
{
    public const long MaxBytes = 500_000_000;

    private readonly MshParser file;
    private readonly string source;
    private readonly Dictionary<long, int> numbers = [];

    private MshReader(MshParser file, string source) => (this.file, this.source) = (file, source);

    public static ImportedMesh Load(string path) => Read(TextFile.ReadBytes(path, MaxBytes), path);

    public static ImportedMesh Read(byte[] bytes, string source) =>
        new MshReader(new(AsSaved(bytes), source), source).Build();

    // An editor may have saved a text mesh with a byte-order mark, as UTF-16, or with bare carriage returns.
    private static byte[] AsSaved(byte[] bytes) =>
        bytes is [0xEF or 0xFE or 0xFF or 0, ..] or [_, 0, ..] || !bytes.Contains((byte)'\n')
            ? Encoding.UTF8.GetBytes(TextFile.Decode(bytes))
            : bytes;

    // Format 2.2 repeats an element for each group that it is in, perhaps turned round.
    private static (long, long, long, long) Identity(MshElement element)
    {
        long[] corners = element.Nodes[..element.Type.Element!.Corners];
        Array.Sort(corners);
        return (corners[0], corners[1], corners[2], corners[^1]);
    }

    private ImportedMesh Build()
    {
        List<IGrouping<(long, long, long, long), MshElement>> repeats =
        [
            .. file.Elements.Where(element => element.Type.Dimension == 2).GroupBy(Identity),
        ];
        MshElement[] listed = [.. repeats.Select(same => same.First())];
        RequireOneOrder(listed);
        Cell[] cells = Array.ConvertAll(listed, element => new Cell(
            element.Type.Element!,
            Array.ConvertAll(element.Nodes, tag => Number(tag, element))
        ));
        var nodes = Nodes(listed, cells);

        int[] order = SpatialOrder.Of(Array.ConvertAll(cells, cell => nodes[cell.Nodes[0]]));
        bool[] clockwise = Array.ConvertAll(cells, cell => new CellMap(cell, nodes).Area < 0);
        var mesh = new Mesh(
            nodes,
            Array.ConvertAll(order, i => clockwise[i] ? Reflection.Reversed(cells[i]) : cells[i]),
            []
        );
        var groups = Groups(mesh, Array.ConvertAll(order, i => repeats[i].SelectMany(element => element.Groups)));
        var imported = new ImportedMesh(
            source,
            mesh with
            {
                Groups = [.. groups.Select(group => group.Group)],
            },
            Array.ConvertAll(order, i => listed[i].Tag),
            [.. groups.Select(group => group.Label)]
        )
        {
            Format = file.Format,
            UnusedNodes = file.Nodes.Count - nodes.Length,
            ClockwiseCells = clockwise.Count(turned => turned),
        };
        return imported with { Warnings = MeshChecks.Require(imported) };
    }

    private void RequireOneOrder(MshElement[] cells)
    {
        if (cells.Length == 0)
        {
            throw new InputException(
                file.Elements.Count == 0
                    ? $"{source}: the file has no elements. It is truncated, or was saved before meshing: run gmsh -2."
                    : $"{source}: the file has no triangles or quadrilaterals. Mesh with gmsh -2, and put every surface in a Physical Surface: Gmsh saves only what is in a group."
            );
        }

        var first = cells[0].Type.Element!;
        if (Array.Find(cells, cell => cell.Type.Element!.Order != first.Order) is { } other)
        {
            throw new InputException(
                Invariant(
                    $"{source}: cell {cells[0].Tag} is a {first.Name} and cell {other.Tag} a {other.Type.Element!.Name}. Cells of different orders do not join: mesh with one order."
                )
            );
        }
    }

    private int Number(long tag, MshElement user)
    {
        RequireNode(tag, user);
        numbers.TryAdd(tag, numbers.Count);
        return numbers[tag];
    }

    private void RequireNode(long tag, MshElement user)
    {
        if (!file.Nodes.ContainsKey(tag))
        {
            throw new InputException(
                Invariant(
                    $"{source}: element {user.Tag} uses node {tag}, which $Nodes does not list. The file is damaged: write it again from Gmsh."
                )
            );
        }
    }

    private Point[] Nodes(MshElement[] listed, Cell[] cells)
    {
        var given = new Point[numbers.Count];
        double low = double.MaxValue,
            high = double.MinValue;
        foreach (var (tag, number) in numbers)
        {
            var (x, y, z) = file.Nodes[tag];
            (given[number], low, high) = (new(x, y), Math.Min(low, z), Math.Max(high, z));
        }

        var box = Box.Around(given);
        if (high - low > 1e-7 * (box.Width + box.Height))
        {
            throw new InputException(
                Invariant(
                    $"{source}: this is a 3D mesh: its cells' z runs from {low:G6} to {high:G6}. Draw the section in the x–y plane."
                )
            );
        }

        Point[] nodes = [.. given];
        for (int i = 0; cells[0].Element.Order > 2 && i < cells.Length; i++)
        {
            listed[i].Type.Respace(cells[i].Nodes, given, nodes);
        }

        return nodes;
    }

    private List<(Group Group, GroupLabel Label)> Groups(Mesh mesh, IEnumerable<int>[] groupsOfCells)
    {
        var cells = groupsOfCells
            .SelectMany((groups, cell) => groups.Distinct().Select(number => (Key: (2, number), Cell: cell)))
            .ToLookup(pair => pair.Key, pair => pair.Cell);
        var others = file
            .Elements.Where(element => element.Type.Dimension < 2)
            .SelectMany(element =>
                element.Groups.Select(number => (Key: (element.Type.Dimension, number), Element: element))
            )
            .ToLookup(pair => pair.Key, pair => pair.Element);
        var edges = new Edges(mesh);
        List<(Group, GroupLabel)> groups = [];
        var keys = file.Names.Keys.Union(cells.Select(group => group.Key)).Union(others.Select(group => group.Key));
        foreach (var key in keys.OrderByDescending(key => key.Item1).ThenBy(key => key.Item2))
        {
            var (dimension, number) = key;
            int[][] ends = [.. others[key].Select(UsedEnds)];
            Side?[] sides =
                dimension == 1
                    ? Array.ConvertAll(ends, line => line.Contains(-1) ? null : edges.Between(line[0], line[1]))
                    : [];
            int[] nodes = dimension == 0 ? Array.ConvertAll(ends, point => point[0]) : [];
            var group = new Group(
                file.Names.GetValueOrDefault(key) is { Length: > 0 } name ? name : Invariant($"{number}")
            )
            {
                Cells = [.. cells[key]],
                Sides = [.. sides.OfType<Side>().Distinct()],
                Nodes = [.. nodes.Where(node => node >= 0).Distinct()],
            };
            groups.Add(
                (group, new(dimension, number, sides.Count(side => side is null) + nodes.Count(node => node < 0)))
            );
        }

        return groups;
    }

    // A line's two ends or a point's node; −1 for one that no cell uses.
    private int[] UsedEnds(MshElement element) => Array.ConvertAll(element.Nodes[..(element.Type.Dimension + 1)], tag =>
        {
            RequireNode(tag, element);
            return numbers.GetValueOrDefault(tag, -1);
        });
}
