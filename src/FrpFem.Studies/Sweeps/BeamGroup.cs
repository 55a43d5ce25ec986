namespace FrpFem.Studies.Sweeps;

/// <summary>A dimensionless group of a plated beam, from its cut-off section and the averaging depth δ.</summary>
internal sealed record BeamGroup(string Name, string Formula, Func<CutoffSection, double, double> Of)
{
    /// <summary>Those that explain the closed forms' errors best; see docs/validity.md.</summary>
    public static List<BeamGroup> All { get; } =
    [
        new("groups.moduli", "Ep / Ea", (section, _) => Moduli(section.Beam)),
        new("groups.thicknesses", "ta / tp", (section, _) => Thicknesses(section.Beam)),
        new("groups.decay", "√A / β", (section, _) => section.PeelLength / section.ShearLagLength),
        new("groups.foundation", "Ea·bp / (Ec·b)", (section, _) => Foundation(section.Beam)),
        new("groups.gamma", "γ = Lo·√A", (section, _) => section.Beam.Plate.Cutoff / section.ShearLagLength),
        new("groups.cutoff", "Lo / h", (section, _) => section.Beam.Plate.Cutoff / section.Beam.Depth),
        new("groups.averaging", "δ·√A", (section, depth) => depth / section.ShearLagLength),
    ];

    /// <summary>
    /// The share of the soffit that the plate covers, which decides how far the solid is from plane stress.
    /// </summary>
    public static BeamGroup Width { get; } =
        new("groups.width", "bp / b", (section, _) => section.Beam.Plate.Width / section.Beam.Outline.SoffitWidth);

    private static double Moduli(Beam beam) => beam.Plate.Modulus / beam.Adhesive.Modulus;

    private static double Thicknesses(Beam beam) => beam.Adhesive.Thickness / beam.Plate.Thickness;

    private static double Foundation(Beam beam) =>
        beam.Adhesive.Modulus * beam.Plate.Width / (beam.Concrete.Modulus * beam.Outline.SoffitWidth);
}
