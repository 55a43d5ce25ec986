using FrpFem.Strength;

namespace FrpFem;

/// <summary>Khalifa and Nanni's check of shear, Eq. 1–4, with Vc and Vs from ACI 318-95. Forces are in N.</summary>
public sealed class ShearCheck
{
    private readonly double? nominalMoment;

    /// <summary>Takes Mn of the plated section, where the flexure check has found it.</summary>
    internal ShearCheck(ShearInput input, double? platedMoment = null)
    {
        Input = input;
        double bw = input.Section.Outline.Width;
        double d = input.Section.Tension.Depth;
        double rootFc = Math.Sqrt(input.ConcreteStrength);
        double rhoW = input.Section.Tension.Area / (bw * d);

        double vc = (0.158 * rootFc) + (17.2 * rhoW * Math.Min(1, d / input.ShearSpan));
        ConcreteShear = Math.Min(vc, 0.3 * rootFc) * bw * d;
        CrushingLimit = 2 * rootFc * bw * d / 3;
        StirrupShear = Math.Min((input.Stirrups?.YieldFlow ?? 0) * d, CrushingLimit);
        if (input.Wrap is { } wrap)
        {
            Reduction = new KhalifaReduction(wrap, bw, input.ConcreteStrength);
            double areaPerLength = 2 * wrap.Thickness * wrap.WidthOverSpacing;
            UnlimitedFrp = areaPerLength * Reduction.EffectiveStress * wrap.Inclination * wrap.Depth; // Eq. 3
            LargestSpacing = wrap.Strips?.Width + (d / 4); // Eq. 4
        }

        Eurocode = EurocodeShear.Of(input, UnlimitedFrp);
        nominalMoment = platedMoment ?? UnplatedMoment(input);
        LeavesOutPlate = input.HasPlate && platedMoment is null;
    }

    /// <summary>Vc.</summary>
    public double ConcreteShear { get; }

    /// <summary>Vs.</summary>
    public double StirrupShear { get; }

    /// <summary>Vf, by Eq. 3.</summary>
    public double FrpShear => Math.Min(UnlimitedFrp, CrushingLimit - StirrupShear);

    /// <summary>Vn, by Eq. 1.</summary>
    public double NominalShear => ConcreteShear + StirrupShear + FrpShear;

    /// <summary>φVn, by Eq. 2.</summary>
    public double DesignShear => (0.85 * (ConcreteShear + StirrupShear)) + DesignFrp;

    /// <summary>Vu: the largest shear force, or null without loads.</summary>
    public double? FactoredShear => Input.FactoredShear;

    /// <summary>Whether the beam carries Vu, and any strips are close enough.</summary>
    public bool Passed => !Failures().Any();

    internal ShearInput Input { get; }

    /// <summary>The most that Vs + Vf may be before the web crushes.</summary>
    internal double CrushingLimit { get; }

    internal KhalifaReduction? Reduction { get; }

    /// <summary>The left side of Eq. 3.</summary>
    internal double UnlimitedFrp { get; }

    internal double? LargestSpacing { get; }

    internal EurocodeShear Eurocode { get; }

    /// <summary>
    /// Mn/a: the shear at which the beam would fail in flexure, if the bars' yield strength is known.
    /// </summary>
    internal double? FlexuralShear => nominalMoment / Input.ShearSpan;

    /// <summary>Whether the beam has a plate that Mn does not count, since the flexure check did not run.</summary>
    internal bool LeavesOutPlate { get; }

    /// <summary>Whether the beam needs its plate to carry Mu, although no check of flexure counts the plate.</summary>
    internal bool ReliesOnUncheckedPlate => LeavesOutPlate && BendsBeforeLoad;

    /// <summary>φVf.</summary>
    internal double DesignFrp => 0.7 * FrpShear;

    internal bool WebCrushes => StirrupShear + UnlimitedFrp >= CrushingLimit;

    internal bool SpacingHolds => Input.Wrap?.Strips is not { } strips || strips.Spacing <= LargestSpacing;

    internal bool CarriesLoad => FactoredShear is null || DesignShear >= FactoredShear;

    // Moments are compared, since a shear span that the case gives need not be that of its loads.
    private bool BendsBeforeLoad
    {
        get
        {
            if (nominalMoment is not { } Mn || Input.Loading is not { } loading)
            {
                return false;
            }

            bool carriesMoment = Mn >= loading.FactoredMoment;
            return !carriesMoment;
        }
    }

    /// <summary>Why the check is missed, each as a clause.</summary>
    internal IEnumerable<string> Failures()
    {
        if (!CarriesLoad)
        {
            yield return "φVn is short of Vu";
        }

        // A beam with a plate is left to the flexure check.
        if (BendsBeforeLoad && !Input.HasPlate)
        {
            yield return "the beam fails in flexure before the shear reaches Vu";
        }

        if (!SpacingHolds)
        {
            yield return "the wrap's strips are too far apart";
        }
    }

    internal IEnumerable<string> Warnings() => [.. Reduction?.Warnings() ?? [], .. LayoutWarnings()];

    private static double? UnplatedMoment(ShearInput input)
    {
        bool yieldIsKnown = input.Section.Bars.All(layer => layer.Yield > 0);
        return yieldIsKnown ? input.Section.Fibres(new AciBlock(input.ConcreteStrength)).Failure().Moment : null;
    }

    private IEnumerable<string> LayoutWarnings()
    {
        if (!SpacingHolds)
        {
            yield return "shear: the strips' spacing exceeds wf + d/4 (Eq. 4), so a crack could pass between them.";
        }

        if (WebCrushes)
        {
            yield return "shear: the web-crushing limit of Eq. 3 caps what the stirrups and the wrap add.";
        }

        if (Input.Wrap is not { } wrap)
        {
            yield break;
        }

        if (wrap.Angle is > 90 or 0)
        {
            yield return "shear: Eq. 3 is meant for fibres that cross the shear cracks, at above 0° and up to 90°.";
        }

        bool inclinedSheet = wrap.Strips is null && wrap.Angle is > 0 and < 90;
        if (inclinedSheet && FrpShear > 0)
        {
            var otherReading = new ShearCheck(Input with { Wrap = wrap with { Strips = new Strips(1, 1) } });
            yield return "shear: the paper sets wf = sf only for a vertical sheet. "
                + "This inclined one is taken as strips that touch, with wf = sf·sin β in Eq. 3, 6 and 9. "
                + Invariant($"With wf = sf, Vf would be {otherReading.FrpShear / FrpShear:F2} times as large.");
        }

        bool overlap = wrap.Strips is not null && wrap.WidthOverSpacing > wrap.Sin * (1 + 1e-9);
        if (overlap && wrap.Inclination > 0)
        {
            yield return "shear: the inclined strips overlap. "
                + "Eq. 3 takes their width across the fibres and their spacing along the beam.";
        }
    }
}
