using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Formats.Sweeps;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Studies;

/// <summary>How far a sweep has come. The first report is made before any beam is run.</summary>
/// <param name="Done">The beams that are finished, including those of an earlier run.</param>
/// <param name="Total">The beams of the sweep, or of its shard.</param>
/// <param name="Warnings">Doubts about the sweep's input, which are known from the start.</param>
public sealed record SweepProgress(int Done, int Total, IReadOnlyList<string> Warnings);

/// <summary>Many beams, each a case with some keys replaced, run on every core.</summary>
public static class Sweep
{
    private const int MaxBeamsInMemory = 20_000;

    /// <summary>
    /// Runs the beams that <see cref="SweepOptions.Folder"/> does not yet hold. A bad row stops nothing: see
    /// <see cref="SweepResult.BadRows"/>.
    /// </summary>
    /// <exception cref="InputException">
    /// The options or the table are faulty, every row is bad, or the folder cannot be used.
    /// </exception>
    public static SweepResult Run(
        CaseFile file,
        SweepOptions options,
        IProgress<SweepProgress>? progress = null,
        CancellationToken cancel = default
    )
    {
        var plan = new SweepPlan(file, options);
        var shard = options.Shard is null ? null : Shard.Parse(options.Shard);
        using var store = Open(plan.Manifest with { Shard = shard }, options);
        List<string> warnings = [.. plan.Warnings, .. OtherVersions([store.Manifest.Version])];

        void Report() => progress?.Report(new(store.Done, store.Manifest.Rows, warnings));
        Report();
        SweepRunner.Run(plan, store, Report, cancel);
        return Finish(store, options, warnings);
    }

    /// <summary>Joins the shards of a sweep, or opens a finished one. It needs no input files.</summary>
    /// <param name="sources">Journals, or the folders that hold them.</param>
    /// <param name="options">Where to keep the joined rows, the limit on the error, and what to draw against.</param>
    /// <param name="file">
    /// A case, to check that the shards belong to the sweep that it and the options describe.
    /// </param>
    /// <param name="cancel">Stops the merge.</param>
    /// <exception cref="InputException">
    /// Shards are missing, unfinished or from another sweep; all are named.
    /// </exception>
    public static SweepResult Merge(
        IReadOnlyList<string> sources,
        SweepOptions? options = null,
        CaseFile? file = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        if (options.Shard is not null)
        {
            throw new InputException("--shard: a merge joins all the shards. Leave it out.");
        }

        var plan = file is null ? null : new SweepPlan(file, options);
        var shards = new SweepMerge(sources, plan?.Manifest);
        using var store = Open(shards.Manifest, options);
        foreach (object?[] cells in shards.Rows(store.Manifest).Skip(store.Done))
        {
            cancel.ThrowIfCancellationRequested();
            store.Append(cells);
        }

        var versions = shards.Versions.Append(store.Manifest.Version);
        return Finish(store, options, [.. plan?.Warnings ?? [], .. OtherVersions(versions)]);
    }

    // What would fail at the end is refused before the first beam.
    private static IRowStore Open(SweepManifest manifest, SweepOptions options)
    {
        PlotColumns.Of(manifest, options.Plot);
        if (options.MaxError is { } limit && !(double.IsFinite(limit) && limit >= 0))
        {
            throw new InputException("--max-error: give a fraction of zero or more; 0.1 means 10%.");
        }

        if (options.MaxError is not null && !manifest.Columns.Any(column => column.Judged))
        {
            throw new InputException("--max-error: the strength checks have no error to judge without --test.");
        }

        if (options.Folder is not null)
        {
            return new JournalWriter(options.Folder, manifest);
        }

        if (manifest.Shard is not null || manifest.Beams > MaxBeamsInMemory)
        {
            throw new InputException(
                Invariant($"A shard, or a sweep of more than {MaxBeamsInMemory:N0} beams, needs --out DIR.")
            );
        }

        return new RowsInMemory(manifest);
    }

    private static SweepResult Finish(IRowStore store, SweepOptions options, List<string> warnings)
    {
        var summary = new SweepSummary(store.Manifest, store.Rows, options.MaxError);
        if (store.Manifest.Shard is null && summary.Beams > 0 && summary.Count(RowStatus.Error) == summary.Beams)
        {
            // With nothing worth keeping, the journal would only bar the corrected sweep from this folder.
            store.Discard();
            throw new InputException([.. summary.Messages.Errors]);
        }

        warnings = [.. warnings, .. TestRatios.UnitWarnings(summary.Ratios)];

        // A journal from an earlier version may lack a column that this one has.
        var plot = PlotColumns.Of(store.Manifest, options.Plot);
        return new(summary, store.Rows, plot, [.. warnings, .. summary.Messages.All]);
    }

    private static IEnumerable<string> OtherVersions(IEnumerable<string> versions)
    {
        foreach (string version in versions.Distinct().Where(version => version != Product.Version))
        {
            yield return $"this sweep has rows from frpfem {version}, which are kept as they are. "
                + $"To compute them with {Product.Version}, run it into another folder.";
        }
    }
}
