using FrpFem.Fem;

namespace FrpFem.Strength;

/// <summary>The wrap as a linear, orthotropic laminate. In the web, x runs towards the larger moment and y downward.</summary>
internal sealed record Laminate(Wrap Wrap, double TransverseModulus, double ShearModulus, double Poisson)
{
    /// <summary>tp: both faces together, with strips smeared along the beam.</summary>
    public double Thickness => 2 * Wrap.Thickness * Wrap.Coverage;

    /// <summary>Q̄ for fibres at an angle in degrees.</summary>
    public Material Rotated(double angle)
    {
        var (Q11, Q12, Q22, Q66, _, _) = Material.Orthotropic(Wrap.Modulus, TransverseModulus, ShearModulus, Poisson);
        var (s, c) = double.SinCosPi(angle / 180);
        double s2 = s * s,
            c2 = c * c,
            along = Q11 - Q12 - (2 * Q66),
            across = Q22 - Q12 - (2 * Q66);
        return new(
            Q11: (Q11 * c2 * c2) + (2 * (Q12 + (2 * Q66)) * s2 * c2) + (Q22 * s2 * s2),
            Q12: Q12 + ((along + across) * s2 * c2),
            Q22: (Q11 * s2 * s2) + (2 * (Q12 + (2 * Q66)) * s2 * c2) + (Q22 * c2 * c2),
            Q66: Q66 + ((along + across) * s2 * c2),
            Q16: ((along * c2) - (across * s2)) * s * c,
            Q26: ((along * s2) - (across * c2)) * s * c
        );
    }
}
