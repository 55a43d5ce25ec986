using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Pages;

/// <summary>A beam's elevation and cross-section with their dimensions and loads. It needs neither Skia nor a font.</summary>
internal static class BeamDrawing
{
    /// <summary>The drawn thicknesses of the layers, which would be hairlines at true scale.</summary>
    public const double AdhesiveBand = 2,
        PlateBand = 3.5;

    public static string Html(BeamSketch sketch, Display display) =>
        $"<div class=\"beam\">{(sketch.Span is { } span ? new Elevation(sketch, span, display).Svg() : "")}{Section(sketch, display)}</div>";

    public static string Caption(BeamSketch sketch) =>
        string.Concat(
            sketch.Span is null ? "The beam's cross-section."
                : sketch.Loads.Count == 0 ? "The beam and its cross-section."
                : "The beam, its loads and its cross-section.",
            sketch.Plate is null ? "" : " The bonded layers are drawn thicker than they are.",
            sketch is { End: not null, Span: not null, Plate: not null }
                ? " The ring marks the plate end that is reported."
                : "",
            sketch.Remark.Length == 0 ? "" : " " + sketch.Remark
        );

    private static string Section(BeamSketch sketch, Display display)
    {
        const double Width = 240,
            Centre = 95;
        var (web, depth, flange) = sketch.Outline;
        double widest = Math.Max(Math.Max(web, flange?.Width ?? 0), sketch.Plate?.Width ?? 0),
            scale = Math.Min(150 / widest, 105 / depth);
        double half = scale * web / 2,
            topHalf = scale * (flange?.Width ?? web) / 2,
            step = scale * (flange?.Depth ?? 0),
            soffit = scale * depth;
        var pen = new SvgPen();

        pen.Polygon(
            "concrete",
            (Centre - topHalf, 0),
            (Centre + topHalf, 0),
            (Centre + topHalf, step),
            (Centre + half, step),
            (Centre + half, soffit),
            (Centre - half, soffit),
            (Centre - half, step),
            (Centre - topHalf, step)
        );
        foreach (var bar in sketch.Bars)
        {
            pen.Line("bar", Centre - (0.75 * half), scale * bar.Depth, Centre + (0.75 * half), scale * bar.Depth);
        }

        pen.Dimension(Centre - topHalf, -9, Centre + topHalf, -9);
        pen.Text(Length(flange?.Width ?? web), Centre, -14);
        double side = Centre + (scale * widest / 2) + 11;
        pen.Dimension(side, 0, side, soffit);
        pen.Text(Length(depth), side + 5, (soffit / 2) + 4, "start");

        if (sketch.Plate is { } plate)
        {
            Layers(pen, Centre - (scale * plate.Width / 2), Centre + (scale * plate.Width / 2), soffit);
        }

        string[] notes = [.. Notes(sketch, display)];
        foreach (var (line, note) in notes.Index())
        {
            pen.Text(note, Centre + 15, soffit + 26 + (17 * line));
        }

        return pen.ToSvg(
            "section",
            $"Cross-section, {Length(web)} wide and {Length(depth)} deep. {string.Join("; ", notes)}",
            Width,
            -30,
            soffit + 16 + (17 * notes.Length)
        );

        string Length(double length) => display.Given(length, Dimension.Length);
    }

    /// <summary>The adhesive and the plate under a soffit.</summary>
    public static void Layers(SvgPen pen, double left, double right, double soffit)
    {
        pen.Box("adhesive", left, soffit + 0.5, right, soffit + 0.5 + AdhesiveBand);
        pen.Box("plate", left, soffit + 0.5 + AdhesiveBand, right, soffit + 0.5 + AdhesiveBand + PlateBand);
    }

    private static IEnumerable<string> Notes(BeamSketch sketch, Display display)
    {
        if (sketch.Outline.Flange is { } flange)
        {
            yield return $"web {Length(sketch.Outline.Width)}, flange {Length(flange.Depth)}";
        }

        if (sketch.Plate is { } plate)
        {
            yield return Invariant(
                $"plate {display.Convert(plate.Width, Dimension.Length):G4} × {Length(plate.Thickness)}"
            );
        }

        if (sketch.AdhesiveThickness is { } adhesive)
        {
            yield return $"adhesive {Length(adhesive)}";
        }

        foreach (var bar in sketch.Bars)
        {
            yield return $"bars {display.Given(bar.Area, Dimension.Area)} at {Length(bar.Depth)}";
        }

        string Length(double length) => display.Given(length, Dimension.Length);
    }
}
