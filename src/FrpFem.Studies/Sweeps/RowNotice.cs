using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>Something about a beam that a sweep's finding must not leave to the rows, and so counts.</summary>
/// <param name="Name">The count's key in the JSON.</param>
/// <param name="Clause">What follows "On 3 beams".</param>
/// <param name="Holds">Whether it is true of a row, which may lack the columns if an older version wrote it.</param>
internal sealed record RowNotice(string Name, string Clause, Predicate<SweepRow> Holds)
{
    public static IReadOnlyList<RowNotice> All { get; } =
    [
        new("fail_by_finite_elements", "the plate end passes by the closed form, and fails by finite elements", row =>
            row.Find("plate_end.verdict") is "fails-by-finite-elements"
        ),
        new(
            "beyond_debonding_strain",
            "the plate's strain at Mn exceeds ACI 440.2R's debonding strain; see flexure.debonding.nominal_moment",
            IsBeyondDebondingStrain
        ),
        new("other_end_larger", "the plate's other end has a larger peak; see the other_end columns", row =>
            row.Find(ComparisonSweep.OtherEndLarger) is ComparisonSweep.Yes
        ),
    ];

    private static bool IsBeyondDebondingStrain(SweepRow row)
    {
        double strain = SweepColumn.Number(row.Find("flexure.plate_strain"));
        double limit = SweepColumn.Number(row.Find("flexure.debonding.strain"));
        return strain > limit;
    }
}
