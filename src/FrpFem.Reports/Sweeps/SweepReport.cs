using FrpFem.Formats;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Reports.Sweeps;

internal sealed class SweepReport(SweepSummary summary, IReadOnlyList<string> plot, Display display)
{
    private readonly SweepManifest manifest = summary.Manifest;

    public Report Build() =>
        new(
            manifest.Title,
            string.Join(' ', Findings()),
            [
                new Paragraph("The sweep's options: " + string.Join(' ', manifest.Description)) { PageOnly = true },
                .. Ratios(
                    ColumnRole.ModelRatio,
                    "Closed forms over the converged finite elements. A ratio below 1 is unsafe.",
                    "Model",
                    "Quantity"
                ),
                .. Ratios(
                    ColumnRole.TestRatio,
                    "Tests over predictions. A ratio below 1 is unsafe.",
                    "Test",
                    "Prediction"
                ),
                .. Strengths(),
                .. new SweepFigures(summary, plot, display).All(),
            ]
        )
        {
            Sketch = BeamSketch.Of(CaseFile.Parse(manifest.Input, manifest.Title).Values) is { } sketch
                ? sketch with
                {
                    Remark = "This is the case that the sweep starts from.",
                }
                : null,
            Assumptions =
            [
                "Each beam is the case below with the swept keys replaced. Every beam's results are in sweep.csv and sweep.h5.",
                "The scatter is the coefficient of variation: the sample's standard deviation over its mean.",
                "The statistics describe these beams, and change with the ranges that they were drawn from.",
            ],
        };

    /// <summary>"200 beams were run; 2 had bad input."</summary>
    public static string Tally(SweepSummary summary)
    {
        (string Status, string Text)[] kinds =
        [
            (RowStatus.Error, "had bad input"),
            (RowStatus.NotConverged, "missed the tolerance"),
            (RowStatus.CheckMissed, "missed a strength check"),
        ];
        var troubles = kinds
            .Where(kind => summary.Count(kind.Status) > 0)
            .Select(kind => Invariant($"; {summary.Count(kind.Status):N0} {kind.Text}"));
        return Invariant(
            $"{summary.Manifest.Rows:N0} {(summary.Manifest.Rows == 1 ? "beam was" : "beams were")} run{string.Concat(troubles)}."
        );
    }

    private static string Ratio(double value) => double.IsFinite(value) ? Invariant($"{value:F3}") : "–";

    private static string Percent(double fraction) =>
        double.IsFinite(fraction) ? Invariant($"{100 * fraction:F1}%") : "–";

    private IEnumerable<string> Findings()
    {
        yield return Tally(summary);
        var judged = summary.Ratios.Where(ratio => ratio.Column.Judged).ToLookup(ratio => ratio.Column.Role);
        foreach (var test in judged[ColumnRole.TestRatio])
        {
            yield return $"{test.Column.Of} is {Ratio(test.Mean)} times {test.Column.Quantity} on average{(test.Count > 1 ? $", with a scatter of {Percent(test.Scatter)}" : "")}.";
        }

        if (judged[ColumnRole.ModelRatio].MinBy(ratio => ratio.Min) is { } lowest)
        {
            yield return $"At its least safe, {lowest.Column.Of} gives {Ratio(lowest.Min)} times the {lowest.Column.Quantity} of the finite elements.";
        }

        if (summary.Limit is { } limit)
        {
            yield return summary.Misses.Any()
                ? Invariant(
                    $"Failed: more than {100 * limit.Fraction:G4}% off in {string.Join(", ", summary.Misses.Select(miss => miss.Column.Name))}."
                )
                : Invariant($"Every ratio that is judged is within {100 * limit.Fraction:G4}% of 1.");
        }
    }

    private IEnumerable<Table> Ratios(ColumnRole role, string caption, string of, string quantity)
    {
        List<IReadOnlyList<string>> rows =
        [
            .. summary
                .Ratios.Where(ratio => ratio.Column.Role == role)
                .Select(
                    IReadOnlyList<string> (ratio) =>
                        [
                            ratio.Column.Of,
                            ratio.Column.Quantity,
                            Invariant($"{ratio.Count:N0}"),
                            Ratio(ratio.Mean),
                            Percent(ratio.Scatter),
                            Ratio(ratio.Min),
                            Ratio(ratio.Max),
                            Percent((double)ratio.Unsafe / ratio.Count),
                        ]
                ),
        ];
        return rows.Count == 0
            ? []
            :
            [
                new(
                    caption,
                    [
                        new(of, false),
                        new(quantity, false),
                        new("Beams"),
                        new("Mean"),
                        new("Scatter"),
                        new("Lowest"),
                        new("Highest"),
                        new("Unsafe"),
                    ],
                    rows
                ),
            ];
    }

    private IEnumerable<Table> Strengths()
    {
        List<IReadOnlyList<string>> rows =
        [
            .. summary.Strengths.Select(
                IReadOnlyList<string> (result) =>
                    [
                        display.Label(result.Column.Name, result.Column.Dimension),
                        Invariant($"{result.Count:N0}"),
                        .. Array.ConvertAll([result.Mean, result.Min, result.Max], value =>
                            display.Number(value, result.Column.Dimension)
                        ),
                    ]
            ),
        ];
        return rows.Count == 0
            ? []
            :
            [
                new(
                    "Strength checks",
                    [new("Result", false), new("Beams"), new("Mean"), new("Lowest"), new("Highest")],
                    rows
                ),
            ];
    }
}
