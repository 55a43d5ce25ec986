using System.Security.Cryptography;
using System.Text;
using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Formats.Results;
using FrpFem.Formats.Tables;
using FrpFem.Strength;

namespace FrpFem.Studies.Sweeps;

/// <summary>A table's column of measured values, and the result that should predict them.</summary>
internal sealed record TestPair(string Column, string Result)
{
    public static TestPair Parse(string text) =>
        text.LastIndexOf('=') is > 0 and var at && at < text.Length - 1
            ? new(text[..at].Trim(), text[(at + 1)..].Trim())
            : throw new InputException(
                $"--test: \"{text}\" is not COLUMN=RESULT. Write it like V_test=shear.nominal_shear."
            );
}

/// <summary>Every beam of a sweep, and how to turn each into a row. Rows count from 1, and depend on nothing but their number.</summary>
internal sealed class SweepPlan
{
    public const int MaxBeams = 1_000_000;

    private readonly CaseFile file;
    private readonly Sampling sampling;
    private readonly SweepAnalysis analysis;
    private readonly BeamTable? table;

    public SweepPlan(
        CaseFile file,
        Sampling sampling,
        InputTable? beams,
        SweepAnalysis analysis,
        IReadOnlyList<TestPair> tests
    )
    {
        (this.file, this.sampling, this.analysis) = (file, sampling, analysis);
        InputException.ThrowIfAny(file.Values.Problems.Concat(Problems(beams, tests)));
        SweepColumn[] ours = [.. sampling.Columns, new(SweepColumn.Status) { IsText = true }, .. analysis.Columns];
        table = beams is null
            ? null
            : new(
                beams,
                [.. tests.Select(test => (test.Column, Result(test)!.Dimension))],
                [
                    SweepColumn.Row,
                    SweepColumn.Message,
                    .. ours.SelectMany(column => new[] { column.Name, column.Header }),
                ]
            );
        InputException.ThrowIfAny(
            sampling
                .Keys.Intersect(table?.Keys ?? [])
                .Select(key => $"--vary: {key}: the table has a column for this key. Keep one of the two.")
        );

        SweepColumn[] ratios = [.. tests.Select(test => Ratio(table!.Measured(test.Column), test.Result)).Distinct()];
        SweepColumn[] columns =
        [
            new(SweepColumn.Row),
            .. table?.Columns ?? [],
            .. ours,
            .. ratios,
            new(SweepColumn.Message) { IsText = true },
        ];
        var options = analysis.Options;
        string[] description =
        [
            .. beams is null ? Array.Empty<string>() : [Invariant($"--table of {beams.Count} rows")],
            .. sampling.Description,
            .. analysis.Description,
            .. ratios.Select(ratio => $"--test {ratio.Of}={ratio.Quantity}"),
            Invariant(
                $"--tolerance {options.Tolerance}{(options.End is { } end ? " --end " + end.Name() : "")}{(options.AveragingDepth is null ? "" : " --averaging-depth ")}{options.AveragingDepth}"
            ),
        ];
        string input = CaseWriter.ToToml(file.Values);
        Manifest = new(
            Fingerprint([input, .. description]),
            (int)sampling.Count * (beams?.Count ?? 1),
            file.Title,
            input,
            description,
            columns
        );
    }

    public SweepManifest Manifest { get; }

    public IEnumerable<string> Warnings => table?.Warnings ?? [];

    /// <summary>One job for each of a journal's rows, in order. The jobs may run side by side.</summary>
    /// <param name="stored">The journal's manifest, whose columns may be those of another version.</param>
    public IEnumerable<Func<CancellationToken, object?[]>> Jobs(SweepManifest stored) =>
        (table?.Table.Rows ?? (IEnumerable<TableRow?>)[null])
            .SelectMany(source => Enumerable.Range(0, (int)sampling.Count), (source, point) => (source, point))
            .Index()
            .Where(beam => stored.Shard?.Holds(beam.Index + 1) != false)
            .Select(
                Func<CancellationToken, object?[]> (beam) =>
                    cancel => stored.Cells(Compute(beam.Index + 1, beam.Item.source, beam.Item.point, cancel))
            );

