namespace FrpFem.Strength;

/// <summary>The plate under the soffit, as the strength checks see it.</summary>
/// <param name="Thickness">tp.</param>
/// <param name="Width">bp.</param>
/// <param name="Modulus">Ep.</param>
/// <param name="Strength">The stress at which FRP ruptures or steel yields.</param>
/// <param name="Yields">True for steel.</param>
internal sealed record SoffitPlate(double Thickness, double Width, double Modulus, double Strength, bool Yields = false)
{
    public double Area => Thickness * Width;

    /// <summary>εfu of FRP, or the yield strain of steel.</summary>
    public double LimitStrain => Strength / Modulus;

    /// <summary>The plate as one fibre of a section.</summary>
    public PlateFibre At(double depth)
    {
        var fibre = new PlateFibre(Area, depth, Modulus);
        return Yields ? fibre with { Yield = Strength } : fibre with { Limit = Strength };
    }
}

/// <summary>Where the plate lies along the beam. A cut-off of zero stands for one that is not known.</summary>
/// <param name="LeftCutoff">From the left support to the plate's end.</param>
/// <param name="RightCutoff">The same on the right.</param>
internal sealed record PlateLayout(double LeftCutoff, double RightCutoff)
{
    /// <summary>The length at each end over which the plate thins, or zero.</summary>
    public double TaperLength { get; init; }

    /// <summary>The thickness at the tips, as a fraction of the full one.</summary>
    public double TipFraction { get; init; } = 1;

    /// <summary>The fraction of the plate's full thickness at a distance from the left support.</summary>
    public double FractionAt(double x, double span)
    {
        double fromTip = Math.Min(x - LeftCutoff, span - RightCutoff - x);
        if (fromTip < 0)
        {
            return 0;
        }

        return fromTip < TaperLength ? double.Lerp(TipFraction, 1, fromTip / TaperLength) : 1;
    }
}
