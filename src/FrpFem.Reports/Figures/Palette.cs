using FrpFem.Reports.Documents;
using ScottPlot;

namespace FrpFem.Reports.Figures;

/// <summary>Colours, dashes and markers, chosen to stay distinct in grey and to colour-blind readers.</summary>
internal static class Palette
{
    // After Okabe and Ito, and Tol; without the yellows, which vanish on white.
    private static readonly string[] Curves =
    [
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#AA4499",
        "#C98A00",
        "#3FA0D8",
        "#882255",
        "#332288",
        "#777711",
    ];

    // Neighbours differ in lightness as well as in hue.
    private static readonly string[] Areas =
    [
        "#DCE6EE",
        "#F0B95E",
        "#4C8FC0",
        "#A6D8B8",
        "#B8503C",
        "#C9B3DC",
        "#3F7A52",
        "#F6EBA0",
        "#8A8A8A",
        "#5B4A8F",
    ];

    private static readonly Color Cold = Color.FromHex("#2166AC");
    private static readonly Color Neutral = Color.FromHex("#F7F7F7");
    private static readonly Color Hot = Color.FromHex("#B2182B");

    private static readonly ScottPlot.Colormaps.Viridis OneSided = new();

    public static LineStyle Line(Series series) =>
        new(series.Stroke == Stroke.None ? 0 : 1.6f * (float)series.Weight, Ink(series))
        {
            StrokeJoin = SkiaSharp.SKStrokeJoin.Round,
            Pattern = series.Stroke switch
            {
                Stroke.Dashed => Dashes(6, 3.5f),
                Stroke.Dotted => Dashes(1.7f, 2.6f),
                Stroke.DashDot => Dashes(9, 3, 1.7f, 3),
                Stroke.LongDash => Dashes(14, 4.5f),
                Stroke.DashDotDot => Dashes(9, 2.6f, 1.7f, 2.6f, 1.7f, 2.6f),
                _ => LinePattern.Solid,
            },
        };

    public static MarkerStyle Points(Series series) =>
        new()
        {
            Size = (series.Marker is Marker.Circle or Marker.Square ? 6 : 8) * (float)series.Weight,
            FillColor = Ink(series),
            LineColor = Ink(series),
            LineWidth = series.Marker == Marker.Cross ? 1.4f : 0,
            Shape = Shape(series.Marker),
            CustomRenderer = series.Marker == Marker.None ? null : new Undashed(Shape(series.Marker).GetMarker()),
        };

    /// <summary>The fill of a legend entry's patches.</summary>
    public static Color Area(int index) => Color.FromHex(Areas[index % Areas.Length]);

    /// <summary>One colour for each band of a scale.</summary>
    public static Color[] Bands(ColourScale scale)
    {
        var levels = scale.Levels;
        var colours = new Color[Math.Max(1, levels.Count - 1)];
        if (scale.Centre is not { } centre)
        {
            // Viridis's darkest tenth would hide the mesh lines.
            for (int band = 0; band < colours.Length; band++)
            {
                colours[band] = OneSided.GetColor(0.12 + (0.88 * band / Math.Max(1, colours.Length - 1)));
            }

            return colours;
        }

        double[] middles = levels.Count < 2 ? [0] : [.. levels.Zip(levels.Skip(1), (a, b) => (a + b) / 2)];
        double reach = Math.Max(middles.Max(middle => Math.Abs(middle - centre)), double.Epsilon);
        for (int band = 0; band < colours.Length; band++)
        {
            double depth = Math.Abs(middles[band] - centre) / reach;
            colours[band] = Shade(scale, isLow: middles[band] < centre, depth);
        }

        return colours;
    }

    private static Color Shade(ColourScale scale, bool isLow, double depth)
    {
        if (!scale.LowIsUnsafe)
        {
            return Neutral.MixedWith(isLow ? Cold : Hot, depth);
        }

        // The least unsafe band must already stand out, and the least safe one must differ from an empty cell.
        return isLow ? Neutral.MixedWith(Hot, 0.35 + (0.6 * depth)) : Neutral.MixedWith(Cold, 0.08 + (0.8 * depth));
    }

    private static Color Ink(Series series) =>
        series.Colour switch
        {
            Series.Black => Colors.Black,
            < 0 => Color.FromHex("#8C8C8C"),
            _ => Color.FromHex(Curves[(series.Colour - 1) % Curves.Length]),
        };

    private static MarkerShape Shape(Marker marker) =>
        marker switch
        {
            Marker.Circle => MarkerShape.FilledCircle,
            Marker.Square => MarkerShape.FilledSquare,
            Marker.Triangle => MarkerShape.FilledTriangleUp,
            Marker.Diamond => MarkerShape.FilledDiamond,
            Marker.Cross => MarkerShape.Eks,
            _ => MarkerShape.None,
        };

    private static LinePattern Dashes(params float[] lengths) => new(lengths, 0, "");

    // ScottPlot leaves a line's dashes on the paint that it draws the markers with,
    // and Skia's SVG writer then complains on standard error.
    private sealed class Undashed(IMarker marker) : IMarker
    {
        public void Render(SkiaSharp.SKCanvas canvas, Paint paint, Pixel center, float size, MarkerStyle markerStyle)
        {
            paint.SKPathEffect = null!;
            marker.Render(canvas, paint, center, size, markerStyle);
        }
    }
}
