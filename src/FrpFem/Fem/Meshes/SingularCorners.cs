namespace FrpFem.Fem.Meshes;

/// <summary>Finds the nodes at which the stress may have no limit, from the shape alone.</summary>
internal static class SingularCorners
{
    // A slighter bend, such as those of a curve drawn with straight cells, gives an exponent below 0.1.
    private const double Bend = 10 * Math.PI / 180;

    /// <summary>Re-entrant corners of the boundary, and the bends, ends and junctions of interfaces.</summary>
    public static IEnumerable<int> Of(Mesh mesh, int[] cellRegions)
    {
        var edges = new Edges(mesh);
        bool BoundsItsRegion(Side side)
        {
            var other = edges.Across(side);
            return other is null || cellRegions[other.Cell] != cellRegions[side.Cell];
        }

        Side[] outlines = [.. edges.All.Where(BoundsItsRegion)];
        var leaving = outlines.ToLookup(side => mesh.CornersOf(side).Start);
        foreach (var arriving in outlines.GroupBy(side => mesh.CornersOf(side).End))
        {
            int node = arriving.Key;
            var into = arriving.First();
            var onward = leaving[node].First(side => cellRegions[side.Cell] == cellRegions[into.Cell]);
            bool inside = arriving.All(side => edges.Across(side) is not null);
            if (IsSingular(arriving.Count(), inside, LeftTurn(mesh, into, onward)))
            {
                yield return node;
            }
        }
    }

    // Each region that meets at a node has an outline through it.
    private static bool IsSingular(int outlines, bool inside, double leftTurn)
    {
        if (outlines == 1)
        {
            bool turnsBack = leftTurn > Math.PI - 1e-6;
            return leftTurn < -Bend || turnsBack;
        }

        bool onOneInterface = outlines == 2 && inside;
        return !onOneInterface || Math.Abs(leftTurn) > Bend;
    }

    private static double LeftTurn(Mesh mesh, Side into, Side onward)
    {
        var before = mesh.TangentAt(into, 1);
        var after = mesh.TangentAt(onward, 0);
        return Math.Atan2(before.Cross(after), before.Dot(after));
    }
}
