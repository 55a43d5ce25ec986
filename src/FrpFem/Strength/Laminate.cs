using FrpFem.Fem;

namespace FrpFem.Strength;

/// <summary>
/// The wrap as a linear, orthotropic laminate. In the web, x runs towards the larger moment and y downward.
/// </summary>
internal sealed record Laminate(Wrap Wrap, double TransverseModulus, double ShearModulus, double Poisson)
{
    /// <summary>tp: both faces together, with strips smeared along the beam.</summary>
    public double Thickness => 2 * Wrap.Thickness * Wrap.Coverage;

    /// <summary>Q̄ for fibres at an angle in degrees.</summary>
    public Material Rotated(double angle)
    {
        var ply = Material.Orthotropic(Wrap.Modulus, TransverseModulus, ShearModulus, Poisson);
        double Q11 = ply.Q11;
        double Q12 = ply.Q12;
        double Q22 = ply.Q22;
        double Q66 = ply.Q66;

        double s = double.SinPi(angle / 180);
        double c = double.CosPi(angle / 180);
        double s2 = s * s;
        double c2 = c * c;
        double along = Q11 - Q12 - (2 * Q66);
        double across = Q22 - Q12 - (2 * Q66);
        return new Material(
            Q11: (Q11 * c2 * c2) + (2 * (Q12 + (2 * Q66)) * s2 * c2) + (Q22 * s2 * s2),
            Q12: Q12 + ((along + across) * s2 * c2),
            Q22: (Q11 * s2 * s2) + (2 * (Q12 + (2 * Q66)) * s2 * c2) + (Q22 * c2 * c2),
            Q66: Q66 + ((along + across) * s2 * c2),
            Q16: ((along * c2) - (across * s2)) * s * c,
            Q26: ((along * s2) - (across * c2)) * s * c
        );
    }
}
