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
    private const float Top = 10,
        Right = 26,
        FlattestGeometry = 70;

    public static Frame Of(Picture picture, IReadOnlyList<Series> series, Lettering lettering, float width)
    {
        var patches = picture as PatchPlot;
        bool equal = patches is { EqualAxes: true, X.Log: false, Y.Log: false };
        double margin =
            patches is null ? 0.05
            : equal ? 0.02
            : 0;
        var shapes = patches?.Patches.Select(patch => patch.Points).Concat(patches.Lines) ?? [];
        var points = series
            .SelectMany(curve => curve.X.Zip(curve.Y, (across, up) => (X: across, Y: up)))
            .Concat(
                shapes.SelectMany(shape =>
                    Enumerable.Range(0, shape.Length / 2).Select(i => (X: shape[2 * i], Y: shape[(2 * i) + 1]))
                )
            )
            .Concat((picture as Chart)?.Annotations.Select(note => (note.X, note.Y)) ?? [])
            .Where(point => double.IsFinite(point.X + point.Y));
        var x = AxisScale.Fit(picture.X, points.Select(point => point.X), margin);

        // A curve's part beyond the ends of the x axis must not stretch the y axis.
        var y = AxisScale.Fit(
            picture.Y,
            points
                .Where(point => patches is not null || x.Fraction(point.X) is >= -1e-9 and <= 1 + 1e-9)
                .Select(point => point.Y),
            margin
        );

        float room = width - Right - 60,
            height = Math.Max(230, 0.52f * width);
        if (equal)
        {
            double extra = Math.Max(0, (x.Span * FlattestGeometry / room) - y.Span) / 2;
            y = y with { Min = y.Min - extra, Max = y.Max + extra };
            height = (float)Math.Min(room * y.Span / x.Span, 0.7 * width);
        }

        var yMarks = y.Marks(Math.Max(3, (int)(height / 30)));
        float offset = 12 + Widest(yMarks),
            left = offset + 22,
            across = width - Right - left;
        if (equal)
        {
            double extra = Math.Max(0, (y.Span * FlattestGeometry / height) - x.Span) / 2;
            x = x with { Min = x.Min - extra, Max = x.Max + extra };
            double scale = Math.Min(across / x.Span, height / y.Span);
            (left, across, height) = (
                left + ((across - (float)(scale * x.Span)) / 2),
                (float)(scale * x.Span),
                (float)(scale * y.Span)
            );
        }

        var xMarks = x.Marks(Math.Max(2, (int)(across / Math.Max(width / 12, Widest(x.Marks(8)) + 16))));

        // A flat drawing leaves room above itself for the y axis's label.
        float top =
            Top + Math.Clamp((lettering.Width(picture.Y.Label, Lettering.LabelSize) - height) / 2, 0, equal ? 45 : 0);
        return new(new(left, left + across, top + height, top), x, y, xMarks, yMarks, offset);

        float Widest(Graduation[] marks) =>
            marks.Select(mark => lettering.Width(mark.Label ?? "", Lettering.TickSize)).DefaultIfEmpty(0).Max();
    }

    /// <summary>Where a point of the data falls on the sheet. One that is very far outside is brought nearer.</summary>
    public SKPoint Place(double x, double y) =>
        new(
            Box.Left + (Box.Width * (float)Math.Clamp(X.Fraction(x), -1000, 1000)),
            Box.Bottom - (Box.Height * (float)Math.Clamp(Y.Fraction(y), -1000, 1000))
        );
}
