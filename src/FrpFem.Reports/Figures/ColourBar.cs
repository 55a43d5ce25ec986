using FrpFem.Reports.Documents;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>
/// A scale's bands as a strip, labelled at their edges. ScottPlot's own colour bar is a smooth bitmap.
/// </summary>
internal static class ColourBar
{
    public const float Height = 60;

    private const float LongestStrip = 460;

    public static void Draw(
        SKCanvas canvas,
        Paint paint,
        ColourScale scale,
        Lettering lettering,
        float width,
        float top
    )
    {
        var bands = Palette.Bands(scale);
        string[] labels = TickLabels.Of(scale.Levels);
        float widest = lettering.Widest(labels);
        float length = Math.Min(LongestStrip, width - widest - 16);
        var strip = SKRect.Create((width - length) / 2, top + 4, length, 12);
        float step = length / bands.Length;

        // Each band runs a little under the next, so that smoothing leaves no seam.
        using var ink = new SKPaint { IsAntialias = true, StrokeWidth = 0.7f };
        for (int band = 0; band < bands.Length; band++)
        {
            float left = strip.Left + (band * step);
            float right = Math.Min(left + step + 0.5f, strip.Right);
            ink.Color = bands[band].ToSKColor();
            canvas.DrawRect(new(left, strip.Top, right, strip.Bottom), ink);
        }

        ink.Color = SKColors.Black;
        ink.IsStroke = true;
        canvas.DrawRect(strip, ink);

        // As many edges are labelled as have room, and zero is among them.
        int stride = (int)Math.Ceiling((widest + 8) / step);
        int zero = Math.Max(0, Array.IndexOf(labels, "0"));
        for (int edge = zero % stride; edge < labels.Length; edge += stride)
        {
            float at = strip.Left + (edge * step);
            canvas.DrawLine(at, strip.Bottom, at, strip.Bottom + 3, ink);
            var label = lettering.Label(labels[edge], Lettering.TickSize, width, Alignment.UpperCenter);
            label.Render(canvas, new(at, strip.Bottom + 4), paint);
        }

        var title = lettering.Label(scale.Label, Lettering.LabelSize, width - 8, Alignment.UpperCenter);
        title.Render(canvas, new(width / 2, strip.Bottom + 22), paint);
    }
}
