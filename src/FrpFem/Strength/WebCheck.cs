namespace FrpFem.Strength;

/// <summary>What the web-plate analyses need.</summary>
internal sealed record WebInput(ShearInput Shear, Concrete Concrete, Laminate Laminate)
{
    public ReinforcedSection Section => Shear.Section;

    /// <summary>The depth of the laminate's top edge. It runs from there to the soffit.</summary>
    public double LaminateTop => Math.Max(0, Section.Tension.Depth - Laminate.Wrap.Depth);

    /// <summary>h of Eq. 5.</summary>
    public double LaminateHeight => Section.Outline.Depth - LaminateTop;

    /// <summary>hv of Eq. 5.</summary>
    public double FieldHeight => Shear.Stirrups?.Height ?? 0.9 * Section.Tension.Depth;

    /// <summary>M/V in the middle of the shear span, where the linear shares are taken.</summary>
    public double MomentOverShear => Shear.ShearSpan / 2;

    /// <summary>The depths at which the section's stiffness changes.</summary>
    public IEnumerable<double> Changes =>
        [Section.Outline.Flange?.Depth ?? 0, LaminateTop, .. Section.Bars.Select(bars => bars.Depth)];

    public CompressionField Field(double angle) =>
        new(Section.Outline.Width, FieldHeight, Concrete.Modulus, Section.Bars, Shear.Stirrups)
        {
            Laminate = Laminate.Rotated(angle),
            LaminateThickness = Laminate.Thickness * Math.Min(1, LaminateHeight / FieldHeight),
        };

    /// <summary>The state in which the strain across the cracks reaches the laminate's rupture strain, or the struts reach f′c.</summary>
    public FieldState Ultimate(double angle) => Field(angle).Limit(Laminate.Wrap.RuptureStrain, Shear.ConcreteStrength);
}

/// <summary>The web at one fibre angle.</summary>
internal sealed record WebAtAngle(double Angle, WebShare Uncracked, WebShare Cracked, FieldState Ultimate)
{
    public static WebAtAngle Of(WebInput input, double angle) =>
        new(
            angle,
            WebShare.Of(input, angle, cracked: false),
            WebShare.Of(input, angle, cracked: true),
            input.Ultimate(angle)
        );
}

/// <summary>Malek and Saadatmanesh's web-plate analyses. The paper outlines them and prints only Eq. 5.</summary>
internal sealed class WebCheck
{
    public WebCheck(WebInput input, DesignOptions options)
    {
        Input = input;
        Web = WebAtAngle.Of(input, input.Laminate.Wrap.Angle);
        var field = input.Field(Web.Angle);
        Elastic = field.AtCrackStrain(1e-6 * Web.Ultimate.CrackStrain);
        UnderLoad = input.Shear.FactoredShear is { } Vu ? field.Under(Vu, Web.Ultimate) : null;
        ByAngle = options.Quick ? [] : [.. Enumerable.Range(0, 61).Select(i => WebAtAngle.Of(input, 3 * i))];
        UncrackedTwin = options.Quick ? null : new WebTwin(input).Share(options.Cancel);

        double cot = 1 / Math.Tan(Web.Ultimate.Angle);
        StirrupShear = input.FieldHeight * cot * (input.Shear.Stirrups?.YieldFlow ?? 0); // Eq. 5, first term
        LaminateShear = input.LaminateHeight * cot * Math.Max(0, Web.Ultimate.NormalStress) * input.Laminate.Thickness; // Eq. 5, second term
    }

    public WebInput Input { get; }

    public WebAtAngle Web { get; }

    /// <summary>The laminate's share in the uncracked beam, by finite elements.</summary>
    public Estimate? UncrackedTwin { get; }

    /// <summary>The field before any steel yields, when θ does not depend on the load.</summary>
    public FieldState Elastic { get; }

    /// <summary>The field under Vu; null without loads, or if it cannot carry them.</summary>
    public FieldState? UnderLoad { get; }

    /// <summary>The same web with its fibres turned from 0° to 180°, for Fig. 7.</summary>
    public IReadOnlyList<WebAtAngle> ByAngle { get; }

    public double StirrupShear { get; }

    public double LaminateShear { get; }

    /// <summary>Vn by Eq. 5.</summary>
    public double Nominal => StirrupShear + LaminateShear;

    public bool StrutsCrush => Web.Ultimate.StrutStress >= Input.Shear.ConcreteStrength * (1 - 1e-6);

    public IEnumerable<string> Warnings()
    {
        if (Input.Shear.Stirrups is { } stirrups && stirrups.Modulus * Web.Ultimate.Strain.Yy < stirrups.Yield)
        {
            yield return "web: Eq. 5 assumes that the stirrups yield, and in the compression field they do not.";
        }

        // Eq. 5 counts the laminate's whole height and the field only what lies within hv, so they are compared over hv.
        double excess =
            (StirrupShear + (LaminateShear * Math.Min(1, Input.FieldHeight / Input.LaminateHeight)))
            / Web.Ultimate.Shear;
        if (excess > 1.05)
        {
            yield return Invariant(
                $"web: over the same depth, Eq. 5 gives {excess:F2} times the shear that the compression field carries, so it is not conservative here."
            );
        }
    }
}
