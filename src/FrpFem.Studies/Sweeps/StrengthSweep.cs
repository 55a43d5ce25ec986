using FrpFem.Formats;
using FrpFem.Formats.Sweeps;
using FrpFem.Strength;
using FrpFem.Studies.Strength;

namespace FrpFem.Studies.Sweeps;

/// <summary>The strength checks, under the names that the design command gives their results.</summary>
/// <param name="options">Which end to check, and how to solve it.</param>
/// <param name="tested">
/// The results that tests are compared with. A beam that lacks the data for one is a bad row.
/// </param>
internal sealed class StrengthSweep(AnalysisOptions options, IReadOnlyList<string> tested) : ISweepAnalysis
{
    private const string FiniteElements = "plate_end.fe.";

    public IEnumerable<SweepColumn> Columns => DesignValue.All.Where(IsReleased).Select(ColumnOf);

    public IEnumerable<SweepColumn> AddedColumns => DesignValue.All.Where(value => !IsReleased(value)).Select(ColumnOf);

    public IEnumerable<string> Description => ["--design"];

    public string Run(CaseFile file, RowDraft row, CancellationToken cancel)
    {
        var design = new DesignOptions
        {
            Analysis = options,
            Diagrams = false,
            Cancel = cancel,
        };
        var checks = StrengthChecks.Run(file, design);
        InputException.ThrowIfAny(Needed(checks).Select(Advice));
        foreach (var value in DesignValue.All)
        {
            row.Cells[value.Name] = value.Read(checks);
        }

        if (checks.Failures.Count > 0)
        {
            row.Warnings.Add($"Fails: {string.Join("; ", checks.Failures)}.");
        }

        row.Warnings.AddRange(checks.Warnings);
        return checks.Passed switch
        {
            true => RowStatus.Ok,
            false => RowStatus.CheckMissed,
            null => RowStatus.NotJudged,
        };
    }

    private static SweepColumn ColumnOf(DesignValue value) =>
        new(value.Name, value.Dimension, value.IsCapacity ? ColumnRole.Strength : ColumnRole.Plain)
        {
            IsText = value.IsText,
        };

    private static bool NeedsFiniteElements(string name) => name.StartsWith(FiniteElements, StringComparison.Ordinal);

    private static string Advice(SkippedCheck check) =>
        check.Reason is null
            ? $"{check.Explanation}. Give each in the case, or in the table."
            : $"{check.Explanation}.";

    // Version 0.1 had the finite elements' columns only when one of them was tested.
    private bool IsReleased(DesignValue value) =>
        !value.IsNew && (!NeedsFiniteElements(value.Name) || tested.Any(NeedsFiniteElements));

    // The skipped checks that the row cannot do without: those that are tested or, if none ran, the nearest to running.
    private List<SkippedCheck> Needed(StrengthChecks checks)
    {
        var testedChecks = DesignValue.All.Where(value => tested.Contains(value.Name)).Select(value => value.Check);
        List<SkippedCheck> needed = [.. checks.Skipped.Where(check => testedChecks.Contains(check.Name))];
        if (needed.Count == 0 && checks.NoneRan)
        {
            needed.Add(checks.Skipped.MinBy(check => check.MissingKeys.Count)!);
        }

        return needed;
    }
}
