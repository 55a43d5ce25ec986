using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;

namespace FrpFem.Reports.Sweeps;

/// <summary>
/// Values over two parameters as coloured cells: one for each point of a grid, or else bins that beams share.
/// </summary>
internal static class SweepMap
{
    private const int MaxLevels = 40;
    private const int Bands = 11;

    /// <summary>
    /// Null if the beams do not spread both ways. Values below the centre, if there is one, are unsafe.
    /// </summary>
    public static PatchPlot? Of(
        Axis x,
        double[] across,
        Axis y,
        double[] up,
        string label,
        double[] values,
        double? centre
    )
    {
        List<MapPoint> points = [];
        for (int i = 0; i < values.Length; i++)
        {
            if (HasPlace(across[i], x) && HasPlace(up[i], y) && double.IsFinite(values[i]))
            {
                points.Add(new(across[i], up[i], values[i]));
            }
        }

        if (points.DistinctBy(point => point.X).Count() < 2 || points.DistinctBy(point => point.Y).Count() < 2)
        {
            return null;
        }

        double[] columns = Edges(points.ConvertAll(point => point.X), x.Log);
        double[] rows = Edges(points.ConvertAll(point => point.Y), y.Log);
        var cells = Cells(points, columns, rows);

        // A cell's mean would hide its unsafe beams.
        bool shared = cells.Count < points.Count;
        var hidden = points.FindAll(point => shared && point.Value < centre);
        double[] means = [.. cells.Select(cell => cell.Value).Order()];
        return new(x with { Min = columns[0], Max = columns[^1] }, y with { Min = rows[0], Max = rows[^1] }, cells)
        {
            Scale = new(label, Levels(means, centre), centre) { LowIsUnsafe = true },
            Lines = [.. cells.Select(cell => cell.Points)],
            Series = hidden.Count > 0 ? [Dots(hidden)] : [],
            EqualAxes = false,
        };
    }

    private static bool HasPlace(double value, Axis axis) => double.IsFinite(value) && (!axis.Log || value > 0);

    private static List<Patch> Cells(List<MapPoint> points, double[] columns, double[] rows)
    {
        List<Patch> cells = [];
        foreach (var cell in points.GroupBy(point => (Column: Bin(columns, point.X), Row: Bin(rows, point.Y))))
        {
            double left = columns[cell.Key.Column];
            double right = columns[cell.Key.Column + 1];
            double bottom = rows[cell.Key.Row];
            double top = rows[cell.Key.Row + 1];
            double[] outline = [left, bottom, right, bottom, right, top, left, top, left, bottom];
            cells.Add(new(outline, cell.Average(point => point.Value)));
        }

        return cells;
    }

    private static Series Dots(List<MapPoint> points) =>
        new("unsafe beam", points.ConvertAll(point => point.X), points.ConvertAll(point => point.Y))
        {
            Stroke = Stroke.None,
            Marker = Marker.Circle,
            Weight = points.Count <= 200 ? 0.85 : 0.55,
        };

    private static int Bin(double[] edges, double value) =>
        Math.Clamp(edges.Count(edge => edge <= value) - 1, 0, edges.Length - 2);

    private static double[] Edges(List<double> values, bool log)
    {
        double[] levels = [.. values.Distinct().Order().Select(value => log ? Math.Log(value) : value)];
        bool isGrid = levels.Length <= Math.Min(MaxLevels, (values.Count + 1) / 2);
        double[] edges = isGrid ? EdgesBetween(levels) : EvenEdges(levels[0], levels[^1], values.Count);
        return log ? Array.ConvertAll(edges, Math.Exp) : edges;
    }

    // Halfway between the levels, and as far beyond the outer ones.
    private static double[] EdgesBetween(double[] levels)
    {
        var edges = new double[levels.Length + 1];
        for (int i = 1; i < levels.Length; i++)
        {
            edges[i] = (levels[i - 1] + levels[i]) / 2;
        }

        edges[0] = (2 * levels[0]) - edges[1];
        edges[^1] = (2 * levels[^1]) - edges[^2];
        return edges;
    }

    private static double[] EvenEdges(double least, double most, int beams)
    {
        // More beams give both more bins and more beams in each. The margin keeps the outermost dots off the frame.
        int bins = Math.Clamp((int)(1.3 * Math.Cbrt(beams)), 3, 20);
        double margin = 0.02 * (most - least);
        return MathNet.Numerics.Generate.LinearSpaced(bins + 1, least - margin, most + margin);
    }

    // The centre is an edge, so that no band holds both safe and unsafe cells.
    private static double[] Levels(double[] sorted, double? centre)
    {
        // The few most extreme cells share the end colours.
        int clipped = sorted.Length / 50;
        double low = Math.Min(sorted[clipped], centre ?? double.MaxValue);
        double high = Math.Max(sorted[^(clipped + 1)], centre ?? double.MinValue);
        double narrowest = Math.Max(1e-3 * Math.Abs(high), 1e-9);
        double step = AxisScale.RoundStep(Math.Max(high - low, narrowest) / Bands);

        double origin = centre ?? 0;
        double first = Math.Floor((low - origin) / step);
        double last = Math.Ceiling((high - origin) / step);
        bool onlyClippedCellsAreUnsafe = low == centre && sorted[0] < centre;
        if (onlyClippedCellsAreUnsafe)
        {
            first--;
        }

        int bands = (int)Math.Max(1, last - first);
        return [.. Enumerable.Range(0, bands + 1).Select(i => origin + ((first + i) * step))];
    }

    private sealed record MapPoint(double X, double Y, double Value);
}
