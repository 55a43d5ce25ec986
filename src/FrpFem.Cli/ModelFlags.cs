using System.CommandLine;
using FrpFem.Formats.Models;
using FrpFem.Formats.Results;

namespace FrpFem.Cli;

/// <summary>The options that add a user's own models, and hold models to a limit.</summary>
internal sealed class ModelFlags
{
    private readonly Option<string[]> files = new("--model")
    {
        Description = "A TOML file of your own formulas. Repeatable.",
        HelpName = "FILE",
    };

    private readonly Option<double?> maxError = CommonOptions.Number(
        "--max-error",
        "Exit with 1 if a peak is off by more than this, as 0.1 or 10%. It judges your own models, or else the built-in ones.",
        0,
        1e6
    );

    public ModelFlags(Command command)
    {
        command.Add(files);
        command.Add(maxError);
    }

    public IReadOnlyList<FormulaModel> Formulas(Run run) =>
        InputException.Gather(run.Get(files) ?? [], FormulaModel.Load);

    /// <summary>The limit on these models of the user's, or on every model if there are none.</summary>
    public ErrorLimit? Limit(Run run, IEnumerable<string> own)
    {
        double? limit = run.Get(maxError);
        run.Warn(
            limit >= 2
                ? [Invariant($"--max-error: {limit} means {100 * limit}%. Write {limit}% if that was meant.")]
                : []
        );
        return limit is { } fraction ? new(fraction, [.. own]) : null;
    }
}
