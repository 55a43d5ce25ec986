using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Formats.Sweeps;
using FrpFem.Formats.Tables;
using FrpFem.Studies.Strength;

namespace FrpFem.Studies.Sweeps;

/// <summary>One beam of a sweep.</summary>
/// <param name="Number">Its row, from 1.</param>
/// <param name="Source">Its row of the table, or null if there is no table.</param>
/// <param name="Point">Its point of the grid or of the samples, from 0.</param>
internal sealed record SweepJob(int Number, TableRow? Source, int Point);

/// <summary>Every beam of a sweep, and how to turn each into a row. A row depends on nothing but its number.</summary>
internal sealed class SweepPlan
{
    private const double GigabytesPerBeam = 3e-6;

    private readonly CaseFile file;
    private readonly Sampling sampling;
    private readonly ISweepAnalysis analysis;
    private readonly BeamTable? table;
    private readonly List<SweepColumn> ratios = [];

    /// <exception cref="InputException">The case, the options or the table's headers are faulty.</exception>
    public SweepPlan(CaseFile file, SweepOptions options)
    {
        this.file = file;
        options.Analysis.RequireConverging();
        sampling = new(options.Vary, options.Samples, options.Seed);
        var pairs = InputException.Gather(options.Tests, TestPair.Parse);
        var input = options.Table is null ? null : BeamTable.Load(options.Table, options.TableOptions);
        List<string> tableKeys = input is null ? [] : [.. BeamTable.KeysOf(input)];
        var caseKeys = file.Values.All.Select(pair => pair.Key);
        analysis = ChooseAnalysis(options, pairs, [.. caseKeys, .. tableKeys, .. sampling.Keys]);

        var tests = new TestRatios(pairs, [.. analysis.Columns, .. analysis.AddedColumns]);
        InputException.ThrowIfAny([
            .. file.Values.Problems,
            .. Problems(input, tableKeys, options),
            .. tests.Problems(),
        ]);
        if (input is not null)
        {
            var taken = Columns().SelectMany(column => new[] { column.Name, column.Header });
            table = new(input, new BeamColumns(input, tests.Measured, taken));
            ratios.AddRange(tests.Columns(table.Columns));
        }

        List<string> description =
        [
            .. SweepDescription.Of(input, options.TableOptions),
            .. sampling.Description,
            .. analysis.Description,
            .. ratios.Select(ratio => $"--test {ratio.Of}={ratio.Quantity}"),
            SweepDescription.Of(options.Analysis),
        ];
        Manifest = new(
            Fingerprint.Of(file.Values, description, input),
            (int)sampling.Count * (input?.Count ?? 1),
            file.Title,
            CaseWriter.ToToml(file.Values),
            description,
            Columns()
        )
        {
            Table = [.. TableColumns.Select(column => column.Use)],
        };
    }

    public SweepManifest Manifest { get; }

    public bool OneAtATime => analysis.OneAtATime;

    public IEnumerable<string> Warnings => file.Warnings.Concat(table?.Warnings ?? []);

    private IEnumerable<BeamColumn> TableColumns => table?.Columns.All ?? [];

    /// <summary>A shard's beams, in order. Every row of the table is run at every point.</summary>
    public IEnumerable<SweepJob> Jobs(Shard shard)
    {
        var sources = table?.Rows ?? Enumerable.Repeat<TableRow?>(null, 1);
        int points = (int)sampling.Count;
        int number = 0;
        foreach (var source in sources)
        {
            for (int point = 0; point < points; point++)
            {
                number++;
                if (shard.Holds(number))
                {
                    yield return new(number, source, point);
                }
            }
        }
    }

    /// <summary>One beam's cells, by the name of their column. Several beams may be computed at once.</summary>
    public Dictionary<string, object?> Compute(SweepJob job, CancellationToken cancel)
    {
        var row = new RowDraft();
        string status;
        try
        {
            status = Analyse(job, row, cancel);
        }
        catch (InputException error)
        {
            status = RowStatus.Error;
            row.Warnings.InsertRange(0, error.Problems);
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            // A sweep that stopped at this beam could never be resumed past it.
            status = RowStatus.Fault;
            row.Warnings.Insert(0, FaultMessage(error));
        }

        row.Cells[SweepColumn.Row] = (double)job.Number;
        row.Cells[SweepColumn.Status] = status;
        row.Cells[SweepColumn.Message] = row.Warnings.Count > 0 ? string.Join(' ', row.Warnings.Distinct()) : null;
        return row.Cells;
    }

    private static string FaultMessage(Exception error)
    {
        string? place = error.StackTrace?.Split('\n')[0].Trim();
        return $"the program failed on this beam, whose input is not at fault: {error.GetType().Name} {place}: "
            + $"{error.Message.TrimEnd('.')}. Unless that is in a model of your own, please report it with this row.";
    }

    private static ISweepAnalysis ChooseAnalysis(SweepOptions options, List<TestPair> pairs, List<string> keys)
    {
        var tested = pairs.ConvertAll(pair => pair.Result);
        bool design = options.Design || DesignValue.All.Any(value => tested.Contains(value.Name));
        if (!design)
        {
            return new ComparisonSweep(options, keys);
        }

        const string Remedy = "Run the two as separate sweeps.";
        if (options.Models.Count > 0)
        {
            throw new InputException($"--model: the strength checks do not use plate-end formulas. {Remedy}");
        }

        if (options.Fracture)
        {
            throw new InputException($"--fracture: the strength checks do not use fracture mechanics. {Remedy}");
        }

        if (options.Solid is not null)
        {
            throw new InputException($"--solid: the strength checks do not use the beam in 3D. {Remedy}");
        }

        return new StrengthSweep(options.Analysis, tested);
    }

    private string Analyse(SweepJob job, RowDraft row, CancellationToken cancel)
    {
        table?.Apply(job.Source!, row, file.Values);
        if (row.IsNote)
        {
            return RowStatus.Skipped;
        }

        sampling.Apply(job.Point, row, file.Values);
        var beam = file.With(row.Settings);
        row.Warnings.AddRange(beam.Warnings.Except(file.Warnings));
        InputException.ThrowIfAny(row.Problems.Concat(beam.Values.Problems));

        string status = analysis.Run(beam, row, cancel);
        TestRatios.Fill(ratios, row);
        return status;
    }

    private List<SweepColumn> Columns() =>
        [
            new(SweepColumn.Row),
            .. TableColumns.Select(column => column.Result),
            .. sampling.Columns,
            new(SweepColumn.Status) { IsText = true },
            .. analysis.Columns,
            .. ratios,
            .. analysis.AddedColumns,
            new(SweepColumn.Message) { IsText = true },
        ];

    private IEnumerable<string> Problems(InputTable? input, List<string> tableKeys, SweepOptions options)
    {
        double beams = sampling.Count * (input?.Count ?? 1);
        if (beams > Variation.MaxBeams)
        {
            yield return Invariant($"The sweep has {beams:N0} beams, whose results would take some ")
                + Invariant($"{beams * GigabytesPerBeam:G2} GB. The limit is {Variation.MaxBeams:N0}. ")
                + "Use fewer levels, or --samples.";
        }

        if (input is null && options.Tests.Count > 0)
        {
            yield return "--test: measured values come from a table. Add --table FILE.";
        }
        else if (input is null && options.Vary.Count == 0)
        {
            yield return "There is nothing to sweep. Add --vary KEY=from:to:count, or --table FILE.";
        }

        foreach (string key in sampling.Keys.Intersect(tableKeys))
        {
            yield return $"--vary: {key}: the table has a column for this key. Keep one of the two.";
        }
    }
}
