using FrpFem.Formats.Input;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.PlateEnd;

/// <summary>The three tables of a comparison: the meshes, the models' peaks, and their scores.</summary>
internal sealed class CompareTables(Comparison comparison, Display display)
{
    private const string None = "–";

    // From ten times the finite elements' value, a percentage is hard to read.
    private const double ManyTimes = 10;

    public Table Meshes()
    {
        List<string[]> rows = [];
        foreach (var (mesh, name) in comparison.Meshes.Zip(CompareReport.MeshNames))
        {
            rows.Add(MeshRow(name, mesh, Stress(mesh.CornerPeel)));
        }

        var fe = comparison.Fe;
        string corner = fe.Field.IsSquare ? "singular" : Stress(fe.Field.CornerPeel);
        rows.Add(MeshRow(fe.Converged ? "converged" : "best", fe.Field, corner));

        Column[] columns =
        [
            new("Mesh", Numeric: false),
            new("Order"),
            new("Unknowns"),
            new(display.Label("Peak shear", Dimension.Stress)),
            new(display.Label("Peak peel", Dimension.Stress)),
            new(display.Label("Corner peel", Dimension.Stress)),
        ];
        return new Table("Finite elements", columns, rows);
    }

    public Table Peaks(Measure[] measures)
    {
        List<Column> columns = [new("Model", Numeric: false)];
        List<string> reference = ["finite elements"];
        foreach (var measure in measures)
        {
            columns.Add(new Column(display.Label(PlateEndText.Capitalised(measure.Name), measure.Dimension)));
            reference.Add(display.Number(measure.Fe, measure.Dimension));
        }

        List<IReadOnlyList<string>> rows = [reference];
        foreach (var model in comparison.Models)
        {
            rows.Add([model.Name, .. measures.Select(measure => PeakCell(measure, model))]);
        }

        return new Table("Closed forms, and their differences from the finite elements", columns, rows);
    }

    public Table Scores()
    {
        List<string[]> rows = [];
        foreach (var model in comparison.Models)
        {
            rows.Add([model.Name, .. ScoreCells(model.ShearScore), .. ScoreCells(model.PeelScore)]);
        }

        string shearLength = Length(Scorer.ShearDecay(comparison.Section));
        string peelLength = Length(Scorer.PeelDecay(comparison.Section));
        string caption = $"Scores. The L2 error covers the first {shearLength} for shear, and {peelLength} for peel";
        Column[] columns = [new("Model", Numeric: false), .. ScoreColumns("Shear"), .. ScoreColumns("Peel")];
        return new Table(caption, columns, rows);
    }

    private string[] MeshRow(string name, PlateEndField mesh, string corner) =>
        [
            name,
            Invariant($"{mesh.Spec.Order}"),
            Invariant($"{mesh.Dofs:N0}"),
            Stress(mesh.PeakShear.Value),
            Stress(mesh.PeakPeel.Value),
            corner,
        ];

    private string PeakCell(Measure measure, ModelResult model)
    {
        if (measure.Of(model) is not { } value)
        {
            return None;
        }

        string gap = Gap(measure.Difference(model), value / measure.Fe.Value);
        return $"{display.Number(value, measure.Dimension)} ({gap})";
    }

    private static string Gap(double? difference, double ratio)
    {
        if (difference is null || Math.Abs(ratio) < ManyTimes)
        {
            return Display.SignedPercent(difference);
        }

        return ratio < 0 ? "other sign" : Invariant($"{ratio:F0} times");
    }

    private static Column[] ScoreColumns(string stress) =>
        [new($"{stress} ratio"), new("L2 error"), new("Within 5% beyond")];

    private string[] ScoreCells(Score score)
    {
        string ratio = score.PeakRatio is null ? None : Invariant($"{score.PeakRatio:F3}");
        string error = score.L2Error is null ? None : Invariant($"{100 * score.L2Error:F1}%");
        string agrees = score.AgreesBeyond switch
        {
            null => None,
            double.PositiveInfinity => "never",
            double distance => Length(distance),
        };
        return [ratio, error, agrees];
    }

    private string Stress(double value) => display.Number(value, Dimension.Stress);

    private string Length(double value) => display.Quantity(value, Dimension.Length, 2);
}
