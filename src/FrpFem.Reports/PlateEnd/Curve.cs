using FrpFem.PlateEnd;

namespace FrpFem.Reports.PlateEnd;

/// <summary>One of the stresses that are plotted along the plate.</summary>
internal sealed record Curve
{
    public static Curve Shear { get; } =
        new()
        {
            Name = "shear",
            Label = "Shear stress",
            Caption = "Shear stress on the adhesive's mid-plane.",
            OfField = (field, x) => field.Shear(x),
            OfModel = model => model.Shear,
            Decay = Scorer.ShearDecay,
        };

    public static Curve Peel { get; } =
        new()
        {
            Name = "peel",
            Label = "Peel stress",
            Caption = "Peel stress on the adhesive's mid-plane, positive in tension.",
            OfField = (field, x) => field.Peel(x),
            OfModel = model => model.Peel,
            Decay = Scorer.PeelDecay,
        };

    public static Curve PlateStress { get; } =
        new()
        {
            Name = "plate-stress",
            Label = "Axial stress in the plate",
            Caption = "Axial stress averaged over the plate's thickness.",
            OfField = (field, x) => field.PlateStress(x),
            OfModel = model => model.PlateStress,
            Decay = section => 8 * section.ShearLagLength,
        };

    /// <summary>The name of its figure's files.</summary>
    public required string Name { get; init; }

    public required string Label { get; init; }

    public required string Caption { get; init; }

    public required Func<PlateEndField, double, double> OfField { get; init; }

    public required Func<Prediction, Func<double, double>?> OfModel { get; init; }

    /// <summary>The length over which a square end's disturbance dies out.</summary>
    public required Func<CutoffSection, double> Decay { get; init; }

    /// <summary>The length that is drawn. It takes in a taper, at whose root the stresses rise again.</summary>
    public double Window(CutoffSection section) =>
        Scorer.Bounded(Decay(section) + section.Beam.Plate.TaperLength, section);
}
