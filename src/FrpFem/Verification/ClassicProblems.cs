using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;

namespace FrpFem.Verification;

/// <summary>Plane-stress problems whose answers are known from theory or from the literature.</summary>
internal static class ClassicProblems
{
    /// <summary>The largest relative error in a constant stress, on distorted cells that carry its tractions.</summary>
    public static double PatchTest(Element element, Material material)
    {
        var stress = new Stress(3, -2, 1.5);
        var mesh = TestMeshes.Distorted(element.IsTriangle).Refined(element);
        int[] bottom = mesh.NodesOf(mesh.Sides("bottom")[0]);
        var model = mesh.Model(material) with
        {
            Loads = [.. mesh.Boundary().Select(side => new EdgeLoad(side, (_, normal) => stress.On(normal)))],
            Restraints = [new(bottom[0], 0), new(bottom[0], 1), new(bottom[^1], 1)],
        };

        var solution = Solver.Solve(model);
        double largest = 0;
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            foreach (var local in element.Nodes)
            {
                var error = solution.Stress(new Location(cell, local)) + (-1 * stress);
                largest = Math.Max(largest, error.VonMises);
            }
        }

        return largest / stress.VonMises;
    }

    /// <summary>The tip deflection under a parabolic end shear. The root is held as in the exact solution.</summary>
    public static double TimoshenkoCantilever(Element element, double E, double nu, double P)
    {
        const double L = 48;
        const double D = 12;
        const double I = D * D * D / 12;
        Point AtRoot(Point at)
        {
            double y = at.Y;
            return P / (6 * E * I) * new Point(-y * (2 + nu) * ((y * y) - (D * D / 4)), 3 * nu * y * y * L);
        }

        Point EndShear(Point at, Point normal) => new(0, P / (2 * I) * ((D * D / 4) - (at.Y * at.Y)));

        var square = TestMeshes.UnitSquare(16, 4, element.IsTriangle);
        var mesh = square.Mapped(at => new(L * at.X, D * (at.Y - 0.5))).Refined(element);
        var model = mesh.Model(Material.Isotropic(E, nu)) with
        {
            Restraints = [.. mesh.Hold("left", AtRoot, 0, 1)],
            Loads = mesh.Load("right", EndShear),
        };

        var solution = Solver.Solve(model);
        return solution.Displacement(solution.Find(new(L, 0), 0)[0]).Y;
    }

    /// <summary>The deflection at the middle of the loaded edge of Cook's tapered panel.</summary>
    public static double CooksMembrane(Element element, double E, double nu, double shear)
    {
        static Point Panel(Point at) => new(48 * at.X, double.Lerp(44 * at.X, 44 + (16 * at.X), at.Y));

        var panel = TestMeshes.UnitSquare(8, 8, element.IsTriangle).Mapped(Panel);
        var layered = CornerLayers.Add(panel, corner: new(0, 44), layers: 5, fraction: 0.25);
        var mesh = Remesh.Of(layered, 1, cell => cell.WithOrder(element.Order));
        var model = mesh.Model(Material.Isotropic(E, nu)) with
        {
            Restraints = [.. mesh.Hold("left", _ => default, 0, 1)],
            Loads = mesh.Load("right", (_, _) => new(0, shear / 16)),
        };

        var solution = Solver.Solve(model);
        return solution.Displacement(solution.Find(new(48, 52), 0)[0]).Y;
    }

    /// <summary>σyy at the inner end of the major axis of NAFEMS LE1, an elliptic ring pulled outward.</summary>
    public static double EllipticMembrane(Element element, double E, double nu, double pull)
    {
        static Point Ring(Point at)
        {
            double angle = at.Y * Math.PI / 2;
            double major = double.Lerp(2000, 3250, at.X);
            double minor = double.Lerp(1000, 2750, at.X);
            return new(major * Math.Cos(angle), minor * Math.Sin(angle));
        }

        var mesh = TestMeshes.UnitSquare(12, 16, element.IsTriangle).Refined(element).Mapped(Ring);
        var model = mesh.Model(Material.Isotropic(E, nu)) with
        {
            Restraints = [.. mesh.Hold("top", _ => default, 0), .. mesh.Hold("bottom", _ => default, 1)],
            Loads = mesh.Load("right", (_, normal) => pull * normal),
        };

        var solution = Solver.Solve(model);
        return solution.Stress(solution.Find(new(2000, 0), 0)).Yy;
    }
}
