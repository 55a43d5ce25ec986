namespace FrpFem.Strength;

/// <summary>A beam's failure for one modulus of its plate.</summary>
internal sealed record ModeFailure(double Modulus, FailureMode Mode, SectionState State);

/// <summary>
/// Finds modes and critical moduli by trying plates in the fibre section. It keeps the paper's assumptions: BS 8110's
/// concrete, elastic compression bars and no initial strain.
/// </summary>
internal sealed class ModesTwin
{
    private const double Softest = 1e-3;
    private const double Stiffest = 1e12;

    private readonly FibreSection section;
    private readonly PlateFibre plate;
    private readonly SteelLayer bars;
    private readonly bool peels;

    /// <summary>Takes the stress at which the plate peels off, or null for full bond.</summary>
    public ModesTwin(ModesInput input, double? peelingStress, bool topBarsYield = false)
    {
        List<SteelLayer> layers = [.. input.Section.TensionLayers];
        foreach (var layer in input.Section.CompressionLayers)
        {
            layers.Add(topBarsYield ? layer : layer with { Yield = double.PositiveInfinity });
        }

        var bonded = input.Plate.At(input.PlateDepth);
        section = new FibreSection(input.Section.Outline, input.Concrete, layers);
        plate = bonded with { Limit = peelingStress ?? bonded.Limit };
        bars = input.Section.Tension;
        peels = peelingStress is not null;
    }

    public ModeFailure At(double modulus)
    {
        var failure = FibreFailure.Of(section with { Plate = plate with { Modulus = modulus } });
        bool barsYielded = PastYield(failure.State) >= 0;
        bool plateSpent = failure.Crushes ? failure.PlateStress >= plate.Yield : !peels;
        return new ModeFailure(modulus, new FailureMode(failure.Crushes, barsYielded, plateSpent), failure.State);
    }

    /// <summary>The modulus at which the plate reaches its limit just as the concrete crushes: E(A) or E(D).</summary>
    public double? Crushing()
    {
        double limit = Math.Min(plate.Limit, plate.Yield);
        return ModulusWhere(modulus => Unbreakable(modulus).PlateStress - limit);
    }

    /// <summary>The modulus at which the bars yield just as the concrete crushes: E(C).</summary>
    public double? Balanced() => ModulusWhere(modulus => -PastYield(Unbreakable(modulus).State));

    /// <summary>
    /// The modulus at which the bars yield just as the beam fails: E(B), in an under-reinforced beam.
    /// </summary>
    public double? BarsYield() => ModulusWhere(modulus => -PastYield(At(modulus).State));

    private static double? ModulusWhere(Func<double, double> risesThroughZero) =>
        Roots.RisingOverDecades(risesThroughZero, Softest, Stiffest);

    private double PastYield(SectionState state) => state.StrainAt(bars.Depth) - bars.YieldStrain;

    /// <summary>The concrete's crushing, with a plate that neither breaks nor yields.</summary>
    private FibreFailure Unbreakable(double modulus) =>
        FibreFailure.Of(section with { Plate = new PlateFibre(plate.Area, plate.Depth, modulus) });
}
