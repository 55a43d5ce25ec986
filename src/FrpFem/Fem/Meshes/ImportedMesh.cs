namespace FrpFem.Fem.Meshes;

/// <summary>What a mesh file says of a group beside its members.</summary>
/// <param name="Dimension">0 for points, 1 for curves, 2 for surfaces.</param>
/// <param name="Number">Its number, which is unique only within its dimension.</param>
/// <param name="Strays">How many of its points or lines lie on no cell, and are left out.</param>
internal sealed record GroupLabel(int Dimension, int Number, int Strays)
{
    public string Kind => KindOf(Dimension);

    public static string KindOf(int dimension) =>
        dimension switch
        {
            0 => "point",
            1 => "curve",
            2 => "surface",
            _ => "volume",
        };
}

/// <summary>A user's mesh, with what is needed to speak of it in the user's terms.</summary>
/// <param name="Source">The file's path.</param>
/// <param name="Mesh">The mesh. A group without a name is named by its number.</param>
/// <param name="CellTags">Each cell's number in the file.</param>
/// <param name="Labels">One for each of the mesh's groups.</param>
internal sealed record ImportedMesh(string Source, Mesh Mesh, long[] CellTags, IReadOnlyList<GroupLabel> Labels)
{
    private const int GroupsListed = 40;

    public string Format { get; init; } = "";

    public int UnusedNodes { get; init; }

    public int ClockwiseCells { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>A sentence that lists the groups.</summary>
    public string GroupList =>
        Labels.Count == 0
            ? "The mesh has no groups. Define Physical Surface and Physical Curve groups in Gmsh, and save without Mesh.SaveAll in format 2.2."
            : $"The mesh's groups are {string.Join(", ", Enumerable.Range(0, Math.Min(Labels.Count, GroupsListed)).Select(DescribeGroup))}{(Labels.Count > GroupsListed ? " and more" : "")}.";

    public int Size(int group) =>
        Mesh.Groups[group].Cells.Length + Mesh.Groups[group].Sides.Length + Mesh.Groups[group].Nodes.Length;

    public string DescribeGroup(int group) =>
        Invariant(
            $"\"{Mesh.Groups[group].Name}\" ({Labels[group].Kind} {Labels[group].Number}{(Size(group) == 0 ? ", empty" : "")})"
        );

    /// <summary>"cell 17 at (2.5, 40)".</summary>
    public string DescribeCell(int cell) =>
        Invariant($"cell {CellTags[cell]} at {Mesh.Map(cell).At(Mesh.Cells[cell].Element.Centre)}");

    /// <summary>The first of some cells, the group it is in, and how many more there are.</summary>
    public string DescribeCells(IReadOnlyList<int> cells) =>
        DescribeCell(cells[0])
        + (
            Mesh.Groups.FirstOrDefault(group => group.Cells.Contains(cells[0])) is { } named
                ? $" in \"{named.Name}\""
                : ""
        )
        + (cells.Count > 1 ? Invariant($", and {cells.Count - 1:N0} more") : "");

    /// <summary>The groups with a name; failing that, with the name in any letter case; failing that, with that number.</summary>
    public int[] Named(string name)
    {
        int[] Where(Func<int, bool> test) => [.. Enumerable.Range(0, Labels.Count).Where(test)];
        name = name.Trim();
        return
            Where(group => Mesh.Groups[group].Name == name && name != Invariant($"{Labels[group].Number}"))
                is { Length: > 0 } exact
            ? exact
            : Where(group =>
                Mesh.Groups[group].Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                || name == Invariant($"{Labels[group].Number}")
            );
    }

    /// <summary>Each cell's index into a list of materials. Adds a problem for cells that have none, or two.</summary>
    public int[] Assign(IReadOnlyList<(string Name, int[] Cells)> materials, string remedy, List<string> problems)
    {
        var owners = new int[Mesh.Cells.Length];
        Array.Fill(owners, -1);
        foreach (var (index, (name, cells)) in materials.Index())
        {
            if (cells.Where(cell => owners[cell] >= 0).ToList() is [var first, ..])
            {
                problems.Add(
                    $"{Source}: {DescribeCell(first)} has two materials, from \"{materials[owners[first]].Name}\" and \"{name}\". Give each cell one."
                );
            }

            Array.ForEach(cells, cell => owners[cell] = index);
        }

        if (Enumerable.Range(0, owners.Length).Where(cell => owners[cell] < 0).ToList() is { Count: > 0 } bare)
        {
            problems.Add($"{Source}: there is no material for {DescribeCells(bare)}. {remedy} {GroupList}");
        }

        return owners;
    }
}
