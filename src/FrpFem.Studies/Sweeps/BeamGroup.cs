namespace FrpFem.Studies.Sweeps;

/// <summary>A dimensionless group of a plated beam, from its cut-off section and the averaging depth δ.</summary>
internal sealed record BeamGroup(string Name, string Formula, Func<CutoffSection, double, double> Of)
{
    /// <summary>Those that explain the closed forms' errors best; see docs/validity.md.</summary>
    public static List<BeamGroup> All { get; } =
    [
        new("groups.moduli", "Ep / Ea", (s, _) => s.Beam.Plate.Modulus / s.Beam.Adhesive.Modulus),
        new("groups.thicknesses", "ta / tp", (s, _) => s.Beam.Adhesive.Thickness / s.Beam.Plate.Thickness),
        new("groups.decay", "√A / β", (s, _) => s.PeelLength / s.ShearLagLength),
        new("groups.foundation", "Ea·bp / (Ec·b)", (s, _) =>
            s.Beam.Adhesive.Modulus * s.Beam.Plate.Width / (s.Beam.Concrete.Modulus * s.Beam.Width)
        ),
        new("groups.gamma", "γ = Lo·√A", (s, _) => s.Beam.Plate.Cutoff / s.ShearLagLength),
        new("groups.cutoff", "Lo / h", (s, _) => s.Beam.Plate.Cutoff / s.Beam.Depth),
        new("groups.averaging", "δ·√A", (s, depth) => depth / s.ShearLagLength),
    ];
}
