using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.Verification;

/// <summary>Plane-stress problems whose answers are known from theory or from the literature.</summary>
internal static class ClassicProblems
{
    /// <summary>The largest error in a constant stress, relative to its size, on distorted cells loaded by that stress's tractions.</summary>
    public static double PatchTest(Element element, Material material)
    {
        var stress = new Stress(3, -2, 1.5);
        var mesh = TestMeshes.Distorted(element.IsTriangle).Refined(element);
        int[] bottom = mesh.NodesOf(mesh.Sides("bottom")[0]);
        var solution = Solver.Solve(
            mesh.Model(material) with
            {
                Loads = [.. mesh.Boundary().Select(side => new EdgeLoad(side, (_, normal) => stress.On(normal)))],
                Restraints = [new(bottom[0], 0), new(bottom[0], 1), new(bottom[^1], 1)],
            }
        );
        return Enumerable
                .Range(0, mesh.Cells.Length)
                .SelectMany(cell =>
                    element.Nodes.Select(local => solution.Stress(new Location(cell, local)) + (-1 * stress))
                )
                .Max(error => error.VonMises) / stress.VonMises;
    }

    /// <summary>The tip deflection of a cantilever 48 long and 12 deep under a parabolic end shear, held as the exact solution is.</summary>
    public static double TimoshenkoCantilever(Element element, double E, double nu, double P)
    {
        const double L = 48,
            D = 12,
            I = D * D * D / 12;
        Point Root(Point at) =>
            P / (6 * E * I) * new Point(-at.Y * (2 + nu) * ((at.Y * at.Y) - (D * D / 4)), 3 * nu * at.Y * at.Y * L);

        var mesh = TestMeshes
            .UnitSquare(16, 4, element.IsTriangle)
            .Mapped(at => new(L * at.X, D * (at.Y - 0.5)))
            .Refined(element);
        var solution = Solver.Solve(
            mesh.Model(Material.Isotropic(E, nu)) with
            {
                Restraints = [.. mesh.Hold("left", Root, 0, 1)],
                Loads =
                [
                    .. mesh.Sides("right")
                        .Select(side => new EdgeLoad(side, (at, _) =>
                            new(0, P / (2 * I) * ((D * D / 4) - (at.Y * at.Y)))
                        )),
                ],
            }
        );
        return solution.Displacement(solution.Find(new(L, 0), 0)[0]).Y;
    }

    /// <summary>The deflection at the middle of the loaded edge of Cook's tapered panel.</summary>
    public static double CooksMembrane(Element element, double E, double nu, double shear)
    {
        var panel = TestMeshes
            .UnitSquare(8, 8, element.IsTriangle)
            .Mapped(at => new(48 * at.X, double.Lerp(44 * at.X, 44 + (16 * at.X), at.Y)));
        var mesh = Remesh.Of(CornerLayers.Add(panel, new(0, 44), 5, 0.25), 1, cell => cell.WithOrder(element.Order));
        var solution = Solver.Solve(
            mesh.Model(Material.Isotropic(E, nu)) with
            {
                Restraints = [.. mesh.Hold("left", _ => default, 0, 1)],
                Loads = [.. mesh.Sides("right").Select(side => new EdgeLoad(side, (_, _) => new(0, shear / 16)))],
            }
        );
        return solution.Displacement(solution.Find(new(48, 52), 0)[0]).Y;
    }

    /// <summary>σyy at the inner end of the major axis of NAFEMS LE1, an elliptic ring pulled outward.</summary>
    public static double EllipticMembrane(Element element, double E, double nu, double pull)
    {
        static Point Ring(Point at) =>
            new(
                double.Lerp(2000, 3250, at.X) * Math.Cos(at.Y * Math.PI / 2),
                double.Lerp(1000, 2750, at.X) * Math.Sin(at.Y * Math.PI / 2)
            );

        var mesh = TestMeshes.UnitSquare(12, 16, element.IsTriangle).Refined(element).Mapped(Ring);
        var solution = Solver.Solve(
            mesh.Model(Material.Isotropic(E, nu)) with
            {
                Restraints = [.. mesh.Hold("top", _ => default, 0), .. mesh.Hold("bottom", _ => default, 1)],
                Loads = [.. mesh.Sides("right").Select(side => new EdgeLoad(side, (_, normal) => pull * normal))],
            }
        );
        return solution.Stress(solution.Find(new(2000, 0), 0)).Yy;
    }
}
