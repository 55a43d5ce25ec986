using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Sensitivity;
using FrpFem.Reports.Solid;

namespace FrpFem.Reports.PlateEnd;

/// <summary>A comparison, ready to show.</summary>
internal static class CompareOutcome
{
    public static Outcome Of(
        CaseFile file,
        Comparison comparison,
        ErrorLimit? limit,
        Display display,
        SolidResult? solid = null
    )
    {
        var fe = comparison.Fe;
        bool settled = ((fe.Converged && fe.FractureSettled) || fe.IsOnChosenMesh) && solid?.Converged != false;
        bool passed = settled && limit?.Passes(comparison) != false;
        Values[] formulas = [.. comparison.Given.OfType<FormulaModel>().Select(model => model.Values)];

        var json = PlateEndResults.Ends(fe);
        json.Insert(0, "passed", passed);
        json["models"] = ScoreResults.Models(comparison);
        json["declined"] = ScoreResults.Declined(comparison);
        json["formulas"] = formulas.Select(JsonMap.Of);
        json["meshes"] = comparison.Meshes.Select(PlateEndResults.Mesh);

        Report Report() => new CompareReport(comparison, limit, display).Build(file.Title) with { Formulas = formulas };
        var outcome = new Outcome("compare", file.Values, json, Report)
        {
            Files = () => [ProfileTable.Of(fe, CompareReport.MeshNames.Zip(comparison.Meshes), comparison.Models)],
            Warnings = [.. file.Warnings, .. comparison.Warnings],
            Passed = passed,
        };
        if (solid is not null)
        {
            outcome = SolidAddition.Of(solid, fe, comparison.Models, file.Title, display).After(outcome);
        }

        return OmissionsAddition.Of(file, fe, solidIsShown: solid is not null).After(outcome);
    }
}
