using System.CommandLine;
using FrpFem.Formats;
using FrpFem.Reports.Fracture;

namespace FrpFem.Cli.Commands;

internal sealed class DebondCommand : Subcommand
{
    private readonly Argument<string> path = new("CASE") { Description = "A case file." };
    private readonly Option<string[]> formulas = new("--model")
    {
        Description = "A TOML file of your own formulas, to score in G. Repeatable.",
        HelpName = "FILE",
    };
    private readonly AnalysisFlags analysis;

    public DebondCommand()
        : base("debond", "Give the energy released by a debond, and the load at which one starts.")
    {
        Add(path);
        Add(formulas);
        analysis = new(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var file = run.OpenCase(run.Get(path));
        var own = InputException.Gather(run.Get(formulas) ?? [], FormulaModel.Load);
        var result = DebondResult.Solve(
            file.Beam,
            [.. Comparison.BuiltInModels, .. own],
            analysis.Read(run),
            run.Cancel
        );
        return run.Finish(DebondOutcome.Of(result, file, run.Display), run.Get(path));
    }
}
