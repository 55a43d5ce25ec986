using System.CommandLine;
using FrpFem.Formats;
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
        var summary = MeshSummary.Of(MeshFile.Load(run.Get(path)));
        return run.Finish(MeshOutcome.Of(summary), run.Get(path));
    }
}
