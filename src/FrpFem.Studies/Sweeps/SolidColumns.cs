using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>The peaks of the beam in 3D, and those of plane stress over them.</summary>
internal static class SolidColumns
{
    private const string Dofs = "solid.dofs";

    private static readonly Measure[] Measures =
    [
        new("centre", peak => peak.Centre),
        new("mean", peak => peak.Mean),
        new("largest", peak => peak.Largest),
    ];

    public static IEnumerable<SweepColumn> Columns =>
        [
            new(BeamGroup.Width.Name),
            new(Dofs),
            .. StressColumns("shear", ModelColumns.Shear),
            .. StressColumns("peel", ModelColumns.Peel),
        ];

    public static void Fill(SolidResult solid, FeResult fe, RowDraft row)
    {
        row.Cells[BeamGroup.Width.Name] = BeamGroup.Width.Of(fe.Section, fe.AveragingDepth);
        row.Cells[Dofs] = (double)solid.Dofs;
        FillStress(row, "shear", solid.PeakShear, fe.PeakShear);
        FillStress(row, "peel", solid.PeakPeel, fe.PeakPeel);
        row.Warnings.AddRange(solid.Warnings);
    }

    private static List<SweepColumn> StressColumns(string stress, string quantity)
    {
        List<SweepColumn> columns = [];
        foreach (var measure in Measures)
        {
            columns.AddRange(EstimateColumns.Of(measure.Peak(stress), Dimension.Stress));
            columns.Add(
                new(measure.Ratio(stress), Role: ColumnRole.SolidRatio) { Of = measure.Name, Quantity = quantity }
            );
        }

        return columns;
    }

    private static void FillStress(RowDraft row, string stress, SolidPeak solid, Estimate plane)
    {
        foreach (var measure in Measures)
        {
            // A ratio to a peak that may be zero means nothing.
            var peak = measure.Of(solid);
            row.Set(measure.Peak(stress), peak);
            row.Cells[measure.Ratio(stress)] =
                Math.Abs(peak.Value) > peak.Uncertainty ? plane.Value / peak.Value : null;
        }
    }

    /// <summary>Where across the plate a peak is taken.</summary>
    private sealed record Measure(string Name, Func<SolidPeak, Estimate> Of)
    {
        public string Peak(string stress) => $"solid.peak_{stress}.{Name}";

        public string Ratio(string stress) => $"solid.{stress}_ratio.{Name}";
    }
}
