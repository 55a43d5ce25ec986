namespace FrpFem.PlateEnd;

/// <summary>The beam's regions, in the order of the model's list, and the names of its groups.</summary>
internal static class Layer
{
    /// <summary>The web, or all of a rectangular host, whatever its material.</summary>
    public const int Concrete = 0;
    public const int Flange = 1;
    public const int Adhesive = 2;
    public const int Plate = 3;

    /// <summary>A model has this region only if its beam has a bottom flange.</summary>
    public const int BottomFlange = 4;

    public static IReadOnlyList<string> Names { get; } = ["concrete", "flange", "adhesive", "plate", "bottom_flange"];

    /// <summary>The regions that make up the host.</summary>
    public static ReadOnlySpan<int> Host => [Concrete, Flange, BottomFlange];

    public static bool IsHost(int region) => Host.Contains(region);

    /// <summary>The host's region at a height above the soffit.</summary>
    public static int OfHostAt(Beam beam, double height)
    {
        var outline = beam.Outline;
        if (outline.Flange is not null && height > outline.WebHeight)
        {
            return Flange;
        }

        return outline.BottomFlange is not null && height < outline.WebBottom ? BottomFlange : Concrete;
    }

    /// <summary>The group of sides along the layer of bars with this index: bars.1 for the first.</summary>
    public static string Bars(int index) => Invariant($"bars.{index + 1}");
}
