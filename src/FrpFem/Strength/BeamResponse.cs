namespace FrpFem.Strength;

/// <summary>The total load on the span against the deflection at mid-span, up to the first section's failure.</summary>
internal sealed record LoadDeflection(IReadOnlyList<double> Load, IReadOnlyList<double> Deflection)
{
    private const int Slices = 200;
    private const int Steps = 80;

    /// <summary>Scales all the factored loads together, and sums the curvature by virtual work.</summary>
    public static LoadDeflection Of(Loading loading, Func<double, MomentCurvature> sectionAt)
    {
        var statics = loading.Factored;
        double L = loading.Span;
        double dx = L / Slices;

        List<Slice> slices = [];
        for (int i = 0; i < Slices; i++)
        {
            double x = (i + 0.5) * dx;
            slices.Add(new Slice(statics.Moment(x), UnitMoment: Math.Min(x, L - x) / 2, sectionAt(x)));
        }

        var peak = loading.Peak;
        double ultimate = sectionAt(peak.Position).PeakMoment / peak.Moment;
        foreach (var slice in slices.Where(slice => slice.Moment > 0))
        {
            ultimate = Math.Min(ultimate, slice.Section.PeakMoment / slice.Moment);
        }

        List<double> loads = [];
        List<double> deflections = [];
        for (int step = 0; step <= Steps; step++)
        {
            // The steps close up towards failure, where yielding bars make the deflection run away.
            double factor = ultimate * (1 - Math.Pow(1 - ((double)step / Steps), 2));
            loads.Add(factor * (statics.LeftReaction + statics.RightReaction));
            deflections.Add(
                slices.Sum(slice => slice.Section.Curvature(factor * slice.Moment) * slice.UnitMoment * dx)
            );
        }

        return new LoadDeflection(loads, deflections);
    }

    /// <param name="Moment">Under the factored loads.</param>
    /// <param name="UnitMoment">Under a unit force at mid-span.</param>
    /// <param name="Section">How the slice bends.</param>
    private sealed record Slice(double Moment, double UnitMoment, MomentCurvature Section);
}

/// <summary>
/// The diagrams before and after strengthening. Those of load and deflection need loads to give their shape.
/// </summary>
internal sealed record BeamResponse(MomentCurvature SectionBefore, MomentCurvature SectionAfter)
{
    public LoadDeflection? Before { get; private init; }

    public LoadDeflection? After { get; private init; }

    /// <summary>Why a beam with loads has no diagram of load and deflection, as a clause.</summary>
    public string? WhyNoDeflection { get; private init; }

    public static BeamResponse Of(FlexureInput input)
    {
        var unplated = new MomentCurvature(input.Unplated(input.Law));
        var atMidSpan = new MomentCurvature(input.Plated(input.Law, input.InitialStrain));
        var sections = new BeamResponse(unplated, atMidSpan);
        if (input.Loading is not { } loading)
        {
            return sections;
        }

        if (ReasonToDecline(input, loading) is { } reason)
        {
            return sections with { WhyNoDeflection = reason };
        }

        // Each slice has its own initial strain and thickness of plate. Slices that are alike share one curve.
        var cracked = input.Cracked;
        Dictionary<PlateFibre, MomentCurvature> curves = [];
        MomentCurvature Strengthened(double x)
        {
            double thickness = input.Layout.FractionAt(x, loading.Span) * input.Plate.Thickness;
            if (thickness == 0)
            {
                return unplated;
            }

            double initialStrain = cracked?.SoffitStrain(loading.ServiceMoment(x)) ?? 0;
            var section = input.WithThickness(thickness).Plated(input.Law, initialStrain);
            if (!curves.TryGetValue(section.Plate!, out var curve))
            {
                curve = new MomentCurvature(section);
                curves.Add(section.Plate!, curve);
            }

            return curve;
        }

        return sections with
        {
            Before = LoadDeflection.Of(loading, _ => unplated),
            After = LoadDeflection.Of(loading, Strengthened),
        };
    }

    private static string? ReasonToDecline(FlexureInput input, Loading loading)
    {
        if (input.MismatchStrain > 0)
        {
            return "prestress or temperature cambers the beam, and the fibre section bends one way only";
        }

        if (loading.Hogging is not null)
        {
            return "the loads hog part of the beam, and the fibre section bends one way only";
        }

        var statics = loading.Factored;
        bool hasEndMoments = statics.LeftMoment != 0 || statics.RightMoment != 0;
        if (hasEndMoments || statics.Patches.Any(patch => patch.Force < 0))
        {
            return "end moments and upward loads leave no one total load to draw";
        }

        return null;
    }
}
