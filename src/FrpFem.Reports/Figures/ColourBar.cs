using FrpFem.Reports.Documents;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>A scale's bands as a strip, labelled at their edges. ScottPlot's own colour bar is a smooth bitmap.</summary>
internal static class ColourBar
{
    public const float Height = 60;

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
        string[] labels = AxisScale.Labels(scale.Levels);
        float widest = labels.Select(label => lettering.Width(label, Lettering.TickSize)).DefaultIfEmpty(0).Max();
        float length = Math.Min(460, width - widest - 16),
            left = (width - length) / 2,
            step = length / bands.Length,
            bottom = top + 16;

        using var ink = new SKPaint { IsAntialias = true, StrokeWidth = 0.7f };
        foreach (var (band, colour) in bands.Index())
        {
            ink.Color = colour.ToSKColor();
            canvas.DrawRect(
                new(left + (band * step), top + 4, Math.Min(left + ((band + 1) * step) + 0.5f, left + length), bottom),
                ink
            );
        }

        (ink.Color, ink.IsStroke) = (SKColors.Black, true);
        canvas.DrawRect(new(left, top + 4, left + length, bottom), ink);

        int stride = (int)Math.Ceiling((widest + 8) / step),
            zero = Math.Max(0, Array.IndexOf(labels, "0"));
        foreach (var (edge, label) in labels.Index().Where(label => (label.Index - zero) % stride == 0))
        {
            float at = left + (edge * step);
            canvas.DrawLine(at, bottom, at, bottom + 3, ink);
            lettering
                .Label(label, Lettering.TickSize, width, Alignment.UpperCenter)
                .Render(canvas, new(at, bottom + 4), paint);
        }

        lettering
            .Label(scale.Label, Lettering.LabelSize, width - 8, Alignment.UpperCenter)
            .Render(canvas, new(width / 2, bottom + 22), paint);
    }
}
