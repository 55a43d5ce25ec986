using System.CommandLine;
using FrpFem.Formats.Input;

namespace FrpFem.Cli;

/// <summary>The options of every command that analyses a plate end.</summary>
internal sealed class AnalysisFlags
{
    private readonly Option<string?> end = CommonOptions.Choice(
        "--end",
        "The plate end to report. Default: the one with the larger moment.",
        "left",
        "right"
    );

    private readonly Option<double?> tolerance = CommonOptions.Number(
        "--tolerance",
        "The uncertainty to reach on both peaks, as a fraction. Default: 0.001.",
        AnalysisOptions.MinTolerance,
        AnalysisOptions.MaxTolerance
    );

    private readonly Option<double?> depth = CommonOptions.Number(
        "--averaging-depth",
        "The depth of the host that its stress is averaged over. Default: 20 mm.",
        1e-3,
        1e6,
        Dimension.Length
    );

    private readonly SolverOption solver;

    public AnalysisFlags(Command command)
    {
        command.Add(end);
        command.Add(tolerance);
        command.Add(depth);
        solver = new SolverOption(command);
    }

    public bool HasTolerance(Run run) => run.Get(tolerance) is not null;

    /// <summary>The names of those that were given, and that only a beam can use.</summary>
    public IEnumerable<string> Given(Run run) =>
        new Option[] { end, tolerance, depth }
            .Where(run.Has)
            .Select(option => option.Name);

    public AnalysisOptions Read(Run run) =>
        new()
        {
            End = run.Get(end) switch
            {
                "left" => BeamEnd.Left,
                "right" => BeamEnd.Right,
                _ => null,
            },
            Tolerance = run.Get(tolerance) ?? new AnalysisOptions().Tolerance,
            AveragingDepth = run.Get(depth),
            Solver = solver.Read(run),
        };
}
