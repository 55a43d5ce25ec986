using System.CommandLine;
using FrpFem.Reports.Strength;
using FrpFem.Studies;

namespace FrpFem.Cli.Commands;

internal sealed class DesignCommand : Subcommand
{
    private readonly Argument<string> file = new("CASE") { Description = "The case file." };
    private readonly AnalysisFlags analysis;

    public DesignCommand()
        : base("design", "Run every strength check that the case has data for.")
    {
        Add(file);
        analysis = new(this);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        string path = run.Get(file);
        var checks = StrengthChecks.Run(run.OpenCase(path), analysis.Read(run), run.Cancel);
        return run.Finish(DesignOutcome.Of(checks, run.Display), path);
    }
}
