using FrpFem.Formats.Output;
using FrpFem.Solid;

namespace FrpFem.Formats.Results;

/// <summary>The JSON form of a solid's result.</summary>
internal static class SolidResults
{
    public static JsonMap Of(SolidResult solid)
    {
        var plane = solid.MidPlane;
        return new()
        {
            ["end"] = solid.End.Name(),
            ["tolerance"] = solid.Tolerance,
            ["peak_shear"] = Peaks(solid.PeakShear),
            ["largest_shear_at"] = PlaceOfLargest(plane.Shear),
            ["peak_peel"] = Peaks(solid.PeakPeel),
            ["largest_peel_at"] = PlaceOfLargest(plane.Peel),
            ["dofs"] = solid.Dofs,
            ["order"] = solid.Order,
            ["across"] = new JsonMap
            {
                ["z"] = plane.Across.Places,
                ["shear"] = plane.Across.Places.ConvertAll(plane.Shear.AcrossLargest),
                ["peel"] = plane.Across.Places.ConvertAll(plane.Peel.AcrossLargest),
            },
        };
    }

    private static JsonMap Peaks(SolidPeak peak) =>
        new()
        {
            ["centre"] = peak.Centre,
            ["mean"] = peak.Mean,
            ["largest"] = peak.Largest,
        };

    private static JsonMap PlaceOfLargest(MidPlaneStress stress) =>
        new() { ["x"] = stress.Largest.At, ["z"] = stress.LargestZ };
}
