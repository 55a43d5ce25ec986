namespace FrpFem.Strength;

/// <summary>What the flexure check needs.</summary>
/// <param name="Section">The concrete and its bars.</param>
/// <param name="Concrete">f′c, as the paper's stress block.</param>
/// <param name="Plate">The bonded plate.</param>
/// <param name="Law">The concrete law of the diagrams, and of a second opinion on Mn.</param>
internal sealed record FlexureInput(ReinforcedSection Section, AciBlock Concrete, SoffitPlate Plate, ConcreteLaw Law)
{
    /// <summary>Null if no force or moment is given.</summary>
    public Loading? Loading { get; init; }

    /// <summary>Ec, or null if no service load acts during bonding.</summary>
    public double? ConcreteModulus { get; init; }

    public PlateLayout Layout { get; init; } = new(0, 0);

    /// <summary>Δε: the strain that prestress and temperature give the plate beyond the concrete's.</summary>
    public double MismatchStrain { get; init; }

    /// <summary>The section that carries the service loads during bonding, or null if there are none.</summary>
    public CrackedSection? Cracked => ConcreteModulus is { } Ec ? CrackedSection.Of(Section, Ec) : null;

    public double ServiceMoment => Loading?.ServiceMoment(Loading.Span / 2) ?? 0;

    /// <summary>εpo at mid-span.</summary>
    public double InitialStrain => Cracked?.SoffitStrain(ServiceMoment) ?? 0;

    public FibreSection Unplated(ConcreteLaw law) => Section.Fibres(law);

    /// <summary>The plated section, where the soffit had a given strain during bonding. Eq. 9 takes εpo − Δε.</summary>
    public FibreSection Plated(ConcreteLaw law, double initialStrain)
    {
        var plate = Plate.At(Section.Outline.Depth) with { InitialStrain = initialStrain - MismatchStrain };
        return Unplated(law) with { Plate = plate };
    }

    /// <summary>The same beam with a plate of another thickness, under the same mismatch strain.</summary>
    public FlexureInput WithThickness(double thickness) => this with { Plate = Plate with { Thickness = thickness } };
}
