using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Pages;

/// <summary>
/// A beam's elevation and cross-section with their dimensions and loads. It needs neither Skia nor a font.
/// </summary>
internal static class BeamDrawing
{
    // The layers would be hairlines at true scale, so they are drawn this thick.
    public const double AdhesiveBand = 2;
    public const double PlateBand = 3.5;

    /// <summary>The drawing. A page that shows the plate's end by other means can do without its detail.</summary>
    public static string Html(BeamSketch sketch, Display display, bool withDetail = true)
    {
        string elevation = sketch.Span is { } span ? new Elevation(sketch, span, display).Svg() : "";
        string section = new BeamSection(sketch, display).Svg();
        string detail = withDetail && sketch.HasEndDetail ? new BeamEndDetail(sketch, display).Svg() : "";
        return $"<div class=\"beam\">{elevation}{section}{detail}</div>";
    }

    public static string Caption(BeamSketch sketch)
    {
        string beam = sketch.HostName is "steel" or "timber" ? $"The {sketch.HostName} beam" : "The beam";
        string subject = sketch switch
        {
            { Span: null } => $"{beam}'s cross-section.",
            { Loads.Count: 0 } => $"{beam} and its cross-section.",
            _ => $"{beam}, its loads and its cross-section.",
        };

        List<string> sentences = [subject];
        if (sketch.Plate is not null)
        {
            sentences.Add("The bonded layers are drawn thicker than they are.");
        }

        if (sketch is { End: not null, PlacedPlate: not null })
        {
            sentences.Add("The ring marks the plate end that is reported.");
        }

        if (sketch.HasEndDetail)
        {
            sentences.Add("The detail of the plate's end is not to scale.");
        }

        if (sketch.Remark.Length > 0)
        {
            sentences.Add(sketch.Remark);
        }

        return string.Join(' ', sentences);
    }
}
