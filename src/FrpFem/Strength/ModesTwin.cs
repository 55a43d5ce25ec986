namespace FrpFem.Strength;

/// <summary>A beam's failure for one modulus of its plate.</summary>
internal sealed record ModeFailure(double Modulus, FailureMode Mode, SectionState State);

/// <summary>
/// Finds modes and critical moduli by trying plates in the fibre section. It keeps the paper's assumptions: BS 8110's
/// concrete, elastic compression bars and no initial strain.
/// </summary>
internal sealed class ModesTwin
{
    private const double Softest = 1e-3,
        Stiffest = 1e12;
    private readonly FibreSection section;
    private readonly PlateFibre plate;
    private readonly SteelLayer bars;
    private readonly bool peels;

    /// <summary>Takes the stress at which the plate peels off, or null for full bond.</summary>
    public ModesTwin(ModesInput input, double? peelingStress, bool topBarsYield = false)
    {
        var topBars = input.Section.CompressionLayers.Select(layer =>
            topBarsYield ? layer : layer with { Yield = double.PositiveInfinity }
        );
        section = new(input.Section.Outline, input.Concrete, [.. input.Section.TensionLayers, .. topBars]);
        bars = input.Section.Tension;
        peels = peelingStress is not null;
        plate = input.Plate.At(input.PlateDepth);
        plate = plate with { Limit = peelingStress ?? plate.Limit };
    }

    public ModeFailure At(double modulus)
    {
        var failure = FibreFailure.Of(section with { Plate = plate with { Modulus = modulus } });
        bool spent = failure.Crushes ? failure.PlateStress >= plate.Yield : !peels;
        return new(modulus, new(failure.Crushes, PastYield(failure.State) >= 0, spent), failure.State);
    }

    /// <summary>The modulus at which the plate reaches its limit just as the concrete crushes: E(A) or E(D).</summary>
    public double? Crushing() =>
        Roots.RisingOverDecades(
            modulus => Unbreakable(modulus).PlateStress - Math.Min(plate.Limit, plate.Yield),
            Softest,
            Stiffest
        );

    /// <summary>The modulus at which the bars yield just as the concrete crushes: E(C).</summary>
    public double? Balanced() =>
        Roots.RisingOverDecades(modulus => -PastYield(Unbreakable(modulus).State), Softest, Stiffest);

    /// <summary>The modulus at which the bars yield just as the beam fails: E(B), in an under-reinforced beam.</summary>
    public double? BarsYield() => Roots.RisingOverDecades(modulus => -PastYield(At(modulus).State), Softest, Stiffest);

    private double PastYield(SectionState state) => state.StrainAt(bars.Depth) - bars.YieldStrain;

    private FibreFailure Unbreakable(double modulus) =>
        FibreFailure.Of(section with { Plate = new(plate.Area, plate.Depth, modulus) });
}
