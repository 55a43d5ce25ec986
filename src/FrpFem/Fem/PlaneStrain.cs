namespace FrpFem.Fem;

/// <summary>
/// A material that is held at εzz = 0, as the plane problem sees it. Axis 1 lies along x. An orthotropic material is
/// transversely isotropic about x, with ν23 = ν12. The defaults are those of <see cref="Material.Orthotropic"/>.
/// </summary>
internal sealed class PlaneStrain
{
    private readonly double e2;

    // The stress σzz that a unit σxx, or a unit σyy, calls up.
    private readonly double nu21;
    private readonly double nu23;

    public PlaneStrain(double e1, double? transverseModulus, double? shearModulus, double nu12)
    {
        e2 = transverseModulus ?? e1;
        nu21 = nu12 * e2 / e1;
        nu23 = nu12;

        // The compliances in the plane, once σzz is eliminated.
        double s11 = (1 - (nu12 * nu21)) / e1;
        double s12 = -nu12 * (1 + nu23) / e1;
        double s22 = (1 - (nu23 * nu23)) / e2;
        double determinant = (s11 * s22) - (s12 * s12);
        double g12 = shearModulus ?? e2 / (2 * (1 + nu12));
        IsStable = s22 > 0 && determinant > 0;
        Material = new(s22 / determinant, -s12 / determinant, s11 / determinant, g12);
    }

    public Material Material { get; }

    /// <summary>False if some strain would store no energy, as with ν ≥ 0.5 in an isotropic material.</summary>
    public bool IsStable { get; }

    /// <summary>The region's initial strain, from the free expansions α·ΔT along x and across it.</summary>
    public Strain InitialStrain(double along, double across) => new(along + (nu21 * across), (1 + nu23) * across, 0);

    /// <summary>σzz, from the stress in the plane and the free expansion α·ΔT across x.</summary>
    public double StressZz(Stress stress, double across = 0) => (nu21 * stress.Xx) + (nu23 * stress.Yy) - (e2 * across);
}
