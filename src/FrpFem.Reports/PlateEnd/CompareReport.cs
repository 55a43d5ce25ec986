using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports.PlateEnd;

internal sealed class CompareReport(Comparison comparison, Display display)
{
    public static readonly IReadOnlyList<string> MeshNames = ["coarse", "medium", "fine"];

    private readonly FeResult fe = comparison.Fe;
    private readonly PlateEndFigures figures = new(display);

    private readonly Measure[] measures =
    [
        new("peak shear", Dimension.Stress, comparison.Fe.PeakShear, model => model.PeakShear),
        new("peak peel", Dimension.Stress, comparison.Fe.PeakPeel, model => model.PeakPeel),
        new("added moment", Dimension.Moment, comparison.Fe.AddedMoment, model => model.AddedMoment),
    ];

    public ErrorLimit? Limit { get; init; }

    public Report Build(string title, Beam beam) =>
        new(
            title,
            $"{PlateEndText.Peaks(fe, display)} {Judgement()}{AgainstLimit()}",
            [
                Meshes(),
                PlateEndText.Corner(fe, display),
                Models(),
                Scores(),
                .. comparison.Models.SelectMany(Remarks),
                .. comparison.Skipped.Select(name => new Paragraph(
                    $"{name} does not apply to this beam and its loads."
                )),
                Stresses(
                    Curve.Shear,
                    "Shear stress on the adhesive's mid-plane. Marks show the three meshes at the centres of their cells."
                ),
                Stresses(Curve.Peel, "Peel stress on the adhesive's mid-plane, positive in tension."),
                Stresses(Curve.PlateStress, "Axial stress averaged over the plate's thickness."),
                figures.Mesh(comparison.Meshes[0], MeshNames[0]),
            ]
        )
        {
            Sketch = BeamSketch.Of(beam, fe.End),
            Assumptions = PlateEndText.Assumptions(beam, fe.AveragingDepth, display),
        };

    private static string Join(IReadOnlyList<string> items) =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    private string Judgement()
    {
        List<string> unsafeModels =
        [
            .. comparison.Models.Where(model => measures.Any(m => m.IsUnsafe(model))).Select(model => model.Name),
        ];
        return unsafeModels.Count == 0
            ? "No closed form falls below the finite elements."
            : $"The {(unsafeModels.Count == 1 ? "model" : "models")} {Join(unsafeModels)} {(unsafeModels.Count == 1 ? "is" : "are")} unsafe on at least one quantity.";
    }

    private string AgainstLimit() =>
        Limit is null ? ""
        : Limit.Misses(comparison).ToList() is [_, ..] misses
            ? Invariant($" Failed: more than {100 * Limit.Fraction:G4}% off in {Join(misses)}.")
        : Invariant(
            $" Passed: every peak of {(Limit.Own.Count > 0 ? Join(Limit.Own) : "every model")} is within {100 * Limit.Fraction:G4}%."
        );

    private Table Meshes() =>
        new(
            "Finite elements",
            [
                new("Mesh", false),
                new("Order"),
                new("Unknowns"),
                .. Array.ConvertAll(["Peak shear", "Peak peel", "Corner peel"], name => new Column(
                    display.Label(name, Dimension.Stress)
                )),
            ],
            [
                .. comparison
                    .Meshes.Zip(MeshNames)
                    .Append((fe.Field, fe.Converged ? "converged" : "best"))
                    .Select(
                        IReadOnlyList<string> (row) =>
                            [
                                row.Item2,
                                Invariant($"{row.Item1.Spec.Order}"),
                                Invariant($"{row.Item1.Dofs:N0}"),
                                display.Number(row.Item1.PeakShear.Value, Dimension.Stress),
                                display.Number(row.Item1.PeakPeel.Value, Dimension.Stress),
                                row.Item1 == fe.Field && fe.Field.IsSquare
                                    ? "singular"
                                    : display.Number(row.Item1.CornerPeel, Dimension.Stress),
                            ]
                    ),
            ]
        );

