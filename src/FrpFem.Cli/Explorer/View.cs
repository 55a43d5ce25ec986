using FrpFem.Fem;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using FrpFem.Reports.Pages;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Cli.Explorer;

/// <summary>Everything that the page redraws for one answer.</summary>
internal sealed class View(Link link, Answer answer, Display display)
{
    private const string FixedSection =
        "The closed forms use the fixed values under [section], which do not follow the sliders.";

    // Colours of the palette that no closed form takes.
    private const int PinnedColour = 9;
    private const int MeshColour = 7;

    private readonly PlateEndFigures figures = new(display);
    private readonly DeformedEnd end = new(answer.OnMesh.Field);
    private readonly FeResult? fe = answer.Converged?.Fe;

    /// <summary>The parts of the page, with figures of this width.</summary>
    public JsonMap ToJson(int width)
    {
        var scene = link.Now;
        List<string> notes = [.. scene.File.Warnings, .. answer.Warnings()];
        if (scene.File.Values.Has("section"))
        {
            notes.Add(FixedSection);
        }

        string[] images = [];
        try
        {
            Func<Picture>[] pictures = [Contour, () => Chart(Curve.Shear), () => Chart(Curve.Peel)];
            images = SideBySide.Map(pictures, picture => Markup.DataUri(new FigureRenderer().Svg(picture(), width)));
        }
        catch (CannotDrawException trouble)
        {
            notes.Add(trouble.Message);
        }

        var sketch = BeamSketch.Of(scene.File.Beam, scene.Section.End);
        return new JsonMap
        {
            ["coarse"] = fe is null,
            ["status"] = Status(),
            ["symmetric"] = scene.Section.IsSymmetric,
            ["beam"] = BeamDrawing.Html(sketch, display, withDetail: false),
            ["peaks"] = Markup.Table(new PeakTable(answer, display).Build()),
            ["models"] = string.Join(' ', ModelRemarks()),
            ["images"] = images,
            ["caption"] = Caption(),
            ["notes"] = notes.Select(Link.Note),
        };
    }

    private string Status()
    {
        if (fe is null)
        {
            return "Coarse answer; refining…";
        }

        string verdict = fe.Converged ? "Converged" : "Not converged";
        string where = fe.Converged && !fe.CracksSettled ? " at the plate's end, but not at the cracks," : "";
        return Invariant($"{verdict}{where} with {fe.Dofs:N0} unknowns");
    }

    private string Caption()
    {
        string size = Invariant($"{answer.OnMesh.Field.Dofs:N0} unknowns; deformation × {end.Magnification:#,0.###}.");
        string debond = link.Now.DebondLength is null ? "" : " The stresses are those before the debond forms.";
        return $"Heavy lines bound the adhesive. {size}{debond}";
    }

    /// <summary>
    /// Why a closed form is missing from the table, or is not to be trusted. Those with one reason share a line.
    /// </summary>
    private IEnumerable<string> ModelRemarks()
    {
        foreach (var same in answer.Declined.GroupBy(model => model.Reason))
        {
            string[] names = [.. same.Select(model => model.Name)];
            string subject = names.Length == 1 ? names[0] : $"Each of {Phrase.And(names)}";
            yield return $"{subject} declines: {same.Key}";
        }

        foreach (var model in answer.Models)
        {
            foreach (string warning in model.Warnings)
            {
                yield return $"{model.Name}: {warning}";
            }
        }
    }

    private Chart Chart(Curve curve)
    {
        var widest = answer.Traces.Select(trace => trace.Field.Section).MaxBy(curve.Window)!;
        Series Line(Trace trace, Stroke stroke, int colour, double weight)
        {
            var field = trace.Field;
            double length = Math.Min(curve.Window(widest), field.Section.PlateLength / 2);
            var stations = field.Stations(length, Math.Max(2, 24 / field.Spec.Divisions));
            var line = figures.Line(trace.Name, stations, x => curve.OfField(field, x));
            return line with { Stroke = stroke, Colour = colour, Weight = weight };
        }

        // The converged curve comes last, so that it lies on top.
        List<Series> lines = [];
        if (answer.Pinned is not null)
        {
            lines.Add(Line(answer.Pinned, Stroke.Solid, PinnedColour, 2.2));
        }

        if (answer.Converged is null)
        {
            lines.Add(Line(answer.OnMesh, Stroke.Solid, Series.Grey, 1.3));
        }
        else
        {
            lines.Add(Line(answer.OnMesh, Stroke.Dotted, MeshColour, 1.2));
            lines.Add(Line(answer.Converged, Stroke.Solid, Series.Black, 1.3));
        }

        return figures.Chart(curve, widest, [.. lines, .. figures.Models(curve, link.Now.Section, answer.Models)]);
    }

    private PatchPlot Contour()
    {
        int resolution = fe is null ? 24 : 48;
        PatchPlot Of(string name, Func<Stress, double> component) => end.Picture(name, component, display, resolution);
        return link.Contour switch
        {
            "shear" => Of(Curve.Shear.Label, stress => stress.Xy),
            "peel" => Of(Curve.Peel.Label, stress => stress.Yy),
            _ => Of("Axial stress", stress => stress.Xx),
        };
    }
}
