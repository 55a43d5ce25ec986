namespace FrpFem.Strength;

/// <summary>What the shear check needs.</summary>
/// <param name="Section">The concrete and its bars.</param>
/// <param name="ConcreteStrength">f′c.</param>
/// <param name="ShearSpan">a = M/V.</param>
internal sealed record ShearInput(ReinforcedSection Section, double ConcreteStrength, double ShearSpan)
{
    public Wrap? Wrap { get; init; }

    public Stirrups? Stirrups { get; init; }

    /// <summary>Null if no force or moment is given.</summary>
    public Loading? Loading { get; init; }

    /// <summary>Whether the beam has a plate under its soffit, without which its bars alone carry the moment.</summary>
    public bool HasPlate { get; init; }

    /// <summary>Vu, or null without loads.</summary>
    public double? FactoredShear => Loading?.FactoredShear;

    /// <summary>Why the equations do not apply to this beam, as a clause; null if they do.</summary>
    public string? ReasonToDecline
    {
        get
        {
            if (Loading?.Hogging is not null)
            {
                return "the loads hog part of the beam, "
                    + "and the equations take the lower bars and the soffit to be in tension";
            }

            if (Wrap is not null && Section.HasBottomFlange)
            {
                return "the equations need a flat web down to the soffit, "
                    + "and a wrap pulls out of a bottom flange's corner";
            }

            return null;
        }
    }
}
