using FrpFem.Reports.Documents;
using ScottPlot;

namespace FrpFem.Reports.Figures;

/// <summary>Reduces a series to the points that make a visible difference.</summary>
internal static class Curves
{
    // A line's points closer together than this, in the sheet's units, look like one.
    private const double Indistinct = 0.2;

    // Dashing a line that runs on for miles outside the frame would never end, so it stops this many frames away.
    private const double Furthest = 30;

    /// <summary>The points in plotted coordinates; NaN marks a gap.</summary>
    public static List<Coordinates> Visible(Series series, AxisScale x, AxisScale y, PixelRect frame)
    {
        // As fractions of the frame.
        Coordinates[] points =
        [
            .. series.X.Zip(series.Y, (across, up) => new Coordinates(x.Fraction(across), y.Fraction(up))),
        ];
        List<Coordinates> kept = [];
        HashSet<(int Column, int Row)> marked = [];
        Coordinates? last = null;

        bool IsNewMark(Coordinates point) =>
            marked.Add(((int)(2 * point.X * frame.Width), (int)(2 * point.Y * frame.Height)));
        bool MovesOn(Coordinates point) =>
            last is not { } from
            || double.Hypot((point.X - from.X) * frame.Width, (point.Y - from.Y) * frame.Height) >= Indistinct;

        for (int i = 0; i < points.Length; i++)
        {
            var point = points[i];
            if (!IsInView(points, i))
            {
                if (last is not null)
                {
                    kept.Add(Coordinates.NaN);
                }

                last = null;
            }
            else if (series.Stroke == Stroke.None ? IsNewMark(point) : MovesOn(point))
            {
                kept.Add(new(OnScale(x, point.X), OnScale(y, point.Y)));
                last = point;
            }
        }

        return kept;
    }

    private static double OnScale(AxisScale scale, double fraction) =>
        scale.Min + (scale.Span * Math.Clamp(fraction, -Furthest, Furthest));

    // A point counts if it is in the frame, or the line to either neighbour may cross the frame.
    private static bool IsInView(Coordinates[] points, int index)
    {
        static bool Overlaps(double a, double b) => Math.Min(a, b) <= 1.001 && Math.Max(a, b) >= -0.001;

        var point = points[index];
        for (int other = Math.Max(0, index - 1); other <= Math.Min(points.Length - 1, index + 1); other++)
        {
            if (Overlaps(point.X, points[other].X) && Overlaps(point.Y, points[other].Y))
            {
                return true;
            }
        }

        return false;
    }
}
