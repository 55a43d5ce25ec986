namespace FrpFem.Fem.Meshes;

/// <summary>Finds the nodes at which the stress may have no limit, from the shape alone.</summary>
internal static class SingularCorners
{
    // A slighter bend, such as those of a curve drawn with straight cells, gives an exponent below 0.1.
    private const double Bend = 10 * Math.PI / 180;

    /// <summary>Re-entrant corners of the boundary, bends in an interface, and the ends and junctions of interfaces.</summary>
    public static IEnumerable<int> Of(Mesh mesh, int[] cellRegions)
    {
        var edges = new Edges(mesh);
        Side[] outlines =
        [
            .. edges.All.Where(side =>
                edges.Across(side) is not { } other || cellRegions[other.Cell] != cellRegions[side.Cell]
            ),
        ];
        var leaving = outlines.ToLookup(side => mesh.CornersOf(side).Start);
        foreach (var arriving in outlines.GroupBy(side => mesh.CornersOf(side).End))
        {
            Side into = arriving.First(),
                onward = leaving[arriving.Key].First(side => cellRegions[side.Cell] == cellRegions[into.Cell]);
            Point before = mesh.TangentAt(into, 1),
                after = mesh.TangentAt(onward, 0);
            double leftTurn = Math.Atan2(before.Cross(after), before.Dot(after));
            bool inside = arriving.All(side => edges.Across(side) is not null);
            if (
                arriving.Count() switch
                {
                    1 => leftTurn < -Bend || leftTurn > Math.PI - 1e-6,
                    2 when inside => Math.Abs(leftTurn) > Bend,
                    _ => true,
                }
            )
            {
                yield return arriving.Key;
            }
        }
    }
}
