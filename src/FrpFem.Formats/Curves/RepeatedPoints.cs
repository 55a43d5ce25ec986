namespace FrpFem.Formats.Curves;

/// <summary>Makes one trace of a quantity that a file lists more than once, and says what it left out.</summary>
internal sealed class RepeatedPoints(List<string> warnings)
{
    // Neighbouring elements give a node values that differ by less than this share of the peak.
    private const double UsualScatter = 0.05;

    /// <summary>Pages continue one another. A table over the same stretch is another step, frame or region.</summary>
    public Trace Join(IEnumerable<Trace> tables)
    {
        var joined = tables.First();
        foreach (var table in tables.Skip(1))
        {
            bool overlaps = Math.Min(joined.End, table.End) > Math.Max(joined.Start, table.Start);
            if (overlaps)
            {
                WarnOfRepeat(table);
                joined = table;
            }
            else
            {
                joined = joined with { Points = [.. joined.Points, .. table.Points] };
            }
        }

        var trace = LastPass(joined);
        WarnOfScatter(trace);
        return trace;
    }

    // Under one header, the same distances may come round again for each step.
    private Trace LastPass(Trace trace)
    {
        List<CurvePoint> points = [.. trace.Points];
        int period = points.FindIndex(1, point => point.X == points[0].X);
        if (period < 2 || points.Count % period != 0)
        {
            return trace;
        }

        for (int i = period; i < points.Count; i++)
        {
            if (points[i].X != points[i - period].X)
            {
                return trace;
            }
        }

        var last = trace with { Points = points[^period..] };
        WarnOfRepeat(last);
        return last;
    }

    private void WarnOfRepeat(Trace later) =>
        warnings.Add(
            $"{later.Points[0].Place}: {later.YColumn.Name} is listed again over the same stretch, as for another "
                + "step or line, and the last listing is the one read."
        );

    private void WarnOfScatter(Trace trace)
    {
        static double Scatter(IEnumerable<CurvePoint> points) =>
            points.Max(point => point.Y) - points.Min(point => point.Y);

        double peak = trace.Points.Max(point => Math.Abs(point.Y));
        var widest = trace.Points.GroupBy(point => point.X).MaxBy(Scatter)!;
        if (Scatter(widest) > UsualScatter * peak)
        {
            warnings.Add(
                $"{widest.Last().Place}: {trace.YColumn.Name}: values at one x are averaged, although they differ by "
                    + Invariant($"{100 * Scatter(widest) / peak:F0}% of the peak. ")
                    + "Export one step, along one line inside the adhesive."
            );
        }
    }
}
