using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Sweeps;

/// <summary>How a sweep's beams are drawn in a chart.</summary>
internal static class SweepSeries
{
    // A curve of more points than this has no markers.
    private const int MostMarked = 40;

    private static readonly Stroke[] Strokes =
    [
        Stroke.Dashed,
        Stroke.Dotted,
        Stroke.DashDot,
        Stroke.LongDash,
        Stroke.DashDotDot,
    ];

    private static readonly Marker[] Markers =
    [
        Marker.Circle,
        Marker.Square,
        Marker.Triangle,
        Marker.Diamond,
        Marker.Cross,
    ];

    /// <summary>A curve if the beams may be joined and no two share an x, or else separate points.</summary>
    public static Series Of(string label, double[] x, double[] y, int style, bool mayJoin) =>
        mayJoin && x.Distinct().Count() == x.Length ? Curve(label, x, y, style) : Cloud(label, x, y, style);

    /// <summary>Separate points, which are smaller the more there are. Styles count from 0.</summary>
    public static Series Cloud(string label, double[] x, double[] y, int style = 0) =>
        new(label, x, y)
        {
            Stroke = Stroke.None,
            Marker = Markers[style % Markers.Length],
            Colour = style + 1,
            Weight = x.Length switch
            {
                <= 100 => 1,
                <= 600 => 0.6,
                _ => 0.35,
            },
        };

    /// <summary>Points that are joined from left to right.</summary>
    public static Series Curve(string label, double[] x, double[] y, int style)
    {
        double[] across = [.. x];
        double[] up = [.. y];
        Array.Sort(across, up);
        return new(label, across, up)
        {
            Stroke = Strokes[style % Strokes.Length],
            Marker = x.Length > MostMarked ? Marker.None : Markers[style % Markers.Length],
            Colour = style + 1,
        };
    }

    /// <summary>A thin black line across the range of x.</summary>
    public static Series Level(double[] x, double level)
    {
        double[] known = [.. x.Where(double.IsFinite).DefaultIfEmpty(double.NaN)];
        return new("", [known.Min(), known.Max()], [level, level]) { Weight = 0.6 };
    }
}
