namespace FrpFem;

/// <summary>
/// The host's linear material: concrete, or steel, cast iron or timber. It is isotropic unless a transverse or shear
/// modulus is given.
/// </summary>
/// <param name="Modulus">Young's modulus along the beam.</param>
/// <param name="Poisson">The major Poisson's ratio.</param>
public sealed record Concrete(double Modulus, double Poisson)
{
    /// <summary>Young's modulus through the depth.</summary>
    public double? TransverseModulus { get; init; }

    /// <summary>The shear modulus in the plane of the beam.</summary>
    public double? ShearModulus { get; init; }

    /// <summary>The thermal strain per kelvin along the beam.</summary>
    public double? Expansion { get; init; }

    /// <summary>The thermal strain per kelvin through the depth, or null for the same as along the beam.</summary>
    public double? TransverseExpansion { get; init; }

    internal bool IsIsotropic => TransverseModulus is null && ShearModulus is null;
}

/// <summary>An elastically isotropic adhesive layer.</summary>
/// <param name="Thickness">Its thickness.</param>
/// <param name="Modulus">Young's modulus.</param>
/// <param name="Poisson">Poisson's ratio.</param>
public sealed record Adhesive(double Thickness, double Modulus, double Poisson)
{
    /// <summary>E / (2 (1 + ν)).</summary>
    public double ShearModulus => Modulus / (2 * (1 + Poisson));

    /// <summary>
    /// The length along the soffit of a triangular fillet over each end face of the plate; 0 for none.
    /// </summary>
    public double Fillet { get; init; }

    /// <summary>The thermal strain per kelvin along the beam.</summary>
    public double? Expansion { get; init; }

    /// <summary>The thermal strain per kelvin through the thickness, or null for the same as along the beam.</summary>
    public double? TransverseExpansion { get; init; }
}

/// <summary>The bonded plate, isotropic unless a transverse or shear modulus is given.</summary>
/// <param name="Thickness">Its full thickness.</param>
/// <param name="Width">Its width.</param>
/// <param name="Cutoff">The distance from each support to the plate's end, unless the right end has its own.</param>
/// <param name="Modulus">Young's modulus along the beam.</param>
/// <param name="Poisson">The major Poisson's ratio.</param>
public sealed record Plate(double Thickness, double Width, double Cutoff, double Modulus, double Poisson)
{
    /// <summary>Young's modulus through the thickness.</summary>
    public double? TransverseModulus { get; init; }

    /// <summary>The shear modulus in the plane of the beam.</summary>
    public double? ShearModulus { get; init; }

    /// <summary>The distance from the right support to the plate's end, or null for the same as on the left.</summary>
    public double? RightCutoff { get; init; }

    /// <summary>
    /// The length at each end over which the outer face rises to the tip's thickness; 0 for no taper.
    /// </summary>
    public double TaperLength { get; init; }

    /// <summary>The thickness that a taper leaves at the plate's end. A taper needs it.</summary>
    public double? TipThickness { get; init; }

    /// <summary>The thermal strain per kelvin along the beam.</summary>
    public double? Expansion { get; init; }

    /// <summary>The thermal strain per kelvin through the thickness, or null for the same as along the beam.</summary>
    public double? TransverseExpansion { get; init; }

    internal double Area => Width * Thickness;

    internal double Inertia => Area * Thickness * Thickness / 12;

    internal bool IsIsotropic => TransverseModulus is null && ShearModulus is null;

    /// <summary>Whether the plate is thinner at its ends than in the middle.</summary>
    internal bool IsTapered => TaperLength > 0 && TipThickness < Thickness;

    /// <summary>The thickness of the end face, with or without a taper.</summary>
    internal double EndThickness => IsTapered ? TipThickness.GetValueOrDefault() : Thickness;
}
