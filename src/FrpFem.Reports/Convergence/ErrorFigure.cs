using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Convergence;

/// <summary>Each quantity's error on every mesh, against its reference value or else its limit.</summary>
internal static class ErrorFigure
{
    private const int MostSeries = 10;

    private static readonly Marker[] Markers =
    [
        Marker.Circle,
        Marker.Square,
        Marker.Triangle,
        Marker.Diamond,
        Marker.Cross,
    ];

    private static readonly Stroke[] Strokes =
    [
        Stroke.Solid,
        Stroke.Dashed,
        Stroke.DashDot,
        Stroke.Dotted,
        Stroke.LongDash,
        Stroke.DashDotDot,
    ];

    /// <summary>The figure, or nothing if no quantity has a value to measure from.</summary>
    public static IEnumerable<Figure> Of(
        IEnumerable<Shown> quantities,
        string axis,
        IReadOnlyList<double> meshes,
        string caption
    )
    {
        List<Series> series = [];
        foreach (var shown in quantities)
        {
            if (Errors(shown.Studied) is { } errors)
            {
                series.Add(
                    new(shown.Title, meshes, errors)
                    {
                        Marker = Markers[series.Count % Markers.Length],
                        Stroke = Strokes[series.Count % Strokes.Length],
                        Colour = series.Count,
                    }
                );
            }
        }

        if (series.Count > MostSeries)
        {
            caption += Invariant($" The first {MostSeries} of {series.Count} quantities are drawn.");
        }

        var chart = new Chart(new(axis, Log: true), new("Error (%)", Log: true), [.. series.Take(MostSeries)]);
        return series.Count == 0 ? [] : [new("error", caption, chart)];
    }

    // An error of zero has no place on a logarithmic axis.
    private static double[]? Errors(StudiedQuantity studied)
    {
        double limit = studied.Reference?.Value ?? studied.Extrapolated ?? 0;
        if (limit == 0 || studied.Values.All(value => value == limit))
        {
            return null;
        }

        return [.. studied.Values.Select(value => value == limit ? double.NaN : 100 * Math.Abs((value / limit) - 1))];
    }
}
