using FrpFem.Formats.Input;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Reports.Convergence;

/// <summary>A refinement study of a plate end.</summary>
internal sealed class ConvergeReport(RefinementStudy study, Display display)
{
    private static readonly Stroke[] Strokes =
    [
        Stroke.Dotted,
        Stroke.DashDotDot,
        Stroke.DashDot,
        Stroke.Dashed,
        Stroke.LongDash,
    ];

    private readonly PlateEndFigures figures = new(display);
    private readonly double[] dofs = [.. study.Fields.Select(field => (double)field.Dofs)];

    private readonly StudyBlocks blocks = new(
        [
            .. study.Quantities.Select(q => new Shown(
                q,
                char.ToUpperInvariant(q.Key[0]) + q.Key[1..].Replace('_', ' '),
                q.Key == RefinementStudy.AddedMoment ? Dimension.Moment : Dimension.Stress
            )),
        ],
        display
    );

    public IEnumerable<Table> Tables => [blocks.Values(study.Plan, dofs), blocks.Verdicts()];

    public Report Build(string title, Beam beam) =>
        new(
            title,
            Finding(),
            [
                .. Tables,
                .. blocks.Reasons(),
                .. study.Reference.Field.IsSquare
                    ? [new Paragraph(Growth()), Corner()]
                    : (Block[])[PlateEndText.Corner(study.Reference, display)],
                .. blocks.Errors(
                    "Unknowns",
                    dofs,
                    "Each mesh's error against the converged solution, which comes from separate meshes of high order."
                ),
                Profiles(Curve.Shear, "Shear stress on the adhesive's mid-plane, on every mesh."),
                Profiles(Curve.Peel, "Peel stress on the adhesive's mid-plane, on every mesh."),
                figures.Interfaces(study.Fields[^1]),
                figures.Mesh(study.Fields[0], "coarsest"),
            ]
        )
        {
            Sketch = BeamSketch.Of(beam, study.Reference.End),
            Assumptions =
            [
                .. PlateEndText.Assumptions(beam, study.Reference.AveragingDepth, display),
                StudyBlocks.Method,
            ],
        };

    private string Finding()
    {
        string Off(string key) =>
            Invariant($"{100 * Math.Abs((study[key].Values[^1] / study[key].Reference?.Value) - 1 ?? 0):0.000}%");
        return $"{PlateEndText.Peaks(study.Reference, display)} The study's finest mesh is {Off(RefinementStudy.PeakShear)} and {Off(RefinementStudy.PeakPeel)} from these, "
            + (
                study.PeaksConverged
                    ? "and its GCI meets the tolerance."
                    : "but the study alone does not show convergence to the tolerance."
            );
    }

    private string Growth()
    {
        // A higher order resolves a corner as if the cells had shrunk by its square.
        double? seen = study[RefinementStudy.CornerPeel].Result.Growth / (study.Plan.ByOrder ? 2 : 1);
        string theory = Invariant(
            $"The corner is singular: the wedge eigenproblem gives stress ∝ r^−s with s = {study.Reference.CornerExponent:F3}."
        );
        return theory
            + (
                seen is null
                    ? " These meshes do not show a steady growth there."
                    : Invariant($" The growth of its peel on the three finest meshes gives s = {seen:F3}.")
            );
    }

    private Figure Corner()
    {
        Series Of(string key, string label) => new(label, dofs, display.Convert(study[key].Values, Dimension.Stress));
        return new(
            "corner",
            "Peel stress against the number of unknowns. At the corner it rises with every refinement; on the mid-plane it settles.",
            new Chart(
                new("Unknowns", Log: true),
                new(
                    display.Label(Curve.Peel.Label, Dimension.Stress),
                    Min: study[RefinementStudy.CornerPeel].Values.Min() > 0 ? 0 : null
                ),
                [
                    Of(RefinementStudy.CornerPeel, "at the corner") with
                    {
                        Marker = Marker.Triangle,
                        Stroke = Stroke.Dashed,
                        Colour = 2,
                    },
                    Of(RefinementStudy.PeakPeel, "peak on the mid-plane") with
                    {
                        Marker = Marker.Circle,
                    },
                ]
            )
        );
    }

    // Meshes differ most around the peaks, so these are drawn closer than the decay length.
    private Figure Profiles(Curve whole, string caption)
    {
        var curve = whole with { Decay = section => study.Plan.Specs[0].Uniform ? whole.Decay(section) : 0 };
        return new(
            curve.Name,
            caption,
            figures.Chart(
                curve,
                study.Fields[0].Section,
                [
                    figures.Line("converged", curve, study.Reference.Field) with
                    {
                        Colour = Series.Grey,
                        Weight = 2.5,
                    },
                    .. study.Fields.Select(
                        (field, i) =>
                            figures.Line(Invariant($"{field.Dofs:N0} unknowns"), curve, field) with
                            {
                                Stroke = Strokes[i % Strokes.Length],
                                Colour = i + 1,
                            }
                    ),
                ]
            )
        );
    }
}
