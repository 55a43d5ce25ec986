using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Pages;

/// <summary>The side view of a beam. Its top face is at y = 0.</summary>
internal sealed class Elevation(BeamSketch sketch, double span, Display display)
{
    private const double Width = 520,
        Margin = 22,
        LineHeight = 17;

    // Enough for the largest lettering that page.css uses.
    private const double LetterWidth = 9;

    private readonly SvgPen pen = new();
    private readonly double overhang = sketch.Bearing?.Overhang ?? 0;

    private double Scale => (Width - (2 * Margin)) / (span + (2 * overhang));

    /// <summary>A very slender or very deep beam is not drawn to scale in depth.</summary>
    private double Soffit => Math.Clamp(Scale * sketch.Outline.Depth, 14, 150);

    public string Svg()
    {
        Body();
        Support(X(0), roller: false);
        Support(X(span), roller: true);
        double top = Loads(),
            bottom = Dimensions();
        return pen.ToSvg(
            "elevation",
            $"Side view of a simply supported beam with a span of {Length(span)}",
            Width,
            top - 4,
            bottom + 6
        );
    }

    private double X(double position) => Margin + (Scale * (position + overhang));

    private double Y(double depth) => Soffit * depth / sketch.Outline.Depth;

    private string Length(double length) => display.Given(length, Dimension.Length);

    private void Body()
    {
        pen.Box("concrete", Margin, 0, Width - Margin, Soffit);
        if (sketch.Outline.Flange is { } flange)
        {
            pen.Line("dimension", Margin, Y(flange.Depth), Width - Margin, Y(flange.Depth));
        }

        foreach (var bar in sketch.Bars)
        {
            pen.Line("bar", Margin + 3, Y(bar.Depth), Width - Margin - 3, Y(bar.Depth));
        }

        if (sketch.Plate is { Cutoff: > 0 } plate)
        {
            BeamDrawing.Layers(pen, X(plate.Cutoff), X(span - plate.Cutoff), Soffit);
            if (sketch.End is { } end)
            {
                pen.Circle("mark", X(end == BeamEnd.Left ? plate.Cutoff : span - plate.Cutoff), Soffit + 2, 10);
            }
        }
    }

    private void Support(double x, bool roller)
    {
        double top = Soffit + (sketch.Bearing is null ? 0 : 3),
            foot = Soffit + 16;
        if (sketch.Bearing is { } bearing)
        {
            pen.Box("support", x - (Scale * bearing.Width / 2), Soffit, x + (Scale * bearing.Width / 2), top);
        }

        pen.Polygon("support", (x, top), (x - 8, foot), (x + 8, foot));
        pen.Line("", x - 12, foot + (roller ? 3.5 : 0), x + 12, foot + (roller ? 3.5 : 0));
    }

    /// <summary>Draws the loads, and returns the top of their labels.</summary>
    private double Loads()
    {
        List<(double Row, double From, double To)> labels = [];
        double uniform = sketch.Loads.OfType<UniformLoad>().Sum(load => load.Intensity),
            tail = uniform == 0 ? -30 : -44,
            top = -6;
        var points = sketch.Loads.OfType<PointLoad>().OrderBy(load => load.Position).ToList();
        foreach (var load in points)
        {
            double x = X(load.Position),
                half = Math.Max(1, Scale * load.Width / 2);
            pen.Box("load", x - half, -2, x + half, 0);
            pen.Arrow(x, tail, -2, 10);

            // A label steps aside from a close neighbour, but still starts or ends above its own arrow.
            string text = $"{display.Given(load.Force, Dimension.Force)} at {Length(load.Position)}";
            int away = points
                .Where(other => Math.Abs(X(other.Position) - x) < LetterWidth * text.Length)
                .Sum(other => Math.Sign(load.Position - other.Position));
            Label(text, x - (10 * Math.Sign(away)), tail - 5, Math.Sign(away));
        }

        if (uniform != 0)
        {
            pen.Line("load", X(0), -18, X(span), -18);
            for (int arrow = 0; arrow <= 20; arrow++)
            {
                pen.Arrow(X(span * arrow / 20), -18, 0, 6);
            }

            // The label goes in the widest gap between the point loads' arrows.
            double[] stops = [0, .. points.Select(load => load.Position), span];
            var (from, to) = stops.Zip(stops.Skip(1)).MaxBy(gap => gap.Second - gap.First);
            Label(display.Given(uniform, Dimension.LineLoad), X((from + to) / 2), -24, 0);
        }

        return top;

        // The text lies to the left of x, around it or to its right, for a side of −1, 0 or 1.
        void Label(string text, double x, double row, int side)
        {
            double half = LetterWidth * text.Length / 2;
            x = Math.Max(half, Math.Min(x + (side * half), Width - half));
            while (labels.Any(other => other.Row == row && other.From < x + half && other.To > x - half))
            {
                row -= LineHeight;
            }

            labels.Add((row, x - half, x + half));
            pen.Text(
                text,
                x - (side * half),
                row,
                side switch
                {
                    < 0 => "end",
                    0 => "middle",
                    _ => "start",
                }
            );
            top = Math.Min(top, row - 13);
        }
    }

    /// <summary>Draws the chain of lengths, and returns its lowest line.</summary>
    private double Dimensions()
    {
        double y = Soffit + 30;
        if (sketch.Plate is { Cutoff: > 0 } plate)
        {
            double[] stops = [0, plate.Cutoff, span - plate.Cutoff, span];
            foreach (var (from, to) in stops.Zip(stops.Skip(1)))
            {
                pen.Dimension(X(from), y, X(to), y);
            }

            pen.Line("dimension", X(stops[1]), Soffit + 9, X(stops[1]), y + 3);
            pen.Line("dimension", X(stops[2]), Soffit + 9, X(stops[2]), y + 3);
            double half = LetterWidth * Length(plate.Cutoff).Length / 2,
                centre = Math.Max(X(plate.Cutoff / 2), X(0) + half + 3);
            pen.Text(Length(plate.Cutoff), centre, y + LineHeight);
            pen.Text(Length(plate.Cutoff), Width - centre, y + LineHeight);
            pen.Text($"plate {Length(stops[2] - stops[1])}", Width / 2, y + LineHeight);
            y += 27;
        }

        pen.Dimension(X(0), y, X(span), y);
        foreach (
            var (x, line) in from x in new[] { X(0), X(span) }
            from line in new[] { Soffit + 30, y }
            select (x, line)
        )
        {
            pen.Line("dimension", x, line - 6, x, line + 3);
        }

        string bearings = sketch.Bearing is { } bearing
            ? $"; bearings {Length(bearing.Width)}, overhang {Length(overhang)}"
            : "";
        pen.Text($"span {Length(span)}{bearings}", Width / 2, y + LineHeight);
        return y + LineHeight;
    }
}
