using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports.PlateEnd;

internal static class SolveReport
{
    public static Report Of(string title, Beam beam, FeResult fe, Display display)
    {
        var (field, figures) = (fe.Field, new PlateEndFigures(display));
        IReadOnlyList<string> Row(string name, Estimate estimate, Dimension dimension, double at) =>
            [
                name,
                display.Number(estimate with { Verdict = Verdict.Converged }, dimension),
                display.Unit(dimension),
                display.Quantity(at, Dimension.Length, 2),
                estimate.Verdict.Name(),
            ];
        Figure Plot(Curve curve, string caption) =>
            new(curve.Name, caption, figures.Chart(curve, field.Section, [figures.Line("", curve, field)]));

        return new(
            title,
            PlateEndText.Peaks(fe, display),
            [
                new Table(
                    Invariant($"Finite elements of order {field.Spec.Order}, {fe.Dofs:N0} unknowns"),
                    [
                        new("Quantity", false),
                        new("Value"),
                        new("Unit", false),
                        new("From the cut-off"),
                        new("Verdict", false),
                    ],
                    [
                        Row("Peak shear", fe.PeakShear, Dimension.Stress, field.PeakShear.At),
                        Row("Peak peel", fe.PeakPeel, Dimension.Stress, field.PeakPeel.At),
                        Row("Concrete stress", fe.ConcreteStress, Dimension.Stress, 0),
                        Row("Added moment", fe.AddedMoment, Dimension.Moment, 0),
                        .. field.IsSquare
                            ?
                            [
                                [
                                    "Corner peel",
                                    "no limit",
                                    "",
                                    display.Quantity(0, Dimension.Length),
                                    Verdict.Singular.Name(),
                                ],
                            ]
                            : (string[][])[],
                    ]
                ),
                PlateEndText.Corner(fe, display),
                Plot(Curve.Shear, "Shear stress on the adhesive's mid-plane."),
                Plot(Curve.Peel, "Peel stress on the adhesive's mid-plane, positive in tension."),
                figures.Interfaces(field),
                .. FieldFigures.OfPlateEnd(field, display),
                figures.Mesh(field, "solved"),
            ]
        )
        {
            Sketch = BeamSketch.Of(beam, fe.End),
            Assumptions = PlateEndText.Assumptions(beam, fe.AveragingDepth, display),
        };
    }
}
