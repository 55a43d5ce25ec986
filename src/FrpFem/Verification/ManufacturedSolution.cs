using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using MathNet.Numerics;

namespace FrpFem.Verification;

/// <summary>
/// A chosen displacement field on the unit square, with the body force and tractions that make it exact. The field is
/// zero on y = ½ and is divided by the upper half's relative stiffness there, so it has a kink but continuous tractions.
/// </summary>
/// <param name="lower">The region below y = ½.</param>
/// <param name="contrast">The upper region's modulus and width, each as a multiple of the lower's.</param>
/// <param name="wavenumber">Higher orders need shorter waves to keep their error above round-off.</param>
internal sealed class ManufacturedSolution(Region lower, double contrast, double wavenumber)
{
    private static readonly Point Amplitude = new(1, -0.6);

    private readonly Region upper = new("upper", lower.Material.Times(contrast), contrast * lower.Width);

    /// <summary>The fitted slopes of the L2 errors in strain and in displacement against cell size. Theory gives p and p + 1.</summary>
    public static (double Strain, double Displacement) Slopes(Element element, Material material, double contrast)
    {
        var exact = new ManufacturedSolution(
            new("lower", material, 2),
            contrast,
            2 + (element.Order * element.Order / 5.0)
        );
        int[] divisions = element.Order <= 2 ? [4, 8, 16] : [2, 3, 4];
        var errors = SideBySide.Map(divisions, n =>
            exact.Errors(TestMeshes.Distorted(element.IsTriangle).Refined(element, n))
        );
        double Slope(Func<(double Strain, double Displacement), double> error) =>
            Fit.Line([.. divisions.Select(n => -Math.Log(n))], [.. errors.Select(pair => Math.Log(error(pair)))]).B;
        return (Slope(pair => pair.Strain), Slope(pair => pair.Displacement));
    }

    private (double Strain, double Displacement) Errors(Mesh mesh)
    {
        int[] regions =
        [
            .. Enumerable
                .Range(0, mesh.Cells.Length)
                .Select(cell => mesh.Map(cell).At(mesh.Cells[cell].Element.Centre).Y > 0.5 ? 1 : 0),
        ];
        var solution = Solver.Solve(
            new(mesh, [lower, upper], regions)
            {
                Restraints =
                [
                    .. mesh.Hold("left", at => At(at).Displacement, 0, 1),
                    .. mesh.Hold("bottom", at => At(at).Displacement, 0, 1),
                ],
                Loads = [.. mesh.Sides("right").Concat(mesh.Sides("top")).Select(side => new EdgeLoad(side, Traction))],
                BodyForce = (_, at) => At(at).BodyForce,
            }
        );

        double strain = 0,
            displacement = 0;
        for (int cell = 0; cell < mesh.Cells.Length; cell++)
        {
            var (element, map) = (mesh.Cells[cell].Element, mesh.Map(cell));
            foreach (var (local, weight) in element.Rule(element.Order + 2))
            {
                var (exact, found, area) = (
                    At(map.At(local)),
                    solution.Strain(new(cell, local)),
                    weight * map.JacobianAt(local).Determinant
                );
                strain +=
                    area
                    * (
                        Math.Pow(found.Xx - exact.Strain.Xx, 2)
                        + Math.Pow(found.Yy - exact.Strain.Yy, 2)
                        + Math.Pow(found.Xy - exact.Strain.Xy, 2)
                    );
                displacement +=
                    area * Math.Pow((solution.Displacement(new(cell, local)) - exact.Displacement).Length, 2);
            }
        }

        return (Math.Sqrt(strain), Math.Sqrt(displacement));
    }

    private Point Traction(Point at, Point normal)
    {
        var region = at.Y > 0.5 ? upper : lower;
        return region.Width * region.Material.StressAt(At(at).Strain).On(normal);
    }

    // The difference of two plane waves a·sin(k·r + φ) that mirror each other in y = ½.
    private (Point Displacement, Strain Strain, Point BodyForce) At(Point at)
    {
        var (region, scale) = at.Y > 0.5 ? (upper, 1 / (contrast * contrast)) : (lower, 1);
        Point displacement = default,
            bodyForce = default;
        Strain strain = default;
        foreach (int sign in (ReadOnlySpan<int>)[1, -1])
        {
            Point k = wavenumber * new Point(1, 0.8 * sign),
                a = sign * scale * Amplitude;
            var (sin, cos) = Math.SinCos(k.Dot(at - new Point(0, 0.5)) + 0.4);
            var shape = new Strain(a.X * k.X, a.Y * k.Y, (a.X * k.Y) + (a.Y * k.X));
            displacement += sin * a;
            strain = new(strain.Xx + (cos * shape.Xx), strain.Yy + (cos * shape.Yy), strain.Xy + (cos * shape.Xy));
            bodyForce += sin * region.Material.StressAt(shape).On(k);
        }

        return (displacement, strain, bodyForce);
    }
}
