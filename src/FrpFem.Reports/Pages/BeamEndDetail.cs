using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Pages;

/// <summary>
/// One end of the plate, enlarged to show its taper, its fillet and a debond. It is a diagram with its sizes written on
/// it, and always shows the support's side on the left. The soffit is at y = 0.
/// </summary>
internal sealed class BeamEndDetail(BeamSketch sketch, Display display)
{
    private const double Width = 420;
    private const double Tip = 150;
    private const double HostBand = 30;
    private const double AdhesiveBand = 10;
    private const double PlateBand = 20;
    private const double DimensionLine = AdhesiveBand + PlateBand + 12;

    // The longest of taper, fillet and debond is drawn this long, and none shorter than the second.
    private const double Longest = 140;
    private const double Shortest = 22;

    private readonly SvgPen pen = new();
    private readonly Plate plate = sketch.PlacedPlate!;
    private readonly List<string> features = [];

    private double TaperLength => plate.IsTapered ? plate.TaperLength : 0;

    private double Toe => Tip - Drawn(sketch.Fillet);

    private double TipBottom => AdhesiveBand + (PlateBand * plate.EndThickness / plate.Thickness);

    public string Svg()
    {
        Layers();
        if (sketch.Fillet > 0)
        {
            pen.Dimension(Toe, DimensionLine, Tip, DimensionLine);
            pen.Line("dimension", Toe, 3, Toe, DimensionLine + 3);
            Label($"fillet {Length(sketch.Fillet)}", Tip - 6, DimensionLine + SvgPen.LineHeight, TextAnchor.End);
        }

        if (plate.IsTapered)
        {
            double end = Tip + Drawn(TaperLength);
            pen.Dimension(Tip, DimensionLine, end, DimensionLine);
            pen.Line("dimension", end, DimensionLine - 9, end, DimensionLine + 3);
            string text = $"taper {Length(TaperLength)}, tip {Length(plate.EndThickness)}";
            Label(text, Tip + 6, DimensionLine + SvgPen.LineHeight, TextAnchor.Start);
        }

        bool dimensioned = features.Count > 0;
        if (dimensioned)
        {
            pen.Line("dimension", Tip, TipBottom + 3, Tip, DimensionLine + 3);
        }

        if (sketch.DebondLength is { } debond)
        {
            // It starts where the adhesive does.
            pen.Line("debond", Toe, 0, Toe + Drawn(debond), 0);
            Label($"debond {Length(debond)}", Toe, -8, TextAnchor.Start);
        }

        double bottom = dimensioned ? DimensionLine + SvgPen.LineHeight + 6 : DimensionLine;
        return pen.ToSvg("detail", $"The plate's end: {string.Join("; ", features)}", Width, -HostBand - 2, bottom);
    }

    private string Length(double length) => display.Given(length, Dimension.Length);

    private double Drawn(double length)
    {
        // A fillet or a debond alone is not stretched beyond its proportion to the layers' thickness.
        double layers = plate.Thickness + (sketch.AdhesiveThickness ?? 0);
        double longest = Math.Max(TaperLength, Math.Max(sketch.Fillet, sketch.DebondLength ?? 0));
        double scale = Math.Min(Longest / longest, (AdhesiveBand + PlateBand) / layers);
        return length > 0 ? Math.Max(Shortest, scale * length) : 0;
    }

    private void Label(string text, double x, double y, TextAnchor anchor)
    {
        features.Add(text);
        pen.Text(text, x, y, anchor);
    }

    private void Layers()
    {
        const double Right = Width - 1;
        const double Bottom = AdhesiveBand + PlateBand;
        double filletFoot = sketch.Fillet > 0 ? TipBottom : AdhesiveBand;
        pen.Box(sketch.HostStyle, 1, -HostBand, Right, 0);
        pen.Polygon(
            "adhesive",
            (Toe, 0.5),
            (Right, 0.5),
            (Right, AdhesiveBand),
            (Tip, AdhesiveBand),
            (Tip, filletFoot)
        );

        double taperEnd = Tip + Drawn(TaperLength);
        pen.Polygon(
            "plate",
            (Tip, AdhesiveBand),
            (Right, AdhesiveBand),
            (Right, Bottom),
            (taperEnd, Bottom),
            (Tip, TipBottom)
        );
    }
}
