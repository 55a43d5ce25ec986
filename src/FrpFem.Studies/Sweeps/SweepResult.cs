using FrpFem.Formats.Sweeps;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Studies;

/// <summary>A finished sweep, or shard: its rows, and what they come to.</summary>
public sealed class SweepResult
{
    internal SweepResult(
        SweepSummary summary,
        IEnumerable<object?[]> cells,
        IReadOnlyList<string> plot,
        IReadOnlyList<string> warnings
    )
    {
        Summary = summary;
        Cells = cells;
        Plot = plot;
        Warnings = warnings;
    }

    /// <summary>The number of rows.</summary>
    public int Beams => Manifest.Rows;

    /// <summary>The rows whose input is bad. They have a message and no results.</summary>
    public int BadRows => Summary.Count(RowStatus.Error);

    /// <summary>
    /// The rows on which the program, or a model written in C#, threw an exception although their input is sound.
    /// </summary>
    public int Faults => Summary.Count(RowStatus.Fault);

    /// <summary>Whether every beam's status is "ok", and the limit on the error, if any, is met.</summary>
    public bool Passed => Summary.Passed;

    /// <summary>The names of the columns, without their units.</summary>
    public IReadOnlyList<string> Columns => [.. Manifest.Columns.Select(column => column.Name)];

    /// <summary>The rows in order. Those of a sweep with a folder are read from it afresh on every pass.</summary>
    public IEnumerable<SweepRow> Rows => Cells.Select(cells => new SweepRow(Manifest, cells));

    /// <summary>The statistics of each column of ratios that is not empty.</summary>
    public IReadOnlyList<ColumnStatistics> Ratios => Summary.Ratios;

    /// <summary>Doubts about the input, and the messages of the first few rows that have one.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal SweepSummary Summary { get; }

    internal SweepManifest Manifest => Summary.Manifest;

    internal IEnumerable<object?[]> Cells { get; }

    /// <summary>The columns that the user chose to draw against.</summary>
    internal IReadOnlyList<string> Plot { get; }
}

/// <summary>One beam of a sweep.</summary>
public sealed class SweepRow
{
    private readonly SweepManifest manifest;
    private readonly object?[] cells;

    internal SweepRow(SweepManifest manifest, object?[] cells)
    {
        this.manifest = manifest;
        this.cells = cells;
    }

    /// <summary>
    /// "ok", "not-converged", "check-missed", "not-judged", "skipped" for a note, "error" for bad input, or "fault".
    /// </summary>
    public string Status => Text(SweepColumn.Status)!;

    /// <summary>The row's error and warnings, or null.</summary>
    public string? Message => Text(SweepColumn.Message);

    /// <summary>
    /// The number in a column such as "fe.peak_shear", in N, mm and MPa. Null if the cell holds none.
    /// </summary>
    /// <exception cref="ArgumentException">The sweep has no such column.</exception>
    public double? Number(string column)
    {
        double number = SweepColumn.Number(Cell(column));
        return double.IsNaN(number) ? null : number;
    }

    /// <summary>The text in a column such as "flexure.mode". Null if the cell is empty.</summary>
    /// <exception cref="ArgumentException">The sweep has no such column.</exception>
    public string? Text(string column) => Cell(column) is { } cell ? Invariant($"{cell}") : null;

    /// <summary>The cell, or null if it is empty or there is no such column.</summary>
    internal object? Find(string column) => cells.ElementAtOrDefault(manifest.IndexOf(column));

    private object? Cell(string column)
    {
        int index = manifest.IndexOf(column);
        return index >= 0 ? cells[index] : throw new ArgumentException($"No column is named {column}.", nameof(column));
    }
}
