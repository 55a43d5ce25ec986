using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Models;
using FrpFem.Formats.Results;
using FrpFem.PlateEnd;
using FrpFem.Strength;

namespace FrpFem.Studies.Sweeps;

/// <summary>The closed forms against the converged finite elements.</summary>
internal sealed class ComparisonSweep : SweepAnalysis
{
    public const string Shear = "peak shear",
        Peel = "peak peel",
        Moment = "added moment";

    private readonly IReadOnlyList<FormulaModel> own;
    private readonly IPlateEndModel[] models;

    public ComparisonSweep(IReadOnlyList<FormulaModel> own, AnalysisOptions options)
        : base(options)
    {
        (this.own, models) = (own, [.. Comparison.BuiltInModels, .. own]);
        InputException.ThrowIfAny(
            own.Where(model => model.Name == "fe" || models.Count(other => other.Name == model.Name) > 1)
                .Select(model => model.Values.Describe("name", $"{model.Name} is taken. Give each model its own name."))
        );
    }

    public override IEnumerable<SweepColumn> Columns =>
        [
            .. BeamGroup.All.Select(group => new SweepColumn(group.Name) { Log = true }),
            new("fe.end") { IsText = true },
            new("fe.dofs"),
            .. WithUncertainty("fe.peak_shear", Dimension.Stress),
            .. WithUncertainty("fe.peak_peel", Dimension.Stress),
            .. WithUncertainty("fe.concrete_stress", Dimension.Stress),
            .. WithUncertainty("fe.added_moment", Dimension.Moment),
            .. models.SelectMany(ColumnsOf),
        ];

    public override IEnumerable<string> Description =>
        own.Select(model =>
            $"--model {model.Name}: {string.Join("; ", model.Values.All.Where(pair => pair.Key.Contains('.')).Select(pair => $"{pair.Key} = {pair.Value}"))}"
        );

    public override string Run(CaseFile file, RowDraft row, CancellationToken cancel)
    {
        var comparison = Comparison.Run(file.Beam, models, Options, cancel);
        var (fe, cells) = (comparison.Fe, row.Cells);
        var addedMoment = fe.AddedMoment;
        BeamGroup.All.ForEach(group => cells[group.Name] = group.Of(fe.Field.Section, fe.AveragingDepth));
        (cells["fe.end"], cells["fe.dofs"]) = (fe.End.Name(), (double)fe.Dofs);
        Add("fe.peak_shear", fe.PeakShear);
        Add("fe.peak_peel", fe.PeakPeel);
        Add("fe.concrete_stress", fe.ConcreteStress);
        Add("fe.added_moment", addedMoment);
        foreach (var model in comparison.Models)
        {
            var scores = comparison.ScoresOf(model);
            AddStress(model.Name, "shear", model.PeakShear, scores.Shear);
            AddStress(model.Name, "peel", model.PeakPeel, scores.Peel);
            cells[$"{model.Name}.added_moment"] = model.AddedMoment;
            cells[$"{model.Name}.moment_ratio"] =
                addedMoment.Value > addedMoment.Uncertainty ? model.AddedMoment / addedMoment.Value : null;
        }

        return fe.Converged ? RowStatus.Ok : RowStatus.NotConverged;

        void Add(string name, Estimate estimate) =>
            (cells[name], cells[name + "_uncertainty"]) = (estimate.Value, estimate.Uncertainty);

        void AddStress(string model, string stress, double? peak, Score score)
        {
            (cells[$"{model}.peak_{stress}"], cells[$"{model}.{stress}_ratio"]) = (peak, score.PeakRatio);
            (cells[$"{model}.{stress}_l2_error"], cells[$"{model}.{stress}_agrees_beyond"]) = (
                score.L2Error,
                score.AgreesBeyond
            );
        }
    }

    private static SweepColumn[] WithUncertainty(string name, Dimension dimension) =>
        [new(name, dimension), new(name + "_uncertainty", dimension)];

    private IEnumerable<SweepColumn> ColumnsOf(IPlateEndModel model)
    {
        return
        [
            .. Stress("shear", Shear),
            .. Stress("peel", Peel),
            .. model is Malek or MalekUniform
                ? [new($"{model.Name}.added_moment", Dimension.Moment), Ratio("moment", Moment)]
                : Array.Empty<SweepColumn>(),
        ];

        SweepColumn Ratio(string name, string quantity) =>
            new($"{model.Name}.{name}_ratio", Role: ColumnRole.ModelRatio)
            {
                Of = model.Name,
                Quantity = quantity,
                Judged = quantity != Moment && (own.Count == 0 || model is FormulaModel),
            };

        IEnumerable<SweepColumn> Stress(string name, string quantity)
        {
            SweepColumn[] all =
            [
                new($"{model.Name}.peak_{name}", Dimension.Stress),
                Ratio(name, quantity),
                new($"{model.Name}.{name}_l2_error"),
                new($"{model.Name}.{name}_agrees_beyond", Dimension.Length),
            ];
            return model is FormulaModel typed && !typed.Values.Has("stress." + name) ? []
                : model is MalekUniform ? all[..2]
                : all;
        }
    }
}
