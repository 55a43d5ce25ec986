using System.Globalization;
using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>The corner's intensity H, and what the keys call for: G, the load factor, the cracks' stresses.</summary>
internal sealed class FractureColumns
{
    private const string LargestCrackShear = "fe.cracks.largest_shear";
    private const string LargestPlateStress = "fe.cracks.largest_plate_stress";

    private readonly bool hasDebond;
    private readonly bool hasInterface;
    private readonly int cracks;

    /// <param name="keys">Every key that the case gives or that the sweep sets.</param>
    public FractureColumns(IEnumerable<string> keys)
    {
        foreach (string[] parts in keys.Select(key => key.Split('.')))
        {
            hasDebond |= parts[0] == "debond";
            hasInterface |= parts[0] == "interface";
            if (parts[0] == "cracks")
            {
                cracks = Math.Max(cracks, int.Parse(parts[1], CultureInfo.InvariantCulture));
            }
        }
    }

    public bool IsCalledFor => hasDebond || hasInterface || cracks > 0;

    public IEnumerable<SweepColumn> Columns
    {
        get
        {
            // H is in MPa·mm^s, so it is given with s.
            List<SweepColumn> columns = [new("fe.corner_exponent"), .. Drawn("fe.corner_intensity", Dimension.None)];
            if (hasDebond)
            {
                columns.AddRange(Drawn("fe.release_rate", Dimension.Toughness));
            }

            if (hasInterface)
            {
                columns.AddRange(Drawn("debond.load_factor", Dimension.None));
                columns.AddRange(EstimateColumns.Of("debond.onset_length", Dimension.Length));
                columns.AddRange(EstimateColumns.Of("other_end.load_factor", Dimension.None));
            }

            if (cracks > 0)
            {
                columns.Add(new(LargestCrackShear, Dimension.Stress, ColumnRole.Strength));
                columns.Add(new(LargestPlateStress, Dimension.Stress, ColumnRole.Strength));
            }

            for (int index = 0; index < cracks; index++)
            {
                columns.AddRange(EstimateColumns.Of(CrackColumn(index, "peak_shear"), Dimension.Stress));
                columns.AddRange(EstimateColumns.Of(CrackColumn(index, "peak_peel"), Dimension.Stress));
                columns.AddRange(EstimateColumns.Of(CrackColumn(index, "plate_stress"), Dimension.Stress));
            }

            return columns;
        }
    }

    /// <summary>Returns whether G, the load factor and the cracks' stresses have converged.</summary>
    public static bool Fill(Beam beam, FeResult fe, RowDraft row, CancellationToken cancel)
    {
        // The study of the onset need not solve the case's own debond again.
        var rate = fe.Debond?.Rate;
        var bonded = beam with { DebondLength = null };
        var debond = beam.Interface is null ? null : DebondResult.Solve(bonded, [], fe.Options, cancel);

        row.Cells["fe.corner_exponent"] = fe.CornerExponent;
        row.Set("fe.corner_intensity", fe.CornerIntensity);
        if (fe.CornerIntensityReason is { } reason)
        {
            row.Warnings.Add($"No corner intensity: {reason}");
        }

        foreach (var (index, crack) in fe.Cracks.Index())
        {
            row.Set(CrackColumn(index, "peak_shear"), crack.PeakShear);
            row.Set(CrackColumn(index, "peak_peel"), crack.PeakPeel);
            row.Set(CrackColumn(index, "plate_stress"), crack.PlateStress);
        }

        row.Cells[LargestCrackShear] = fe.Cracks.Max(crack => (double?)Math.Abs(crack.PeakShear.Value));
        row.Cells[LargestPlateStress] = fe.Cracks.Max(crack => (double?)crack.PlateStress.Value);
        row.Set("fe.release_rate", rate);
        row.Set("debond.load_factor", debond?.Onset?.LoadFactor);
        row.Set("debond.onset_length", debond?.Onset?.Length);
        row.Set("other_end.load_factor", debond?.OtherEndOnset?.LoadFactor);
        row.Warnings.AddRange(debond?.Warnings ?? []);
        return fe.FractureSettled && debond?.Converged != false;
    }

    private static SweepColumn[] Drawn(string name, Dimension dimension) =>
        EstimateColumns.Of(name, dimension, ColumnRole.Strength);

    private static string CrackColumn(int index, string quantity) => Invariant($"fe.cracks.{index + 1}.{quantity}");
}
