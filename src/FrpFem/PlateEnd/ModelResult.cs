using FrpFem.ClosedForms;
using FrpFem.PlateEnd;

namespace FrpFem;

/// <summary>One closed form's peaks, curves and scores. A peak is null where the model does not predict it.</summary>
public sealed class ModelResult
{
    private Lazy<Scores>? scores;

    private ModelResult(IPlateEndModel model, Prediction prediction, CutoffSection section)
    {
        Name = model.Name;
        Prediction = prediction;
        Table = model as TabulatedModel;
        Warnings = [.. prediction.Warnings, .. Applicability.Warnings(model, section)];
        WarnsInNotes = model is Calibrated;
        Notes = [.. prediction.Notes, .. Applicability.Notes(model, section), .. WarnsInNotes ? Warnings : []];

        double? shear = prediction.PeakShear;
        if (shear is null && prediction.Shear is not null)
        {
            shear = PeakSearch.Shear(prediction.Shear, section);
        }

        double? peel = prediction.PeakPeel;
        if (peel is null && prediction.Peel is not null)
        {
            peel = PeakSearch.Peel(prediction.Peel, section);
        }

        PeakShear = RequireFinite(shear, "peak shear");
        PeakPeel = RequireFinite(peel, "peak peel");
        AddedMoment = RequireFinite(prediction.AddedMoment, "added moment");
    }

    /// <summary>The model's name.</summary>
    public string Name { get; }

    /// <summary>The adhesive's shear of largest magnitude, with its sign.</summary>
    public double? PeakShear { get; }

    /// <summary>The largest tension across the adhesive.</summary>
    public double? PeakPeel { get; }

    /// <summary>The moment that the plate's end adds to the concrete section.</summary>
    public double? AddedMoment { get; }

    /// <summary>What the model gave, with its distributions as functions of the distance from the cut-off.</summary>
    public Prediction Prediction { get; }

    /// <summary>The model's own remarks, and what it leaves out of this beam.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Reasons to distrust its numbers for this beam.</summary>
    public IReadOnlyList<string> Warnings { get; private set; }

    /// <summary>How its shear compares with the finite elements.</summary>
    public Score ShearScore => Scores.Shear;

    /// <summary>How its peel compares with the finite elements.</summary>
    public Score PeelScore => Scores.Peel;

    internal Scores Scores => scores?.Value ?? throw new InvalidOperationException("Only a comparison scores a model.");

    /// <summary>
    /// A beam outside the calibrated model's range is no fault of the run. So that model's warnings stand beside it
    /// as notes, and not among those of the comparison, which scripts take for trouble.
    /// </summary>
    internal bool WarnsInNotes { get; }

    /// <summary>The points behind a curve that was read from a table.</summary>
    internal TabulatedModel? Table { get; }

    /// <summary>Null if the model declines this beam.</summary>
    internal static ModelResult? Of(IPlateEndModel model, CutoffSection section) => Of(model, section, out _);

    /// <summary>Null if the model declines this beam, and then the reason says why.</summary>
    internal static ModelResult? Of(IPlateEndModel model, CutoffSection section, out string? reason)
    {
        reason = Applicability.ReasonToDecline(model, section);
        if (reason is not null)
        {
            return null;
        }

        var prediction = model.Predict(section);
        if (prediction is null)
        {
            reason = "it does not apply to this beam and its loads.";
            return null;
        }

        return new(model, prediction, section);
    }

    /// <summary>Sets the model against a solution. The scores are worked out when first asked for.</summary>
    internal void SetAgainst(FeResult fe, Lazy<Scorer> scorer)
    {
        scores = new(() => scorer.Value.Of(this));
        if (Table is not null)
        {
            Warnings = [.. Warnings, .. Table.Doubts(fe)];
        }
    }

    private double? RequireFinite(double? value, string quantity)
    {
        if (value is double number && !double.IsFinite(number))
        {
            throw new InputException($"The model {Name} gives no finite {quantity} for this beam.");
        }

        return value;
    }
}

/// <summary>A model that gives no answer for a beam.</summary>
/// <param name="Name">The model's name.</param>
/// <param name="Reason">Why, as a sentence that follows "it declines:".</param>
public sealed record DeclinedModel(string Name, string Reason)
{
    /// <summary>The name and the reason as one sentence.</summary>
    public override string ToString() => $"{Name} declines: {Reason}";
}
