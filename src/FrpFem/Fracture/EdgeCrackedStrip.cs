using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.Fracture;

/// <summary>
/// A handbook problem for the crack mechanism and the domain integral: a long strip of unit width and thickness, with
/// a crack in one edge, under a unit tension.
/// </summary>
internal static class EdgeCrackedStrip
{
    public const double Modulus = 1000;

    private const double HalfLength = 4;

    /// <summary>G by finite elements, for a crack that is this fraction of the width long.</summary>
    public static double ReleaseRate(double length)
    {
        var slit = new Slit(new(0, 0), new(length, 0));
        var grid = Grid.Of([0, length, 1], [-HalfLength, -1, 0, 1, HalfLength], _ => "strip");
        var graded = LocalGrading.Toward(grid, [new(slit.Tip, 1e-4)], growth: 2);
        var mesh = slit.Open(Remesh.Of(graded, 1, element => element.WithOrder(5)));

        List<EdgeLoad> tension = [];
        foreach (var side in mesh.Boundary())
        {
            var (start, end) = mesh.Ends(side);
            if (Math.Abs(start.Y + end.Y) == 2 * HalfLength)
            {
                tension.Add(new(side, (_, outward) => outward));
            }
        }

        int left = Array.IndexOf(mesh.Nodes, new Point(0, -HalfLength));
        int right = Array.IndexOf(mesh.Nodes, new Point(1, -HalfLength));
        var region = new Region("strip", Material.Isotropic(Modulus, 0.3), Width: 1);
        var model = new Model(mesh, [region], new int[mesh.Cells.Length])
        {
            Loads = tension,
            Restraints = [new(left, 0), new(left, 1), new(right, 1)],
        };
        return CrackTip.J(TipRing.Around(Solver.Solve(model), slit.Tip, 1, Math.PI, largestRadius: 1)!);
    }
}
