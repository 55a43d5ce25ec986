using FrpFem.Formats.Input;

namespace FrpFem.Reports.PlateEnd;

/// <summary>A quantity on which the closed forms are set against the finite elements.</summary>
/// <param name="Name">Its name in a sentence.</param>
/// <param name="Dimension">Its kind of unit.</param>
/// <param name="Fe">The finite elements' value.</param>
/// <param name="Of">A model's value, or null if it gives none.</param>
/// <param name="Sense">+1 or −1: the sign that the quantity has when it does harm.</param>
internal sealed record Measure(string Name, Dimension Dimension, Estimate Fe, Func<ModelResult, double?> Of, int Sense)
{
    // In MPa or N·mm. A beam that carries no stress gives round-off, which no model can be said to miss.
    private const double Nothing = 1e-8;

    public static Measure[] AllOf(FeResult fe)
    {
        int shearSense = fe.PeakShear.Value < 0 ? -1 : 1;
        int momentSense = fe.Section.Moment < 0 ? -1 : 1;
        return
        [
            new("peak shear", Dimension.Stress, fe.PeakShear, model => model.PeakShear, shearSense),
            new("peak peel", Dimension.Stress, fe.PeakPeel, model => model.PeakPeel, Sense: 1),
            new("added moment", Dimension.Moment, fe.AddedMoment, model => model.AddedMoment, momentSense),
        ];
    }

    /// <summary>
    /// The model's excess over the finite elements as a fraction of them. It is negative on the unsafe side.
    /// </summary>
    public double? Difference(ModelResult model) => IsNothing ? null : Excess(Of(model)) / Math.Abs(Fe.Value);

    /// <summary>
    /// Within the error bar nothing can be said, and a curve from a table is data, not a design rule.
    /// </summary>
    public bool IsUnsafe(ModelResult model, double designFactor) =>
        !IsNothing && model.Table is null && Excess(designFactor * Of(model)) < -Fe.Uncertainty;

    private bool IsNothing => Math.Abs(Fe.Value) < Nothing;

    private double? Excess(double? value) => Sense * (value - Fe.Value);
}
