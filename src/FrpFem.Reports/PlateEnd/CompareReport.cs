using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fracture;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports.PlateEnd;

/// <summary>What `compare` says: the tables, a remark on each model, the figures and the finding.</summary>
internal sealed class CompareReport(Comparison comparison, ErrorLimit? limit, Display display)
{
    public static readonly IReadOnlyList<string> MeshNames = ["coarse", "medium", "fine"];

    // A curve with no more points than this is marked at each, as gauges are.
    private const int FewPoints = 30;

    private readonly FeResult fe = comparison.Fe;
    private readonly PlateEndFigures figures = new(display);
    private readonly Measure[] measures = Measure.AllOf(comparison.Fe);

    public Report Build(string title)
    {
        var tables = new CompareTables(comparison, display);
        var remarks = new ModelRemarks(comparison, measures);
        bool hasOwnModels = comparison.Given.Except(Comparison.BuiltInModels).Any();
        Block[] blocks =
        [
            tables.Meshes(),
            PlateEndText.Corner(fe, display),
            tables.Peaks(measures),
            // A first comparison stays on one screen. Whoever brings a model wants its scores.
            tables.Scores() with
            {
                PageOnly = !hasOwnModels,
            },
            .. remarks.Paragraphs(),
            Stresses(Curve.Shear, " Marks show the three meshes at the centres of their cells."),
            Stresses(Curve.Peel),
            Stresses(Curve.PlateStress),
            figures.Mesh(comparison.Meshes[0], MeshNames[0]),
            .. FractureBlocks.Of(fe, display),
        ];

        string peaks = FractureBlocks.WithWorstCrack(PlateEndText.BothEnds(fe, display), fe, display);
        string finding = $"{peaks} {remarks.Judgement()} {limit?.Verdict(comparison)}";
        var beam = fe.Section.Original;
        return new Report(title, finding.TrimEnd(), blocks)
        {
            Sketch = BeamSketch.Of(beam, fe.End),
            Assumptions = PlateEndText.Assumptions(beam, fe.AveragingDepth, display),
        };
    }

    private Figure Stresses(Curve curve, string remark = "")
    {
        string label = fe.Converged ? "finite elements, converged" : "finite elements, best";
        List<Series> series = [figures.Line(label, curve, fe.Field)];
        if (curve != Curve.PlateStress)
        {
            foreach (var (index, mesh) in comparison.Meshes.Index())
            {
                series.Add(figures.Marks($"{MeshNames[index]} mesh", curve, mesh, index));
            }
        }

        foreach (var line in figures.Models(curve, fe.Section, comparison.Models))
        {
            series.Add(ThroughItsOwnPoints(line, curve));
        }

        return new Figure(curve.Name, curve.Caption + remark, figures.Chart(curve, fe.Section, series));
    }

    private Series ThroughItsOwnPoints(Series line, Curve curve)
    {
        var table = comparison.Models.First(model => model.Name == line.Label).Table;
        var points = curve.Name switch
        {
            "shear" => table?.Shear,
            "peel" => table?.Peel,
            _ => table?.PlateStress,
        };
        if (points is null)
        {
            return line;
        }

        double window = curve.Window(fe.Section);
        return line with
        {
            X = display.Convert(points.X, Dimension.Length),
            Y = display.Convert(points.Y, Dimension.Stress),
            Marker = points.X.Count(x => x <= window) <= FewPoints ? Marker.Diamond : Marker.None,
        };
    }
}
