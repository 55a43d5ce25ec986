using System.CommandLine;
using FrpFem.Formats.Input;
using FrpFem.Formats.Models;
using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Cli.Commands;

internal sealed class CompareCommand : Subcommand
{
    private readonly Argument<string> path = new("CASE") { Description = "A case file." };
    private readonly Option<string[]> curves = new("--curve")
    {
        Description = "A table of x against shear, peel or plate strain, to draw and score. Repeatable.",
        HelpName = "FILE",
    };
    private readonly ModelFlags models;
    private readonly MeshOption mesh = new();
    private readonly AnalysisFlags analysis;

    public CompareCommand()
        : base("compare", "Check the closed forms against converged finite elements and three nested meshes.")
    {
        Add(path);
        models = new(this);
        Add(curves);
        Add(mesh);
        analysis = new(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var file = run.OpenCase(run.Get(path));
        IPlateEndModel[] own =
        [
            .. models.Formulas(run),
            .. (run.Get(curves) ?? []).Select(curve =>
                CurveFile.Load(curve, file.Beam.Plate, message => run.Warn(message))
            ),
        ];
        var limit = models.Limit(run, own.Select(model => model.Name));
        var options = analysis.Read(run);
        var section = new CutoffSection(file.Beam, options.End);
        var comparison = Comparison.Run(
            section,
            [.. Comparison.BuiltInModels, .. own],
            options,
            mesh.Family(run, section),
            run.Cancel
        );
        run.Warn(PlateEndText.Shortfall(comparison.Fe));

        bool passed = comparison.Fe.Converged && limit?.Misses(comparison).Any() != true;
        Values[] formulas = [.. own.OfType<FormulaModel>().Select(model => model.Values)];
        var json = new JsonMap
        {
            ["passed"] = passed,
            ["mesh"] = mesh.Path(run),
            ["fe"] = PlateEndResults.Fe(comparison.Fe),
            ["models"] = ScoreResults.Models(comparison),
            ["formulas"] = formulas.Select(JsonMap.Of),
            ["meshes"] = comparison.Meshes.Select(PlateEndResults.Mesh),
        };
        return run.Finish(
            new Outcome("compare", file.Values, json, () =>
                new CompareReport(comparison, run.Display) { Limit = limit }.Build(file.Title, file.Beam) with
                {
                    Formulas = formulas,
                }
            )
            {
                Files = () =>
                    [
                        PlateEndResults.Profiles(
                            comparison.Fe,
                            CompareReport.MeshNames.Zip(comparison.Meshes),
                            comparison.Models
                        ),
                    ],
                Passed = passed,
            },
            run.Get(path)
        );
    }
}
