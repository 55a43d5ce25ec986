using FrpFem.Reports.Documents;
using ScottPlot;

namespace FrpFem.Reports.Figures;

/// <summary>Reduces a series to the points that make a visible difference.</summary>
internal static class Curves
{
    /// <summary>The points in plotted coordinates; NaN marks a gap.</summary>
    public static List<Coordinates> Visible(Series series, AxisScale x, AxisScale y, PixelRect frame)
    {
        (double X, double Y)[] points =
        [
            .. series.X.Zip(series.Y, (across, up) => (x.Fraction(across), y.Fraction(up))),
        ];
        List<Coordinates> kept = [];
        HashSet<(int, int)> taken = [];
        (double X, double Y) last = (double.NaN, double.NaN);
        foreach (var (i, point) in points.Index())
        {
            if (double.IsNaN(point.X + point.Y) || !(Crosses(i, i - 1) || Crosses(i, i + 1) || Crosses(i, i)))
            {
                kept.AddRange(double.IsNaN(last.X) ? [] : [Coordinates.NaN]);
                last = (double.NaN, double.NaN);
            }
            else if (
                series.Stroke == Stroke.None
                    ? taken.Add(((int)(2 * point.X * frame.Width), (int)(2 * point.Y * frame.Height)))
                    : !(double.Hypot((point.X - last.X) * frame.Width, (point.Y - last.Y) * frame.Height) < 0.2)
            )
            {
                // Dashing a line that runs on for miles outside the frame would never end.
                kept.Add(
                    new(
                        x.Min + (x.Span * Math.Clamp(point.X, -30, 30)),
                        y.Min + (y.Span * Math.Clamp(point.Y, -30, 30))
                    )
                );
                last = point;
            }
        }

        return kept;

        bool Crosses(int a, int b) =>
            b >= 0 && b < points.Length && Overlaps(points[a].X, points[b].X) && Overlaps(points[a].Y, points[b].Y);

        static bool Overlaps(double a, double b) => Math.Min(a, b) <= 1.001 && Math.Max(a, b) >= -0.001;
    }
}
