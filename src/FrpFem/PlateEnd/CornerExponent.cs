using System.Numerics;
using FrpFem.Fem;
using FrpFem.Fracture;

namespace FrpFem.PlateEnd;

/// <summary>
/// The exponent s of the stress r^−s where the adhesive's end meets the host: at the cut-off, or at a fillet's toe.
/// Displacements there go as r^λ, and s = 1 − λ.
/// </summary>
internal static class CornerExponent
{
    /// <summary>Zero if the corner is not singular.</summary>
    public static double Of(Beam beam) => 1 - Eigenvalue(beam).Real;

    /// <summary>For two bonded isotropic wedges with free outer faces, in plane stress.</summary>
    public static double Of(Wedge first, Wedge second) => 1 - Eigenvalue(first, second).Real;

    /// <summary>The strongest singularity's λ. It is complex where the stress oscillates as it grows.</summary>
    public static Complex Eigenvalue(Beam beam)
    {
        var host = beam.Concrete;
        var adhesive = beam.Adhesive;
        double hostWidth = beam.Outline.SoffitWidth;

        // A fillet's face runs from its toe to the lower corner of the plate's tip.
        double angle = Math.Atan2(adhesive.Thickness + beam.Plate.EndThickness, adhesive.Fillet);
        if (host.IsIsotropic)
        {
            return Eigenvalue(
                new Wedge(Math.PI, host.Modulus * hostWidth, host.Poisson),
                new Wedge(angle, adhesive.Modulus * beam.Plate.Width, adhesive.Poisson)
            );
        }

        var material = Material.Orthotropic(host.Modulus, host.TransverseModulus, host.ShearModulus, host.Poisson);
        var above = new Sector(material, hostWidth, Math.PI);
        var below = new Sector(Material.Isotropic(adhesive.Modulus, adhesive.Poisson), beam.Plate.Width, -angle);
        return SmallestRoot(lambda => WedgeMode.Determinant(above, below, lambda));
    }

    private static Complex Eigenvalue(Wedge first, Wedge second)
    {
        // Dundurs' parameters.
        double sum = first.Stiffness + second.Stiffness;
        double alpha = (first.Stiffness - second.Stiffness) / sum;
        double beta = ((first.Stiffness * (1 - second.Poisson)) - (second.Stiffness * (1 - first.Poisson))) / (2 * sum);
        return SmallestRoot(lambda => Bogy(lambda, second.Angle, first.Angle, alpha, beta));
    }

    // Bogy's characteristic equation, whose p is our λ. α is positive when the wedge of angle b is the stiffer one.
    private static Complex Bogy(Complex p, double a, double b, double alpha, double beta)
    {
        Complex Sin2(double angle) => Complex.Sin(p * angle) * Complex.Sin(p * angle);
        Complex K(double angle) => Sin2(angle) - (p * p * Math.Pow(Math.Sin(angle), 2));

        double sinA2 = Math.Pow(Math.Sin(a), 2);
        double sinB2 = Math.Pow(Math.Sin(b), 2);
        var A = 4 * K(a) * K(b);
        var B = 2 * p * p * ((sinA2 * K(b)) + (sinB2 * K(a)));
        var C = (4 * p * p * ((p * p) - 1) * sinA2 * sinB2) + K(a - b);
        var D = 2 * p * p * ((sinA2 * Sin2(b)) - (sinB2 * Sin2(a)));
        var E = -D + K(b) - K(a);
        var F = K(a + b);
        return (A * beta * beta) + (2 * B * alpha * beta) + (C * alpha * alpha) + (2 * D * beta) + (2 * E * alpha) + F;
    }

    // The root with the least real part between 0 and 1, or 1 if there is none.
    private static Complex SmallestRoot(Func<Complex, Complex> determinant)
    {
        // Rigid movement gives the roots 0 and 1, which are divided out.
        Complex Reduced(Complex lambda) => determinant(lambda) / (lambda * lambda * (1 - lambda));

        Complex smallest = 1;
        for (double start = 0.35; start < 1; start += 0.1)
        {
            // The root may be complex, so the search starts off the real axis.
            if (Secant(Reduced, new(start, 0.02)) is { Real: > 1e-3 } root && root.Real < smallest.Real)
            {
                smallest = root;
            }
        }

        return smallest;
    }

    // Null if it finds no root from this start. MathNet's root finders are for real numbers only.
    private static Complex? Secant(Func<Complex, Complex> function, Complex start)
    {
        Complex before = start + 0.01;
        Complex atBefore = function(before);
        Complex current = start;
        for (int step = 0; step < 60; step++)
        {
            var atCurrent = function(current);
            var next = current - (atCurrent * (current - before) / (atCurrent - atBefore));
            if ((next - current).Magnitude < 1e-8)
            {
                return next;
            }

            before = current;
            atBefore = atCurrent;
            current = next;
        }

        return null;
    }

    /// <summary>A wedge's angle in radians, its modulus times its width, and its Poisson's ratio.</summary>
    internal sealed record Wedge(double Angle, double Stiffness, double Poisson);
}
