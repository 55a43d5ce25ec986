using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;

namespace FrpFem.Reports.Sweeps;

/// <summary>Values over two parameters as coloured cells: one for each point of a grid, or else bins that several beams share.</summary>
internal static class SweepMap
{
    private const int MaxLevels = 40,
        Bands = 11;

    /// <summary>Null if the beams do not spread both ways.</summary>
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
        var points = across
            .Zip(up, values)
            .Where(point => double.IsFinite(point.First + point.Second + point.Third))
            .ToList();
        if (points.DistinctBy(point => point.First).Count() < 2 || points.DistinctBy(point => point.Second).Count() < 2)
        {
            return null;
        }

        double[] columns = Edges([.. points.Select(point => point.First)], x.Log),
            rows = Edges([.. points.Select(point => point.Second)], y.Log);
        List<Patch> cells =
        [
            .. points
                .GroupBy(point => (I: Bin(columns, point.First), J: Bin(rows, point.Second)), point => point.Third)
                .Select(cell =>
                {
                    double left = columns[cell.Key.I],
                        right = columns[cell.Key.I + 1],
                        bottom = rows[cell.Key.J],
                        top = rows[cell.Key.J + 1];
                    return new Patch(
                        [left, bottom, right, bottom, right, top, left, top, left, bottom],
                        cell.Average()
                    );
                }),
        ];

        // A cell's mean would hide its unsafe beams.
        var low = points.Where(point => cells.Count < points.Count && point.Third < centre).ToList();
        var dots = new Series(
            "unsafe beam",
            [.. low.Select(point => point.First)],
            [.. low.Select(point => point.Second)]
        )
        {
            Stroke = Stroke.None,
            Marker = Marker.Circle,
            Weight = low.Count <= 200 ? 0.85 : 0.55,
        };
        return new(x with { Min = columns[0], Max = columns[^1] }, y with { Min = rows[0], Max = rows[^1] }, cells)
        {
            Scale = new(label, Levels([.. cells.Select(cell => cell.Value).Order()], centre), centre)
            {
                LowIsUnsafe = true,
            },
            Lines = [.. cells.Select(cell => cell.Points)],
            Series = low.Count > 0 ? [dots] : [],
            EqualAxes = false,
        };
    }

    private static int Bin(double[] edges, double value) =>
        Math.Clamp(edges.Count(edge => edge <= value) - 1, 0, edges.Length - 2);

    private static double[] Edges(double[] values, bool log)
    {
        double[] levels = [.. values.Distinct().Order().Select(value => log ? Math.Log(value) : value)];

        // More beams give both more bins and more beams in each.
        int bins = Math.Clamp((int)(1.3 * Math.Cbrt(values.Length)), 3, 20);

        // The margin keeps the outermost beams' dots off the frame.
        const double Margin = 0.02;
        IEnumerable<double> edges =
            levels.Length <= Math.Min(MaxLevels, (values.Length + 1) / 2)
                ?
                [
                    (1.5 * levels[0]) - (levels[1] / 2),
                    .. levels.Zip(levels.Skip(1), (a, b) => (a + b) / 2),
                    (1.5 * levels[^1]) - (levels[^2] / 2),
                ]
                : Enumerable
                    .Range(0, bins + 1)
                    .Select(i => double.Lerp(levels[0], levels[^1], ((1 + (2 * Margin)) * i / bins) - Margin));
        return [.. edges.Select(edge => log ? Math.Exp(edge) : edge)];
    }

    // The centre is an edge, so that no band holds both safe and unsafe cells. The few most extreme cells share the end colours.
    private static double[] Levels(double[] sorted, double? centre)
    {
        int clipped = sorted.Length / 50;
        double low = Math.Min(sorted[clipped], centre ?? double.MaxValue),
            high = Math.Max(sorted[^(clipped + 1)], centre ?? double.MinValue),
            origin = centre ?? 0;
        double step = AxisScale.RoundStep(Math.Max(high - low, Math.Max(1e-3 * Math.Abs(high), 1e-9)) / Bands);
        double first = Math.Floor((low - origin) / step) - (low == centre && sorted[0] < centre ? 1 : 0),
            last = Math.Ceiling((high - origin) / step);
        return [.. Enumerable.Range(0, (int)Math.Max(1, last - first) + 1).Select(i => origin + ((first + i) * step))];
    }
}
