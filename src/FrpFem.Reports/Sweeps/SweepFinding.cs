using FrpFem.Formats.Sweeps;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Reports.Sweeps;

/// <summary>A sweep's result in a few sentences.</summary>
internal static class SweepFinding
{
    private static readonly (string Status, string Text)[] Troubles =
    [
        (RowStatus.Error, "had bad input"),
        (RowStatus.Fault, "made frpfem itself fail"),
        (RowStatus.NotConverged, "missed the tolerance"),
        (RowStatus.CheckMissed, "missed a strength check"),
        (RowStatus.NotJudged, "could not be judged, because a check declined"),
    ];

    public static string Of(SweepSummary summary) => string.Join(' ', Sentences(summary));

    /// <summary>"200 beams were run; 2 had bad input."</summary>
    public static string Tally(SweepSummary summary)
    {
        int rows = summary.Beams;
        List<string> parts = [BeamCount(rows) + (rows == 1 ? " was run" : " were run")];
        foreach (var (status, text) in Troubles)
        {
            if (summary.Count(status) > 0)
            {
                parts.Add(Invariant($"{summary.Count(status):N0} {text}"));
            }
        }

        return string.Join("; ", parts) + ".";
    }

    public static string BeamCount(int count) => count == 1 ? "1 beam" : Invariant($"{count:N0} beams");

    public static string Ratio(double value) => double.IsFinite(value) ? Invariant($"{value:F3}") : "–";

    public static string Percent(double fraction) =>
        double.IsFinite(fraction) ? Invariant($"{100 * fraction:F1}%") : "–";

    private static IEnumerable<string> Sentences(SweepSummary summary)
    {
        yield return Tally(summary);
        foreach (var notice in RowNotice.All.Where(notice => summary.Count(notice) > 0))
        {
            yield return $"On {BeamCount(summary.Count(notice))} {notice.Clause}.";
        }

        if (summary.NothingChanged)
        {
            yield return "All gave the same results, so nothing that was varied enters the plate's end stresses. "
                + "Strengths count only with --design.";
        }

        var judged = summary.Ratios.Where(ratio => ratio.Column.Judged).ToLookup(ratio => ratio.Column.Role);
        foreach (var test in judged[ColumnRole.TestRatio])
        {
            string scatter = test.Count > 1 ? $", with a scatter of {Percent(test.Scatter)}" : "";
            yield return $"{test.Column.Of} is {Ratio(test.Mean)} times {test.Column.Quantity} on average{scatter}.";
        }

        if (judged[ColumnRole.ModelRatio].MinBy(ratio => ratio.Min) is { } lowest)
        {
            yield return $"At its least safe, {lowest.Column.Of} gives {Ratio(lowest.Min)} times the "
                + $"{lowest.Column.Quantity} of the finite elements.";
        }

        var solid = summary.Ratios.Where(ratio => ratio.Column.Role == ColumnRole.SolidRatio);
        if (solid.MinBy(ratio => ratio.Min) is { } flattest)
        {
            yield return $"At its least safe, plane stress gives {Ratio(flattest.Min)} times the solid's "
                + $"{flattest.Column.Quantity} ({flattest.Column.Of}).";
        }

        if (summary.Limit is { } limit)
        {
            yield return Verdict(summary, Invariant($"{100 * limit.Fraction:G4}%"));
        }
    }

    private static string Verdict(SweepSummary summary, string limit)
    {
        List<string> failures = [];
        if (summary.Misses.Any())
        {
            failures.Add($"more than {limit} off in {string.Join(", ", summary.Misses.Select(miss => miss.Name))}");
        }

        if (summary.Unjudged > 0)
        {
            failures.Add($"{BeamCount(summary.Unjudged)} could not be judged, because a model declined or warned");
        }

        return failures.Count > 0
            ? $"Failed: {string.Join("; ", failures)}."
            : $"Every ratio that is judged is within {limit} of 1.";
    }
}