    private static SweepColumn Ratio(string measured, string predicted) =>
        new($"{measured}/{predicted}", Role: ColumnRole.TestRatio)
        {
            Of = measured,
            Quantity = predicted,
            Judged = true,
        };

    private SweepColumn? Result(TestPair test) =>
        analysis.Columns.FirstOrDefault(column => column.Name == test.Result && !column.IsText);

    private IEnumerable<string> Problems(InputTable? beams, IReadOnlyList<TestPair> tests)
    {
        double count = sampling.Count * (beams?.Count ?? 1);
        if (count > MaxBeams)
        {
            yield return Invariant(
                $"The sweep has {count:N0} beams, whose results would take some {count * 2e-6:G2} GB. The limit is {MaxBeams:N0}. Use fewer levels, or --samples."
            );
        }

        if (beams is null && (tests.Count > 0 || !sampling.Keys.Any()))
        {
            yield return tests.Count > 0
                ? "--test: measured values come from a table. Add --table FILE."
                : "There is nothing to sweep. Add --vary KEY=from:to:count, or --table FILE.";
        }

        foreach (var test in tests)
        {
            var names = analysis
                .Columns.Where(column => !column.IsText && column.Dimension != Dimension.None)
                .Select(column => column.Name);
            if (Result(test) is not { } result)
            {
                yield return $"--test: {test.Result} is not a result. "
                    + (
                        Spelling.Nearest(
                            test.Result,
                            names.Union(StrengthSweep.Results.Select(column => column.Name)).Except([test.Result])
                        )
                            is { } near
                            ? $"Did you mean {near}?"
                            : $"Use one of {string.Join(", ", names)}."
                    );
            }
            else if (
                tests.Any(other =>
                    other.Column.Equals(test.Column, StringComparison.OrdinalIgnoreCase)
                    && Result(other) is { } second
                    && second.Dimension != result.Dimension
                )
            )
            {
                yield return $"--test: {test.Column} is compared with results of two different kinds.";
            }
        }
    }

    // A default can depend on a varied key, so it matters which keys the case itself gives.
    private string Fingerprint(IEnumerable<string> parts)
    {
        var written = file.Values.All.Select(pair => pair.Key).Where(file.Values.Has);
        var cells = table is null
            ? []
            : table
                .Table.Columns.Select(column => column.Header)
                .Concat(
                    table.Table.Rows.Select(row => string.Join('\0', Enumerable.Range(0, row.Width).Select(row.Text)))
                );
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string part in parts.Concat(written).Concat(cells))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(part + '\u0001'));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset().AsSpan(0, 12));
    }

    private void AddTestRatios(Dictionary<string, object?> cells)
    {
        foreach (
            var ratio in Manifest.Columns.Where(column =>
                column.Role == ColumnRole.TestRatio && cells.ContainsKey(column.Of)
            )
        )
        {
            cells[ratio.Name] = cells.GetValueOrDefault(ratio.Quantity) is double predicted and not 0
                ? (double)cells[ratio.Of]! / predicted
                : throw new InputException(
                    $"{ratio.Of}: this beam has no {ratio.Quantity} to divide by. Give the keys that it needs, or leave the cell empty."
                );
        }
    }

    private Dictionary<string, object?> Compute(int number, TableRow? source, int point, CancellationToken cancel)
    {
        var row = new RowDraft
        {
            Cells = { [SweepColumn.Row] = (double)number, [SweepColumn.Status] = RowStatus.Error },
        };
        table?.Apply(source!, row);
        sampling.Apply(point, row, file.Values);
        var beam = file.With(row.Settings);
        row.Problems.AddRange(beam.Values.Problems);
        row.Warnings.AddRange(beam.Warnings.Except(file.Warnings));
        try
        {
            InputException.ThrowIfAny(row.Problems);
            string status = analysis.Run(beam, row, cancel);
            AddTestRatios(row.Cells);
            row.Cells[SweepColumn.Status] = status;
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            // Whatever one beam throws, a sweep that stopped at it could never be resumed past it.
            row.Warnings.InsertRange(
                0,
                (error as InputException)?.Problems ?? [$"the analysis failed on this beam: {error.Message}"]
            );
        }

        row.Cells[SweepColumn.Message] = row.Warnings.Count > 0 ? string.Join(' ', row.Warnings.Distinct()) : null;
        return row.Cells;
    }
}
