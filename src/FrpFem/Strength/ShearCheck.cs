namespace FrpFem.Strength;

/// <summary>What the shear check needs.</summary>
/// <param name="Section">The concrete and its bars.</param>
/// <param name="ConcreteStrength">f′c.</param>
/// <param name="ShearSpan">a = M/V.</param>
internal sealed record ShearInput(ReinforcedSection Section, double ConcreteStrength, double ShearSpan)
{
    public Wrap? Wrap { get; init; }

    public Stirrups? Stirrups { get; init; }

    /// <summary>Vu, or null without loads.</summary>
    public double? FactoredShear { get; init; }
}

/// <summary>Khalifa and Nanni (2000), Eq. 9, with the terms that it takes from ENV 1992-1-1, 4.3.2. f′c stands for fck.</summary>
/// <param name="Concrete">VRd1.</param>
/// <param name="Stirrups">Vwd.</param>
/// <param name="Crushing">VRd2.</param>
/// <param name="Frp">Vfd.</param>
internal sealed record EurocodeShear(double Concrete, double Stirrups, double Crushing, double Frp)
{
    private const double GammaC = 1.5,
        GammaS = 1.15,
        GammaF = 1.3;

    public double Resistance => Math.Min(Concrete + Stirrups + Frp, Crushing);

    /// <summary>Takes the wrap's shear by Eq. 3 before its limit, since (1 + cot β)·sin β is that equation's sin β + cos β.</summary>
    public static EurocodeShear Of(ShearInput input, double unlimitedVf)
    {
        double bw = input.Section.Outline.Width,
            d = input.Section.Tension.Depth,
            fck = input.ConcreteStrength;
        double tauRd = 0.25 * 0.7 * 0.3 * Math.Pow(fck, 2.0 / 3) / GammaC;
        double k = Math.Max(1, 1.6 - (d / 1000));
        double rhoL = Math.Min(0.02, input.Section.Tension.Area / (bw * d));
        double nu = Math.Max(0.5, 0.7 - (fck / 200));

        double VRd1 = tauRd * k * (1.2 + (40 * rhoL)) * bw * d;
        double VRd2 = 0.5 * nu * (fck / GammaC) * bw * 0.9 * d;
        double Vwd = (input.Stirrups?.YieldFlow ?? 0) / GammaS * 0.9 * d;
        return new(VRd1, Vwd, VRd2, Math.Min(0.9 * unlimitedVf / GammaF, Math.Max(0, VRd2 - (VRd1 + Vwd)))); // Eq. 9
    }
}

/// <summary>Khalifa and Nanni (2000), Eq. 1–4, with Vc and Vs from ACI 318-95.</summary>
internal sealed class ShearCheck
{
    public ShearCheck(ShearInput input)
    {
        Input = input;
        double bw = input.Section.Outline.Width,
            d = input.Section.Tension.Depth,
            rootFc = Math.Sqrt(input.ConcreteStrength);
        double rhoW = input.Section.Tension.Area / (bw * d);
        Concrete = Math.Min((0.158 * rootFc) + (17.2 * rhoW * Math.Min(1, d / input.ShearSpan)), 0.3 * rootFc) * bw * d;
        CrushingLimit = 2 * rootFc * bw * d / 3;
        Stirrups = Math.Min((input.Stirrups?.YieldFlow ?? 0) * d, CrushingLimit);
        if (input.Wrap is { } wrap)
        {
            Reduction = new(wrap, bw, input.ConcreteStrength);
            UnlimitedFrp =
                2 * wrap.Thickness * wrap.WidthOverSpacing * Reduction.EffectiveStress * wrap.Inclination * wrap.Depth; // Eq. 3
            LargestSpacing = wrap.Strips?.Width + (d / 4); // Eq. 4
        }

        Eurocode = EurocodeShear.Of(input, UnlimitedFrp);
    }

    public ShearInput Input { get; }

    /// <summary>Vc.</summary>
    public double Concrete { get; }

    /// <summary>Vs.</summary>
    public double Stirrups { get; }

    /// <summary>The most that Vs + Vf may be before the web crushes.</summary>
    public double CrushingLimit { get; }

    public KhalifaReduction? Reduction { get; }

    /// <summary>The left side of Eq. 3.</summary>
    public double UnlimitedFrp { get; }

    public double? LargestSpacing { get; }

    public EurocodeShear Eurocode { get; }

    /// <summary>Vf.</summary>
    public double Frp => Math.Min(UnlimitedFrp, CrushingLimit - Stirrups); // Eq. 3

    /// <summary>Vn.</summary>
    public double Nominal => Concrete + Stirrups + Frp; // Eq. 1

    /// <summary>φVf.</summary>
    public double DesignFrp => 0.7 * Frp;

    /// <summary>φVn.</summary>
    public double Design => (0.85 * (Concrete + Stirrups)) + DesignFrp; // Eq. 2

    public bool WebCrushes => Stirrups + UnlimitedFrp >= CrushingLimit;

    public bool SpacingHolds => !(Input.Wrap?.Strips?.Spacing > LargestSpacing);

    public bool CarriesLoad => !(Design < Input.FactoredShear);

    public bool Passed => CarriesLoad && SpacingHolds;

    public IEnumerable<string> Warnings() => (Reduction?.Warnings() ?? []).Concat(LayoutWarnings());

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

        if (Input.Wrap is { Angle: > 90 or 0 })
        {
            yield return "shear: Eq. 3 is meant for fibres that cross the shear cracks, with wrap.angle above 0° and up to 90°.";
        }

        if (Input.Wrap is { Strips: null, Angle: > 0 and < 90 } sheet && Frp > 0)
        {
            double other = new ShearCheck(Input with { Wrap = sheet with { Strips = (1, 1) } }).Frp;
            yield return "shear: the paper sets wf = sf only for a vertical sheet. This inclined one is taken as strips that touch, with wf = sf·sin β in Eq. 3, 6 and 9. "
                + Invariant($"With wf = sf, Vf would be {other / Frp:F2} times as large.");
        }

        if (Input.Wrap is { Strips: not null, Inclination: > 0 } wrap && wrap.WidthOverSpacing > wrap.Sin * (1 + 1e-9))
        {
            yield return "shear: the inclined strips overlap. Eq. 3 takes wrap.width across the fibres and wrap.spacing along the beam.";
        }
    }
}
