using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

/// <summary>The beam before and after strengthening, as in Malek and Saadatmanesh's Fig. 2.</summary>
internal sealed class FlexureFigures(FlexureCheck check, Display display)
{
    private const string DeflectionCaption =
        "Total load against mid-span deflection, with all loads scaled together until a section fails in flexure. "
        + "The beam is cracked throughout, and the plate stays bonded.";

    public IEnumerable<Block> Blocks()
    {
        if (check.Response is not { } response)
        {
            yield break;
        }

        yield return MomentCurvature(response);
        if (response is { Before: { } before, After: { } after })
        {
            var x = new Axis(display.Label("Mid-span deflection", Dimension.Length), 0);
            var y = new Axis(display.Label("Total load", Dimension.Force), 0);
            yield return new Figure(
                "load-deflection",
                DeflectionCaption,
                BeforeAndAfter(x, y, Curve(before), Curve(after))
            );
        }

        if (response.WhyNoDeflection is { } reason)
        {
            yield return new Paragraph($"There is no load–deflection diagram, because {reason}.") { PageOnly = true };
        }
    }

    private static Chart BeforeAndAfter(Axis x, Axis y, Series before, Series after)
    {
        var plated = after with { Label = "With the plate", Colour = 1 };
        var unplated = before with { Label = "Before strengthening", Stroke = Stroke.Dashed };
        var failures = new Series("Failure", [before.X[^1], after.X[^1]], [before.Y[^1], after.Y[^1]])
        {
            Stroke = Stroke.None,
            Marker = Marker.Cross,
        };
        return new Chart(x, y, [plated, unplated, failures]);
    }

    private Figure MomentCurvature(BeamResponse response)
    {
        string caption =
            "Moment against curvature at mid-span, up to failure, from the fibre section with the "
            + $"{check.Input.Law.Name} law and no tension in the concrete.";
        var x = new Axis(display.Us ? "Curvature (1/in)" : "Curvature (1/m)", 0);
        var y = new Axis(display.Label("Moment", Dimension.Moment), 0);
        var chart = BeforeAndAfter(x, y, Curve(response.SectionBefore), Curve(response.SectionAfter));
        return new Figure("moment-curvature", caption, chart);
    }

    private Series Curve(MomentCurvature curve)
    {
        // Curvature is per millimetre, so it converts as the inverse of a length.
        double millimetres = display.Us ? 25.4 : 1000;
        double[] curvatures = [.. curve.States.Select(state => state.Curvature * millimetres)];
        double[] moments = display.Convert(curve.States.Select(state => state.Moment), Dimension.Moment);
        return new Series("", curvatures, moments);
    }

    private Series Curve(LoadDeflection curve) =>
        new("", display.Convert(curve.Deflection, Dimension.Length), display.Convert(curve.Load, Dimension.Force));
}
