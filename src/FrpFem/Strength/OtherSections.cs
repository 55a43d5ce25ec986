namespace FrpFem.Strength;

/// <summary>One section's factored moment against its design moment. Both are sizes, without a sign.</summary>
/// <param name="Position">The section's distance from the left support.</param>
/// <param name="FactoredMoment">Mu there.</param>
/// <param name="DesignMoment">φMn there.</param>
internal sealed record SectionCheck(double Position, double FactoredMoment, double DesignMoment)
{
    public bool Passed => DesignMoment >= FactoredMoment;
}

/// <summary>The sections that the full plate does not help. Each is null where the beam has none of its kind.</summary>
/// <param name="BeyondPlate">The most heavily loaded section between a support and the plate's end.</param>
/// <param name="Taper">The section of the plate's tapers that is nearest to failure.</param>
/// <param name="Hogging">
/// The section with the largest hogging moment. Its plate is in compression and is left out.
/// </param>
internal sealed record OtherSections(SectionCheck? BeyondPlate, SectionCheck? Taper, SectionCheck? Hogging)
{
    private const int TaperPieces = 20;

    public static OtherSections Of(FlexureInput input, double unplatedMoment)
    {
        if (input.Loading is not { } loading)
        {
            return new OtherSections(null, null, null);
        }

        return new OtherSections(
            CheckBeyondPlate(input.Layout, loading, unplatedMoment),
            CheckTaper(input, loading, unplatedMoment),
            CheckHogging(input, loading)
        );
    }

    private static SectionCheck? CheckBeyondPlate(PlateLayout layout, Loading loading, double unplatedMoment)
    {
        List<MomentAt> peaks = [];
        if (layout.LeftCutoff > 0)
        {
            peaks.Add(loading.LargestMoment(0, layout.LeftCutoff));
        }

        if (layout.RightCutoff > 0)
        {
            peaks.Add(loading.LargestMoment(loading.Span - layout.RightCutoff, loading.Span));
        }

        if (peaks.Count == 0)
        {
            return null;
        }

        var worst = peaks.MaxBy(peak => peak.Moment);
        return new SectionCheck(worst.Position, Math.Max(0, worst.Moment), FlexureCheck.Phi * unplatedMoment);
    }

    // Each short piece is checked with its largest moment and its least thickness, which errs on the safe side.
    private static SectionCheck? CheckTaper(FlexureInput input, Loading loading, double unplatedMoment)
    {
        var layout = input.Layout;
        if (layout.TaperLength == 0)
        {
            return null;
        }

        List<SectionCheck> pieces = [];
        double length = layout.TaperLength / TaperPieces;
        for (int piece = 0; piece < TaperPieces; piece++)
        {
            double fraction = double.Lerp(layout.TipFraction, 1, (double)piece / TaperPieces);
            double plated = fraction > 0 ? BondedMoment(input.WithThickness(fraction * input.Plate.Thickness)) : 0;
            double designMoment = FlexureCheck.Phi * Math.Max(plated, unplatedMoment);

            double leftStart = layout.LeftCutoff + (piece * length);
            double rightStart = loading.Span - layout.RightCutoff - ((piece + 1) * length);
            foreach (double start in new[] { leftStart, rightStart })
            {
                var peak = loading.LargestMoment(start, start + length);
                pieces.Add(new SectionCheck(peak.Position, Math.Max(0, peak.Moment), designMoment));
            }
        }

        return pieces.MaxBy(piece => piece.FactoredMoment / piece.DesignMoment);
    }

    /// <summary>Mn, held to the debonding strain where that applies.</summary>
    private static double BondedMoment(FlexureInput input)
    {
        var fullBond = FlexuralCapacity.Of(input);
        return DebondingLimit.Of(input, fullBond)?.Moment ?? fullBond.State.Moment;
    }

    private static SectionCheck? CheckHogging(FlexureInput input, Loading loading)
    {
        if (loading.Hogging is not { } hogging)
        {
            return null;
        }

        double Mn = input.Section.TurnedOver().Fibres(input.Concrete).Failure().Moment;
        return new SectionCheck(hogging.Position, -hogging.Moment, FlexureCheck.Phi * Mn);
    }
}