    private Table Models() =>
        new(
            "Closed forms, and their differences from the finite elements",
            [
                new("Model", false),
                .. measures.Select(m => new Column(
                    display.Label(char.ToUpperInvariant(m.Name[0]) + m.Name[1..], m.Dimension)
                )),
            ],
            [
                ["finite elements", .. measures.Select(m => display.Number(m.Fe, m.Dimension))],
                .. comparison.Models.Select(
                    IReadOnlyList<string> (model) =>
                        [
                            model.Name,
                            .. measures.Select(m =>
                                m.Of(model) is { } value
                                    ? $"{display.Number(value, m.Dimension)} ({Display.SignedPercent(m.Difference(model))})"
                                    : "–"
                            ),
                        ]
                ),
            ]
        );

    private Table Scores() =>
        new(
            $"Scores. The L2 error covers the first {display.Quantity(Scorer.ShearDecay(comparison.Section), Dimension.Length, 2)} for shear, "
                + $"and {display.Quantity(Scorer.PeelDecay(comparison.Section), Dimension.Length, 2)} for peel",
            [new("Model", false), .. ScoreColumns("Shear"), .. ScoreColumns("Peel")],
            [
                .. comparison.Models.Select(
                    IReadOnlyList<string> (model) =>
                        [model.Name, .. comparison.ScoresOf(model).Named.SelectMany(entry => Cells(entry.Score))]
                ),
            ]
        );

    private static Column[] ScoreColumns(string stress) =>
        [new($"{stress} ratio"), new("L2 error"), new("Within 5% beyond")];

    private string[] Cells(Score score) =>
        [
            score.PeakRatio is { } ratio ? Invariant($"{ratio:F3}") : "–",
            score.L2Error is { } error ? Invariant($"{100 * error:F1}%") : "–",
            score.AgreesBeyond switch
            {
                null => "–",
                double.PositiveInfinity => "never",
                { } distance => display.Quantity(distance, Dimension.Length, 2),
            },
        ];

    private IEnumerable<Paragraph> Remarks(ModelResult model)
    {
        List<string> low =
        [
            .. measures
                .Where(m => m.IsUnsafe(model))
                .Select(m => Invariant($"its {m.Name} is {-100 * m.Difference(model):F1}%")),
        ];
        return
        [
            .. low.Count > 0
                ? [new Paragraph($"{model.Name} is unsafe here: {Join(low)} below the finite elements.", Alert: true)]
                : (Paragraph[])[],
            .. model.Prediction.Notes.Select(note => new Paragraph($"{model.Name}: {note}")),
        ];
    }

    private Figure Stresses(Curve curve, string caption) =>
        new(
            curve.Name,
            caption,
            figures.Chart(
                curve,
                comparison.Section,
                [
                    figures.Line(
                        fe.Converged ? "finite elements, converged" : "finite elements, best",
                        curve,
                        fe.Field
                    ),
                    .. curve == Curve.PlateStress
                        ? []
                        : comparison.Meshes.Select((mesh, i) => figures.Marks($"{MeshNames[i]} mesh", curve, mesh, i)),
                    .. figures
                        .Models(curve, comparison.Section, comparison.Models)
                        .Select(line => WithOwnPoints(line, curve)),
                ]
            )
        );

    // A table is drawn through its own points, and these are marked where they are few, as gauges are.
    private Series WithOwnPoints(Series line, Curve curve)
    {
        var table = comparison.Models.First(model => model.Name == line.Label).Table;
        return
            (
                curve == Curve.Shear ? table?.Shear
                : curve == Curve.Peel ? table?.Peel
                : table?.PlateStress
            )
                is not { } points
            ? line
            : line with
            {
                X = display.Convert(points.X, Dimension.Length),
                Y = display.Convert(points.Y, Dimension.Stress),
                Marker =
                    points.X.Count(x => x <= curve.Window(comparison.Section)) <= 30 ? Marker.Diamond : Marker.None,
            };
    }

    private sealed record Measure(string Name, Dimension Dimension, Estimate Fe, Func<ModelResult, double?> Of)
    {
        public double? Difference(ModelResult model) => (Of(model) - Fe.Value) / Math.Abs(Fe.Value);

        // Within the error bar, nothing can be said either way. A curve from a table is data, not a design rule.
        public bool IsUnsafe(ModelResult model) => model.Table is null && Of(model) < Fe.Value - Fe.Uncertainty;
    }
}
