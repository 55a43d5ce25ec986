using FrpFem.Fem.Meshes;
using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;
using FrpFem.Reports.PlateEnd;
using FrpFem.Solid;

namespace FrpFem.Reports.Solid;

/// <summary>The solid's stresses on the adhesive's mid-plane, from above and across the width.</summary>
internal sealed class SolidFigures(SolidResult solid, FeResult fe, Display display)
{
    private readonly MidPlane plane = solid.MidPlane;
    private readonly PlateEndFigures figures = new(display);

    private double HalfWidth => solid.Section.Beam.Plate.Width / 2;

    private string AcrossLabel => display.Label("Distance from the centre line", Dimension.Length);

    public Figure[] All() => [Plan(Curve.Shear, plane.Shear), Plan(Curve.Peel, plane.Peel), Across()];

    // The solution's stations and two places between each pair, from zero to a limit.
    private static double[] Samples(Stations stations, double limit)
    {
        List<double> samples = [0];
        foreach (double place in stations.Places.Where(place => place > 0 && place < limit).Append(limit))
        {
            samples.AddRange(Grid.Lines(samples[^1], place, 3).AsSpan(1));
        }

        return [.. samples];
    }

    private Figure Plan(Curve curve, MidPlaneStress stress)
    {
        // The first half of the curve's decay holds all that the width changes.
        double wanted = Math.Max(curve.Window(solid.Section) / 2, 2 * stress.Largest.At);
        double length = Math.Min(wanted, solid.Section.PeakWindow);
        double stressScale = display.Convert(1, Dimension.Stress);
        double lengthScale = display.Convert(1, Dimension.Length);
        var contours = new Contours(Samples(plane.Along, length), BothSides(), at =>
            stressScale * stress.At(at.X, at.Y)
        );

        double[] levels = contours.Levels(clipped: 0);
        bool hasBothSigns = levels[0] < 0 && levels[^1] > 0;
        double x = lengthScale * stress.Largest.At;
        double z = lengthScale * stress.LargestZ;
        var plot = new PatchPlot(
            new Axis(figures.DistanceLabel, 0, lengthScale * length),
            new Axis(AcrossLabel, -lengthScale * HalfWidth, lengthScale * HalfWidth),
            contours.Bands(levels, (_, at) => lengthScale * at)
        )
        {
            Scale = new(display.Label(curve.Label, Dimension.Stress), levels, hasBothSigns ? 0 : null),
            Series = [new("", [x, x], [-z, z]) { Stroke = Stroke.None, Marker = Marker.Circle }],
            EqualAxes = false,
        };
        string caption =
            $"{curve.Label} on the adhesive's mid-plane of the solid, in plan over the plate's end. "
            + "Circles mark the largest peak. The two axes have different scales.";
        return new Figure($"solid-{curve.Name}", caption, plot);
    }

    private Figure Across()
    {
        double[] places = BothSides();
        double[] sides = [-HalfWidth, HalfWidth];
        Series[] series =
        [
            figures.Line("shear, solid", places, plane.Shear.AcrossLargest),
            figures.Line("shear, plane stress", sides, _ => fe.PeakShear.Value) with
            {
                Stroke = Stroke.Dotted,
            },
            figures.Line("peel, solid", places, plane.Peel.AcrossLargest) with
            {
                Stroke = Stroke.Dashed,
                Colour = 1,
            },
            figures.Line("peel, plane stress", sides, _ => fe.PeakPeel.Value) with
            {
                Stroke = Stroke.DashDot,
                Colour = 1,
            },
        ];
        double side = display.Convert(HalfWidth, Dimension.Length);
        var stressAxis = new Axis(display.Label("Stress", Dimension.Stress));
        string shearAt = display.Quantity(plane.Shear.Largest.At, Dimension.Length, 2);
        string peelAt = display.Quantity(plane.Peel.Largest.At, Dimension.Length, 2);
        string caption =
            "Stress across the plate's width through each largest peak, against the peaks in plane stress. "
            + $"The shear is read {shearAt} from the cut-off, and the peel {peelAt} from it.";
        return new Figure("solid-width", caption, new Chart(new Axis(AcrossLabel, -side, side), stressAxis, series));
    }

    private double[] BothSides()
    {
        double[] half = Samples(plane.Across, HalfWidth);
        return [.. half.Skip(1).Reverse().Select(z => -z), .. half];
    }
}
