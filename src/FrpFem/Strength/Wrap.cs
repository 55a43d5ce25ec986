namespace FrpFem.Strength;

internal enum WrapScheme
{
    Sides,
    U,
    AnchoredU,
    Full,
}

/// <summary>A wrap that is cut into strips.</summary>
/// <param name="Width">wf, across the fibres.</param>
/// <param name="Spacing">sf, from centre to centre along the beam.</param>
internal sealed record Strips(double Width, double Spacing);

/// <summary>FRP bonded to both faces of the web.</summary>
/// <param name="Scheme">How its ends are held.</param>
/// <param name="Thickness">tf, on each face.</param>
/// <param name="Depth">df: from its top edge down to the tension bars.</param>
/// <param name="Angle">β in degrees from the beam's axis. At 45° the fibres cross a shear crack squarely.</param>
/// <param name="Modulus">Ef, along the fibres.</param>
/// <param name="Strength">ffu, along the fibres.</param>
internal sealed record Wrap(
    WrapScheme Scheme,
    double Thickness,
    double Depth,
    double Angle,
    double Modulus,
    double Strength
)
{
    /// <summary>Null for a continuous sheet.</summary>
    public Strips? Strips { get; init; }

    public double Sin => double.SinPi(Angle / 180);

    /// <summary>
    /// sin β + cos β of Eq. 3. Horizontal fibres add nothing to the truss, as in beam BT3, nor do those that a crack
    /// would shorten.
    /// </summary>
    public double Inclination => Angle is > 0 and < 135 ? Sin + double.CosPi(Angle / 180) : 0;

    /// <summary>wf/sf. A sheet is strips that touch, and inclined strips touch when wf = sf·sin β.</summary>
    public double WidthOverSpacing => Strips is null ? Sin : Strips.Width / Strips.Spacing;

    /// <summary>The fraction of the web's face that the FRP covers.</summary>
    public double Coverage => Strips is null ? 1 : Math.Min(1, WidthOverSpacing / Sin);

    /// <summary>εfu.</summary>
    public double RuptureStrain => Strength / Modulus;
}

/// <summary>Vertical steel stirrups.</summary>
/// <param name="Area">Av: all the legs of one stirrup.</param>
/// <param name="Spacing">s.</param>
/// <param name="Modulus">Es.</param>
/// <param name="Yield">fy.</param>
internal sealed record Stirrups(double Area, double Spacing, double Modulus, double Yield)
{
    /// <summary>hv: the depth of concrete that they enclose.</summary>
    public double? Height { get; init; }

    /// <summary>The yield force for each millimetre along the beam.</summary>
    public double YieldFlow => Area * Yield / Spacing;

    /// <summary>The force for each millimetre along the beam, at a vertical strain.</summary>
    public double Flow(double strain) => Area * Math.Clamp(Modulus * strain, -Yield, Yield) / Spacing;
}
