using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Formats.Sweeps;
using FrpFem.Reports.Documents;
using FrpFem.Studies;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Reports.Sweeps;

/// <summary>A sweep's JSON, report and files.</summary>
internal static class SweepOutcome
{
    public static Outcome Of(SweepResult result, Display display)
    {
        var manifest = result.Manifest;
        var input = CaseFile.Parse(manifest.Input, manifest.Title).Values;
        return new("sweep", input, Json(result.Summary), () => new SweepReport(result, display).Build(input))
        {
            Files = () => SweepFiles.Of(manifest, result.Cells),
            Warnings = result.Warnings,
            Passed = result.Passed,
        };
    }

    /// <summary>Each row's cells under their columns' names, for JSON that has no sweep.csv beside it.</summary>
    public static IEnumerable<JsonMap> Rows(SweepResult result)
    {
        foreach (object?[] cells in result.Cells)
        {
            var row = new JsonMap();
            foreach (var (column, cell) in result.Manifest.Columns.Zip(cells))
            {
                row[column.Name] = column.IsText ? cell : SweepColumn.Number(cell);
            }

            yield return row;
        }
    }

    private static JsonMap Json(SweepSummary summary)
    {
        var json = new JsonMap
        {
            ["passed"] = summary.Passed,
            ["sweep"] = summary.Manifest.Description,
            ["shard"] = summary.Manifest.Shard?.ToString(),
            ["beams"] = summary.Manifest.Rows,
            ["bad_rows"] = summary.Count(RowStatus.Error),
            ["faults"] = summary.Count(RowStatus.Fault),
            ["not_converged"] = summary.Count(RowStatus.NotConverged),
            ["checks_missed"] = summary.Count(RowStatus.CheckMissed),
            ["not_judged"] = summary.Count(RowStatus.NotJudged),
            ["skipped"] = summary.Count(RowStatus.Skipped),
            ["table_columns"] = summary.Manifest.Table.Select(ManifestJson.ToJson),
            ["declined"] = summary.Declined.Select(Json),
            ["warned"] = summary.Warned.Select(Json),
            ["ratios"] = summary.Ratios.Select(Json),
        };
        foreach (var notice in RowNotice.All)
        {
            json[notice.Name] = summary.Count(notice);
        }

        return json;
    }

    private static JsonMap Json(Remarks remarks) =>
        new()
        {
            ["model"] = remarks.Model,
            ["count"] = remarks.Count,
            ["first_row"] = remarks.FirstRow,
            ["reason"] = remarks.FirstReason,
        };

    private static JsonMap Json(ColumnStatistics ratio) =>
        new()
        {
            ["column"] = ratio.Name,
            ["count"] = ratio.Count,
            ["mean"] = ratio.Mean,
            ["cov"] = ratio.Scatter,
            ["min"] = ratio.Min,
            ["max"] = ratio.Max,
            ["below_one"] = ratio.BelowOne,
        };
}
