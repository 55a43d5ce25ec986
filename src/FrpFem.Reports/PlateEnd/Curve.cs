using FrpFem.PlateEnd;

namespace FrpFem.Reports.PlateEnd;

/// <summary>One of the stresses that are plotted along the plate.</summary>
internal sealed record Curve(
    string Name,
    string Label,
    Func<PlateEndField, double, double> OfField,
    Func<Prediction, Func<double, double>?> OfModel,
    Func<CutoffSection, double> Decay
)
{
    public static Curve Shear { get; } =
        new("shear", "Shear stress", (field, x) => field.Shear(x), model => model.Shear, Scorer.ShearDecay);

    public static Curve Peel { get; } =
        new("peel", "Peel stress", (field, x) => field.Peel(x), model => model.Peel, Scorer.PeelDecay);

    public static Curve PlateStress { get; } =
        new(
            "plate-stress",
            "Axial stress in the plate",
            (field, x) => field.PlateStress(x),
            model => model.PlateStress,
            section => 8 * section.ShearLagLength
        );

    /// <summary>The length over which the end's disturbance dies out.</summary>
    public double Window(CutoffSection section) => Scorer.Bounded(Decay(section), section);
}
