namespace FrpFem.Strength;

/// <summary>What the web-plate analyses need.</summary>
internal sealed record WebInput(ShearInput Shear, Concrete Concrete, Laminate Laminate)
{
    public bool HasTemperature { get; init; }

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

    /// <summary>Why the analyses do not apply to this beam, as a clause; null if they do.</summary>
    public string? ReasonToDecline
    {
        get
        {
            if (!Concrete.IsIsotropic)
            {
                return "its analyses take the concrete to be isotropic";
            }

            return HasTemperature ? "its analyses have no thermal strain in the laminate" : Shear.ReasonToDecline;
        }
    }

    public CompressionField Field(double angle) =>
        new(Section.Outline.Width, FieldHeight, Concrete.Modulus, Section.Bars, Shear.Stirrups)
        {
            Laminate = Laminate.Rotated(angle),
            LaminateThickness = Laminate.Thickness * Math.Min(1, LaminateHeight / FieldHeight),
        };

    /// <summary>The state in which the strain across the cracks reaches εfu, or the struts reach f′c.</summary>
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
