using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

/// <summary>One closed form's columns: its peaks, their scores, and its remarks.</summary>
/// <param name="model">The model.</param>
/// <param name="judged">Whether a limit on the error applies to its peaks.</param>
internal sealed class ModelColumns(IPlateEndModel model, bool judged)
{
    public const string Shear = "peak shear";
    public const string Peel = "peak peel";
    public const string Moment = "added moment";

    public IPlateEndModel Model => model;

    public IEnumerable<SweepColumn> Results
    {
        get
        {
            List<SweepColumn> columns = [.. Stress("shear", Shear), .. Stress("peel", Peel)];
            if (model is Malek or MalekUniform)
            {
                columns.Add(new($"{model.Name}.added_moment", Dimension.Moment));
                columns.Add(Ratio("moment", Moment) with { Judged = false });
            }

            return columns;
        }
    }

    /// <summary>Why it gives no answer for a beam, and why its answer may not be trusted.</summary>
    /// <param name="mustAnswer">Whether a beam that the model declines fails a limit on the error.</param>
    public SweepColumn[] Remarks(bool mustAnswer) =>
        [Remark("declined", ColumnRole.Declined, mustAnswer), Remark("warning", ColumnRole.Warned, judged)];

    public static void Fill(Comparison comparison, RowDraft row)
    {
        // A ratio to a moment that may be zero or negative means nothing.
        var moment = comparison.Fe.AddedMoment;
        bool hasMoment = moment.Value > moment.Uncertainty;
        foreach (var result in comparison.Models)
        {
            FillStress(row, result.Name, "shear", result.PeakShear, result.ShearScore);
            FillStress(row, result.Name, "peel", result.PeakPeel, result.PeelScore);
            row.Cells[$"{result.Name}.added_moment"] = result.AddedMoment;
            row.Cells[$"{result.Name}.moment_ratio"] = hasMoment ? result.AddedMoment / moment.Value : null;
            if (result.Warnings.Count > 0)
            {
                row.Cells[$"{result.Name}.warning"] = string.Join(" Also, ", result.Warnings);
            }
        }

        foreach (var declined in comparison.Declined)
        {
            row.Cells[$"{declined.Name}.declined"] = declined.Reason;
        }
    }

    private static void FillStress(RowDraft row, string name, string stress, double? peak, Score score)
    {
        row.Cells[$"{name}.peak_{stress}"] = peak;
        row.Cells[$"{name}.{stress}_ratio"] = score.PeakRatio;
        row.Cells[$"{name}.{stress}_l2_error"] = score.L2Error;
        row.Cells[$"{name}.{stress}_agrees_beyond"] = score.AgreesBeyond;
    }

    private SweepColumn Remark(string name, ColumnRole role, bool failsLimit) =>
        new($"{model.Name}.{name}", Role: role)
        {
            IsText = true,
            Of = model.Name,
            Judged = failsLimit,
        };

    private SweepColumn Ratio(string name, string quantity) =>
        new($"{model.Name}.{name}_ratio", Role: ColumnRole.ModelRatio)
        {
            Of = model.Name,
            Quantity = quantity,
            Judged = judged,
        };

    private IEnumerable<SweepColumn> Stress(string stress, string quantity)
    {
        if (model is FormulaModel formulas && !formulas.Values.Has("stress." + stress))
        {
            yield break;
        }

        yield return new($"{model.Name}.peak_{stress}", Dimension.Stress);
        yield return Ratio(stress, quantity);

        // Eq. 20 and 21 give peaks, and no distributions to score.
        if (model is not MalekUniform)
        {
            yield return new($"{model.Name}.{stress}_l2_error");
            yield return new($"{model.Name}.{stress}_agrees_beyond", Dimension.Length);
        }
    }
}
