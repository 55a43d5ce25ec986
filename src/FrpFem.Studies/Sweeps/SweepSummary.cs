using FrpFem.Formats.Output;
using FrpFem.Formats.Results;

namespace FrpFem.Studies.Sweeps;

/// <summary>The statistics of one column, gathered in a single pass by Welford's method.</summary>
internal sealed class ColumnStatistics(SweepColumn column)
{
    private double squares;

    public SweepColumn Column => column;

    public int Count { get; private set; }

    public double Mean { get; private set; }

    /// <summary>The sample's standard deviation over its mean.</summary>
    public double Scatter => Math.Sqrt(squares / (Count - 1)) / Math.Abs(Mean);

    public double Min { get; private set; } = double.PositiveInfinity;

    public double Max { get; private set; } = double.NegativeInfinity;

    /// <summary>How many are below 1: a model under the finite elements, or a test under its prediction.</summary>
    public int Unsafe { get; private set; }

    public void Add(double value)
    {
        double step = value - Mean;
        Mean += step / ++Count;
        squares += step * (value - Mean);
        (Min, Max, Unsafe) = (Math.Min(Min, value), Math.Max(Max, value), Unsafe + (value < 1 ? 1 : 0));
    }
}

/// <summary>What a journal's rows come to. Its size does not depend on their number.</summary>
internal sealed class SweepSummary
{
    public const int MaxDrawn = 4000;

    private const int ErrorsShown = 20,
        WarningsShown = 5;

    private readonly Dictionary<string, int> statuses = [];
    private readonly List<string> errors = [],
        warnings = [];
    private readonly ErrorLimit? limit;
    private int warned;

    public SweepSummary(Journal journal, ErrorLimit? limit)
    {
        (Manifest, this.limit) = (journal.Manifest, limit);
        var summed = Manifest
            .Columns.Index()
            .Where(entry => entry.Item.IsRatio || entry.Item.Role == ColumnRole.Strength)
            .Select(entry => (entry.Index, Statistics: new ColumnStatistics(entry.Item)))
            .ToList();
        int status = Manifest.IndexOf(SweepColumn.Status);
        int[] choices =
        [
            .. Manifest
                .Columns.Index()
                .Where(entry => entry.Item is { Role: ColumnRole.Parameter, IsText: true })
                .Select(entry => entry.Index),
        ];
        foreach (object?[] cells in journal.Rows)
        {
            Note((double)cells[0]!, (string)cells[status]!, cells[^1] as string);
            foreach (var (index, statistics) in summed.Where(entry => cells[entry.Index] is double))
            {
                statistics.Add((double)cells[index]!);
            }

            // Every nth row would pick out a pattern from a grid.
            if (LatinHypercube.Fraction((ulong)(double)cells[0]!) * Manifest.Rows < MaxDrawn)
            {
                Drawn.Add(Array.ConvertAll(cells, SweepColumn.Number));
                Choices.Add(string.Join(", ", choices.Select(index => cells[index])));
            }
        }

        var filled = summed
            .Select(entry => entry.Statistics)
            .Where(statistics => statistics.Count > 0)
            .ToLookup(statistics => statistics.Column.IsRatio);
        (Ratios, Strengths) = ([.. filled[true]], [.. filled[false]]);
    }

    public SweepManifest Manifest { get; }

    public ErrorLimit? Limit => limit;

    public IReadOnlyList<ColumnStatistics> Ratios { get; }

    public IReadOnlyList<ColumnStatistics> Strengths { get; }

    /// <summary>The rows to draw, with NaN for text: all of them, or about <see cref="MaxDrawn"/> taken at random.</summary>
    public List<double[]> Drawn { get; } = [];

    /// <summary>For each drawn row, the words that were varied, such as a wrap's scheme; empty if none was.</summary>
    public List<string> Choices { get; } = [];

    /// <summary>The ratios that go beyond the limit on some beam.</summary>
    public IEnumerable<ColumnStatistics> Misses =>
        Ratios.Where(ratio =>
            limit is not null && ratio.Column.Judged && (limit.IsMissedBy(ratio.Min) || limit.IsMissedBy(ratio.Max))
        );

    public bool Passed => Count(RowStatus.Ok) == Manifest.Rows && !Misses.Any();

    public IEnumerable<string> Errors => Shown(errors, Count(RowStatus.Error), "are bad");

    public IEnumerable<string> Warnings => Shown(warnings, warned, "have warnings");

    public int Count(string status) => statuses.GetValueOrDefault(status);

    public JsonMap ToJson() =>
        new()
        {
            ["passed"] = Passed,
            ["sweep"] = Manifest.Description,
            ["shard"] = Manifest.Shard?.ToString(),
            ["beams"] = Manifest.Rows,
            ["bad_rows"] = Count(RowStatus.Error),
            ["not_converged"] = Count(RowStatus.NotConverged),
            ["checks_missed"] = Count(RowStatus.CheckMissed),
            ["ratios"] = Ratios.Select(ratio => new JsonMap
            {
                ["column"] = ratio.Column.Name,
                ["count"] = ratio.Count,
                ["mean"] = ratio.Mean,
                ["cov"] = ratio.Scatter,
                ["min"] = ratio.Min,
                ["max"] = ratio.Max,
                ["below_one"] = ratio.Unsafe,
            }),
        };

    private static List<string> Shown(List<string> first, int all, string what) =>
        all > first.Count
            ?
            [
                .. first,
                Invariant($"{all - first.Count} more rows {what}; see the message column of {SweepFiles.CsvName}."),
            ]
            : first;

    private void Note(double row, string status, string? message)
    {
        statuses[status] = Count(status) + 1;
        var (list, room) = status == RowStatus.Error ? (errors, ErrorsShown) : (warnings, WarningsShown);
        warned += message is not null && status != RowStatus.Error ? 1 : 0;
        if (message is not null && list.Count < room)
        {
            list.Add(Invariant($"{(status == RowStatus.Error ? "bad " : "")}row {row}: {message}"));
        }
    }
}
