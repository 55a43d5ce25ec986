using System.Numerics;

namespace FrpFem.PlateEnd;

/// <summary>The exponent s of the stress r^−s where the adhesive's square end meets the concrete.</summary>
internal static class CornerExponent
{
    public static double Of(Beam beam) =>
        Of(
            new(Math.PI, beam.Concrete.Modulus * beam.Width, beam.Concrete.Poisson),
            new(Math.PI / 2, beam.Adhesive.Modulus * beam.Plate.Width, beam.Adhesive.Poisson)
        );

    /// <summary>For two bonded wedges with free outer faces, in plane stress; zero if they are not singular.</summary>
    public static double Of(Wedge first, Wedge second)
    {
        // Dundurs' parameters.
        double sum = first.Stiffness + second.Stiffness;
        double alpha = (first.Stiffness - second.Stiffness) / sum;
        double beta = ((first.Stiffness * (1 - second.Poisson)) - (second.Stiffness * (1 - first.Poisson))) / (2 * sum);

        // Displacements go as r^p. The root may be complex, so the secant method starts off the real axis.
        double smallest = 1;
        for (double start = 0.45; start < 1; start += 0.1)
        {
            var p = Root(
                p => Determinant(p, second.Angle, first.Angle, alpha, beta) / (p * p * (1 - p)),
                new(start, 0.02)
            );
            smallest = p.Real > 1e-3 ? Math.Min(smallest, p.Real) : smallest;
        }

        return 1 - smallest;
    }

    // Bogy's characteristic equation. α is positive when the wedge of angle b is the stiffer one.
    private static Complex Determinant(Complex p, double a, double b, double alpha, double beta)
    {
        Complex Sin2(double angle) => Complex.Sin(p * angle) * Complex.Sin(p * angle);
        Complex K(double angle) => Sin2(angle) - (p * p * Math.Pow(Math.Sin(angle), 2));

        double sinA2 = Math.Pow(Math.Sin(a), 2),
            sinB2 = Math.Pow(Math.Sin(b), 2);
        var A = 4 * K(a) * K(b);
        var B = 2 * p * p * ((sinA2 * K(b)) + (sinB2 * K(a)));
        var C = (4 * p * p * ((p * p) - 1) * sinA2 * sinB2) + K(a - b);
        var D = 2 * p * p * ((sinA2 * Sin2(b)) - (sinB2 * Sin2(a)));
        var E = -D + K(b) - K(a);
        var F = K(a + b);
        return (A * beta * beta) + (2 * B * alpha * beta) + (C * alpha * alpha) + (2 * D * beta) + (2 * E * alpha) + F;
    }

    private static Complex Root(Func<Complex, Complex> function, Complex start)
    {
        Complex before = start + 0.01,
            atBefore = function(before),
            p = start;
        for (int step = 0; step < 60; step++)
        {
            var atP = function(p);
            (before, atBefore, p) = (p, atP, p - (atP * (p - before) / (atP - atBefore)));
            if ((p - before).Magnitude < 1e-10)
            {
                return p;
            }
        }

        return Complex.NaN;
    }

    /// <summary>A wedge's angle in radians, its modulus times its width, and its Poisson's ratio.</summary>
    internal sealed record Wedge(double Angle, double Stiffness, double Poisson);
}
