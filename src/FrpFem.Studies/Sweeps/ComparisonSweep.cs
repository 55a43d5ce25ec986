using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Formats.Sweeps;
using FrpFem.Solid;

namespace FrpFem.Studies.Sweeps;

/// <summary>The closed forms against the converged finite elements.</summary>
internal sealed class ComparisonSweep : ISweepAnalysis
{
    public const string OtherEndLarger = "other_end.is_larger";
    public const string Yes = "yes";

    // A model of one of these names would share its columns with the finite elements.
    private static readonly string[] ReservedNames = ["fe", "other_end"];

    private readonly AnalysisOptions options;
    private readonly IPlateEndModel[] models;
    private readonly FractureColumns? fracture;
    private readonly SolidOptions? solid;
    private readonly List<string> flags = [];
    private readonly List<ModelColumns> released = [];
    private readonly List<ModelColumns> later = [];
    private readonly List<ModelColumns> own = [];

    /// <param name="sweep">The models, and how to solve each beam.</param>
    /// <param name="keys">Every key that the case gives or that the sweep sets.</param>
    public ComparisonSweep(SweepOptions sweep, IEnumerable<string> keys)
    {
        options = sweep.Analysis;
        var columns = new FractureColumns(keys);
        fracture = sweep.Fracture || columns.IsCalledFor ? columns : null;
        if (sweep.Fracture && !columns.IsCalledFor)
        {
            flags.Add("--fracture");
        }

        solid = sweep.Solid;
        if (solid is not null)
        {
            SolidLimits.Require(solid);
            flags.Add(Invariant($"--solid (to {solid.Tolerance})"));
        }

        // A user's model keeps a name that was free when it was written, and the built-in one of that name gives way.
        HashSet<string> ownNames = [.. sweep.Models.Select(model => model.Name)];
        foreach (var model in Comparison.BuiltInModels)
        {
            if (ErrorLimit.JudgesByDefault(model.Name))
            {
                released.Add(new(model, judged: sweep.Models.Count == 0));
            }
            else if (!ownNames.Contains(model.Name))
            {
                later.Add(new(model, judged: false));
            }
        }

        own.AddRange(sweep.Models.Select(model => new ModelColumns(model, judged: true)));
        models = [.. released.Concat(later).Concat(own).Select(entry => entry.Model)];
        InputException.ThrowIfAny(sweep.Models.Where(HasTakenName).Select(NameProblem));
    }

    public IEnumerable<SweepColumn> Columns =>
        [
            .. BeamGroup.All.Select(group => new SweepColumn(group.Name) { Log = true }),
            new("fe.end") { IsText = true },
            new("fe.dofs"),
            .. EstimateColumns.Of("fe.peak_shear", Dimension.Stress),
            .. EstimateColumns.Of("fe.peak_peel", Dimension.Stress),
            .. EstimateColumns.Of("fe.concrete_stress", Dimension.Stress),
            .. EstimateColumns.Of("fe.added_moment", Dimension.Moment),
            .. released.Concat(own).SelectMany(model => model.Results),
        ];

    public IEnumerable<SweepColumn> AddedColumns =>
        [
            .. later.SelectMany(model => model.Results),
            .. fracture?.Columns ?? [],
            .. solid is null ? [] : SolidColumns.Columns,
            .. EstimateColumns.Of("other_end.peak_shear", Dimension.Stress),
            .. EstimateColumns.Of("other_end.peak_peel", Dimension.Stress),
            new(OtherEndLarger) { IsText = true },
            .. released.Concat(later).SelectMany(model => model.Remarks(mustAnswer: false)),
            .. own.SelectMany(model => model.Remarks(mustAnswer: true)),
        ];

    public IEnumerable<string> Description => own.Select(entry => Describe(entry.Model)).Concat(flags);

    public bool OneAtATime => solid is not null;

    public string Run(CaseFile file, RowDraft row, CancellationToken cancel)
    {
        var comparison = Comparison.Run(file.Beam, models, options, cancel);
        var fe = comparison.Fe;
        var solved = solid is null ? null : SolidResult.Solve(file.Beam, solid with { End = fe.End }, null, cancel);
        row.Warnings.AddRange(comparison.Warnings);

        // What can refuse the beam comes first, since a bad row has no results.
        bool converged = fe.Converged;
        if (fracture is not null)
        {
            converged &= FractureColumns.Fill(file.Beam, fe, row, cancel);
        }

        if (solved is not null)
        {
            SolidColumns.Fill(solved, fe, row);
            converged &= solved.Converged;
        }

        Fill(comparison, row);
        return converged ? RowStatus.Ok : RowStatus.NotConverged;
    }

    private static void Fill(Comparison comparison, RowDraft row)
    {
        var fe = comparison.Fe;
        foreach (var group in BeamGroup.All)
        {
            row.Cells[group.Name] = group.Of(comparison.Section, fe.AveragingDepth);
        }

        row.Cells["fe.end"] = fe.End.Name();
        row.Cells["fe.dofs"] = (double)fe.Dofs;
        row.Set("fe.peak_shear", fe.PeakShear);
        row.Set("fe.peak_peel", fe.PeakPeel);
        row.Set("fe.concrete_stress", fe.ConcreteStress);
        row.Set("fe.added_moment", fe.AddedMoment);
        ModelColumns.Fill(comparison, row);
        if (fe.OtherEnd is { } other)
        {
            row.Set("other_end.peak_shear", other.PeakShear);
            row.Set("other_end.peak_peel", other.PeakPeel);
            row.Cells[OtherEndLarger] = fe.OtherEndIsWorse ? Yes : "no";
        }
    }

    private static string Describe(IPlateEndModel model)
    {
        if (model is not FormulaModel formulas)
        {
            return $"--model {model.Name}";
        }

        var definitions = formulas.Values.All.Where(pair => pair.Key.Contains('.'));
        return $"--model {model.Name}: {string.Join("; ", definitions.Select(pair => $"{pair.Key} = {pair.Value}"))}";
    }

    private static string NameProblem(IPlateEndModel model)
    {
        string problem = $"{model.Name} is taken. Give each model its own name.";
        return model is FormulaModel formulas ? formulas.Values.Describe("name", problem) : "The name " + problem;
    }

    private bool HasTakenName(IPlateEndModel model) =>
        ReservedNames.Contains(model.Name) || models.Count(other => other.Name == model.Name) > 1;
}
