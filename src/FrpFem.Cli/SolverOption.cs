using System.CommandLine;

namespace FrpFem.Cli;

/// <summary>--solver: the code that solves the linear equations.</summary>
internal sealed class SolverOption
{
    private readonly Option<string?> option = CommonOptions.Choice(
        "--solver",
        "Who solves the equations. Default: dissection, our own. csparse is slower, and an independent check.",
        "dissection",
        "csparse"
    );

    public SolverOption(Command command) => command.Add(option);

    public LinearSolver Read(Run run) => run.Get(option) == "csparse" ? LinearSolver.CSparse : LinearSolver.Dissection;
}
