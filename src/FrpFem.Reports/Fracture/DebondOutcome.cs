using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Fracture;

/// <summary>The JSON, report and files of the debond command.</summary>
internal static class DebondOutcome
{
    public static Outcome Of(DebondResult result, CaseFile file, Display display)
    {
        var json = new JsonMap
        {
            ["passed"] = result.Converged,
            ["fe"] = PlateEndResults.Fe(result.Fe),
            ["debond"] = FractureResults.Debond(result),
            ["models"] = FractureResults.Models(result),
            ["declined"] = FractureResults.Declined(result),
        };
        return new("debond", file.Values, json, () => new DebondReport(result, display).Build(file.Title))
        {
            Files = () => FractureResults.Tables(result),
            Warnings = [.. file.Warnings, .. result.Warnings],
            Passed = result.Converged,
        };
    }
}
