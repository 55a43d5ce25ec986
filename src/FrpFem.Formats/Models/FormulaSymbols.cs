using FrpFem.ClosedForms;

namespace FrpFem.Formats.Models;

/// <summary>A name that a formula may use, and what a formula shows that it represents by using it.</summary>
internal sealed record FormulaSymbol(
    string Name,
    Func<CutoffSection, double> Value,
    BeamFeatures Represents = BeamFeatures.None
);

/// <summary>The beam as a formula sees it, in N, mm, MPa and K.</summary>
internal static class FormulaSymbols
{
    /// <summary>The place of x among the symbols.</summary>
    public const int X = 0;

    private const BeamFeatures Mismatch = BeamFeatures.Temperature | BeamFeatures.Prestress;

    /// <summary>A user may not define these names. Never add to them: a stored file may define any other.</summary>
    public static readonly FormulaSymbol[] Reserved =
    [
        new("x", _ => 0),
        new("L", s => s.Beam.Span, BeamFeatures.ShortPlate),
        new("Lo", s => s.Beam.Plate.Cutoff),
        new("b", s => s.Beam.Width),
        new("h", s => s.Beam.Depth),
        new("Ec", s => s.Beam.Concrete.Modulus),
        new("Ac", s => s.ConcreteArea, BeamFeatures.BottomFlange),
        new("Ic", s => s.ConcreteInertia, BeamFeatures.BottomFlange),
        new("yc", s => s.ConcreteCentroid, BeamFeatures.BottomFlange),
        new("Itr", s => s.TransformedInertia, BeamFeatures.BottomFlange),
        new("ybar", s => s.PlateOffset, BeamFeatures.BottomFlange),
        new("ta", s => s.Beam.Adhesive.Thickness),
        new("Ea", s => s.Beam.Adhesive.Modulus),
        new("Ga", s => s.Beam.Adhesive.ShearModulus),
        new("tp", s => s.Beam.Plate.Thickness),
        new("bp", s => s.Beam.Plate.Width),
        new("Ep", s => s.Beam.Plate.Modulus),
        new("Ip", s => s.Beam.Plate.Inertia),
        new("M0", s => s.Moment, BeamFeatures.EndMoments | BeamFeatures.PartLoads),
        new("V0", s => s.Shear, BeamFeatures.PartLoads),
        new("q", s => s.Intensity),
    ];

    /// <summary>Every symbol. A user's own name takes the place of any that is not reserved.</summary>
    public static readonly FormulaSymbol[] All =
    [
        .. Reserved,
        new("Lp", s => s.PlateLength, BeamFeatures.ShortPlate),
        new("R0", s => s.Statics.LeftReaction),
        new("wb", s => s.Beam.Bearing?.Width ?? 0),
        new("Lb", s => s.Beam.Overhang),
        new("bs", s => s.Beam.Outline.SoffitWidth, BeamFeatures.BottomFlange),
        new("A1", s => s.UnplatedArea, BeamFeatures.BottomFlange),
        new("I1", s => s.UnplatedInertia, BeamFeatures.BottomFlange),
        new("y1", s => s.UnplatedCentroid, BeamFeatures.BottomFlange),
        new("Ec2", s => Moduli.Of(s.Beam.Concrete).Transverse, BeamFeatures.OrthotropicHost),
        new("Gc", s => Moduli.Of(s.Beam.Concrete).Shear, BeamFeatures.OrthotropicHost),
        new("Ep2", s => Moduli.Of(s.Beam.Plate).Transverse),
        new("Gp", s => Moduli.Of(s.Beam.Plate).Shear),
        new("nu_c", s => s.Beam.Concrete.Poisson),
        new("nu_a", s => s.Beam.Adhesive.Poisson),
        new("nu_p", s => s.Beam.Plate.Poisson),
        new("dT", s => s.TemperatureChange, BeamFeatures.Temperature),
        new("P0", s => s.PrestressForce, BeamFeatures.Prestress),
        new("d_eps", s => s.MismatchStrain, Mismatch),
        new("alpha_c", s => s.Beam.Concrete.Expansion ?? 0),
        new("alpha_a", s => s.Beam.Adhesive.Expansion ?? 0),
        new("alpha_p", s => s.Beam.Plate.Expansion ?? 0),
        new("alpha_c2", s => s.Beam.Concrete.TransverseExpansion ?? s.Beam.Concrete.Expansion ?? 0),
        new("alpha_a2", s => s.Beam.Adhesive.TransverseExpansion ?? s.Beam.Adhesive.Expansion ?? 0),
        new("alpha_p2", s => s.Beam.Plate.TransverseExpansion ?? s.Beam.Plate.Expansion ?? 0),
        new("Lt", s => s.Beam.Plate.TaperLength, BeamFeatures.Taper),
        new("tt", s => s.Beam.Plate.EndThickness, BeamFeatures.Taper),
        new("Lf", s => s.Beam.Adhesive.Fillet, BeamFeatures.Fillet),
        new("Ld", s => s.Beam.DebondLength ?? 0, BeamFeatures.Debond),
    ];

    /// <summary>The symbols by which a formula can represent a feature.</summary>
    public static List<string> For(BeamFeatures feature) =>
        [.. All.Where(symbol => symbol.Represents.HasFlag(feature)).Select(symbol => symbol.Name)];
}
