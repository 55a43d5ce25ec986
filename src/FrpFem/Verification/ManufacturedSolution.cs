using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using MathNet.Numerics;

namespace FrpFem.Verification;

/// <summary>
/// A chosen displacement field on the unit square, with the body force and tractions that make it exact. The field is
/// zero on y = ½. Above that line it is divided by the upper half's relative stiffness, so it has a kink but
/// continuous tractions.
/// </summary>
/// <param name="lower">The region below y = ½.</param>
/// <param name="contrast">The upper region's modulus and width, each as a multiple of the lower's.</param>
/// <param name="wavenumber">Higher orders need shorter waves to keep their error above round-off.</param>
internal sealed class ManufacturedSolution(Region lower, double contrast, double wavenumber)
{
    private static readonly Point Amplitude = new(1, -0.6);

    private readonly Region upper = new("upper", lower.Material.Times(contrast), contrast * lower.Width);

    /// <summary>The errors' slopes against cell size: in theory p in strain, and p + 1 in displacement.</summary>
    public static (double Strain, double Displacement) Slopes(Element element, Material material, double contrast)
    {
        double wavenumber = 2 + (element.Order * element.Order / 5.0);
        var exact = new ManufacturedSolution(new("lower", material, 2), contrast, wavenumber);
        var coarse = TestMeshes.Distorted(element.IsTriangle);
        int[] divisions = element.Order <= 2 ? [4, 8, 16] : [2, 3, 4];
        var errors = SideBySide.Map(divisions, n => exact.ErrorsOf(exact.Solve(coarse.Refined(element, n))));

        double[] logSizes = Array.ConvertAll(divisions, n => -Math.Log(n));
        double[] logStrains = Array.ConvertAll(errors, error => Math.Log(error.Strain));
        double[] logDisplacements = Array.ConvertAll(errors, error => Math.Log(error.Displacement));
        return (Fit.Line(logSizes, logStrains).B, Fit.Line(logSizes, logDisplacements).B);
    }

    private static bool IsUpper(Point at) => at.Y > 0.5;

    private Solution Solve(Mesh mesh)
    {
        var regions = new int[mesh.Cells.Length];
        for (int cell = 0; cell < regions.Length; cell++)
        {
            regions[cell] = IsUpper(mesh.Map(cell).At(mesh.Cells[cell].Element.Centre)) ? 1 : 0;
        }

        Point Displacement(Point at) => At(at).Displacement;
        var model = new Model(mesh, [lower, upper], regions)
        {
            Restraints = [.. mesh.Hold("left", Displacement, 0, 1), .. mesh.Hold("bottom", Displacement, 0, 1)],
            Loads = [.. mesh.Load("right", Traction), .. mesh.Load("top", Traction)],
            BodyForce = (_, at) => At(at).BodyForce,
        };
        return Solver.Solve(model);
    }

    // In the L2 norm.
    private Errors ErrorsOf(Solution solution)
    {
        var mesh = solution.Model.Mesh;
        double strain = 0;
        double displacement = 0;
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            var element = mesh.Cells[cell].Element;
            var map = mesh.Map(cell);
            foreach (var (local, weight) in element.Rule(element.Order + 2))
            {
                double area = weight * map.JacobianAt(local).Determinant;
                var exact = At(map.At(local));
                var e = solution.Strain(new(cell, local)) - exact.Strain;
                var miss = solution.Displacement(new(cell, local)) - exact.Displacement;
                strain += area * ((e.Xx * e.Xx) + (e.Yy * e.Yy) + (e.Xy * e.Xy));
                displacement += area * miss.Dot(miss);
            }
        }

        return new(Math.Sqrt(strain), Math.Sqrt(displacement));
    }

    private Point Traction(Point at, Point normal)
    {
        var region = IsUpper(at) ? upper : lower;
        return region.Width * region.StressAt(At(at).Strain).On(normal);
    }

    // The difference of two plane waves a·sin(k·r + φ) that mirror each other in y = ½.
    private Exact At(Point at)
    {
        var region = IsUpper(at) ? upper : lower;
        double scale = IsUpper(at) ? 1 / (contrast * contrast) : 1;
        Point displacement = default;
        Point bodyForce = default;
        Strain strain = default;
        for (int sign = -1; sign <= 1; sign += 2)
        {
            var k = wavenumber * new Point(1, 0.8 * sign);
            var a = sign * scale * Amplitude;
            double phase = k.Dot(at - new Point(0, 0.5)) + 0.4;
            double sin = Math.Sin(phase);
            double cos = Math.Cos(phase);
            var shape = new Strain(a.X * k.X, a.Y * k.Y, (a.X * k.Y) + (a.Y * k.X));
            displacement += sin * a;
            strain = new(strain.Xx + (cos * shape.Xx), strain.Yy + (cos * shape.Yy), strain.Xy + (cos * shape.Xy));
            bodyForce += sin * region.Material.StressAt(shape).On(k);
        }

        return new(displacement, strain, bodyForce);
    }

    private readonly record struct Exact(Point Displacement, Strain Strain, Point BodyForce);

    private sealed record Errors(double Strain, double Displacement);
}
