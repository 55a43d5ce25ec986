namespace FrpFem.Formats.Fields;

/// <summary>Values at the points, row by row.</summary>
internal sealed record PointArray(string Name, string Unit, int Components, double[] Values)
{
    public int Rows => Values.Length / Components;

    /// <summary>Vectors in mm, as x, y and z for each point.</summary>
    public static PointArray Lengths(string name, double[] values) => new(name, "mm", 3, values);

    public static PointArray Stress(string name, IEnumerable<double> values) => new(name, "MPa", 1, [.. values]);
}

/// <summary>A solution as viewers take it: linear cells of 3, 4 or 8 points, and values at the points.</summary>
/// <param name="Points">The points' coordinates.</param>
/// <param name="Cells">Each cell's points, in VTK's order.</param>
/// <param name="CellRegions">Each cell's index into the regions' names.</param>
/// <param name="RegionNames">The materials' names.</param>
/// <param name="Arrays">The displacement, then the stresses.</param>
internal sealed record FieldGrid(
    PointArray Points,
    IReadOnlyList<int[]> Cells,
    int[] CellRegions,
    IReadOnlyList<string> RegionNames,
    IReadOnlyList<PointArray> Arrays
);
