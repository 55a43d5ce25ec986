namespace FrpFem.Studies.Sweeps;

/// <summary>The shards of one sweep, checked to be all there, finished and of a kind.</summary>
internal sealed class SweepMerge
{
    private readonly Journal[] shards;

    /// <param name="sources">Journals, or folders that hold them.</param>
    /// <param name="expected">The sweep that they should belong to, or null for the one that most of them do.</param>
    /// <exception cref="InputException">Shards are missing, unfinished or foreign; all are named.</exception>
    public SweepMerge(IReadOnlyList<string> sources, SweepManifest? expected)
    {
        List<Journal> found =
        [
            .. sources.SelectMany(Find).DistinctBy(Path.GetFullPath).Select(Journal.Read).OfType<Journal>(),
        ];
        if (found.Count == 0)
        {
            throw new InputException(
                $"--merge: there is no {Journal.Extension} file in {string.Join(", ", sources)}. Name the folders that the shards wrote to."
            );
        }

        expected ??= Commonest(found, journal => journal.Manifest.Fingerprint).Manifest;
        var ours = found.ToLookup(journal => journal.Manifest.Fingerprint == expected.Fingerprint);

        // The whole journal of an earlier merge is of use only where there are no shards.
        List<Journal> parts =
        [
            .. ours[true]
                .Where(journal => journal.Manifest.Shard is not null)
                .DefaultIfEmpty(ours[true].FirstOrDefault())
                .OfType<Journal>(),
        ];
        int count = parts.Count > 0 ? Split(Commonest(parts, Split)) : 0;
        var best = parts
            .Where(journal => Split(journal) == count)
            .Select(journal => (Journal: journal, Done: journal.Rows.Count()))
            .GroupBy(part => part.Journal.Manifest.Shard?.Index ?? 1)
            .ToDictionary(copies => copies.Key, copies => copies.MaxBy(part => part.Done));
        List<int> missing = [.. Enumerable.Range(1, count).Except(best.Keys)];
        InputException.ThrowIfAny([
            .. ours[false]
                .Select(journal =>
                    $"{journal.Path}: a foreign shard, from a different sweep: {Difference(journal.Manifest, expected)}. Move it away."
                ),
            .. parts
                .Where(journal => Split(journal) != count)
                .Select(journal =>
                    Invariant(
                        $"{journal.Path}: a foreign shard, {journal.Manifest.Shard}, where the others are of {count}. Move it away."
                    )
                ),
            .. missing
                .Take(50)
                .Select(index =>
                    $"shard {new Shard(index, count)} is missing. Run the sweep with --shard {new Shard(index, count)}."
                ),
            .. missing.Count > 50
                ? [Invariant($"{missing.Count - 50} more shards are missing.")]
                : Array.Empty<string>(),
            .. best
                .Values.Where(part => part.Done < part.Journal.Manifest.Rows)
                .Select(part =>
                    Invariant(
                        $"{part.Journal.Path}: shard {part.Journal.Manifest.Shard ?? new(1, 1)} is unfinished, with {part.Done} of {part.Journal.Manifest.Rows} rows. Run its command again to resume it."
                    )
                ),
        ]);
        shards = [.. best.OrderBy(part => part.Key).Select(part => part.Value.Journal)];
        Manifest = shards.MaxBy(shard => shard.Manifest.Columns.Count)!.Manifest with { Shard = null };
    }

    public SweepManifest Manifest { get; }

    /// <summary>The versions of frpfem that began the shards.</summary>
    public IEnumerable<string> Versions => shards.Select(shard => shard.Manifest.Version);

    /// <summary>Says how a sweep that was found differs from the one expected.</summary>
    public static string Difference(SweepManifest found, SweepManifest expected)
    {
        string? Odd(IEnumerable<string> lines, IEnumerable<string> others) =>
            lines.Except(others).Select(line => line.Length > 90 ? line[..90] + "…" : line).FirstOrDefault();
        return Odd(found.Description, expected.Description) is { } option ? $"it has {option}"
            : Odd(expected.Description, found.Description) is { } lacking ? $"it lacks {lacking}"
            : Odd(found.Input.Split('\n'), expected.Input.Split('\n')) is { } key ? $"its case has {key}"
            : "its case, its table or the order of its options differs";
    }

    /// <summary>Appends the rows that the whole sweep's journal lacks, taking one from each shard in turn.</summary>
    public void WriteTo(JournalWriter writer, CancellationToken cancel)
    {
        List<IEnumerator<object?[]>> readers =
        [
            .. shards.Select(shard => RowsOf(shard, writer.Journal.Manifest).GetEnumerator()),
        ];
        try
        {
            for (int row = 0; writer.Done < Manifest.Beams; row++)
            {
                cancel.ThrowIfCancellationRequested();
                if (!readers[row % shards.Length].MoveNext())
                {
                    throw new InputException(
                        $"{shards[row % shards.Length].Path}: the file changed while it was being merged. Merge again."
                    );
                }

                if (row >= writer.Done)
                {
                    writer.Append(readers[row % shards.Length].Current);
                }
            }
        }
        finally
        {
            readers.ForEach(reader => reader.Dispose());
        }
    }

    // Shards from two versions may differ in their columns.
    private static IEnumerable<object?[]> RowsOf(Journal shard, SweepManifest whole)
    {
        int[] places = [.. whole.Columns.Select(column => shard.Manifest.IndexOf(column.Name))];
        return shard.Rows.Select(cells => Array.ConvertAll(places, place => place < 0 ? null : cells[place]));
    }

    private static int Split(Journal journal) => journal.Manifest.Shard?.Count ?? 1;

    private static Journal Commonest<T>(IEnumerable<Journal> journals, Func<Journal, T> kind) =>
        journals.GroupBy(kind).MaxBy(group => group.Count())!.First();

    // Shards that each had a folder of their own may lie one level down.
    private static IEnumerable<string> Find(string source) =>
        File.Exists(source) ? [source]
        : Directory.Exists(source)
            ? Directory
                .EnumerateFiles(
                    source,
                    "*" + Journal.Extension,
                    new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 }
                )
                .Order(StringComparer.Ordinal)
        : throw new InputException($"--merge: {source}: no such folder. Name the folders that the shards wrote to.");
}
