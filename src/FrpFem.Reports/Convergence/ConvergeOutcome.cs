using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Studies;

namespace FrpFem.Reports.Convergence;

/// <summary>A refinement study of a beam or of a general problem, ready to show.</summary>
internal static class ConvergeOutcome
{
    public static Outcome Of(CaseFile file, RefinementStudy study, Display display)
    {
        var report = new ConvergeReport(study, display);
        var json = new JsonMap
        {
            ["mesh"] = study.Options.Mesh?.Source,
            ["meshes"] = study.Fields.Select(PlateEndResults.Mesh),
            ["quantities"] = ConvergenceResults.Quantities(study.Quantities),
            ["fe"] = PlateEndResults.Fe(study.Reference),
        };
        var named = study.Fields.Select((field, i) => (Invariant($"mesh{i + 1}"), field));
        return new("converge", file.Values, json, () => report.Build(file.Title))
        {
            Files = () =>
                [
                    .. Files(study.Plan.Sizes, study.Quantities, report.Tables),
                    ProfileTable.Of(study.Reference, named, []),
                ],
            Warnings = [.. file.Warnings, .. study.Warnings],
            Passed = study.Passed,
        };
    }

    public static Outcome Of(ProblemStudy study, Display display)
    {
        var file = study.File;
        var report = new ProblemStudyReport(study, display);
        var json = new JsonMap
        {
            ["meshes"] = study.Solutions.Select(ProblemResults.Of),
            ["quantities"] = ConvergenceResults.Quantities(study.Quantities),
        };
        return new("converge", file.Values, json, () => report.Build(file.Title))
        {
            Files = () => Files(study.Plan.Sizes, study.Quantities, report.Tables),
            Warnings = file.Warnings,
            Passed = study.Passed,
        };
    }

    private static OutputFile[] Files(
        IReadOnlyList<double> sizes,
        IReadOnlyList<StudiedQuantity> quantities,
        IReadOnlyList<Table> tables
    ) =>
        [
            ConvergenceResults.Verdicts(quantities),
            ConvergenceResults.Meshes(sizes, quantities),
            Latex.File("convergence.tex", tables),
        ];
}
