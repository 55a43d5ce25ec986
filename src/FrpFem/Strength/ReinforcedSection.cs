using FrpFem.Beams;

namespace FrpFem.Strength;

/// <summary>A layer of elastic, perfectly plastic bars at a depth below the top face.</summary>
internal sealed record SteelLayer(double Area, double Depth, double Modulus, double Yield)
{
    public double YieldStrain => Yield / Modulus;

    public double Stress(double strain) => Math.Clamp(Modulus * strain, -Yield, Yield);

    /// <summary>One layer at the centroid, with the same area, stiffness and yield force.</summary>
    public static SteelLayer Lump(IReadOnlyList<SteelLayer> layers)
    {
        double area = layers.Sum(layer => layer.Area);
        return new(area, Mean(layer => layer.Depth), Mean(layer => layer.Modulus), Mean(layer => layer.Yield));

        double Mean(Func<SteelLayer, double> value) => layers.Sum(layer => layer.Area * value(layer)) / area;
    }
}

/// <summary>The concrete and its bars, with the two groups of bars that the papers' formulas know.</summary>
internal sealed class ReinforcedSection
{
    public ReinforcedSection(Outline outline, IReadOnlyList<SteelLayer> bars)
    {
        Outline = outline;
        Bars = bars;
        double divide = Math.Min(outline.Depth / 2, bars.Max(layer => layer.Depth));
        TensionLayers = [.. bars.Where(layer => layer.Depth >= divide)];
        CompressionLayers = [.. bars.Where(layer => layer.Depth < divide)];
        Tension = SteelLayer.Lump(TensionLayers);
        Compression =
            CompressionLayers.Count > 0 ? SteelLayer.Lump(CompressionLayers) : Tension with { Area = 0, Depth = 0 };
    }

    public Outline Outline { get; }

    public IReadOnlyList<SteelLayer> Bars { get; }

    /// <summary>The layers from mid-depth down, or the deepest one if all lie higher.</summary>
    public IReadOnlyList<SteelLayer> TensionLayers { get; }

    public IReadOnlyList<SteelLayer> CompressionLayers { get; }

    /// <summary>As, d, Es and fy.</summary>
    public SteelLayer Tension { get; }

    /// <summary>A′s, d′, E′s and f′y. Its area is zero where there are no top bars.</summary>
    public SteelLayer Compression { get; }

    /// <summary>True if a group stands for several layers.</summary>
    public bool IsLumped => TensionLayers.Count > 1 || CompressionLayers.Count > 1;

    /// <summary>b: the width of the compression face.</summary>
    public double TopWidth => Outline.Flange?.Width ?? Outline.Width;

    /// <summary>Whether a compression zone this deep is no longer a rectangle.</summary>
    public bool LeavesFlange(double depth) =>
        Outline.Flange is { } flange && flange.Width > Outline.Width && depth > flange.Depth;
}

/// <summary>The plate under the soffit, as the strength checks see it.</summary>
/// <param name="Thickness">tp.</param>
/// <param name="Width">bp.</param>
/// <param name="Modulus">Ep.</param>
/// <param name="Strength">The stress at which FRP ruptures or steel yields.</param>
/// <param name="Yields">True for steel.</param>
internal sealed record SoffitPlate(double Thickness, double Width, double Modulus, double Strength, bool Yields = false)
{
    public double Area => Thickness * Width;

    /// <summary>The plate as one fibre of a section.</summary>
    public PlateFibre At(double depth) =>
        Yields ? new(Area, depth, Modulus) { Yield = Strength } : new(Area, depth, Modulus) { Limit = Strength };
}
