using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Problems;
using FrpFem.Reports.Convergence;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Meshes;

/// <summary>A refinement study of a general problem. Readings that are zero on every mesh are left out.</summary>
internal sealed class ProblemStudyReport(ProblemStudy study, Display display)
{
    private readonly double[] dofs = [.. study.Solutions.Select(solved => (double)solved.Dofs)];

    private readonly StudyBlocks blocks = new([.. Quantities(study)], display);

    // A relative error means nothing for a value that tends to zero.
    private readonly StudyBlocks plotted = new(
        [.. Quantities(study).Where(q => !(q.Studied.Result.Gci > 0.25))],
        display
    );

    public IEnumerable<Table> Tables => [blocks.Values(study.Plan, dofs), blocks.Verdicts()];

    public Report Build(string title) =>
        new(
            title,
            $"By verdict, {blocks.Tally()}.",
            [
                .. Tables,
                .. blocks.Reasons(),
                new Paragraph(
                    "The tolerance applies to each probe's largest stress or displacement, so a component near zero can converge with a large GCI."
                ),
                new Paragraph(
                    "Refinement keeps the outline of the given cells. The error bars do not cover how well they follow a curve, and a stress at a kink between them may not settle."
                ),
                .. plotted.Errors("Unknowns", dofs, "Each quantity's distance from its Richardson limit."),
                ProblemReport.Mesh(study.Solutions[0].Solution.Model, "The coarsest mesh and its regions.", display),
            ]
        )
        {
            Assumptions = [.. ProblemReport.Assumptions, StudyBlocks.Method],
        };

    private static IEnumerable<Shown> Quantities(ProblemStudy study) =>
        study
            .Quantities.Skip(1)
            .Where(q => q.Values.Any(value => value != 0))
            .Select(q => new Shown(q, q.Key, ProblemResults.DimensionOf(q.Key.Split('.')[^1])))
            .Prepend(new(study.Quantities[0], "Strain energy", Dimension.Moment));
}
