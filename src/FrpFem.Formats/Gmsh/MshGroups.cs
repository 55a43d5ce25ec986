using System.Globalization;
using System.Text.RegularExpressions;
using FrpFem.Fem.Meshes;
using Group = FrpFem.Fem.Meshes.Group;

namespace FrpFem.Formats.Gmsh;

/// <summary>
/// A file's physical groups as sets of a mesh's cells, sides and nodes: surfaces, then curves, then points.
/// </summary>
internal sealed partial class MshGroups
{
    private const string NoGroups =
        "The mesh has no groups. Define Physical Surface and Physical Curve groups in Gmsh, "
        + "and save without Mesh.SaveAll in format 2.2.";

    private const string LostGroups =
        "The mesh names groups, but no element is in one. Gmsh drops them when it saves format 2.2 with Mesh.SaveAll "
        + "(or -save_all, or \"Save all elements\"). Save it again without that option, or in format 4.1.";

    private readonly MshParser file;
    private readonly Edges edges;
    private readonly Dictionary<long, int> nodeNumbers;
    private readonly Dictionary<GroupKey, Members> members = [];

    // Gmsh's own groups for the partitions, each with the user's group that it is a piece of, if any.
    private readonly Dictionary<GroupKey, GroupKey?> pieces = [];

    /// <param name="file">The file's sections.</param>
    /// <param name="mesh">Its cells and nodes.</param>
    /// <param name="cells">The file's element for each of the mesh's cells.</param>
    /// <param name="nodeNumbers">The mesh's number for each node tag that a cell uses.</param>
    public MshGroups(MshParser file, Mesh mesh, MshElement[] cells, Dictionary<long, int> nodeNumbers)
    {
        this.file = file;
        this.nodeNumbers = nodeNumbers;
        edges = new(mesh);
        ReadNames();
        for (int cell = 0; cell < cells.Length; cell++)
        {
            foreach (var group in GroupsOf(cells[cell]))
            {
                group.Cells.Add(cell);
            }
        }

        foreach (var element in file.Elements.Where(element => element.Type.Dimension < GroupLabel.Surfaces))
        {
            foreach (var group in GroupsOf(element))
            {
                AddPointOrLine(element, group);
            }
        }

        foreach (var key in members.Keys.OrderByDescending(key => key.Dimension).ThenBy(key => key.Number))
        {
            Finish(key, members[key]);
        }
    }

    public List<Group> Groups { get; } = [];

    /// <summary>One for each group.</summary>
    public List<GroupLabel> Labels { get; } = [];

    /// <summary>True if the file names groups but has put no element in any.</summary>
    public bool AreLost =>
        Groups.Count > 0 && file.IsFormat2 && file.Elements.TrueForAll(element => element.Groups.Length == 0);

    /// <summary>If no group has any members, the cause and the remedy.</summary>
    public string? WhyUngrouped
    {
        get
        {
            if (Groups.Count == 0)
            {
                return NoGroups;
            }

            return AreLost ? LostGroups : null;
        }
    }

    // With Mesh.PartitionOldStyleMsh2 = 0, each partition's piece of group N is a group with a name of this form.
    [GeneratedRegex(@"^_part\{(?<partitions>[0-9,]*)\}_physical\{-?(?<number>[0-9]{1,9})\}_dim\{[0-3]\}$")]
    private static partial Regex PieceName();

    private void ReadNames()
    {
        foreach (var (key, name) in file.Names)
        {
            var piece = PieceName().Match(name);
            if (!piece.Success)
            {
                members[key] = new();
                continue;
            }

            // What lies in several partitions is a cut between them, and carries the number of the surface that it
            // crosses.
            int number = int.Parse(piece.Groups["number"].Value, CultureInfo.InvariantCulture);
            bool isCut = piece.Groups["partitions"].Value.Contains(',');
            pieces[key] = isCut || number == 0 ? null : key with { Number = number };
        }
    }

    private HashSet<Members> GroupsOf(MshElement element)
    {
        HashSet<Members> groups = [];
        foreach (int number in element.Groups)
        {
            var written = new GroupKey(element.Type.Dimension, number);
            if (pieces.GetValueOrDefault(written, written) is { } key)
            {
                members.TryAdd(key, new());
                groups.Add(members[key]);
            }
        }

        return groups;
    }

    private void AddPointOrLine(MshElement element, Members group)
    {
        int[] ends = Array.ConvertAll(element.Ends, tag => nodeNumbers.GetValueOrDefault(tag, -1));
        if (ends.Contains(-1))
        {
            group.Strays++;
        }
        else if (ends.Length == 1)
        {
            group.Nodes.Add(ends[0]);
        }
        else if (edges.Between(ends[0], ends[1]) is { } side)
        {
            group.Sides.Add(side);
        }
        else
        {
            group.Strays++;
        }
    }

    private void Finish(GroupKey key, Members found)
    {
        string? name = file.Names.GetValueOrDefault(key);
        Groups.Add(
            new(string.IsNullOrEmpty(name) ? Invariant($"{key.Number}") : name)
            {
                Cells = [.. found.Cells],
                Sides = [.. found.Sides.Distinct()],
                Nodes = [.. found.Nodes.Distinct()],
            }
        );
        Labels.Add(new(key.Dimension, key.Number, found.Strays));
    }

    private sealed class Members
    {
        public List<int> Cells { get; } = [];

        public List<Side> Sides { get; } = [];

        public List<int> Nodes { get; } = [];

        public int Strays { get; set; }
    }
}
