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
        double depth = layers.Sum(layer => layer.Area * layer.Depth) / area;
        double modulus = layers.Sum(layer => layer.Area * layer.Modulus) / area;
        double strength = layers.Sum(layer => layer.Area * layer.Yield) / area;
        return new SteelLayer(area, depth, modulus, strength);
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

        var noBars = Tension with { Area = 0, Depth = 0 };
        Compression = CompressionLayers.Count > 0 ? SteelLayer.Lump(CompressionLayers) : noBars;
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

    /// <summary>Whether the soffit is wider than the web.</summary>
    public bool HasBottomFlange => Outline.SoffitWidth > Outline.Width;

    /// <summary>Whether a compression zone this deep is no longer a rectangle.</summary>
    public bool LeavesFlange(double depth)
    {
        bool reachesWeb = TopWidth > Outline.Width && depth > Outline.Flange?.Depth;
        bool reachesBottomFlange = HasBottomFlange && depth > Outline.Depth - Outline.WebBottom;
        return reachesWeb || reachesBottomFlange;
    }

    /// <summary>The concrete from the top face down to a depth.</summary>
    public Section ConcreteAbove(double depth)
    {
        double h = Outline.Depth;
        double lowest = h - depth;
        var concrete = Section.Rectangle(Outline.Width, lowest, h);
        if (Outline.Flange is { } top)
        {
            concrete += Section.Rectangle(top.Width - Outline.Width, Math.Max(lowest, Outline.WebHeight), h);
        }

        if (HasBottomFlange && lowest < Outline.WebBottom)
        {
            concrete += Section.Rectangle(Outline.SoffitWidth - Outline.Width, lowest, Outline.WebBottom);
        }

        return concrete;
    }

    /// <summary>The section upside down, as a hogging moment sees it.</summary>
    public ReinforcedSection TurnedOver()
    {
        var outline = Outline with { Flange = Outline.BottomFlange, BottomFlange = Outline.Flange };
        return new ReinforcedSection(
            outline,
            [.. Bars.Select(layer => layer with { Depth = Outline.Depth - layer.Depth })]
        );
    }

    /// <summary>The section with no plate, as fibres.</summary>
    public FibreSection Fibres(ConcreteLaw law) => new(Outline, law, Bars);
}
