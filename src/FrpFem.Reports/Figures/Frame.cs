using FrpFem.Reports.Documents;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>Where a picture's axes lie on its sheet, with their limits and marks.</summary>
internal sealed record Frame(
    PixelRect Box,
    AxisScale X,
    AxisScale Y,
    Graduation[] XMarks,
    Graduation[] YMarks,
    float LabelOffset
)
{
    private const float TopMargin = 10;
    private const float RightMargin = 26;

    // About what the y axis's labels take, before they are known.
    private const float UsualLeftMargin = 60;

    // Geometry is drawn at least this high and this wide.
    private const float FlattestGeometry = 70;

    private const float HeightOfAName = 24;

    public static Frame Of(Picture picture, IReadOnlyList<Series> series, Lettering lettering, float width)
    {
        bool isGeometry = picture is PatchPlot { EqualAxes: true, X.Log: false, Y.Log: false };
        var (x, y) = Scales(picture, series, isGeometry);
        float height = Math.Max(230, 0.52f * width);
        if (isGeometry)
        {
            float room = width - RightMargin - UsualLeftMargin;
            y = y.AtLeast(x.Span * FlattestGeometry / room);
            height = (float)Math.Min(room * y.Span / x.Span, 0.7 * width);
        }
        else if (picture.Y.Names is { } names)
        {
            height = HeightOfAName * Math.Max(4, names.Count);
        }

        var yMarks = Shortened(y.Marks(Math.Max(3, (int)(height / 30))), lettering, 0.45f * width);
        float labelOffset = 15 + Widest(yMarks, lettering);
        float left = labelOffset + (picture.Y.Label.Length > 0 ? 22 : 4);
        float across = width - RightMargin - left;
        float top = TopMargin;
        if (isGeometry)
        {
            x = x.AtLeast(y.Span * FlattestGeometry / height);
            double scale = Math.Min(across / x.Span, height / y.Span);
            left += (across - (float)(scale * x.Span)) / 2;
            across = (float)(scale * x.Span);
            height = (float)(scale * y.Span);

            // A flat drawing leaves room above itself for the y axis's label.
            top += Math.Clamp((lettering.Width(picture.Y.Label, Lettering.LabelSize) - height) / 2, 0, 45);
        }

        float roomForALabel = Math.Max(width / 12, Widest(x.Marks(8), lettering) + 16);
        var xMarks = x.Marks(Math.Max(2, (int)(across / roomForALabel)));
        return new(new(left, left + across, top + height, top), x, y, xMarks, yMarks, labelOffset);
    }

    /// <summary>Where a point of the data falls on the sheet. One that is very far outside is brought nearer.</summary>
    public SKPoint Place(double x, double y) =>
        new(
            Box.Left + (Box.Width * (float)Math.Clamp(X.Fraction(x), -1000, 1000)),
            Box.Bottom - (Box.Height * (float)Math.Clamp(Y.Fraction(y), -1000, 1000))
        );

    private static (AxisScale X, AxisScale Y) Scales(Picture picture, IReadOnlyList<Series> series, bool isGeometry)
    {
        double margin = picture switch
        {
            Chart => 0.05,
            _ when isGeometry => 0.02,
            _ => 0,
        };
        var points = DataPoints(picture, series);
        var x = AxisScale.Fit(picture.X, points.Select(point => point.X), margin);

        // A curve's part beyond the ends of the x axis must not stretch the y axis.
        if (picture is Chart)
        {
            points = points.FindAll(point => x.Fraction(point.X) is >= -1e-9 and <= 1 + 1e-9);
        }

        return (x, AxisScale.Fit(picture.Y, points.Select(point => point.Y), margin));
    }

    private static List<Coordinates> DataPoints(Picture picture, IReadOnlyList<Series> series)
    {
        List<Coordinates> points = [];
        foreach (var curve in series)
        {
            points.AddRange(curve.X.Zip(curve.Y, (x, y) => new Coordinates(x, y)));
        }

        if (picture is Chart chart)
        {
            points.AddRange(chart.Annotations.Select(note => new Coordinates(note.X, note.Y)));
        }

        foreach (double[] shape in (picture as PatchPlot)?.Shapes ?? [])
        {
            for (int i = 0; i + 1 < shape.Length; i += 2)
            {
                points.Add(new(shape[i], shape[i + 1]));
            }
        }

        return points.FindAll(point => double.IsFinite(point.X + point.Y));
    }

    private static Graduation[] Shortened(Graduation[] marks, Lettering lettering, float width) =>
        Array.ConvertAll(marks, mark =>
            mark.Label is null ? mark : mark with { Label = lettering.Fit(mark.Label, Lettering.TickSize, width) }
        );

    private static float Widest(Graduation[] marks, Lettering lettering) =>
        lettering.Widest(marks.Select(mark => mark.Label ?? ""));
}
