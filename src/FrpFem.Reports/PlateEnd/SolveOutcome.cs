using FrpFem.Formats;
using FrpFem.Formats.Fields;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Solid;

namespace FrpFem.Reports.PlateEnd;

/// <summary>A beam's solution, ready to show.</summary>
internal static class SolveOutcome
{
    public static Outcome Of(CaseFile file, FeResult fe, Display display, SolidResult? solid = null)
    {
        var report = new SolveReport(fe, display);
        var outcome = new Outcome("solve", file.Values, PlateEndResults.Ends(fe), () => report.Build(file.Title))
        {
            Files = () => [ProfileTable.Of(fe, [], []), .. FieldFiles.Of(fe, file.Title, file.Values)],
            Warnings = [.. file.Warnings, .. fe.Warnings],

            // A chosen mesh is not asked to converge.
            Passed = (fe.Converged && fe.FractureSettled) || fe.IsOnChosenMesh,
        };
        return solid is null ? outcome : SolidAddition.Of(solid, fe, [], file.Title, display).After(outcome);
    }
}
