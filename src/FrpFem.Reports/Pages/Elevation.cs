using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Pages;

/// <summary>The side view of a beam. Its top face is at y = 0.</summary>
internal sealed class Elevation(BeamSketch sketch, double span, Display display)
{
    public const double Width = 520;

    // A taper, fillet or debond is drawn at least this long, or it would not be seen.
    private const double ShortestFeature = 7;

    private readonly double overhang = sketch.Bearing?.Overhang ?? 0;

    public SvgPen Pen { get; } = new();

    public double Span => span;

    /// <summary>The room beside the beam's ends. End moments need more.</summary>
    public double Margin { get; } = sketch.Loads.OfType<EndMoments>().Any() ? 34 : 22;

    /// <summary>A very slender or very deep beam is not drawn to scale in depth.</summary>
    public double Soffit => Math.Clamp(Scale * sketch.Outline.Depth, 14, 150);

    private double Scale => (Width - (2 * Margin)) / (span + (2 * overhang));

    /// <summary>Where a distance from the left support is drawn.</summary>
    public double X(double position) => Margin + (Scale * (position + overhang));

    public string Svg()
    {
        Host();
        if (sketch.PlacedPlate is { } plate)
        {
            Layers(plate);
            ReportedEnd(plate);
        }

        foreach (var crack in sketch.Cracks)
        {
            Crack(crack);
        }

        Support(X(0), roller: false);
        Support(X(span), roller: true);
        double top = new BeamLoads(this, sketch.Loads, display).Draw();

        double y = Dimensions();
        string[] notes = [.. Notes()];
        foreach (string note in notes)
        {
            y += SvgPen.LineHeight;
            Pen.Text(note, Width / 2, y);
        }

        string description = $"Side view of a simply supported beam: {string.Join("; ", notes)}";
        return Pen.ToSvg("elevation", description, Width, top - 4, y + 6);
    }

    private double Y(double depth) => Soffit * depth / sketch.Outline.Depth;

    private string Length(double length) => display.Given(length, Dimension.Length);

    private double Visible(double length) => length > 0 ? Math.Max(ShortestFeature, Scale * length) : 0;

    private double RightTip(Plate plate) => span - (plate.RightCutoff ?? plate.Cutoff);

    private void Host()
    {
        var outline = sketch.Outline;
        Pen.Box(sketch.HostStyle, Margin, 0, Width - Margin, Soffit);

        // A thin flange's line is kept clear of the face.
        if (outline.Flange is { } top)
        {
            double y = Math.Max(2, Y(top.Depth));
            Pen.Line("dimension", Margin, y, Width - Margin, y);
        }

        if (outline.BottomFlange is { } bottom)
        {
            double y = Soffit - Math.Max(2, Y(bottom.Depth));
            Pen.Line("dimension", Margin, y, Width - Margin, y);
        }

        foreach (var bar in sketch.Bars)
        {
            Pen.Line("bar", Margin + 3, Y(bar.Depth), Width - Margin - 3, Y(bar.Depth));
        }
    }

    private void Layers(Plate plate)
    {
        double left = X(plate.Cutoff);
        double right = X(RightTip(plate));
        double top = Soffit + 0.5;
        double bondLine = top + BeamDrawing.AdhesiveBand;
        double bottom = bondLine + BeamDrawing.PlateBand;
        double tip = bondLine + (BeamDrawing.PlateBand * plate.EndThickness / plate.Thickness);

        // The plate is drawn over the adhesive, which leaves the fillets showing.
        double fillet = Visible(sketch.Fillet);
        double foot = fillet > 0 ? tip : bondLine;
        Pen.Polygon("adhesive", (left - fillet, top), (right + fillet, top), (right, foot), (left, foot));

        double taper = plate.IsTapered ? Math.Min(Visible(plate.TaperLength), (right - left) / 2) : 0;
        (double, double)[] outerFace = [(right, tip), (right - taper, bottom), (left + taper, bottom), (left, tip)];
        Pen.Polygon("plate", [(left, bondLine), (right, bondLine), .. outerFace]);
    }

    private void ReportedEnd(Plate plate)
    {
        if (sketch.End is not { } end)
        {
            return;
        }

        double tip = X(end == BeamEnd.Left ? plate.Cutoff : RightTip(plate));
        double inward = end == BeamEnd.Left ? 1 : -1;
        Pen.Circle("mark", tip, Soffit + 2, 10);
        if (sketch.DebondLength is { } length)
        {
            Pen.Line("debond", tip, Soffit, tip + (inward * Visible(length)), Soffit);
        }
    }

