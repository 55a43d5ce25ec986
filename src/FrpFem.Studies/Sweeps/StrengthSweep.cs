using FrpFem.Formats;
using FrpFem.Strength;
using FrpFem.Studies.Strength;

namespace FrpFem.Studies.Sweeps;

/// <summary>The strength checks, under the names that the design command's JSON gives their results.</summary>
/// <param name="options">Which end to check, and how to solve it.</param>
/// <param name="tested">The results that tests are compared with. Finite elements are run only if one of these needs them.</param>
internal sealed class StrengthSweep(AnalysisOptions options, IReadOnlyList<string> tested) : SweepAnalysis(options)
{
    private const string Twin = "plate_end.fe.";

    public static IReadOnlyList<SweepColumn> Results { get; } =
    [
        .. DesignValue
            .All.Where(value => !value.IsNew)
            .Select(value => new SweepColumn(
                value.Name,
                value.Dimension,
                value.IsCapacity ? ColumnRole.Strength : ColumnRole.Plain
            )
            {
                IsText = value.IsText,
            }),
    ];

    public override IEnumerable<SweepColumn> Columns =>
        Results.Where(column => !Quick || !column.Name.StartsWith(Twin, StringComparison.Ordinal));

    public override IEnumerable<string> Description => ["--design"];

    private bool Quick => !tested.Any(name => name.StartsWith(Twin, StringComparison.Ordinal));

    public override string Run(CaseFile file, RowDraft row, CancellationToken cancel)
    {
        var checks = StrengthChecks.Run(
            file,
            new DesignOptions
            {
                Analysis = Options,
                Diagrams = false,
                Cancel = cancel,
            }
        );
        List<SkippedCheck> wanted =
        [
            .. checks.Skipped.Where(check => tested.Any(name => name.Split('.')[0] == check.Name)),
        ];
        if (checks.NoneRan && wanted.Count == 0)
        {
            wanted.Add(checks.Skipped.MinBy(check => check.MissingKeys.Count)!);
        }

        InputException.ThrowIfAny(
            wanted.Select(check => $"{check.Explanation}. Give each in the case, or in the table.")
        );
        foreach (var column in Columns)
        {
            row.Cells[column.Name] = DesignValue.All.Single(value => value.Name == column.Name).Read(checks);
        }

        row.Warnings.AddRange(checks.Warnings);
        return checks.Passed == false ? RowStatus.CheckMissed : RowStatus.Ok;
    }
}
