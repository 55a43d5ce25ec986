using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>An estimate takes two columns: its value, and its uncertainty.</summary>
internal static class EstimateColumns
{
    private const string Suffix = "_uncertainty";

    public static SweepColumn[] Of(string name, Dimension dimension, ColumnRole role = ColumnRole.Plain) =>
        [new(name, dimension, role), new(name + Suffix, dimension)];

    public static void Set(this RowDraft row, string name, Estimate? estimate)
    {
        row.Cells[name] = estimate?.Value;
        row.Cells[name + Suffix] = estimate?.Uncertainty;
    }
}
