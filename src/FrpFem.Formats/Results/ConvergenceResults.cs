using FrpFem.Formats.Output;
using FrpFem.Formats.Tables;
using FrpFem.PlateEnd;

namespace FrpFem.Formats.Results;

/// <summary>The JSON and CSV forms of quantities studied over a series of meshes.</summary>
internal static class ConvergenceResults
{
    private static readonly string[] CsvColumns =
    [
        "value",
        "verdict",
        "order",
        "extrapolated",
        "gci",
        "asymptotic",
        "growth",
        "reason",
    ];

    public static JsonMap Quantities(IEnumerable<Studied> quantities)
    {
        var json = new JsonMap();
        foreach (var quantity in quantities)
        {
            json[quantity.Key] = Json(quantity);
        }

        return json;
    }

    public static JsonMap Input(GciTable table)
    {
        var json = new JsonMap { ["h"] = table.Sizes };
        foreach (var (name, values) in table.Quantities)
        {
            json[name] = values;
        }

        return json;
    }

    /// <summary>One row a quantity.</summary>
    public static OutputFile Verdicts(IEnumerable<Studied> quantities) =>
        Csv.File(
            "convergence.csv",
            ["quantity", .. CsvColumns],
            quantities
                .Select(quantity => (quantity.Key, Json: Json(quantity)))
                .Select(row =>
                    CsvColumns
                        .Select(column =>
                            row.Json[column] switch
                            {
                                Verdict verdict => verdict.Name(),
                                bool flag => flag ? "yes" : "no",
                                var other => other,
                            }
                        )
                        .Prepend(row.Key)
                )
        );

    /// <summary>One row a mesh, in the form that `frpfem gci` reads.</summary>
    public static OutputFile Meshes(IReadOnlyList<double> sizes, IEnumerable<Studied> quantities) =>
        Csv.Columns("meshes.csv", [("h", sizes), .. quantities.Select(quantity => (quantity.Key, quantity.Values))]);

    private static JsonMap Json(Studied quantity) =>
        new()
        {
            ["value"] = quantity.Values[^1],
            ["uncertainty"] = quantity.Result.Uncertainty,
            ["verdict"] = quantity.Result.Verdict,
            ["order"] = quantity.Result.Order,
            ["extrapolated"] = quantity.Result.Extrapolated,
            ["gci"] = quantity.Result.Gci,
            ["asymptotic"] = quantity.Result.Asymptotic,
            ["growth"] = quantity.Result.Growth,
            ["reason"] = quantity.Result.Reason,
        };
}
