using System.CommandLine;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Gmsh;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Meshes;

namespace FrpFem.Cli.Commands;

internal sealed class MeshCommand : Subcommand
{
    private readonly Argument<string> path = new("FILE")
    {
        Description = "A Gmsh mesh: MSH 2.2 or 4.1, text or binary.",
    };

    public MeshCommand()
        : base("mesh", "Describe, check and draw a Gmsh mesh.")
    {
        Add(path);
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        var imported = MshReader.Load(run.Get(path));
        run.Warn(imported.Warnings);
        var summary = new MeshSummary(imported);
        return run.Finish(
            new Outcome("mesh", null, MeshResults.Of(summary), () => MeshReport.Of(summary)),
            run.Get(path)
        );
    }
}