    /// <summary>A zigzag from the plate up to the crack's tip.</summary>
    private void Crack(Crack crack)
    {
        const int Strokes = 5;
        double x = X(crack.Position);
        List<(double, double)> points = [(x, Soffit + BeamDrawing.AdhesiveBand), (x, Soffit)];
        for (int stroke = 1; stroke <= Strokes; stroke++)
        {
            double sway = stroke % 2 == 0 ? 1.2 : -1.2;
            points.Add((stroke == Strokes ? x : x + sway, Soffit - (Y(crack.Height) * stroke / Strokes)));
        }

        Pen.Polyline("crack", [.. points]);
    }

    private void Support(double x, bool roller)
    {
        double top = Soffit;
        if (sketch.Bearing is { } bearing)
        {
            top += 3;
            double half = Scale * bearing.Width / 2;
            Pen.Box("support", x - half, Soffit, x + half, top);
        }

        double foot = Soffit + 16;
        double ground = roller ? foot + 3.5 : foot;
        Pen.Polygon("support", (x, top), (x - 8, foot), (x + 8, foot));
        Pen.Line("", x - 12, ground, x + 12, ground);
    }

    /// <summary>Draws the chain of lengths, and returns its lowest line.</summary>
    private double Dimensions()
    {
        double y = Soffit + 30;
        if (sketch.PlacedPlate is { } plate)
        {
            PlateDimensions(plate, y);
            y += 27;
        }

        SpanMarks(y);
        Pen.Dimension(X(0), y, X(span), y);
        return y;
    }

    private void SpanMarks(double y)
    {
        Pen.Line("dimension", X(0), y - 6, X(0), y + 3);
        Pen.Line("dimension", X(span), y - 6, X(span), y + 3);
    }

    private void PlateDimensions(Plate plate, double y)
    {
        double left = X(plate.Cutoff);
        double right = X(RightTip(plate));
        SpanMarks(y);
        Pen.Dimension(X(0), y, left, y);
        Pen.Dimension(left, y, right, y);
        Pen.Dimension(right, y, X(span), y);
        Pen.Line("dimension", left, Soffit + 9, left, y + 3);
        Pen.Line("dimension", right, Soffit + 9, right, y + 3);

        // Each label is centred on its stretch, as far as the beam's ends and the other labels leave room.
        string leftText = Length(plate.Cutoff);
        string rightText = Length(span - RightTip(plate));
        string plateText = $"plate {Length(RightTip(plate) - plate.Cutoff)}";
        double leftHalf = (SvgPen.WidthOf(leftText) / 2) + 3;
        double rightHalf = (SvgPen.WidthOf(rightText) / 2) + 3;
        double plateHalf = SvgPen.WidthOf(plateText) / 2;
        double leftCentre = Math.Max((X(0) + left) / 2, X(0) + leftHalf);
        double rightCentre = Math.Min((right + X(span)) / 2, X(span) - rightHalf);
        double plateCentre = Math.Max((left + right) / 2, leftCentre + leftHalf + plateHalf);
        plateCentre = Math.Min(plateCentre, rightCentre - rightHalf - plateHalf);

        Pen.Text(leftText, leftCentre, y + SvgPen.LineHeight);
        Pen.Text(rightText, rightCentre, y + SvgPen.LineHeight);
        Pen.Text(plateText, plateCentre, y + SvgPen.LineHeight);
    }

    /// <summary>The lines under the drawing: the span, and what has no arrow or dimension of its own.</summary>
    private IEnumerable<string> Notes()
    {
        string bearings = sketch.Bearing is { } bearing
            ? $"; bearings {Length(bearing.Width)}, overhang {Length(overhang)}"
            : "";
        yield return $"span {Length(span)}{bearings}";

        List<string> held = [];
        double warming = sketch.Loads.OfType<TemperatureLoad>().Sum(load => load.Change);
        if (warming != 0)
        {
            string change = display.Given(Math.Abs(warming), Dimension.Temperature);
            held.Add($"{change} {(warming > 0 ? "warmer" : "colder")} than at bonding");
        }

        double prestress = sketch.Loads.OfType<PrestressLoad>().Sum(load => load.Force);
        if (prestress != 0)
        {
            held.Add($"prestress {display.Given(prestress, Dimension.Force)}");
        }

        if (held.Count > 0)
        {
            yield return string.Join("; ", held);
        }

        if (sketch.Cracks.Count > 0)
        {
            yield return CrackNote(sketch.Cracks);
        }
    }

    private string CrackNote(IReadOnlyList<Crack> cracks)
    {
        double tallest = cracks.Max(crack => crack.Height);
        if (cracks.Count == 1)
        {
            return $"a crack at {Length(cracks[0].Position)}, {Length(tallest)} high";
        }

        double first = display.Convert(cracks.Min(crack => crack.Position), Dimension.Length);
        string last = Length(cracks.Max(crack => crack.Position));
        string upTo = cracks.All(crack => crack.Height == tallest) ? "" : "up to ";
        return Invariant($"{cracks.Count} cracks from {first:G5} to {last}, {upTo}{Length(tallest)} high");
    }
}
