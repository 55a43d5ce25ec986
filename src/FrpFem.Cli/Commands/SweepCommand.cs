using System.CommandLine;
using System.Diagnostics;
using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Sweeps;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Cli.Commands;

internal sealed class SweepCommand : Subcommand
{
    // Without a folder the rows go into the JSON, which is built in memory.
    private const int MaxJsonRows = 20_000;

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
        RefuseClashes(run, source, sources.Length > 0);
        var plan = source is null ? null : flags.Read(run, source);
        var merged = sources.Length > 0 ? new SweepMerge(sources, plan?.Manifest) : null;
        var manifest = merged?.Manifest
            ?? plan!.Manifest with
            {
                Shard = run.Get(shard) is { } part ? Shard.Parse(part) : null,
            };
        var (axes, limit) = (manifest.Axes(run.Get(plot)), flags.Models.Limit(run, []));
        string? folder = run.Folder(source)
            ?? (
                run.Json ? null
                : File.Exists(sources[0]) ? Path.GetDirectoryName(Path.GetFullPath(sources[0]))
                : sources[0]
            );
        Require(
            limit is null || manifest.Columns.Any(column => column.Judged),
            "--max-error: the strength checks have no error to judge without --test."
        );
        Require(
            folder is not null || (manifest.Shard is null && manifest.Beams <= MaxJsonRows),
            Invariant($"--json: a shard, or a sweep of more than {MaxJsonRows:N0} beams, needs --out DIR.")
        );

        string? temporary = folder is null ? Directory.CreateTempSubdirectory("frpfem-").FullName : null;
        try
        {
            using var writer = new JournalWriter(folder ?? temporary!, manifest);
            run.Warn(
                (merged?.Versions ?? [])
                    .Append(writer.Journal.Manifest.Version)
                    .Where(version => version != Product.Version)
                    .Select(version =>
                        $"this sweep has rows from frpfem {version}, which are kept as they are. To compute them with {Product.Version}, run it into another folder."
                    )
            );
            if (merged is null)
            {
                Compute(run, plan!, writer);
            }

            merged?.WriteTo(writer, run.Cancel);

            // A journal from an earlier version may lack a column that this one has.
            axes = writer.Journal.Manifest.Axes(run.Get(plot));
            return Finish(run, writer, new(writer.Journal, limit), axes, folder);
        }
        finally
        {
            if (temporary is not null)
            {
                Directory.Delete(temporary, recursive: true);
            }
        }
    }

    private static void Require(bool holds, string otherwise) => InputException.ThrowIfAny(holds ? [] : [otherwise]);

    private static void Compute(Run run, SweepPlan plan, JournalWriter writer)
    {
        var (start, before, rows) = (Stopwatch.GetTimestamp(), writer.Done, writer.Journal.Manifest.Rows);
        if (before > 0 && !run.Quiet)
        {
            run.Terminal.Error.WriteLine(Invariant($"Resuming: {before:N0} of {rows:N0} beams are done."));
        }

        SweepRunner.Run(plan, writer, Progress, run.Cancel);

        void Progress()
        {
            double spent = Stopwatch.GetElapsedTime(start).TotalSeconds,
                left = spent * (rows - writer.Done) / (writer.Done - before);
            run.Progress(
                Invariant($"{writer.Done:N0} of {rows:N0} beams")
                    + (
                        spent < 2 ? ""
                        : left < 120 ? Invariant($", about {left:F0} s left")
                        : Invariant($", about {left / 60:F0} min left")
                    )
            );
        }
    }

    private static int Finish(
        Run run,
        JournalWriter writer,
        SweepSummary summary,
        IReadOnlyList<string> axes,
        string? folder
    )
    {
        var (journal, manifest, json) = (writer.Journal, summary.Manifest, summary.ToJson());
        if (manifest.Shard is null && summary.Count(RowStatus.Error) == manifest.Rows)
        {
            // With nothing worth keeping, the journal would only bar the corrected sweep from this folder.
            writer.Discard();
            throw new InputException([.. summary.Errors]);
        }

        run.Warn(summary.Warnings.Concat(summary.Errors));
        if (folder is null)
        {
            json["rows"] = journal.Rows.Select(manifest.Named);
        }

        var input = CaseFile.Parse(manifest.Input, journal.Path).Values;
        if (manifest.Shard is null)
        {
            run.Finish(
                new Outcome("sweep", input, json, new SweepReport(summary, axes, run.Display).Build)
                {
                    Files = () => SweepFiles.Of(journal),
                },
                null,
                folder
            );
        }
        else
        {
            run.Finish(
                input,
                json,
                $"Shard {manifest.Shard}: {SweepReport.Tally(summary)} When all are done: frpfem sweep --merge {Run.ShellWord(folder!)}"
            );
        }

        return summary.Count(RowStatus.Error) > 0 ? ExitCode.BadInput
            : summary.Passed ? ExitCode.Done
            : ExitCode.Missed;
    }

    private void RefuseClashes(Run run, string? source, bool merging)
    {
        Require(
            source is not null || merging,
            "Name a case file, as in: frpfem sweep beam.toml --vary plate.thickness=1:8:12"
        );
        Require(!merging || run.Get(shard) is null, "--shard: a merge joins all the shards. Leave it out.");
        string[] needCase =
        [
            "--vary",
            "--samples",
            "--seed",
            "--table",
            "--design",
            "--test",
            "--model",
            "--set",
            "--end",
            "--tolerance",
            "--averaging-depth",
        ];
        InputException.ThrowIfAny(
            Options
                .Where(option => source is null && needCase.Contains(option.Name) && run.Has(option))
                .Select(option =>
                    $"{option.Name}: a merge takes the sweep from its shards. Leave this out, or give the whole command with its case to check the shards against it."
                )
        );
    }
}
