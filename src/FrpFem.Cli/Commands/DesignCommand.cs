using System.CommandLine;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Strength;
using FrpFem.Studies.Strength;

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
        var caseFile = run.OpenCase(run.Get(file));
        var design = DesignRun.Of(caseFile.Values, new() { PlateEnd = analysis.Read(run), Cancel = run.Cancel });
        run.Warn(
            design.Results.IsEmpty
                ? [.. design.Warnings, "no strength check ran, because each lacks keys."]
                : design.Warnings
        );
        return run.Finish(
            new Outcome("design", caseFile.Values, DesignJson.Of(design), () =>
                DesignReport.Of(caseFile, design, run.Display)
            )
            {
                Passed = design.Results.Passed,
            },
            run.Get(file)
        );
    }
}
