using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Studies;

namespace FrpFem.Reports.Sensitivity;

/// <summary>A sensitivity study's JSON, report and table.</summary>
internal static class SensitivityOutcome
{
    public static Outcome Of(SensitivityStudy study, Display display) =>
        new("sensitivity", study.File.Values, Json(study), new SensitivityReport(study, display).Build)
        {
            Files = () => [Table(study)],
            Warnings = study.Warnings,
            Passed = study.Converged,
        };

    public static JsonMap Json(PeakPair pair) =>
        new() { ["peak_shear"] = pair.PeakShear, ["peak_peel"] = pair.PeakPeel };

    private static JsonMap Json(SensitivityStudy study)
    {
        var fe = study.Comparison.Fe;
        return new()
        {
            ["passed"] = study.Converged,
            ["fe"] = new JsonMap
            {
                ["end"] = fe.End.Name(),
                ["peak_shear"] = fe.PeakShear,
                ["peak_peel"] = fe.PeakPeel,
            },
            ["solid"] = study.Solid is null ? null : SolidResults.Of(study.Solid),
            ["inputs"] = ByName(study.Inputs, input => input.Key, input => Json(input, study)),
            ["assumptions"] = ByName(study.Assumptions, effect => effect.Name, Json),
            ["mesh_error"] = Json(study.MeshError),
            ["scatter"] = study.Scatter is { } scatter ? Json(scatter) : null,
            ["not_weighed"] = ByName(study.NotWeighed, entry => entry.Key, entry => entry.Value),
            ["declined"] = ScoreResults.Declined(study.Comparison),
        };
    }

    private static JsonMap Json(InputSlopes input, SensitivityStudy study)
    {
        var json = Json(input.Fe);
        json["value"] = study.File.Values.Number(input.Key);
        json["uncertainty"] = Json(input.Uncertainty);
        json["models"] = ByName(input.Models, model => model.Key, model => Json(model.Value));
        if (input.ScatterOfPeaks is { } part)
        {
            var scatter = Json(part);
            scatter["input"] = input.Scatter;
            json["scatter"] = scatter;
        }

        return json;
    }

    private static JsonMap Json(AssumptionEffect effect)
    {
        var json = Json(effect.Ratio);
        json["change"] = effect.Change;
        return json;
    }

    private static JsonMap ByName<T>(IEnumerable<T> items, Func<T, string> name, Func<T, object?> value)
    {
        var json = new JsonMap();
        foreach (var item in items)
        {
            json[name(item)] = value(item);
        }

        return json;
    }

    // One number a peak on every line, so that a spreadsheet can filter and chart it as it stands.
    private static OutputFile Table(SensitivityStudy study)
    {
        List<object?[]> rows = [];
        void Add(string kind, string name, string source, PeakPair pair) =>
            rows.Add([kind, name, source, pair.PeakShear, pair.PeakPeel]);

        foreach (var input in study.Inputs)
        {
            Add("slope", input.Key, "fe", input.Fe);
            foreach (var (model, slopes) in input.Models)
            {
                Add("slope", input.Key, model, slopes);
            }
        }

        foreach (var effect in study.Assumptions)
        {
            Add("ratio", effect.Name, "fe", effect.Ratio);
        }

        Add("fraction", "mesh_error", "fe", study.MeshError);
        if (study.Scatter is { } scatter)
        {
            Add("fraction", "scatter", "fe", scatter);
        }

        return Csv.File("sensitivity.csv", ["kind", "name", "source", "peak_shear", "peak_peel"], rows);
    }
}
