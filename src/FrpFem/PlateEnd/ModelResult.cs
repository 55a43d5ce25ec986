using FrpFem.ClosedForms;
using FrpFem.Convergence;

namespace FrpFem;

/// <summary>One closed form's peaks. A peak is null where the model does not predict it.</summary>
public sealed class ModelResult
{
    private ModelResult(IPlateEndModel model, Prediction prediction, CutoffSection section)
    {
        (Name, Prediction, Table) = (model.Name, prediction, model as TabulatedModel);

        // Dense near the cut-off, where closed forms change fastest.
        double[] samples = [.. Enumerable.Range(0, 201).Select(i => section.PeakWindow * Math.Pow(i / 200.0, 3))];
        double? PeakOf(Func<double, double>? curve) => curve is null ? null : Peak.Of(curve, samples).Value;
        PeakShear = Finite(prediction.PeakShear ?? PeakOf(prediction.Shear), "peak shear");
        PeakPeel = Finite(prediction.PeakPeel ?? PeakOf(prediction.Peel), "peak peel");
        AddedMoment = Finite(prediction.AddedMoment, "added moment");
    }

    /// <summary>The model's name.</summary>
    public string Name { get; }

    /// <summary>The largest shear in the adhesive.</summary>
    public double? PeakShear { get; }

    /// <summary>The largest peel in the adhesive.</summary>
    public double? PeakPeel { get; }

    /// <summary>The moment that the plate's end adds to the concrete section.</summary>
    public double? AddedMoment { get; }

    internal Prediction Prediction { get; }

    /// <summary>The points behind a curve that was read from a table.</summary>
    internal TabulatedModel? Table { get; }

    /// <summary>Null if the model does not apply to this beam.</summary>
    internal static ModelResult? Of(IPlateEndModel model, CutoffSection section) =>
        model.Predict(section) is { } prediction ? new(model, prediction, section) : null;

    private double? Finite(double? value, string quantity) =>
        value is { } number && !double.IsFinite(number)
            ? throw new InputException($"The model {Name} gives no finite {quantity} for this beam.")
            : value;
}
