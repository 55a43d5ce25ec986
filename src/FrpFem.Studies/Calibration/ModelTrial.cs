using MathNet.Numerics.Statistics;

namespace FrpFem.Studies.Calibration;

/// <summary>
/// One model on one solved beam. A ratio is its value over the finite elements'; null if it gives none.
/// </summary>
internal sealed record ModelTrial(
    SolvedBeam Beam,
    double? ShearRatio,
    double? PeelRatio,
    double? MomentRatio,
    double? ShearL2,
    double? PeelL2
)
{
    public static ModelTrial Of(IPlateEndModel model, SolvedBeam beam)
    {
        var result = ModelResult.Of(model, beam.Section);

        // An added moment that relieves the section is nothing to be safe against.
        double? moment = beam.AddedMoment > 0 ? result?.AddedMoment / beam.AddedMoment : null;
        return new(
            beam,
            result?.PeakShear / beam.PeakShear,
            result?.PeakPeel / beam.PeakPeel,
            moment,
            beam.ShearError(result?.Prediction.Shear),
            beam.PeelError(result?.Prediction.Peel)
        );
    }
}

/// <summary>How one model's ratios for one quantity spread over many beams.</summary>
internal sealed class RatioSpread(IEnumerable<double?> ratios)
{
    private readonly double[] known = [.. ratios.OfType<double>()];

    public int Count => known.Length;

    public double Median => known.Median();

    public double Least => known.Minimum();

    public double Most => known.Maximum();

    /// <summary>The error, high or low, that 95% of the beams are within.</summary>
    public double UsualError => Errors.Quantile(0.95);

    public double WorstError => Errors.Maximum();

    /// <summary>
    /// The factor that makes the model safe on 99% of the beams; null if too many have the wrong sign.
    /// </summary>
    public double? FactorForSafety => known.Quantile(0.01) > 0 ? 1 / known.Quantile(0.01) : null;

    private IEnumerable<double> Errors => known.Select(ratio => Math.Abs(ratio - 1));

    /// <summary>The share of the beams on which the model, times this factor, is below the finite elements.</summary>
    public double UnsafeShare(double factor = 1) => (double)known.Count(ratio => factor * ratio < 1) / Count;
}

/// <summary>One model on one set of beams.</summary>
internal sealed record ModelRecord(string Model, string Beams, IReadOnlyList<ModelTrial> Trials)
{
    public RatioSpread Shear => new(Trials.Select(trial => trial.ShearRatio));

    public RatioSpread Peel => new(Trials.Select(trial => trial.PeelRatio));

    public RatioSpread Moment => new(Trials.Select(trial => trial.MomentRatio));

    /// <summary>NaN for a model with no distributions.</summary>
    public double MedianShearL2 => Trials.Select(trial => trial.ShearL2).Median();

    public double MedianPeelL2 => Trials.Select(trial => trial.PeelL2).Median();

    /// <summary>The same model on some of these beams.</summary>
    public ModelRecord Among(string beams, Func<Beam, bool> isChosen) =>
        new(Model, beams, [.. Trials.Where(trial => isChosen(trial.Beam.Section.Beam))]);
}
