namespace FrpFem.Solid;

/// <summary>A linear material that is transversely isotropic about x, with ν23 = ν12.</summary>
internal sealed class SolidMaterial
{
    /// <summary>The defaults are those of the plane model, so the two agree in the beam's own plane.</summary>
    /// <param name="e1">Young's modulus along x.</param>
    /// <param name="e2">Young's modulus across x; E1 if null.</param>
    /// <param name="g12">The shear modulus in planes that hold x; E2 / (2 (1 + ν)) if null.</param>
    /// <param name="poisson">The major Poisson's ratio.</param>
    /// <param name="coupled">
    /// False to set ν13 and ν23 to zero, which leaves plane stress undisturbed by the width.
    /// </param>
    public SolidMaterial(double e1, double? e2, double? g12, double poisson, bool coupled = true)
    {
        IsCoupled = coupled;
        E1 = e1;
        E2 = e2 ?? e1;
        Poisson = poisson;
        G23 = E2 / (2 * (1 + poisson));
        G12 = g12 ?? G23;

        // The compliances that join the normal stresses, and their inverse by cofactors.
        double s11 = 1 / E1;
        double s22 = 1 / E2;
        double s12 = -poisson / E1;
        double s13 = coupled ? s12 : 0;
        double s23 = coupled ? -poisson / E2 : 0;
        double cofactor11 = (s22 * s22) - (s23 * s23);
        double cofactor12 = (s13 * s23) - (s12 * s22);
        double cofactor13 = (s12 * s23) - (s13 * s22);
        double determinant = (s11 * cofactor11) + (s12 * cofactor12) + (s13 * cofactor13);
        IsStable = determinant > 1e-6 * s11 * s22 * s22;
        C11 = cofactor11 / determinant;
        C12 = cofactor12 / determinant;
        C13 = cofactor13 / determinant;
        C22 = ((s11 * s22) - (s13 * s13)) / determinant;
        C23 = ((s12 * s13) - (s11 * s23)) / determinant;
        C33 = ((s11 * s22) - (s12 * s12)) / determinant;
    }

    /// <summary>False if nothing acts across the width: no Poisson effect, and no expansion.</summary>
    public bool IsCoupled { get; }

    public double E1 { get; }

    public double E2 { get; }

    public double Poisson { get; }

    /// <summary>Also G13.</summary>
    public double G12 { get; }

    public double G23 { get; }

    public double C11 { get; }

    public double C12 { get; }

    public double C13 { get; }

    public double C22 { get; }

    public double C23 { get; }

    public double C33 { get; }

    /// <summary>False if the material cannot change its volume, or would gain energy by it.</summary>
    public bool IsStable { get; }

    /// <summary>The stress from the displacement's slopes along x, y and z.</summary>
    public SolidStress StressAt(Triple byX, Triple byY, Triple byZ) =>
        new(
            Xx: (C11 * byX.X) + (C12 * byY.Y) + (C13 * byZ.Z),
            Yy: (C12 * byX.X) + (C22 * byY.Y) + (C23 * byZ.Z),
            Zz: (C13 * byX.X) + (C23 * byY.Y) + (C33 * byZ.Z),
            Xy: G12 * (byY.X + byX.Y),
            Yz: G23 * (byZ.Y + byY.Z),
            Zx: G12 * (byX.Z + byZ.X)
        );
}

/// <summary>A material with the state that it starts from.</summary>
internal sealed record SolidRegion(string Name, SolidMaterial Material)
{
    /// <summary>The strain along x that it takes with no stress, such as its thermal expansion.</summary>
    public double FreeStrainAlong { get; init; }

    /// <summary>The same along y and along z.</summary>
    public double FreeStrainAcross { get; init; }

    /// <summary>The stress σxx that it holds before anything moves.</summary>
    public double Prestress { get; init; }

    /// <summary>The stress while nothing has moved: σ0 − C·ε0.</summary>
    public SolidStress LockedStress
    {
        get
        {
            double alongZ = Material.IsCoupled ? FreeStrainAcross : 0;
            var held = Material.StressAt(new(-FreeStrainAlong, 0, 0), new(0, -FreeStrainAcross, 0), new(0, 0, -alongZ));
            return held with { Xx = held.Xx + Prestress };
        }
    }
}
