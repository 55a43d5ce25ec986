using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;
using FrpFem.Studies;
using FrpFem.Studies.Sweeps;
using static FrpFem.Reports.Sweeps.SweepFinding;

namespace FrpFem.Reports.Sweeps;

internal sealed class SweepReport(SweepResult result, Display display)
{
    private const string Unsafe = " A ratio below 1 is unsafe.";

    private static readonly string[] Assumptions =
    [
        "Each beam is the case below with the swept keys replaced. "
            + "Every beam's results are in sweep.csv, sweep.xlsx and sweep.h5.",
        "The scatter is the coefficient of variation: the sample's standard deviation over its mean.",
        "The statistics describe these beams, and change with the ranges that they were drawn from.",
    ];

    private static readonly (string Use, string Lead)[] Uses =
    [
        (ColumnUse.Key, "Columns that set keys"),
        (ColumnUse.Test, "Test results"),
        (ColumnUse.Passed, "Columns that pass through, and change no result"),
    ];

    private readonly SweepSummary summary = result.Summary;

    public Report Build(Values input)
    {
        string options = string.Join(' ', summary.Manifest.Description);
        List<Block> blocks =
        [
            new Paragraph("The sweep's options: " + options) { PageOnly = true },
            .. TableColumns(),
            .. Ratios(ColumnRole.ModelRatio, "Closed forms over the converged finite elements.", "Model", "Quantity"),
            .. Remarked(summary.Declined, "declines", "each decline"),
            .. Remarked(summary.Warned, "warns on", "each warn on"),
            .. Ratios(ColumnRole.SolidRatio, "Plane stress over the solid.", "Solid", "Quantity"),
            .. Ratios(ColumnRole.TestRatio, "Tests over predictions.", "Test", "Prediction"),
            .. Results(),
            .. new SweepFigures(summary, result.Plot, display).All(),
        ];
        var sketch = BeamSketch.Of(input);
        return new(summary.Manifest.Title, SweepFinding.Of(summary), blocks)
        {
            Sketch = sketch is null ? null : sketch with { Remark = "This is the case that the sweep starts from." },
            Assumptions = Assumptions,
        };
    }

    // A header that already says what it is needs no explaining.
    private static string Mapping(ColumnUse column) =>
        column.Use == ColumnUse.Passed || column.Header.StartsWith(column.Column, StringComparison.Ordinal)
            ? column.Header
            : $"{column.Header} as {column.Column}";

    // Models that say the same of the same beams share a line.
    private static IEnumerable<Paragraph> Remarked(IEnumerable<Remarks> remarks, string oneDoes, string severalDo)
    {
        foreach (var alike in remarks.GroupBy(OnWhichBeams, remark => remark.Model))
        {
            string verb = alike.Count() == 1 ? oneDoes : severalDo;
            yield return new($"{Phrase.And([.. alike])} {verb} {alike.Key}");
        }
    }

    private static string OnWhichBeams(Remarks remarks)
    {
        string first = remarks.Count > 1 ? "first in " : "";
        return Invariant($"{BeamCount(remarks.Count)} ({first}row {remarks.FirstRow}): {remarks.FirstReason}");
    }

    private static string[] RatioRow(ColumnStatistics ratio) =>
        [
            ratio.Column.Of,
            ratio.Column.Quantity,
            Invariant($"{ratio.Count:N0}"),
            Ratio(ratio.Mean),
            Percent(ratio.Scatter),
            Ratio(ratio.Min),
            Ratio(ratio.Max),
            Percent((double)ratio.BelowOne / ratio.Count),
        ];

    private IEnumerable<Paragraph> TableColumns()
    {
        foreach (var (use, lead) in Uses)
        {
            List<string> columns = [.. summary.Manifest.Table.Where(column => column.Use == use).Select(Mapping)];
            if (columns.Count > 0)
            {
                yield return new($"{lead}: {string.Join(", ", columns)}.");
            }
        }
    }

    private IEnumerable<Table> Ratios(ColumnRole role, string caption, string of, string quantity)
    {
        List<string[]> rows = [.. summary.Ratios.Where(ratio => ratio.Column.Role == role).Select(RatioRow)];
        if (rows.Count > 0)
        {
            Column[] columns =
            [
                new(of, Numeric: false),
                new(quantity, Numeric: false),
                new("Beams"),
                new("Mean"),
                new("Scatter"),
                new("Lowest"),
                new("Highest"),
                new("Unsafe"),
            ];
            yield return new(caption + Unsafe, columns, rows);
        }
    }

    private IEnumerable<Table> Results()
    {
        if (summary.Results.Count > 0)
        {
            Column[] columns =
            [
                new("Result", Numeric: false),
                new("Beams"),
                new("Mean"),
                new("Lowest"),
                new("Highest"),
            ];
            yield return new("Main results", columns, [.. summary.Results.Select(ResultRow)]);
        }
    }

    private string[] ResultRow(ColumnStatistics values)
    {
        var dimension = values.Column.Dimension;
        return
        [
            display.Label(values.Name, dimension),
            Invariant($"{values.Count:N0}"),
            display.Number(values.Mean, dimension),
            display.Number(values.Min, dimension),
            display.Number(values.Max, dimension),
        ];
    }
}
