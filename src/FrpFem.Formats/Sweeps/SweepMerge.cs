namespace FrpFem.Formats.Sweeps;

/// <summary>The shards of one sweep, checked to be all there, finished and of a kind.</summary>
internal sealed class SweepMerge
{
    private const int MissingShown = 50;

    private readonly List<string> problems = [];
    private readonly List<Journal> shards;

    /// <param name="sources">Journals, or folders that hold them.</param>
    /// <param name="expected">The sweep that they should belong to, or null for the one that most of them do.</param>
    /// <exception cref="InputException">Shards are missing, unfinished or foreign; all are named.</exception>
    public SweepMerge(IReadOnlyList<string> sources, SweepManifest? expected)
    {
        var paths = sources.SelectMany(JournalsIn).DistinctBy(Path.GetFullPath);
        List<Journal> found = [.. paths.Select(Journal.Read).OfType<Journal>()];
        if (found.Count == 0)
        {
            throw new InputException(
                $"--merge: there is no {Journal.Extension} file of a sweep in {string.Join(", ", sources)}. "
                    + "Name the folders that the shards wrote to."
            );
        }

        expected ??= Commonest(found, journal => journal.Manifest.Fingerprint).Manifest;
        var parts = PartsOf(expected, found);
        shards = parts.Count > 0 ? OneOfEach(parts) : [];
        InputException.ThrowIfAny(problems);
        Manifest = shards.MaxBy(shard => shard.Manifest.Columns.Count)!.Manifest with { Shard = null };
    }

    public SweepManifest Manifest { get; }

    /// <summary>The versions of frpfem that began the shards.</summary>
    public IEnumerable<string> Versions => shards.Select(shard => shard.Manifest.Version);

    /// <summary>Every row of the sweep under these columns, taking one from each shard in turn.</summary>
    public IEnumerable<object?[]> Rows(SweepManifest whole)
    {
        var readers = shards.ConvertAll(shard => RowsOf(shard, whole).GetEnumerator());
        try
        {
            for (int row = 0; row < Manifest.Beams; row++)
            {
                int turn = row % shards.Count;
                if (!readers[turn].MoveNext())
                {
                    throw new InputException(
                        $"{shards[turn].Path}: the file changed while it was being merged. Merge again."
                    );
                }

                yield return readers[turn].Current;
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
        foreach (object?[] cells in shard.Rows)
        {
            yield return Array.ConvertAll(places, place => place < 0 ? null : cells[place]);
        }
    }

    private static Journal Commonest<T>(IEnumerable<Journal> journals, Func<Journal, T> kind) =>
        journals.GroupBy(kind).MaxBy(group => group.Count())!.First();

    private static IEnumerable<string> JournalsIn(string source)
    {
        if (File.Exists(source))
        {
            return [source];
        }

        if (!Directory.Exists(source))
        {
            throw new InputException($"--merge: {source}: no such folder. Name the folders that the shards wrote to.");
        }

        // Shards that each had a folder of their own may lie one level down.
        var oneLevelDown = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 };
        return Directory.EnumerateFiles(source, "*" + Journal.Extension, oneLevelDown).Order(StringComparer.Ordinal);
    }

    private List<Journal> PartsOf(SweepManifest expected, List<Journal> found)
    {
        List<Journal> ours = [];
        foreach (var journal in found)
        {
            if (journal.Manifest.Fingerprint == expected.Fingerprint)
            {
                ours.Add(journal);
            }
            else
            {
                string difference = journal.Manifest.DifferenceFrom(expected);
                problems.Add($"{journal.Path}: a foreign shard, from a different sweep: {difference}. Move it away.");
            }
        }

        // The whole journal of an earlier merge is of use only where there are no shards.
        var parts = ours.FindAll(journal => journal.Manifest.Shard is not null);
        return parts.Count > 0 ? parts : [.. ours.Take(1)];
    }

    // The shards in order. Of several copies of one, that with the most rows is taken.
    private List<Journal> OneOfEach(List<Journal> parts)
    {
        int count = Commonest(parts, journal => journal.Manifest.Part.Count).Manifest.Part.Count;
        SortedDictionary<int, Copy> best = [];
        foreach (var journal in parts)
        {
            var part = journal.Manifest.Part;
            if (part.Count != count)
            {
                string others = Invariant($"where the others are of {count}");
                problems.Add($"{journal.Path}: a foreign shard, {part}, {others}. Move it away.");
                continue;
            }

            var copy = new Copy(journal, journal.Rows.Count());
            if (!best.TryGetValue(part.Index, out var other) || copy.Done > other.Done)
            {
                best[part.Index] = copy;
            }
        }

        NameMissing([.. Enumerable.Range(1, count).Except(best.Keys).Select(index => new Shard(index, count))]);
        foreach (var (journal, done) in best.Values)
        {
            var manifest = journal.Manifest;
            if (done < manifest.Rows)
            {
                string state = Invariant($"shard {manifest.Part} is unfinished, with {done} of {manifest.Rows} rows");
                problems.Add($"{journal.Path}: {state}. Run its command again to resume it.");
            }
        }

        return [.. best.Values.Select(copy => copy.Journal)];
    }

    private void NameMissing(List<Shard> missing)
    {
        foreach (var shard in missing.Take(MissingShown))
        {
            problems.Add($"shard {shard} is missing. Run the sweep with --shard {shard}.");
        }

        if (missing.Count > MissingShown)
        {
            problems.Add(Invariant($"{missing.Count - MissingShown} more shards are missing."));
        }
    }

    /// <summary>A shard's journal, and the number of rows that it holds.</summary>
    private sealed record Copy(Journal Journal, int Done);
}
