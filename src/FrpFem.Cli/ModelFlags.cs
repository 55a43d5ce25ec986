using System.CommandLine;
using FrpFem.Formats;

namespace FrpFem.Cli;

/// <summary>The options that add a user's own models, and hold models to a limit.</summary>
internal sealed class ModelFlags
{
    private const string MaxErrorHelp =
        "Exit with 1 if a peak is off by more than this, as 0.1 or 10%. "
        + "It judges your own models, or else malek, malek-uniform and smith-teng.";

    private readonly Option<string[]> files = new("--model")
    {
        Description = "A TOML file of your own formulas. Repeatable.",
        HelpName = "FILE",
    };

    private readonly Option<double?> maxError = CommonOptions.Number("--max-error", MaxErrorHelp, 0, 1e6);

    public ModelFlags(Command command)
    {
        command.Add(files);
        command.Add(maxError);
    }

    public IReadOnlyList<FormulaModel> Formulas(Run run) =>
        InputException.Gather(run.Get(files) ?? [], FormulaModel.Load);

    /// <summary>The limit on these models of the user's, or on the default ones if there are none.</summary>
    public ErrorLimit? Limit(Run run, IEnumerable<string> own)
    {
        if (run.Get(maxError) is not double fraction)
        {
            return null;
        }

        if (fraction >= 2)
        {
            run.Warn(
                Invariant($"--max-error: {fraction} means {100 * fraction}%. Write {fraction}% if that was meant.")
            );
        }

        return new(fraction, [.. own]);
    }
}
