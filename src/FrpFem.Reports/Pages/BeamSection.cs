using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Pages;

/// <summary>The cross-section of a beam, with a list of its sizes under it. Its top face is at y = 0.</summary>
internal sealed class BeamSection(BeamSketch sketch, Display display)
{
    private const double Width = 240;
    private const double Centre = 95;

    private readonly SvgPen pen = new();

    private double TopWidth => sketch.Outline.Flange?.Width ?? sketch.Outline.Width;

    private double Widest => Math.Max(TopWidth, sketch.Outline.SoffitWidth);

    private double Scale => Math.Min(150 / Widest, 105 / sketch.Outline.Depth);

    private double Soffit => Scale * sketch.Outline.Depth;

    public string Svg()
    {
        Host();
        Layers();
        Dimensions();

        string[] notes = [.. Notes()];
        for (int line = 0; line < notes.Length; line++)
        {
            pen.Text(notes[line], Centre + 15, Soffit + 26 + (SvgPen.LineHeight * line));
        }

        string size = $"{Length(sketch.Outline.Width)} wide and {Length(sketch.Outline.Depth)} deep";
        double bottom = Soffit + 16 + (SvgPen.LineHeight * notes.Length);
        return pen.ToSvg("section", $"Cross-section, {size}. {string.Join("; ", notes)}", Width, -30, bottom);
    }

    private string Length(double length) => display.Given(length, Dimension.Length);

    private string Size(double width, double depth) =>
        Invariant($"{display.Convert(width, Dimension.Length):G4} × {Length(depth)}");

    private void Host()
    {
        // Down the right side by half-widths, and back up the left.
        var outline = sketch.Outline;
        double underFlange = outline.Depth - outline.WebHeight;
        double overBottomFlange = outline.Depth - outline.WebBottom;
        (double Half, double Depth)[] side =
        [
            (TopWidth / 2, 0),
            (TopWidth / 2, underFlange),
            (outline.Width / 2, underFlange),
            (outline.Width / 2, overBottomFlange),
            (outline.SoffitWidth / 2, overBottomFlange),
            (outline.SoffitWidth / 2, outline.Depth),
        ];
        var right = side.Select(corner => (Centre + (Scale * corner.Half), Scale * corner.Depth));
        var left = side.Select(corner => (Centre - (Scale * corner.Half), Scale * corner.Depth));
        pen.Polygon(sketch.HostStyle, [.. right, .. left.Reverse()]);

        foreach (var bar in sketch.Bars)
        {
            double half = 0.75 * Scale * outline.Width / 2;
            pen.Line("bar", Centre - half, Scale * bar.Depth, Centre + half, Scale * bar.Depth);
        }
    }

    private void Layers()
    {
        if (sketch.Plate is not { } plate)
        {
            return;
        }

        double half = Scale * plate.Width / 2;
        double top = Soffit + 0.5;
        double bondLine = top + BeamDrawing.AdhesiveBand;
        pen.Box("adhesive", Centre - half, top, Centre + half, bondLine);
        pen.Box("plate", Centre - half, bondLine, Centre + half, bondLine + BeamDrawing.PlateBand);
    }

    private void Dimensions()
    {
        double half = Scale * TopWidth / 2;
        pen.Dimension(Centre - half, -9, Centre + half, -9);
        pen.Text(Length(TopWidth), Centre, -14);

        double side = Centre + (Scale * Widest / 2) + 11;
        pen.Dimension(side, 0, side, Soffit);
        pen.Text(Length(sketch.Outline.Depth), side + 5, (Soffit / 2) + 4, TextAnchor.Start);
    }

    private IEnumerable<string> Notes()
    {
        var outline = sketch.Outline;
        if (sketch.HostName is "steel" or "timber")
        {
            yield return sketch.HostName;
        }

        if (outline.Flange is { } flange)
        {
            yield return $"web {Length(outline.Width)}, flange {Length(flange.Depth)}";
        }

        if (outline.BottomFlange is { } bottom)
        {
            yield return $"bottom flange {Size(bottom.Width, bottom.Depth)}";
        }

        if (sketch.Plate is { } plate)
        {
            yield return $"plate {Size(plate.Width, plate.Thickness)}";
        }

        if (sketch.AdhesiveThickness is { } adhesive)
        {
            yield return $"adhesive {Length(adhesive)}";
        }

        foreach (var bar in sketch.Bars)
        {
            yield return $"bars {display.Given(bar.Area, Dimension.Area)} at {Length(bar.Depth)}";
        }
    }
}
