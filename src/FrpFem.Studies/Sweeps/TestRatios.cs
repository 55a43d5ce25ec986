using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;
using FrpFem.Studies.Strength;

namespace FrpFem.Studies.Sweeps;

/// <summary>A table's column of measured values, and the result that should predict them.</summary>
internal sealed record TestPair(string Column, string Result)
{
    public static TestPair Parse(string text)
    {
        int equals = text.LastIndexOf('=');
        if (equals <= 0 || equals == text.Length - 1)
        {
            throw new InputException(
                $"--test: \"{text}\" is not COLUMN=RESULT. Write it like V_test=shear.nominal_shear."
            );
        }

        return new(text[..equals].Trim(), text[(equals + 1)..].Trim());
    }
}

/// <summary>Test results over their predictions.</summary>
/// <param name="tests">The pairs that the user asked for.</param>
/// <param name="results">The columns that the sweep computes.</param>
internal sealed class TestRatios(IReadOnlyList<TestPair> tests, IReadOnlyList<SweepColumn> results)
{
    /// <summary>The columns that the table must have. Ask only if there are no problems.</summary>
    public List<MeasuredColumn> Measured =>
        [.. tests.Select(test => new MeasuredColumn(test.Column, Prediction(test)!.Dimension))];

    /// <summary>Divides each of a row's measured values by its prediction.</summary>
    /// <exception cref="InputException">The row has a measured value, and no prediction.</exception>
    public static void Fill(IEnumerable<SweepColumn> ratios, RowDraft row)
    {
        foreach (var ratio in ratios)
        {
            if (row.Cells.GetValueOrDefault(ratio.Of) is not double measured)
            {
                continue;
            }

            if (row.Cells.GetValueOrDefault(ratio.Quantity) is not double predicted || predicted is 0 or double.NaN)
            {
                throw new InputException(
                    $"{ratio.Of}: this beam has no {ratio.Quantity} to divide by. "
                        + "Give the keys that it needs, or leave the cell empty."
                );
            }

            row.Cells[ratio.Name] = measured / predicted;
        }
    }

    /// <summary>
    /// A warning for each column of tests that is so far from its prediction that its unit must be wrong.
    /// </summary>
    public static IEnumerable<string> UnitWarnings(IEnumerable<ColumnStatistics> ratios)
    {
        const double Factor = 10;
        foreach (var ratio in ratios.Where(ratio => ratio.Column.Role == ColumnRole.TestRatio))
        {
            if (Math.Abs(ratio.Mean) is < 1 / Factor or > Factor)
            {
                string tested = ratio.Column.Of;
                yield return Invariant(
                    $"--test: {tested} is {ratio.Mean:G3} times {ratio.Column.Quantity} on average, "
                )
                    + "so its unit is probably wrong. Numbers without one are in N, mm and MPa. "
                    + $"Give it with --column \"{tested}={tested} (UNIT)\", and use another --out.";
            }
        }
    }

    public IEnumerable<string> Problems()
    {
        Dictionary<string, Dimension> kinds = new(StringComparer.OrdinalIgnoreCase);
        foreach (var test in tests)
        {
            if (Prediction(test) is not { } result)
            {
                yield return $"--test: {test.Result} is not a result. {Alternatives(test.Result)}";
            }
            else if (!kinds.TryAdd(test.Column, result.Dimension) && kinds[test.Column] != result.Dimension)
            {
                yield return $"--test: {test.Column} is compared with results of two different kinds.";
            }
        }
    }

    public IEnumerable<SweepColumn> Columns(BeamColumns table) =>
        tests.Select(test => Ratio(table.Measured(test.Column)!.Result.Name, test.Result)).Distinct();

    private static SweepColumn Ratio(string measured, string predicted) =>
        new($"{measured}/{predicted}", Role: ColumnRole.TestRatio)
        {
            Of = measured,
            Quantity = predicted,
            Judged = true,
        };

    private SweepColumn? Prediction(TestPair test) =>
        results.FirstOrDefault(column => column.Name == test.Result && !column.IsText);

    private string Alternatives(string wrong)
    {
        List<string> names =
        [
            .. results.Where(column => column.Dimension != Dimension.None).Select(column => column.Name),
        ];
        var candidates = names.Union(DesignValue.All.Select(value => value.Name)).Except([wrong]);
        return Spelling.Nearest(wrong, candidates) is { } near
            ? $"Did you mean {near}?"
            : $"Use one of {string.Join(", ", names)}.";
    }
}
