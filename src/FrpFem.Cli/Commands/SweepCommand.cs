using System.CommandLine;
using FrpFem.Reports.Sweeps;
using FrpFem.Studies;

namespace FrpFem.Cli.Commands;

internal sealed class SweepCommand : Subcommand
{
    // The options that mean something without a case.
    private static readonly string[] MergeOptions =
    [
        "--merge",
        "--shard",
        "--plot",
        "--max-error",
        "--units",
        "--out",
        "--json",
        "--quiet",
    ];

    private readonly Argument<string?> path = new("CASE")
    {
        Description = "The case that every beam starts from.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> plot = new("--plot")
    {
        Description = "The columns of sweep.csv to draw against. Default: the first two that are varied.",
        HelpName = "X[,Y]",
    };

    private readonly Option<string> shard = new("--shard")
    {
        Description = "Run only part I of N, counting from 1.",
        HelpName = "I/N",
    };

    private readonly Option<string[]> merge = new("--merge")
    {
        Description = "Join the shards in these folders, and write the results.",
        HelpName = "DIR",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly SweepFlags flags;

    public SweepCommand()
        : base("sweep", "Run many beams, and map where each model holds. The same command resumes an unfinished sweep.")
    {
        Add(path);
        flags = new(this);
        Add(plot);
        Add(shard);
        Add(merge);
        this.AddCaseOptions();
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        string[] sources = run.Get(merge) ?? [];
        string? source = run.GetOptional(path);
        if (source is null)
        {
            RequireBareMerge(run, sources);
        }

        var file = source is null ? null : run.OpenCase(source);
        var options = flags.Read(run) with
        {
            Plot = run.Get(plot),
            Shard = run.Get(shard),
            Folder = run.Folder(source) ?? (run.Json ? null : FolderOf(sources[0])),
        };
        var result =
            sources.Length > 0
                ? Sweep.Merge(sources, options, file, run.Cancel)
                : Sweep.Run(file!, options, new SweepProgressLine(run), run.Cancel);

        Show(run, result, options);
        return result switch
        {
            { Faults: > 0 } => ExitCode.Fault,
            { BadRows: > 0 } => ExitCode.BadInput,
            { Passed: false } => ExitCode.Missed,
            _ => ExitCode.Done,
        };
    }

    private static string? FolderOf(string source) =>
        File.Exists(source) ? Path.GetDirectoryName(Path.GetFullPath(source)) : source;

    private static void Show(Run run, SweepResult result, SweepOptions options)
    {
        var outcome = SweepOutcome.Of(result, run.Display);
        if (options.Folder is null)
        {
            outcome.Json["rows"] = SweepOutcome.Rows(result);
        }

        if (result.Manifest.Shard is { } part)
        {
            string next = $"When all are done: frpfem sweep --merge {Run.ShellWord(options.Folder!)}";
            run.Warn(outcome.Warnings);
            run.Finish(outcome.Input, outcome.Json, $"Shard {part}: {SweepFinding.Tally(result.Summary)} {next}");
        }
        else
        {
            run.Finish(outcome, source: null, options.Folder);
        }
    }

    private void RequireBareMerge(Run run, string[] sources)
    {
        if (sources.Length == 0)
        {
            throw new InputException("Name a case file, as in: frpfem sweep beam.toml --vary plate.thickness=1:8:12");
        }

        var needCase = Options.Where(option => run.Has(option) && !MergeOptions.Contains(option.Name));
        InputException.ThrowIfAny(
            needCase.Select(option =>
                $"{option.Name}: a merge takes the sweep from its shards. Leave this out, "
                + "or give the whole command with its case to check the shards against it."
            )
        );
    }
}
