using FrpFem.Formats;
using FrpFem.Formats.Input;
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
        new("flexure.mode") { IsText = true },
        new("flexure.neutral_axis", Dimension.Length),
        new("flexure.initial_strain"),
        new("flexure.nominal_moment", Dimension.Moment, ColumnRole.Strength),
        new("flexure.design_moment", Dimension.Moment),
        new("flexure.unplated_design_moment", Dimension.Moment),
        new("flexure.twin.nominal_moment", Dimension.Moment),
        new("flexure.chosen_law.nominal_moment", Dimension.Moment),
        new("plate_end.principal_stress", Dimension.Stress, ColumnRole.Strength),
        new("plate_end.tensile_strength", Dimension.Stress),
        new("plate_end.load_factor"),
        new("plate_end.failure_load", Dimension.Force),
        new(Twin + "principal_stress", Dimension.Stress),
        new(Twin + "load_factor"),
        new("modes.full_bond.mode") { IsText = true },
        .. "abcd".Select(letter => new SweepColumn($"modes.full_bond.e_{letter}", Dimension.Stress)),
        new("modes.full_bond.moment", Dimension.Moment),
        new("modes.peeling_min.moment", Dimension.Moment),
        new("modes.peeling_max.moment", Dimension.Moment),
        new("shear.concrete_shear", Dimension.Force),
        new("shear.stirrup_shear", Dimension.Force),
        new("shear.frp_shear", Dimension.Force),
        new("shear.nominal_shear", Dimension.Force, ColumnRole.Strength),
        new("shear.design_shear", Dimension.Force),
        new("shear.flexural_shear", Dimension.Force),
        new("shear.eurocode.design_shear", Dimension.Force),
        new("web.crack_angle", Dimension.Angle),
        new("web.nominal_shear", Dimension.Force),
    ];

    public override IEnumerable<SweepColumn> Columns =>
        Results.Where(column => !Quick || !column.Name.StartsWith(Twin, StringComparison.Ordinal));

    public override IEnumerable<string> Description => ["--design"];

    private bool Quick => !tested.Any(name => name.StartsWith(Twin, StringComparison.Ordinal));

    public override string Run(CaseFile file, RowDraft row, CancellationToken cancel)
    {
        var design = DesignRun.Of(
            file.Values,
            new()
            {
                Quick = Quick,
                PlateEnd = Options,
                Cancel = cancel,
            }
        );
        var flat = design.Flat();
        List<string> wanted = [.. tested.Select(name => name.Split('.')[0]).Where(design.Skipped.ContainsKey)];
        if (!Columns.Any(column => flat.ContainsKey(column.Name)) && wanted.Count == 0)
        {
            wanted.Add(design.Skipped.MinBy(check => check.Value.Count).Key);
        }

        InputException.ThrowIfAny(
            wanted.Select(check =>
                $"the {check} check needs {string.Join(", ", design.Skipped[check])}. Give each in the case, or in the table."
            )
        );
        foreach (var column in Columns)
        {
            row.Cells[column.Name] = flat.GetValueOrDefault(column.Name);
        }

        row.Warnings.AddRange(design.Warnings);
        return design.Results.Passed ? RowStatus.Ok : RowStatus.CheckMissed;
    }
}
