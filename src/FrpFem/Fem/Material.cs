using System.Runtime.CompilerServices;

namespace FrpFem.Fem;

/// <summary>A linear material in the plane, as its reduced stiffnesses Q in the x and y axes.</summary>
internal sealed record Material(double Q11, double Q12, double Q22, double Q66, double Q16 = 0, double Q26 = 0)
{
    public static Material Isotropic(double modulus, double poisson) => Orthotropic(modulus, null, null, poisson);

    /// <summary>
    /// Axis 1 lies along x, and ν12 is the major ratio. E2 defaults to E1, and G12 to E2 / (2 (1 + ν12)).
    /// </summary>
    public static Material Orthotropic(double e1, double? transverseModulus, double? shearModulus, double nu12)
    {
        double e2 = transverseModulus ?? e1;
        double divisor = 1 - (nu12 * nu12 * e2 / e1);
        double g12 = shearModulus ?? e2 / (2 * (1 + nu12));
        return new(e1 / divisor, nu12 * e2 / divisor, e2 / divisor, g12);
    }

    public Material Times(double factor) =>
        new(factor * Q11, factor * Q12, factor * Q22, factor * Q66, factor * Q16, factor * Q26);

    /// <summary>Layers that share one strain add their stiffnesses, each times its thickness.</summary>
    public Material Plus(Material other) =>
        new(Q11 + other.Q11, Q12 + other.Q12, Q22 + other.Q22, Q66 + other.Q66, Q16 + other.Q16, Q26 + other.Q26);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stress StressAt(Strain e) =>
        new(
            (Q11 * e.Xx) + (Q12 * e.Yy) + (Q16 * e.Xy),
            (Q12 * e.Xx) + (Q22 * e.Yy) + (Q26 * e.Xy),
            (Q16 * e.Xx) + (Q26 * e.Yy) + (Q66 * e.Xy)
        );
}
