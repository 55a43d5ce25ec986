using FrpFem.Convergence;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Results;

/// <summary>The JSON and CSV forms of quantities studied over a series of meshes.</summary>
internal static class ConvergenceResults
{
    private static readonly string[] CsvColumns =
    [
        "quantity",
        "value",
        "verdict",
        "order",
        "extrapolated",
        "gci",
        "asymptotic",
        "growth",
        "reason",
        "bound",
        "least_squares.extrapolated",
        "least_squares.order",
        "least_squares.uncertainty",
        "error_bar",
        "error_bar_method",
        "trusted",
    ];

    public static JsonMap Quantities(IEnumerable<StudiedQuantity> quantities)
    {
        var json = new JsonMap();
        foreach (var quantity in quantities)
        {
            json[quantity.Name] = Json(quantity);
        }

        return json;
    }

    public static JsonMap Input(IReadOnlyList<double> sizes, IEnumerable<StudiedQuantity> quantities)
    {
        var json = new JsonMap { ["h"] = sizes };
        foreach (var quantity in quantities)
        {
            json[quantity.Name] = quantity.Values;
        }

        return json;
    }

    /// <summary>One row a quantity.</summary>
    public static OutputFile Verdicts(IEnumerable<StudiedQuantity> quantities) =>
        Csv.File("convergence.csv", CsvColumns, quantities.Select(CsvRow));

    /// <summary>One row a mesh, in the form that `frpfem gci` reads.</summary>
    public static OutputFile Meshes(IReadOnlyList<double> sizes, IEnumerable<StudiedQuantity> quantities) =>
        Csv.Columns("meshes.csv", [("h", sizes), .. quantities.Select(quantity => (quantity.Name, quantity.Values))]);

    public static string Name(this ErrorBarMethod method) =>
        method switch
        {
            ErrorBarMethod.Gci => "gci",
            ErrorBarMethod.Range => "range",
            ErrorBarMethod.LeastSquares => "least-squares",
            ErrorBarMethod.RoundOff => "round-off",
            _ => "reference",
        };

    private static string? YesOrNo(bool? flag) =>
        flag switch
        {
            true => "yes",
            false => "no",
            null => null,
        };

    private static object?[] CsvRow(StudiedQuantity quantity) =>
        [
            quantity.Name,
            quantity.Values[^1],
            quantity.Verdict.Name(),
            quantity.Order,
            quantity.Extrapolated,
            quantity.Gci,
            YesOrNo(quantity.Result.Asymptotic),
            quantity.Result.Growth,
            quantity.Reason,
            quantity.Bound,
            quantity.LeastSquares?.Extrapolated,
            quantity.LeastSquares?.Order,
            quantity.LeastSquares?.Uncertainty,
            quantity.ErrorBar,
            quantity.Result.ErrorBar?.Method.Name(),
            YesOrNo(quantity.IsTrusted),
        ];

    private static JsonMap Json(StudiedQuantity quantity) =>
        new()
        {
            ["value"] = quantity.Values[^1],
            ["uncertainty"] = quantity.Result.Uncertainty,
            ["verdict"] = quantity.Verdict,
            ["order"] = quantity.Order,
            ["extrapolated"] = quantity.Extrapolated,
            ["gci"] = quantity.Gci,
            ["asymptotic"] = quantity.Result.Asymptotic,
            ["growth"] = quantity.Result.Growth,
            ["reason"] = quantity.Reason,
            ["bound"] = quantity.Bound,
            ["least_squares"] = quantity.LeastSquares is { } fit ? Json(fit) : null,
            ["error_bar"] = quantity.ErrorBar,
            ["error_bar_method"] = quantity.Result.ErrorBar?.Method.Name(),
            ["reference"] = quantity.Reference,
            ["trusted"] = quantity.IsTrusted,
        };

    private static JsonMap Json(LeastSquaresEstimate fit) =>
        new()
        {
            ["extrapolated"] = fit.Extrapolated,
            ["order"] = fit.Order,
            ["uncertainty"] = fit.Uncertainty,
        };
}
