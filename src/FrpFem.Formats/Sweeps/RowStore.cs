namespace FrpFem.Formats.Sweeps;

/// <summary>Where a sweep's rows go as they are finished, in order.</summary>
internal interface IRowStore : IDisposable
{
    /// <summary>The stored sweep's manifest. If another version began it, the columns are that version's.</summary>
    SweepManifest Manifest { get; }

    /// <summary>The number of rows held.</summary>
    int Done { get; }

    /// <summary>The rows held. They can still be read once the store is disposed of.</summary>
    IEnumerable<object?[]> Rows { get; }

    void Append(object?[] cells);

    /// <summary>Removes the rows, and all trace of the sweep.</summary>
    void Discard();
}

/// <summary>The rows of a sweep that has no folder.</summary>
internal sealed class RowsInMemory(SweepManifest manifest) : IRowStore
{
    private readonly List<object?[]> rows = [];

    public SweepManifest Manifest => manifest;

    public int Done => rows.Count;

    public IEnumerable<object?[]> Rows => rows;

    public void Append(object?[] cells) => rows.Add(cells);

    public void Discard() => rows.Clear();

    public void Dispose() { }
}
