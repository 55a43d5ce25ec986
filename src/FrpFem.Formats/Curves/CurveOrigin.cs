using FrpFem.ClosedForms;

namespace FrpFem.Formats.Curves;

/// <summary>Turns a file's x into the distance from the plate's end.</summary>
/// <param name="beam">The beam.</param>
/// <param name="origin">The file's x at the plate's end, in mm, if the user has given it.</param>
/// <param name="warnings">Where to report points that are moved or left out.</param>
internal sealed class CurveOrigin(Beam beam, double? origin, List<string> warnings)
{
    // A digitised point can miss the axis by this share of the curve's length.
    private const double Slip = 0.01;

    private const double RoundOff = 1e-9;

    /// <exception cref="InputException">The curve lies outside the plate, or misses the peaks.</exception>
    public List<MeasuredTrace> Measure(List<Trace> traces)
    {
        double start = traces.Min(trace => trace.Start);
        double end = traces.Max(trace => trace.End);
        double slip = Math.Min(Slip * (end - start), beam.Adhesive.Thickness);
        if (origin is null && start < -slip)
        {
            var trace = traces.First(each => each.Start == start);
            var place = trace.Points.First(point => point.X == start).Place;
            throw new InputException(
                $"{place}: {trace.XColumn.Name}: runs from the plate's end into the plate, and cannot be negative. "
                    + $"Say where the plate ends, as in {Options(traces)}."
            );
        }

        int direction = Direction(traces, origin);
        var measured = traces.ConvertAll(trace => new MeasuredTrace(trace, Measure(trace, direction, slip)));
        double window = new CutoffSection(beam).PeakWindow;
        if (measured.Find(curve => curve.Start >= window && curve.Role.IsAdhesive()) is { } late)
        {
            string remedy = origin is null ? $"as in {Options(traces)}" : "by a --curve-origin in mm";
            throw new InputException(
                Invariant($"{late.Trace.Points[0].Place.Source}: the curve starts at x = {late.Start:G5} mm, ")
                    + Invariant($"but peaks are sought up to {window:G5} mm. ")
                    + $"Measure x from the plate's end, {remedy}, and check its unit."
            );
        }

        return measured;
    }

    /// <summary>1 if the file's x grows into the plate, on the side with more of the curve; else −1.</summary>
    public static int Direction(List<Trace> traces, double? origin)
    {
        double middle = (traces.Min(trace => trace.Start) + traces.Max(trace => trace.End)) / 2;
        return origin > middle ? -1 : 1;
    }

    // The adhesive's stresses peak next to the plate's end.
    private static string Options(List<Trace> traces)
    {
        var trace = traces.Find(each => each.Role == CurveRole.Shear) ?? traces[0];
        var peak = trace.Points.MaxBy(point => Math.Abs(point.Y))!;
        bool endsAtLast = trace.Role.IsAdhesive() && trace.End - peak.X < (trace.End - trace.Start) / 4;
        double plateEnd = endsAtLast ? trace.End : trace.Start;
        if (trace.Start < 0 && Math.Abs(peak.X) < Math.Abs(peak.X - plateEnd))
        {
            plateEnd = 0;
        }

        string options = Invariant($"--curve-origin {plateEnd:G7}");
        bool isNegative = trace.Role == CurveRole.Shear && peak.Y < 0;
        return isNegative ? $"{options} (with {trace.Option(flip: true)}, as the shear is negative)" : options;
    }

    private Polyline Measure(Trace trace, int direction, double slip)
    {
        double Distance(CurvePoint point)
        {
            double distance = direction * (point.X - (origin ?? 0));
            return Math.Abs(distance) <= RoundOff * Math.Abs(point.X) ? 0 : distance;
        }

        // Solvers list a node once for each element, so values at one x are averaged.
        List<CurvePoint> stations = [];
        foreach (var same in trace.Points.GroupBy(Distance).OrderBy(group => group.Key))
        {
            stations.Add(new(same.First().Place, same.Key, same.Average(point => point.Y)));
        }

        var before = stations.FindAll(station => station.X < 0);
        var inside = stations.FindAll(station => station.X >= 0);
        bool lacksEnd = inside.Count > 0 && inside[0].X > 0;
        if (lacksEnd && before.Count > 0 && before[^1].X >= -slip)
        {
            var nearest = before[^1];
            warnings.Add(
                Invariant($"{nearest.Place}: the point lies {-nearest.X:G3} mm before the plate's end, ")
                    + "and is read at x = 0."
            );
            inside.Insert(0, nearest with { X = 0 });
            before.Remove(nearest);
        }

        if (before.Count > 0)
        {
            string points = before.Count == 1 ? "1 point lies" : Invariant($"{before.Count} points lie");
            warnings.Add($"{before[0].Place}: {points} before the plate's end, where the curve is not read.");
        }

        if (inside.Count < 2)
        {
            throw new InputException(
                $"{trace.Points[0].Place.Source}: {trace.YColumn.Name}: a curve needs values at two distances or more."
            );
        }

        return new([.. inside.Select(station => station.X)], [.. inside.Select(station => station.Y)]);
    }
}
