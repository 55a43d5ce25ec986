using FrpFem.Fem;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using FrpFem.Reports.Pages;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Cli.Explorer;

/// <summary>Everything that the page redraws, for one state: either a quick answer on a coarse mesh, or the converged one.</summary>
internal sealed class View
{
    private static readonly MeshSpec Coarse = MeshSpec.AtLevel(0, 2);

    private readonly Link link;
    private readonly Display display;
    private readonly PlateEndFigures figures;
    private readonly PlateEndField mesh;
    private readonly FeResult? fe;
    private readonly List<Trace> traces = [];
    private readonly ModelResult[] models;

    public View(Link link, bool quick, Solutions solutions, Display display, CancellationToken cancel)
    {
        (this.link, this.display, figures) = (link, display, new(display));
        fe = quick && !solutions.Holds(link.Now) ? null : solutions.Converged(link.Now, cancel);
        mesh = solutions.OnMesh(link.Now, fe is null ? Coarse : link.Now.Mesh, cancel);
        models =
        [
            .. Comparison.BuiltInModels.Select(model => ModelResult.Of(model, link.Now.Section)).OfType<ModelResult>(),
        ];

        if (fe is not null)
        {
            traces.Add(
                new(fe.Converged ? "converged" : "best, not converged", fe.Field, fe, Stroke.Solid, Series.Black, 1.3)
            );
        }

        traces.Add(
            fe is null
                ? new("coarse", mesh, null, Stroke.Solid, Series.Grey, 1.3)
                : new(MeshName(link.Now), mesh, null, Stroke.Dotted, 7, 1.2)
        );
        if (link.Pinned is { } pinned)
        {
            // Where only the mesh has changed, it is the meshes that are being compared.
            var settled =
                pinned.Toml == link.Now.Toml && pinned.Mesh != link.Now.Mesh
                    ? null
                    : solutions.Converged(pinned, cancel);
            string name = settled is null ? "pinned " + MeshName(pinned) : "pinned";
            traces.Add(
                new(
                    name,
                    settled?.Field ?? solutions.OnMesh(pinned, pinned.Mesh, cancel),
                    settled,
                    Stroke.Solid,
                    5,
                    2.2
                )
            );
        }
    }

    /// <summary>The parts of the page, with figures of this width.</summary>
    public JsonMap ToJson(int width)
    {
        var end = new DeformedEnd(mesh);
        List<string> warnings =
        [
            .. link.Now.File.Warnings,
            .. fe is null ? [] : PlateEndText.Shortfall(fe),
            .. FixedSection(),
        ];
        string[] images = [];
        try
        {
            Func<Picture>[] pictures = [() => Contour(end), () => Chart(Curve.Shear), () => Chart(Curve.Peel)];
            images = SideBySide.Map(pictures, picture => Markup.DataUri(new FigureRenderer().Svg(picture(), width)));
        }
        catch (CannotDrawException trouble)
        {
            warnings.Add(trouble.Message);
        }

        return new()
        {
            ["coarse"] = fe is null,
            ["status"] = fe is null
                ? "Coarse answer; refining…"
                : Invariant($"{(fe.Converged ? "Converged" : "Not converged")} with {fe.Dofs:N0} unknowns"),
            ["beam"] = BeamDrawing.Html(BeamSketch.Of(link.Now.File.Beam, link.Now.Section.End), display),
            ["peaks"] = Markup.Table(Peaks()),
            ["images"] = images,
            ["caption"] = Invariant(
                $"Heavy lines bound the adhesive. {mesh.Dofs:N0} unknowns; deformation × {end.Magnification:#,0.###}."
            ),
            ["notes"] = warnings.Select(Link.Note),
        };
    }

    private static string MeshName(Scene scene) => Invariant($"level {scene.Level}, order {scene.Order}");

    private IEnumerable<string> FixedSection() =>
        link.Now.File.Values.Has("section")
            ? ["The closed forms use the fixed values under [section], which do not follow the sliders."]
            : [];

    private Chart Chart(Curve curve)
    {
        // Drawn from the last trace to the first, so that the converged curve lies on top.
        var widest = traces.Select(trace => trace.Field.Section).MaxBy(curve.Window)!;
        var lines = traces
            .AsEnumerable()
            .Reverse()
            .Select(trace =>
            {
                double length = Math.Min(curve.Window(widest), trace.Field.Section.Beam.PlateLength / 2);
                var stations = trace.Field.Stations(length, Math.Max(2, 24 / trace.Field.Spec.Divisions));
                return figures.Line(trace.Name, stations, x => curve.OfField(trace.Field, x)) with
                {
                    Stroke = trace.Stroke,
                    Colour = trace.Colour,
                    Weight = trace.Weight,
                };
            });
        return figures.Chart(curve, widest, [.. lines, .. figures.Models(curve, link.Now.Section, models)]);
    }

    private PatchPlot Contour(DeformedEnd end)
    {
        (string Name, Func<Stress, double> Of) stress = link.Contour switch
        {
            "shear" => (Curve.Shear.Label, stress => stress.Xy),
            "peel" => (Curve.Peel.Label, stress => stress.Yy),
            _ => ("Axial stress", stress => stress.Xx),
        };
        return end.Picture(stress.Name, stress.Of, display, fe is null ? 24 : 48);
    }

    private Table Peaks()
    {
        IReadOnlyList<string> TraceRow(Trace trace) =>
            trace.Fe is { } settled
                ?
                [
                    trace.Name,
                    display.Number(settled.PeakShear, Dimension.Stress),
                    display.Number(settled.PeakPeel, Dimension.Stress),
                    "no limit",
                ]
                :
                [
                    trace.Name,
                    Shear(trace.Field.PeakShear.Value),
                    Peel(trace.Field.PeakPeel.Value),
                    display.Number(trace.Field.CornerPeel, Dimension.Stress),
                ];
        string Shear(double? value) => Beside(value, fe?.PeakShear);
        string Peel(double? value) => Beside(value, fe?.PeakPeel);

        return new(
            "",
            [
                new(display.Label("Stress", Dimension.Stress), false),
                new("Peak shear"),
                new("Peak peel"),
                new("Corner peel"),
            ],
            [
                .. traces.Select(TraceRow),
                .. models.Select(
                    IReadOnlyList<string> (model) => [model.Name, Shear(model.PeakShear), Peel(model.PeakPeel), ""]
                ),
            ]
        );
    }

    private string Beside(double? value, Estimate? converged) =>
        display.Number(value, Dimension.Stress)
        + (
            (value - converged?.Value) / Math.Abs(converged?.Value ?? 0) is { } difference
                ? $" ({Display.SignedPercent(difference)})"
                : ""
        );

    /// <summary>One finite-element curve and its row of peaks. Only a converged one has an estimate.</summary>
    private sealed record Trace(
        string Name,
        PlateEndField Field,
        FeResult? Fe,
        Stroke Stroke,
        int Colour,
        double Weight
    );
}
