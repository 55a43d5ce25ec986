using FrpFem.Formats.Input;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Fracture;

/// <summary>The sentences on the corner's intensity, debonds and cracks that several reports share.</summary>
internal static class FractureText
{
    public const string Limits =
        "This is debonding along the interface, in an elastic beam. It is verified against another solver, and has not "
        + "been validated against tests. It does not predict separation of the concrete cover, which often comes first "
        + "in concrete.";

    /// <summary>"The corner's intensity H is …", or why there is none.</summary>
    public static string Intensity(FeResult fe, Display display)
    {
        if (fe.CornerIntensity is not { } intensity)
        {
            return $"The corner has no intensity H. {fe.CornerIntensityReason}";
        }

        double factor = IntensityFactor(fe.CornerExponent, display);
        var shown = intensity with { Value = factor * intensity.Value, Uncertainty = factor * intensity.Uncertainty };
        string unit = IntensityUnit(fe.CornerExponent, display);
        return $"The corner's intensity, H in peel → H·x^−s, is {shown} {unit}.";
    }

    /// <summary>H on each of some meshes, to draw beside the corner's rising peel. Empty where there is no H.</summary>
    public static IEnumerable<Series> IntensitySeries(IReadOnlyList<PlateEndField> fields, Display display)
    {
        double?[] values = [.. fields.Select(FrpFem.Fracture.CornerIntensity.On)];
        if (values.Contains(null))
        {
            yield break;
        }

        double exponent = CornerExponent.Of(fields[0].Section.Beam);
        double factor = IntensityFactor(exponent, display);
        double[] unknowns = [.. fields.Select(field => (double)field.Dofs)];
        string label = $"intensity H ({IntensityUnit(exponent, display)})";
        yield return new(label, unknowns, [.. values.Select(value => factor * value!.Value)])
        {
            Marker = Marker.Square,
            Stroke = Stroke.DashDot,
            Colour = 1,
        };
    }

    /// <summary>G of the beam's own debond, with its check and its mode mix.</summary>
    public static string Debond(ReleaseRate debond, Display display)
    {
        string length = display.Given(debond.Length, Dimension.Length);
        string rate = $"{display.Number(debond.Rate, Dimension.Toughness)} {display.Unit(Dimension.Toughness)}";
        string check = display.Number(debond.RateFromEnergy, Dimension.Toughness, 5);
        return $"A debond {length} long releases G = {rate}; the change in energy between two lengths gives {check}. "
            + Invariant($"Its mode mix is {debond.ModeMix:F1}° {ModeMixLength(debond, display)}.");
    }

    /// <summary>"at 2 mm from the tip".</summary>
    public static string ModeMixLength(ReleaseRate debond, Display display) =>
        $"at {display.Given(debond.ModeMixLength, Dimension.Length)} ahead of the tip";

    /// <summary>What a beam's cracks and its debond add to a report's assumptions.</summary>
    public static IEnumerable<string> Assumptions(Beam beam)
    {
        if (beam.Cracks.Count > 0)
        {
            yield return "Each crack runs from the plate through the adhesive and the host. In the host its faces open "
                + "but do not slide, and the bars cross it with no slip. No crack grows, and the plate stays bonded "
                + "right up to it.";
        }

        if (beam.DebondLength is not null)
        {
            yield return "The debond affects G alone. Every stress is that of the plate bonded right to its end.";
        }
    }

    private static string IntensityUnit(double exponent, Display display) =>
        Invariant($"{display.Unit(Dimension.Stress)}·{display.Unit(Dimension.Length)}^{exponent:F3}");

    private static double IntensityFactor(double exponent, Display display) =>
        display.Convert(1, Dimension.Stress) * Math.Pow(display.Convert(1, Dimension.Length), exponent);
}
