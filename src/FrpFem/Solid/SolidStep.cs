using FrpFem.Fem.Solving;

namespace FrpFem.Solid;

/// <summary>A beam's bricks at one order. Its cost is known before it is solved.</summary>
internal sealed class SolidStep
{
    private readonly CutoffSection section;
    private readonly SolidOptions options;
    private readonly BrickModel model;
    private readonly FactorPlan plan;

    public SolidStep(CutoffSection section, Spacing spacing, int order, SolidOptions options)
    {
        this.section = section;
        this.options = options;
        Order = order;
        model = SolidModel.Of(section, new SolidGrid(section, spacing).Graded(order), options.Coupled);
        plan = BrickSolution.Plan(model, options.Solver);
    }

    public int Order { get; }

    public double Bytes => plan.Bytes;

    public bool FitsInMemory => plan.FitsInMemory && plan.Bytes <= Memory;

    /// <summary>What it needs, against what there is.</summary>
    public string Need
    {
        get
        {
            string need = Invariant($"{Bytes / 1e9:F1} GB for {model.Dofs:N0} unknowns");
            return Bytes > Memory
                ? Invariant($"{need}, and {Memory / 1e9:F1} GB can be had")
                : $"{need}, which only the default solver can hold";
        }
    }

    private double Memory => options.Memory ?? SizeLimit.Memory;

    public MidPlane Solve(IProgress<SolidProgress>? progress, CancellationToken cancel)
    {
        using var turn = MemoryTurn.Take(plan.Bytes, cancel);
        var fractions = new Fractions(progress, new(Order, model.Dofs, 0));
        fractions.Report(0);
        return new(section, BrickSolution.Solve(model, plan, fractions, cancel));
    }

    private sealed class Fractions(IProgress<SolidProgress>? progress, SolidProgress start) : IProgress<double>
    {
        public void Report(double value) => progress?.Report(start with { Fraction = value });
    }
}
