using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Meshes;
using FrpFem.Studies;

namespace FrpFem.Reports.Convergence;

/// <summary>A refinement study of a general problem. Readings that are zero on every mesh are left out.</summary>
internal sealed class ProblemStudyReport(ProblemStudy study, Display display)
{
    private const string NearZero =
        "Error bars and the tolerance are shares of each probe's largest stress or displacement, so a component near "
        + "zero can converge with a large GCI.";

    private const string Outline =
        "Refinement keeps the outline of the given cells. The error bars do not cover how well they follow a curve, "
        + "and a stress at a kink between them may not settle.";

    // Beyond this GCI a value tends to zero, and its relative error means nothing.
    private const double LargestPlottedGci = 0.25;

    private readonly List<Shown> shown = [.. Quantities(study)];

    public IReadOnlyList<Table> Tables
    {
        get
        {
            var tables = new StudyTables(shown, display);
            return [tables.Values(study.Plan, study.Dofs), tables.Verdicts(), tables.Trust()];
        }
    }

    public Report Build(string title)
    {
        var plotted = shown.Where(each => each.Studied.Gci is null or <= LargestPlottedGci);
        double[] dofs = [.. study.Dofs];
        List<Block> blocks =
        [
            .. Tables,
            .. new StudyTables(shown, display).Remarks(),
            new Paragraph(NearZero),
            new Paragraph(Outline),
            .. ErrorFigure.Of(plotted, "Unknowns", dofs, "Each quantity's distance from its Richardson limit."),
            ProblemReport.Mesh(study.Solutions[0].Solution.Model, "The coarsest mesh and its regions.", display),
        ];
        return new(title, Finding(), blocks)
        {
            Assumptions = [.. ProblemReport.AssumptionsOf(study.File.Problem), StudyTables.Method],
        };
    }

    private string Finding()
    {
        string trust = new TrustText(shown, display).Finding();
        if (study.Tolerance is not { } tolerance)
        {
            return trust;
        }

        string verdict = study.Passed ? "meet" : "miss";
        return Invariant($"{trust} The three finest meshes {verdict} the tolerance of {100 * tolerance:G3}%.");
    }

    private static IEnumerable<Shown> Quantities(ProblemStudy study)
    {
        yield return new(study.Quantities[0], "the strain energy", Dimension.Moment) { Title = "Strain energy" };
        foreach (var reading in study.Quantities.Skip(1).Where(each => each.Values.Any(value => value != 0)))
        {
            yield return new(reading, reading.Name, ProblemResults.DimensionOf(reading.Name.Split('.')[^1]));
        }
    }
}
