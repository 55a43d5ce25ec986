using FrpFem.Reports.Documents;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>Puts each of a chart's texts beside its point: inside the axes, and clear of curves and earlier texts if it can be.</summary>
internal static class Annotations
{
    private const float Gap = 5,
        Height = 15;

    public static void Draw(SKCanvas canvas, Paint paint, Chart chart, Frame frame, Lettering lettering)
    {
        List<SKRect> placed = [];
        var area = frame.Box.ToSKRect();
        var ink = new Lazy<SKPoint[]>(() => [.. chart.Series.SelectMany(series => Trail(series, frame))]);
        foreach (var note in chart.Annotations)
        {
            var label = lettering.Label(note.Text, Lettering.TickSize, area.Width - (2 * Gap), Alignment.UpperLeft);
            var at = frame.Place(note.X, note.Y);
            float width = lettering.Width(label.Text, label.FontSize);
            var sides =
                from top in new[] { at.Y - Gap - Height, at.Y + Gap, at.Y - Gap - (2 * Height), at.Y + Gap + Height }
                from left in new[]
                {
                    at.X + Gap,
                    at.X - Gap - width,
                    Math.Max(area.Left + 1, Math.Min(at.X - (width / 2), area.Right - width - 1)),
                }
                let side = SKRect.Create(left, top, width, Height)
                where area.Contains(side)
                orderby placed.Any(side.IntersectsWith), ink.Value.Any(side.Contains)
                select side;
            foreach (var side in sides.Take(1))
            {
                placed.Add(side);
                label.Render(canvas, new(side.Left, side.Top), paint);
            }
        }
    }

    /// <summary>A series' points, and more along its line, too close together for a text to fit between them.</summary>
    private static IEnumerable<SKPoint> Trail(Series series, Frame frame)
    {
        SKPoint[] points = [.. series.X.Zip(series.Y, frame.Place)];
        return series.Stroke == Stroke.None
            ? points
            : points.Concat(
                points
                    .Zip(points.Skip(1))
                    .SelectMany(segment =>
                    {
                        var (from, step) = (segment.First, segment.Second - segment.First);
                        int parts = step.Length < 2000 ? (int)(step.Length / 4) : 0;
                        return Enumerable
                            .Range(0, parts)
                            .Select(part => from + new SKPoint(step.X * part / parts, step.Y * part / parts));
                    })
            );
    }
}
