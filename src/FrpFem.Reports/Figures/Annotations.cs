using FrpFem.Reports.Documents;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>
/// Puts a chart's texts beside their points: inside the axes, and if possible clear of curves and each other.
/// </summary>
internal static class Annotations
{
    private const float Gap = 5;
    private const float Height = 15;

    // A curve is traced by dots this far apart, too close for a text to fit between them.
    private const float DotSpacing = 4;

    // A longer stretch of curve runs far outside the frame, and is not traced.
    private const float LongestTraced = 2000;

    public static void Draw(SKCanvas canvas, Paint paint, Chart chart, Frame frame, Lettering lettering)
    {
        if (chart.Annotations.Count == 0)
        {
            return;
        }

        List<SKRect> placed = [];
        var area = frame.Box.ToSKRect();
        List<SKPoint> ink = [.. chart.Series.SelectMany(series => Trace(series, frame))];
        foreach (var note in chart.Annotations)
        {
            var label = lettering.Label(note.Text, Lettering.TickSize, area.Width - (2 * Gap), Alignment.UpperLeft);
            float width = lettering.Width(label.Text, label.FontSize);
            var places = PlacesBeside(frame.Place(note.X, note.Y), width, area);
            if (places.Count == 0)
            {
                continue;
            }

            // Covering another text is worse than covering a curve.
            int Clashes(SKRect place) =>
                (placed.Exists(place.IntersectsWith) ? 2 : 0) + (ink.Exists(place.Contains) ? 1 : 0);
            var best = places.MinBy(Clashes);
            placed.Add(best);
            label.Render(canvas, new(best.Left, best.Top), paint);
        }
    }

    // The places inside the axes where a text could stand, the most natural first.
    private static List<SKRect> PlacesBeside(SKPoint at, float width, SKRect area)
    {
        float above = at.Y - Gap - Height;
        float below = at.Y + Gap;
        float centred = Math.Max(area.Left + 1, Math.Min(at.X - (width / 2), area.Right - width - 1));
        List<SKRect> places = [];
        foreach (float top in (float[])[above, below, above - Height, below + Height])
        {
            foreach (float left in (float[])[at.X + Gap, at.X - Gap - width, centred])
            {
                places.Add(SKRect.Create(left, top, width, Height));
            }
        }

        return places.FindAll(area.Contains);
    }

    // A series' points, and dots along its line.
    private static List<SKPoint> Trace(Series series, Frame frame)
    {
        SKPoint[] points = [.. series.X.Zip(series.Y, frame.Place)];
        List<SKPoint> dots = [.. points];
        for (int i = 1; i < points.Length && series.Stroke != Stroke.None; i++)
        {
            var step = points[i] - points[i - 1];
            int parts = step.Length < LongestTraced ? (int)(step.Length / DotSpacing) : 0;
            for (int part = 1; part < parts; part++)
            {
                dots.Add(points[i - 1] + new SKPoint(step.X * part / parts, step.Y * part / parts));
            }
        }

        return dots;
    }
}
