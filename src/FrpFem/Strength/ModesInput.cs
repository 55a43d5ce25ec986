namespace FrpFem.Strength;

/// <summary>The bounds on σs, the plate's stress when it peels off with the cover.</summary>
internal sealed record PeelingBounds(double Min, double Max);

/// <summary>What the failure modes need.</summary>
/// <param name="Section">The concrete and its bars.</param>
/// <param name="Concrete">fcu, as the paper's law.</param>
/// <param name="Plate">The bonded plate.</param>
/// <param name="PlateDepth">D: from the top face to the plate's centre.</param>
internal sealed record ModesInput(ReinforcedSection Section, Bs8110 Concrete, SoffitPlate Plate, double PlateDepth)
{
    public PeelingBounds? PeelingStress { get; init; }

    /// <summary>Mu, where it is known.</summary>
    public double? FactoredMoment { get; init; }

    /// <summary>Δε from prestress and temperature.</summary>
    public double MismatchStrain { get; init; }

    /// <summary>Why the paper's equations do not apply to this beam, as a clause; null if they do.</summary>
    public string? ReasonToDecline
    {
        get
        {
            if (MismatchStrain != 0)
            {
                return "its equations have no term for the strain that prestress or temperature gives the plate";
            }

            // Eq. 1's block shrinks to nothing by three times this strain.
            return Concrete.Beta > 2 * Concrete.CrushingStrain ? "BS 8110's law has no meaning at this strength" : null;
        }
    }
}
