using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Studies;

namespace FrpFem.Reports.Convergence;

/// <summary>A study of another solver's results, ready to show.</summary>
internal static class GciOutcome
{
    private const int MostMeshesOnScreen = 6;

    public static Outcome Of(GciStudy study, string title)
    {
        // The table's numbers are in its own units, so none is converted.
        List<Shown> shown = [.. study.Quantities.Select(quantity => new Shown(quantity, quantity.Name))];
        var tables = new StudyTables(shown, Display.Si);
        var json = new JsonMap
        {
            ["input"] = ConvergenceResults.Input(study.Sizes, study.Quantities),
            ["quantities"] = ConvergenceResults.Quantities(study.Quantities),
        };
        return new("gci", null, json, () => Build(study, title, shown, tables))
        {
            Files = () =>
                [
                    ConvergenceResults.Verdicts(study.Quantities),
                    Latex.File("convergence.tex", [tables.Verdicts(), tables.Trust()]),
                ],
            Warnings = study.Warnings,
            Passed = study.Passed,
        };
    }

    private static Report Build(GciStudy study, string title, List<Shown> shown, StudyTables tables)
    {
        var values = tables.Values(
            "The values, from coarse to fine",
            ["h", .. study.Sizes.Select(h => Display.Digits(h))]
        );
        List<Block> blocks =
        [
            values with
            {
                PageOnly = study.Sizes.Count > MostMeshesOnScreen,
            },
            tables.Verdicts(),
            tables.Trust(),
            .. tables.Remarks(),
            .. ErrorFigure.Of(shown, "Cell size h", study.Sizes, "Each quantity's distance from its Richardson limit."),
        ];
        if (shown.Count > 1 && study.Quantities.Any(quantity => quantity.Verdict == Verdict.Divergent))
        {
            blocks.Add(
                new Paragraph("If a column is no result, such as a count of nodes, choose the others with --quantity.")
            );
        }

        return new(title, new TrustText(shown, Display.Si).Finding(), blocks) { Assumptions = [StudyTables.Method] };
    }
}
