using System.CommandLine;
using FrpFem.Formats;
using FrpFem.Reports.Sensitivity;
using FrpFem.Studies;
using FrpFem.Studies.Sensitivity;

namespace FrpFem.Cli.Commands;

internal sealed class SensitivityCommand : Subcommand
{
    private readonly Argument<string> path = new("CASE") { Description = "A case file." };

    private readonly Option<string[]> scatter = new("--scatter")
    {
        Description =
            "An input's coefficient of variation, to carry to the peaks, as adhesive.modulus=20%. Repeatable.",
        HelpName = "KEY=PERCENT",
    };

    private readonly Option<string[]> models = new("--model")
    {
        Description = "A TOML file of your own formulas, to check their trends. Repeatable.",
        HelpName = "FILE",
    };

    private readonly SolidOption solid = new();
    private readonly AnalysisFlags analysis;

    public SensitivityCommand()
        : base("sensitivity", "Show how far each input and each assumption moves the peaks.")
    {
        Add(path);
        Add(scatter);
        Add(solid);
        Add(models);
        analysis = new(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var file = run.OpenCase(run.Get(path));
        var plane = analysis.Read(run);
        var options = new SensitivityOptions
        {
            Scatter = InputScatter.Parse(run.Get(scatter) ?? []),
            Models = InputException.Gather(run.Get(models) ?? [], FormulaModel.Load),
            Analysis = plane,
            Solid = solid.Read(run, file.Beam, plane, analysis.HasTolerance(run)),
        };
        var study = SensitivityStudy.Run(file, options, SolidOption.Progress(run), run.Cancel);
        return run.Finish(SensitivityOutcome.Of(study, run.Display), run.Get(path));
    }
}
