using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Cli.Explorer;

/// <summary>The peaks of every curve on the page, each set against the converged ones.</summary>
internal sealed class PeakTable(Answer answer, Display display)
{
    private readonly FeResult? fe = answer.Converged?.Fe;
    private readonly List<IReadOnlyList<string>> rows = [];

    private bool HasDebond => answer.Traces.Any(trace => trace.Debond is not null || trace.MeshRate is not null);

    public Table Build()
    {
        foreach (var trace in answer.Traces)
        {
            AddTrace(trace);
        }

        foreach (var model in answer.Models)
        {
            Add(model.Name, Beside(model.PeakShear, fe?.PeakShear), Beside(model.PeakPeel, fe?.PeakPeel));
        }

        if (answer.OtherEnd is { } other)
        {
            Add(other.End == BeamEnd.Left ? "left end" : "right end", Stress(other.PeakShear), Stress(other.PeakPeel));
        }

        foreach (var crack in fe?.Cracks ?? [])
        {
            string name = $"crack at {display.Given(crack.Position, Dimension.Length)}";
            Add(name, Stress(crack.PeakShear), Stress(crack.PeakPeel));
        }

        List<Column> columns =
        [
            new(display.Label("Stress", Dimension.Stress), false),
            new("Peak shear"),
            new("Peak peel"),
            new("Corner peel"),
        ];
        if (HasDebond)
        {
            columns.Add(new(display.Label("G", Dimension.Toughness)));
        }

        return new Table("", columns, rows);
    }

    private void Add(string name, string shear, string peel, string corner = "", string rate = "") =>
        rows.Add(HasDebond ? [name, shear, peel, corner, rate] : [name, shear, peel, corner]);

    private void AddTrace(Trace trace)
    {
        // A fillet fills the corner at the cut-off.
        var field = trace.Field;
        const string NoCorner = "filled";
        if (trace.Fe is { } settled)
        {
            string rate = trace.Debond is null ? "" : Rate(trace.Debond.Rate);
            string corner = field.IsSquare ? "no limit" : NoCorner;
            Add(trace.Name, Stress(settled.PeakShear), Stress(settled.PeakPeel), corner, rate);
        }
        else
        {
            string shear = Beside(field.PeakShear.Value, fe?.PeakShear);
            string peel = Beside(field.PeakPeel.Value, fe?.PeakPeel);
            string corner = field.IsSquare ? display.Number(field.CornerPeel, Dimension.Stress) : NoCorner;
            string rate = trace.MeshRate is null ? "" : display.Number(trace.MeshRate, Dimension.Toughness);
            Add(trace.Name, shear, peel, corner, rate);
        }
    }

    // Once G has converged its uncertainty would only add digits, and crowd the beam out of the page.
    private string Rate(Estimate rate) =>
        rate.Verdict == Verdict.Converged
            ? display.Number(rate.Value, Dimension.Toughness)
            : display.Number(rate, Dimension.Toughness);

    private string Stress(Estimate estimate) => display.Number(estimate, Dimension.Stress);

    /// <summary>
    /// A stress, and its difference from the converged one. Negative means too small, whichever way shear acts.
    /// </summary>
    private string Beside(double? value, Estimate? converged)
    {
        string number = display.Number(value, Dimension.Stress);
        if (value is null || converged is not { } truth)
        {
            return number;
        }

        // A peak that is next to nothing has no percentage worth reading.
        bool negligible = fe!.ScaleOf(truth) > Math.Abs(truth.Value) || Math.Abs(truth.Value) <= truth.Uncertainty;
        return negligible ? number : $"{number} ({Display.SignedPercent((value / truth.Value) - 1)})";
    }
}
