using FrpFem.Fem.Meshes;

namespace FrpFem;

/// <summary>A user's own plane mesh with its named groups, read from a file and checked.</summary>
public sealed class ImportedMesh
{
    private const int GroupsListed = 40;

    private IReadOnlyList<string> warnings = [];

    internal ImportedMesh(string source, Mesh mesh, long[] cellTags, IReadOnlyList<GroupLabel> labels)
    {
        Source = source;
        Mesh = mesh;
        CellTags = cellTags;
        Labels = labels;
    }

    /// <summary>Where it was read from.</summary>
    public string Source { get; }

    /// <summary>What is legal but may not be meant, such as cells that meet without sharing a side.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The cells and groups. A group without a name is named by its number.</summary>
    internal Mesh Mesh { get; }

    /// <summary>Each cell's number in the file.</summary>
    internal long[] CellTags { get; }

    /// <summary>One for each of the mesh's groups.</summary>
    internal IReadOnlyList<GroupLabel> Labels { get; }

    internal string Format { get; init; } = "";

    internal int UnusedNodes { get; init; }

    internal int ClockwiseCells { get; init; }

    /// <summary>If no group has any members: the reader's account of why, and the remedy.</summary>
    internal string? WhyUngrouped { get; init; }

    /// <summary>A sentence that lists the groups.</summary>
    internal string GroupList
    {
        get
        {
            var listed = Enumerable.Range(0, Math.Min(Labels.Count, GroupsListed)).Select(DescribeGroup);
            string more = Labels.Count > GroupsListed ? " and more" : "";
            return WhyUngrouped ?? $"The mesh's groups are {string.Join(", ", listed)}{more}.";
        }
    }

    /// <summary>A copy that carries these warnings.</summary>
    internal ImportedMesh WithWarnings(IReadOnlyList<string> found)
    {
        var copy = (ImportedMesh)MemberwiseClone();
        copy.warnings = found;
        return copy;
    }

    /// <summary>A group's count of cells, sides or nodes.</summary>
    internal int Size(int group)
    {
        var members = Mesh.Groups[group];
        return members.Cells.Length + members.Sides.Length + members.Nodes.Length;
    }

    /// <summary>"left" (curve 4).</summary>
    internal string DescribeGroup(int group)
    {
        var label = Labels[group];
        string empty = Size(group) == 0 ? ", empty" : "";
        return Invariant($"\"{Mesh.Groups[group].Name}\" ({label.Kind} {label.Number}{empty})");
    }

    /// <summary>"cell 17 at (2.5, 40)".</summary>
    internal string DescribeCell(int cell) =>
        Invariant($"cell {CellTags[cell]} at {Mesh.Map(cell).At(Mesh.Cells[cell].Element.Centre)}");

    /// <summary>The first of some cells, the group it is in, and how many more there are.</summary>
    internal string DescribeCells(IReadOnlyList<int> cells)
    {
        var home = Mesh.Groups.FirstOrDefault(group => group.Cells.Contains(cells[0]));
        string where = home is null ? "" : $" in \"{home.Name}\"";
        string more = cells.Count > 1 ? Invariant($", and {cells.Count - 1:N0} more") : "";
        return DescribeCell(cells[0]) + where + more;
    }

    /// <summary>The groups with a name; failing that, with the name in any letter case, or with that number.</summary>
    internal int[] Named(string name)
    {
        name = name.Trim();
        List<int> exact = [];
        List<int> loose = [];
        for (int group = 0; group < Labels.Count; group++)
        {
            string own = Mesh.Groups[group].Name;
            bool isItsNumber = name == Invariant($"{Labels[group].Number}");
            if (own == name && !isItsNumber)
            {
                exact.Add(group);
            }
            else if (isItsNumber || own.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                loose.Add(group);
            }
        }

        return exact.Count > 0 ? [.. exact] : [.. loose];
    }

    /// <summary>Each cell's index into a list of materials. Adds a problem for cells that have none, or two.</summary>
    internal int[] Assign(IReadOnlyList<(string Name, int[] Cells)> materials, string remedy, List<string> problems)
    {
        var owners = new int[Mesh.Cells.Length];
        Array.Fill(owners, -1);
        for (int material = 0; material < materials.Count; material++)
        {
            int[] cells = materials[material].Cells;
            int taken = cells.FirstOrDefault(cell => owners[cell] >= 0, -1);
            if (taken >= 0)
            {
                string both = $"\"{materials[owners[taken]].Name}\" and \"{materials[material].Name}\"";
                problems.Add($"{Source}: {DescribeCell(taken)} has two materials, from {both}. Give each cell one.");
            }

            foreach (int cell in cells)
            {
                owners[cell] = material;
            }
        }

        List<int> bare = [.. Enumerable.Range(0, owners.Length).Where(cell => owners[cell] < 0)];
        if (bare.Count > 0)
        {
            problems.Add($"{Source}: there is no material for {DescribeCells(bare)}. {remedy} {GroupList}");
        }

        return owners;
    }
}
