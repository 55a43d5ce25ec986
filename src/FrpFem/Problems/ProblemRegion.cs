using FrpFem.Fem;

namespace FrpFem.Problems;

/// <summary>
/// A part of a general problem's body, with its material and the loads on its volume. An orthotropic material has its
/// modulus along x, and is transversely isotropic about x.
/// </summary>
internal sealed record ProblemRegion(string Name, double Modulus, double Poisson, double Thickness)
{
    public double? TransverseModulus { get; init; }

    public double? ShearModulus { get; init; }

    /// <summary>Strain per kelvin along x.</summary>
    public double Expansion { get; init; }

    /// <summary>Strain per kelvin across x, in the plane and out of it.</summary>
    public double TransverseExpansion { get; init; }

    public double TemperatureChange { get; init; }

    /// <summary>Force per volume.</summary>
    public Point BodyForce { get; init; }

    /// <summary>α·ΔT along x.</summary>
    public double FreeStrainAlong => Expansion * TemperatureChange;

    /// <summary>α·ΔT across x.</summary>
    public double FreeStrainAcross => TransverseExpansion * TemperatureChange;

    public PlaneStrain Held => new(Modulus, TransverseModulus, ShearModulus, Poisson);

    /// <summary>The region as the solver takes it, with nothing acting across the plane.</summary>
    public Region InPlaneStress() =>
        new(Name, Material.Orthotropic(Modulus, TransverseModulus, ShearModulus, Poisson), Thickness)
        {
            InitialStrain = new(FreeStrainAlong, FreeStrainAcross, 0),
        };

    /// <summary>The region as the solver takes it, with nothing moving across the plane.</summary>
    public Region InPlaneStrain() =>
        new(Name, Held.Material, Thickness) { InitialStrain = Held.InitialStrain(FreeStrainAlong, FreeStrainAcross) };
}
