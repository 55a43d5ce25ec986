using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>How often a model declined, or warned, and its reason on the first such row.</summary>
internal sealed record Remarks(SweepColumn Column, int Count, int FirstRow, string FirstReason)
{
    public string Model => Column.Of;
}

/// <summary>A row to draw.</summary>
/// <param name="Numbers">Its cells, with NaN for text.</param>
/// <param name="Choice">The words that were varied, such as a wrap's scheme; empty if none was.</param>
internal sealed record DrawnRow(double[] Numbers, string Choice);

/// <summary>What a sweep's rows come to. It reads them once, and its size does not depend on their number.</summary>
internal sealed class SweepSummary
{
    public const int MaxDrawn = 4000;

    private readonly Dictionary<string, int> statuses = [];
    private readonly SortedDictionary<int, ColumnStatistics> statistics = [];
    private readonly SortedDictionary<int, Remarks> remarks = [];
    private readonly Dictionary<RowNotice, int> notices = [];
    private readonly int statusIndex;
    private readonly int[] judgedModels;
    private readonly int[] choices;

    public SweepSummary(SweepManifest manifest, IEnumerable<object?[]> rows, double? maxError)
    {
        Manifest = manifest;
        Limit = maxError is { } fraction ? new(fraction, []) : null;
        statusIndex = manifest.IndexOf(SweepColumn.Status);
        judgedModels = IndicesOf(column => column is { Role: ColumnRole.ModelRatio, Judged: true });
        choices = IndicesOf(column => column is { Role: ColumnRole.Parameter, IsText: true });
        foreach (object?[] cells in rows)
        {
            Add(cells);
        }

        Ratios = [.. statistics.Values.Where(column => column.Column.IsRatio)];
        Results = [.. statistics.Values.Where(column => !column.Column.IsRatio)];
    }

    public SweepManifest Manifest { get; }

    /// <summary>The rows, less the table's notes.</summary>
    public int Beams => Manifest.Rows - Count(RowStatus.Skipped);

    public ErrorLimit? Limit { get; }

    public IReadOnlyList<ColumnStatistics> Ratios { get; }

    /// <summary>The main results that are not ratios, such as peaks and strengths.</summary>
    public IReadOnlyList<ColumnStatistics> Results { get; }

    /// <summary>Each model that declined some beam.</summary>
    public IEnumerable<Remarks> Declined => remarks.Values.Where(found => found.Column.Role == ColumnRole.Declined);

    /// <summary>Each model that warned against its answer for some beam.</summary>
    public IEnumerable<Remarks> Warned => remarks.Values.Where(found => found.Column.Role == ColumnRole.Warned);

    public RowMessages Messages { get; } = new();

    /// <summary>The rows to draw: all of them, or about <see cref="MaxDrawn"/> taken at random.</summary>
    public List<DrawnRow> Drawn { get; } = [];

    /// <summary>The beams that were solved, but on which the models that are judged gave no answer to trust.</summary>
    public int Unjudged { get; private set; }

    /// <summary>The ratios that go beyond the limit on some beam.</summary>
    public IEnumerable<ColumnStatistics> Misses => Ratios.Where(IsMiss);

    /// <summary>Whether several beams were compared with finite elements, and all gave the very same results.</summary>
    public bool NothingChanged =>
        Results.Any(result => result.Name == "fe.peak_shear" && result.Count > 1)
        && statistics.Values.All(column => column.Min == column.Max);

    public bool MeetsLimit => Limit is null || (Unjudged == 0 && !Misses.Any());

    public bool Passed => Count(RowStatus.Ok) == Beams && MeetsLimit;

    public int Count(string status) => statuses.GetValueOrDefault(status);

    public int Count(RowNotice notice) => notices.GetValueOrDefault(notice);

    private bool IsMiss(ColumnStatistics ratio) =>
        Limit is not null && ratio.Column.Judged && (Limit.IsMissedBy(ratio.Min) || Limit.IsMissedBy(ratio.Max));

    private int[] IndicesOf(Predicate<SweepColumn> wanted) =>
        [.. Enumerable.Range(0, Manifest.Columns.Count).Where(index => wanted(Manifest.Columns[index]))];

    private void Add(object?[] cells)
    {
        int row = (int)(double)cells[0]!;
        string status = (string)cells[statusIndex]!;
        statuses[status] = Count(status) + 1;
        if (cells[^1] is string message)
        {
            Messages.Add(row, status, message);
        }

        for (int index = 0; index < cells.Length; index++)
        {
            AddCell(row, index, cells[index]);
        }

        var named = new SweepRow(Manifest, cells);
        foreach (var notice in RowNotice.All.Where(notice => notice.Holds(named)))
        {
            notices[notice] = Count(notice) + 1;
        }

        if (status is RowStatus.Ok or RowStatus.NotConverged && IsUnjudged(cells))
        {
            Unjudged++;
        }

        // Every nth row would pick out a pattern from a grid.
        if (LatinHypercube.Fraction((ulong)row) * Manifest.Rows < MaxDrawn)
        {
            string choice = string.Join(", ", choices.Select(index => cells[index]));
            Drawn.Add(new(Array.ConvertAll(cells, SweepColumn.Number), choice));
        }
    }

    private void AddCell(int row, int index, object? cell)
    {
        var column = Manifest.Columns[index];
        if (cell is double number && (column.IsRatio || column.IsMainResult))
        {
            if (!statistics.TryGetValue(index, out var summed))
            {
                summed = new(column);
                statistics[index] = summed;
            }

            summed.Add(number);
        }
        else if (cell is string reason && column.Role is ColumnRole.Declined or ColumnRole.Warned)
        {
            var earlier = remarks.GetValueOrDefault(index) ?? new(column, 0, row, reason);
            remarks[index] = earlier with { Count = earlier.Count + 1 };
        }
    }

    private bool IsUnjudged(object?[] cells)
    {
        bool isBarred = remarks.Any(entry => entry.Value.Column.Judged && cells[entry.Key] is not null);
        bool allDeclined = judgedModels.Length > 0 && judgedModels.All(index => cells[index] is null);
        return isBarred || allDeclined;
    }
}
