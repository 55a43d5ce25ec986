using FrpFem.Fem;

namespace FrpFem.Strength;

/// <summary>A cracked web in equilibrium.</summary>
/// <param name="Angle">θ: the struts' angle to the beam's axis, in radians.</param>
/// <param name="CrackStrain">ε1: the strain across the cracks.</param>
/// <param name="Strain">The strain that concrete, steel and laminate share.</param>
/// <param name="StrutStress">The concrete's compression along θ.</param>
/// <param name="Shear">V: the shear force that the state carries.</param>
/// <param name="LaminateShear">Fp: the laminate's vertical force across a crack.</param>
/// <param name="NormalStress">The laminate's stress normal to the crack.</param>
internal sealed record FieldState(
    double Angle,
    double CrackStrain,
    Strain Strain,
    double StrutStress,
    double Shear,
    double LaminateShear,
    double NormalStress
)
{
    public double Degrees => double.RadiansToDegrees(Angle);

    public double LaminateShare => LaminateShear / Shear;
}

/// <summary>
/// The compression field of a web in pure shear. Linear concrete carries only compression, along θ; the bars and stirrups
/// are elastic-plastic and the laminate linear, and all are smeared over the web.
/// </summary>
/// <param name="Width">bw.</param>
/// <param name="Height">hv.</param>
/// <param name="ConcreteModulus">Ec.</param>
/// <param name="Bars">The longitudinal bars.</param>
/// <param name="Stirrups">The stirrups, if any.</param>
internal sealed record CompressionField(
    double Width,
    double Height,
    double ConcreteModulus,
    IReadOnlyList<SteelLayer> Bars,
    Stirrups? Stirrups
)
{
    /// <summary>Q̄.</summary>
    public Material Laminate { get; init; } = new(0, 0, 0, 0);

    public double LaminateThickness { get; init; }

    /// <summary>The state with a given strain across the cracks.</summary>
    public FieldState AtCrackStrain(double e1)
    {
        // Neither net normal stress may remain. Their sum fixes the struts' strain at each θ, and one of them then fixes θ.
        double theta = Roots.Rising(trial => Net(trial, e1, StrutStrain(trial, e1)).Xx, 1e-6, (Math.PI / 2) - 1e-6);
        double e2 = StrutStrain(theta, e1);
        var (s, c) = Math.SinCos(theta);
        var strain = StrainOf(theta, e1, e2);
        var stress = Laminate.StressAt(strain);
        double laminateShear = LaminateThickness * Height * (stress.Xy + (stress.Yy * c / s));
        double normalStress = (stress.Xx * s * s) + (stress.Yy * c * c) + (2 * stress.Xy * s * c);
        return new(
            theta,
            e1,
            strain,
            ConcreteModulus * e2,
            Net(theta, e1, e2).Xy * Width * Height,
            laminateShear,
            normalStress
        );
    }

    /// <summary>The state at a strain across the cracks, or the earlier one in which the struts reach a stress.</summary>
    public FieldState Limit(double crackStrain, double strutStress) =>
        Reaching(state => state.StrutStress - strutStress, crackStrain);

    /// <summary>The state under a shear force, or null if the web reaches the limit first.</summary>
    public FieldState? Under(double shear, FieldState limit) =>
        shear <= limit.Shear ? Reaching(state => state.Shear - shear, limit.CrackStrain) : null;

    private static Strain StrainOf(double theta, double e1, double e2)
    {
        var (s, c) = Math.SinCos(theta);
        return new((e1 * s * s) - (e2 * c * c), (e1 * c * c) - (e2 * s * s), 2 * (e1 + e2) * s * c);
    }

    private FieldState Reaching(Func<FieldState, double> excess, double largestStrain) =>
        AtCrackStrain(Roots.Rising(e1 => excess(AtCrackStrain(e1)), 1e-9 * largestStrain, largestStrain));

    private double StrutStrain(double theta, double e1) =>
        Roots.Rising(e2 => Net(theta, e1, e2) is var net ? -(net.Xx + net.Yy) : 0, 0, 1e3 * e1);

    private Stress Net(double theta, double e1, double e2)
    {
        var (s, c) = Math.SinCos(theta);
        var strain = StrainOf(theta, e1, e2);
        var laminate = LaminateThickness / Width * Laminate.StressAt(strain);
        double f2 = ConcreteModulus * e2;
        double bars = Bars.Sum(layer => layer.Area * layer.Stress(strain.Xx)) / (Width * Height);
        double stirrups = Stirrups is { } v
            ? v.Area * Math.Clamp(v.Modulus * strain.Yy, -v.Yield, v.Yield) / (Width * v.Spacing)
            : 0;
        return new(
            bars + laminate.Xx - (f2 * c * c),
            stirrups + laminate.Yy - (f2 * s * s),
            laminate.Xy + (f2 * s * c)
        );
    }
}
