using System.Text;
using FrpFem.Fem;
using FrpFem.Fem.Checks;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Gmsh;

/// <summary>
/// Turns a Gmsh file into a checked mesh: each cell once and anticlockwise, no unused nodes, and its groups.
/// </summary>
internal sealed class MshReader
{
    private readonly MshParser file;
    private readonly string source;

    // The mesh's number for each node tag that a cell uses.
    private readonly Dictionary<long, int> numbers = [];

    private MshReader(MshParser file, string source)
    {
        this.file = file;
        this.source = source;
    }

    public static ImportedMesh Load(string path) => MeshFile.Load(path);

    public static ImportedMesh Read(byte[] bytes, string source) =>
        new MshReader(new(AsSaved(bytes), source), source).Build();

    // An editor may have saved a text mesh with a byte-order mark, as UTF-16, or with bare carriage returns.
    private static byte[] AsSaved(byte[] bytes)
    {
        bool isMarkedOrWide = bytes is [0xEF or 0xFE or 0xFF or 0, ..] or [_, 0, ..];
        bool hasLineFeeds = bytes.Contains((byte)'\n');
        return isMarkedOrWide || !hasLineFeeds ? Encoding.UTF8.GetBytes(TextFile.Decode(bytes)) : bytes;
    }

    private ImportedMesh Build()
    {
        var listed = DistinctCells();
        RequireCells(listed);
        RequireOneOrder(listed);
        RequireListedNodes();
        Cell[] cells = [.. listed.Select(Numbered)];
        var nodes = Nodes(listed, cells);

        int clockwise = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            if (new CellMap(cells[i], nodes).Area < 0)
            {
                cells[i] = Reflection.Reversed(cells[i]);
                clockwise++;
            }
        }

        int[] order = SpatialOrder.Of([.. listed.Select(element => nodes[numbers[element.Nodes[0]]])]);
        MshElement[] ordered = Array.ConvertAll(order, i => listed[i]);
        var mesh = new Mesh(nodes, Array.ConvertAll(order, i => cells[i]), []);
        var groups = new MshGroups(file, mesh, ordered, numbers);
        long[] tags = Array.ConvertAll(ordered, element => element.Tag);
        var imported = new ImportedMesh(source, mesh with { Groups = groups.Groups }, tags, groups.Labels)
        {
            Format = file.Format,
            UnusedNodes = file.Nodes.Count - nodes.Length,
            ClockwiseCells = clockwise,
            WhyUngrouped = groups.WhyUngrouped,
        };

        List<string> warnings = [.. MeshChecks.Require(imported)];
        if (groups.AreLost)
        {
            warnings.Add($"{source}: {groups.WhyUngrouped}");
        }

        return imported.WithWarnings(warnings);
    }

    // Format 2.2 repeats an element for each group that it is in, perhaps turned round.
    private List<MshElement> DistinctCells()
    {
        List<MshElement> cells = [];
        Dictionary<(long, long, long, long), int> places = [];
        foreach (var element in file.Elements.Where(element => element.Type.Dimension == GroupLabel.Surfaces))
        {
            long[] corners = element.Nodes[..element.Type.Element!.Corners];
            Array.Sort(corners);
            var identity = (corners[0], corners[1], corners[2], corners[^1]);
            if (places.TryGetValue(identity, out int place))
            {
                cells[place] = cells[place] with { Groups = [.. cells[place].Groups.Union(element.Groups)] };
            }
            else
            {
                places[identity] = cells.Count;
                cells.Add(element);
            }
        }

        return cells;
    }

    private void RequireCells(List<MshElement> cells)
    {
        if (file.Elements.Count == 0)
        {
            throw Refusal("the file has no elements. It is truncated, or was saved before meshing: run gmsh -2.");
        }

        if (cells.Count == 0)
        {
            throw Refusal(
                "the file has no triangles or quadrilaterals. Mesh with gmsh -2, and put every surface in a "
                    + "Physical Surface: Gmsh saves only what is in a group."
            );
        }
    }

    private void RequireOneOrder(List<MshElement> cells)
    {
        var first = cells[0].Type.Element!;
        var other = cells.Find(cell => cell.Type.Element!.Order != first.Order);
        if (other is not null)
        {
            throw Refusal(
                Invariant($"cell {cells[0].Tag} is a {first.Name} and cell {other.Tag} a {other.Type.Element!.Name}. ")
                    + "Cells of different orders do not join: mesh with one order."
            );
        }
    }

    // Of a line only the ends matter, and an element in no group does not matter at all unless it is a cell.
    private void RequireListedNodes()
    {
        foreach (var element in file.Elements)
        {
            bool isCell = element.Type.Dimension == GroupLabel.Surfaces;
            if (!isCell && element.Groups.Length == 0)
            {
                continue;
            }

            foreach (long tag in isCell ? element.Nodes : element.Ends)
            {
                if (!file.Nodes.ContainsKey(tag))
                {
                    throw Refusal(
                        Invariant($"element {element.Tag} uses node {tag}, which $Nodes does not list. ")
                            + "The file is damaged: write it again from Gmsh."
                    );
                }
            }
        }
    }

    private Cell Numbered(MshElement element)
    {
        foreach (long tag in element.Nodes)
        {
            numbers.TryAdd(tag, numbers.Count);
        }

        return new(element.Type.Element!, Array.ConvertAll(element.Nodes, tag => numbers[tag]));
    }

    private Point[] Nodes(List<MshElement> listed, Cell[] cells)
    {
        var given = new Point[numbers.Count];
        double lowest = double.MaxValue;
        double highest = double.MinValue;
        foreach (var (tag, number) in numbers)
        {
            var node = file.Nodes[tag];
            given[number] = new(node.X, node.Y);
            lowest = Math.Min(lowest, node.Z);
            highest = Math.Max(highest, node.Z);
        }

        var box = Box.Around(given);
        if (highest - lowest > 1e-7 * (box.Width + box.Height))
        {
            throw Refusal(
                Invariant($"this is a 3D mesh: its cells' z runs from {lowest:G6} to {highest:G6}. ")
                    + "Draw the section in the x–y plane."
            );
        }

        if (cells[0].Element.Order <= 2)
        {
            return given;
        }

        Point[] moved = [.. given];
        for (int i = 0; i < cells.Length; i++)
        {
            listed[i].Type.Respace(cells[i].Nodes, given, moved);
        }

        return moved;
    }

    private InputException Refusal(string message) => new($"{source}: {message}");
}
