using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;
using FrpFem.Reports.Fracture;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports.PlateEnd;

/// <summary>What `solve` says of a beam.</summary>
internal sealed class SolveReport(FeResult fe, Display display)
{
    private readonly PlateEndFigures figures = new(display);

    public Report Build(string title)
    {
        var beam = fe.Section.Original;
        Block[] blocks =
        [
            Quantities(),
            PlateEndText.Corner(fe, display),
            Plot(Curve.Shear),
            Plot(Curve.Peel),
            figures.Interfaces(fe.Field),
            .. FieldFigures.OfPlateEnd(fe.Field, display),
            figures.Mesh(fe.Field, "solved"),
            .. FractureBlocks.Of(fe, display),
        ];
        string finding = FractureBlocks.WithWorstCrack(PlateEndText.BothEnds(fe, display), fe, display);
        return new Report(title, finding, blocks)
        {
            Sketch = BeamSketch.Of(beam, fe.End),
            Assumptions = PlateEndText.Assumptions(beam, fe.AveragingDepth, display),
        };
    }

    private Table Quantities()
    {
        string hostStress = PlateEndText.Capitalised(fe.Section.Beam.HostName) + " stress";
        List<string[]> rows =
        [
            Row("Peak shear", fe.PeakShear, Dimension.Stress, fe.PeakShearAt),
            Row("Peak peel", fe.PeakPeel, Dimension.Stress, fe.PeakPeelAt),
            Row(hostStress, fe.ConcreteStress, Dimension.Stress, 0),
            Row("Added moment", fe.AddedMoment, Dimension.Moment, 0),
        ];
        if (fe.Field.IsSquare)
        {
            rows.Add(["Corner peel", "no limit", "", display.Quantity(0, Dimension.Length), Verdict.Singular.Name()]);
        }

        if (fe.OtherEnd is { } other)
        {
            string end = $"{other.End.Name()} end";
            rows.Add(Row($"Peak shear, {end}", other.PeakShear, Dimension.Stress, other.PeakShearAt));
            rows.Add(Row($"Peak peel, {end}", other.PeakPeel, Dimension.Stress, other.PeakPeelAt));
        }

        Column[] columns =
        [
            new("Quantity", Numeric: false),
            new("Value"),
            new("Unit", Numeric: false),
            new("From the cut-off"),
            new("Verdict", Numeric: false),
        ];
        string caption = Invariant($"Finite elements of order {fe.Field.Spec.Order}, {fe.Dofs:N0} unknowns");
        return new Table(caption, columns, rows);
    }

    private string[] Row(string name, Estimate estimate, Dimension dimension, double at)
    {
        // The verdict has a column of its own, so the number goes without it.
        string value = display.Number(estimate with { Verdict = Verdict.Converged }, dimension);
        return
        [
            name,
            value,
            display.Unit(dimension),
            display.Quantity(at, Dimension.Length, 2),
            estimate.Verdict.Name(),
        ];
    }

    private Figure Plot(Curve curve) =>
        new(curve.Name, curve.Caption, figures.Chart(curve, fe.Section, [figures.Line("", curve, fe.Field)]));
}
