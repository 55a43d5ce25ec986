namespace FrpFem.Formats.Input;

/// <summary>The kind of a physical quantity. Values are held in N, mm, MPa, degrees and kelvins.</summary>
internal enum Dimension
{
    None,
    Length,
    Area,
    Inertia,
    Force,
    LineLoad,
    Moment,
    Stress,
    Angle,

    /// <summary>A difference of temperature, so no scale has an offset.</summary>
    Temperature,

    /// <summary>Strain per kelvin.</summary>
    Expansion,

    /// <summary>Energy per area of crack, which is also a force per length.</summary>
    Toughness,

    /// <summary>Force per volume.</summary>
    UnitWeight,
}

/// <summary>A unit, with the factor that turns it into the base unit of its kind.</summary>
internal sealed record Unit(string Symbol, Dimension Dimension, double Factor)
{
    public bool Measures(Dimension dimension) =>
        Dimension == dimension || (Dimension == Dimension.LineLoad && dimension == Dimension.Toughness);
}
