using FrpFem.Fem;

namespace FrpFem.Strength;

/// <summary>A cracked web in equilibrium.</summary>
internal sealed record FieldState
{
    /// <summary>θ: the struts' angle to the beam's axis, in radians.</summary>
    public required double Angle { get; init; }

    /// <summary>ε1: the strain across the cracks.</summary>
    public required double CrackStrain { get; init; }

    /// <summary>The strain that concrete, steel and laminate share.</summary>
    public required Strain Strain { get; init; }

    /// <summary>The concrete's compression along θ.</summary>
    public required double StrutStress { get; init; }

    /// <summary>V: the shear force that the state carries.</summary>
    public required double Shear { get; init; }

    /// <summary>Fp: the laminate's vertical force across a crack.</summary>
    public required double LaminateShear { get; init; }

    /// <summary>σn: the laminate's stress normal to the crack.</summary>
    public required double NormalStress { get; init; }

    public double Degrees => double.RadiansToDegrees(Angle);

    public double LaminateShare => LaminateShear / Shear;
}

/// <summary>
/// The compression field of a web in pure shear. Linear concrete carries only compression, along θ. The bars and
/// stirrups are elastic-plastic and the laminate is linear, and all are smeared over the web.
/// A state has three unknowns: θ, the stretch ε1 across the cracks and the shortening ε2 of the struts. Given ε1, the
/// other two follow from equilibrium, since no net normal stress may remain along the beam or across it.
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
    private const double FlattestStrut = 1e-6;
    private const double SteepestStrut = (Math.PI / 2) - FlattestStrut;

    /// <summary>Q̄: the laminate's stiffness in the beam's axes.</summary>
    public Material Laminate { get; init; } = new(0, 0, 0, 0);

    public double LaminateThickness { get; init; }

    /// <summary>The state with a given strain across the cracks.</summary>
    public FieldState AtCrackStrain(double e1)
    {
        double theta = StrutAngle(e1);
        double e2 = StrutStrain(theta, e1);
        double sin = Math.Sin(theta);
        double cos = Math.Cos(theta);
        var strain = StrainOf(theta, e1, e2);
        var laminate = Laminate.StressAt(strain);
        return new FieldState
        {
            Angle = theta,
            CrackStrain = e1,
            Strain = strain,
            StrutStress = ConcreteModulus * e2,
            Shear = NetStress(theta, e1, e2).Xy * Width * Height,
            LaminateShear = LaminateThickness * Height * (laminate.Xy + (laminate.Yy * cos / sin)),
            NormalStress = (laminate.Xx * sin * sin) + (laminate.Yy * cos * cos) + (2 * laminate.Xy * sin * cos),
        };
    }

    /// <summary>
    /// The state at a strain across the cracks, or the earlier one in which the struts reach a stress.
    /// </summary>
    public FieldState Limit(double crackStrain, double strutStress)
    {
        var stretched = AtCrackStrain(crackStrain);
        bool strutsHold = stretched.StrutStress <= strutStress;
        return strutsHold ? stretched : Reaching(state => state.StrutStress, strutStress, crackStrain);
    }

    /// <summary>The state under a shear force, or null if the web reaches the limit first.</summary>
    public FieldState? Under(double shear, FieldState limit) =>
        shear <= limit.Shear ? Reaching(state => state.Shear, shear, limit.CrackStrain) : null;

    /// <summary>The principal strains ε1 and −ε2, turned into the beam's axes.</summary>
    private static Strain StrainOf(double theta, double e1, double e2)
    {
        double sin = Math.Sin(theta);
        double cos = Math.Cos(theta);
        double along = (e1 * sin * sin) - (e2 * cos * cos);
        double across = (e1 * cos * cos) - (e2 * sin * sin);
        double shear = 2 * (e1 + e2) * sin * cos;
        return new Strain(along, across, shear);
    }

    /// <summary>The state in which a quantity that starts at zero, and grows with ε1, reaches a target.</summary>
    private FieldState Reaching(Func<FieldState, double> quantity, double target, double largestStrain)
    {
        double Excess(double e1) => e1 == 0 ? -target : quantity(AtCrackStrain(e1)) - target;
        return AtCrackStrain(Roots.Rising(Excess, 0, largestStrain));
    }

    /// <summary>The θ at which no net stress remains along the beam.</summary>
    private double StrutAngle(double e1)
    {
        double AlongBeam(double theta) => NetStress(theta, e1, StrutStrain(theta, e1)).Xx;
        return Roots.Rising(AlongBeam, FlattestStrut, SteepestStrut);
    }

    /// <summary>The ε2 at which the two net normal stresses add up to zero.</summary>
    private double StrutStrain(double theta, double e1)
    {
        double NetCompression(double e2)
        {
            var net = NetStress(theta, e1, e2);
            return -(net.Xx + net.Yy);
        }

        // The laminate's Poisson effect can leave nothing for the struts to push against, and they carry no tension.
        double tension = -NetCompression(0);
        if (tension <= 0)
        {
            return 0;
        }

        double ample = (1e3 * e1) + (2 * tension / ConcreteModulus);
        return Roots.Rising(NetCompression, 0, ample);
    }

    /// <summary>The stresses of concrete, steel and laminate together, over the web's width.</summary>
    private Stress NetStress(double theta, double e1, double e2)
    {
        double sin = Math.Sin(theta);
        double cos = Math.Cos(theta);
        var strain = StrainOf(theta, e1, e2);

        double struts = ConcreteModulus * e2;
        var laminate = LaminateThickness / Width * Laminate.StressAt(strain);
        double bars = Bars.Sum(layer => layer.Area * layer.Stress(strain.Xx)) / (Width * Height);
        double stirrups = (Stirrups?.Flow(strain.Yy) ?? 0) / Width;

        double along = bars + laminate.Xx - (struts * cos * cos);
        double across = stirrups + laminate.Yy - (struts * sin * sin);
        double shear = laminate.Xy + (struts * sin * cos);
        return new Stress(along, across, shear);
    }
}
