using System.Text;

namespace FrpFem.Reports.Pages;

/// <summary>Which part of a text lies at its given point.</summary>
internal enum TextAnchor
{
    Start,
    Middle,
    End,
}

/// <summary>
/// Writes the few shapes of a dimensioned drawing as SVG. Their classes are styled in page.css; y runs down.
/// </summary>
internal sealed class SvgPen
{
    public const double LineHeight = 17;

    /// <summary>Enough for the largest lettering that page.css uses.</summary>
    public const double LetterWidth = 9;

    private readonly StringBuilder shapes = new();

    public static double WidthOf(string text) => LetterWidth * text.Length;

    public void Line(string style, double x1, double y1, double x2, double y2) => Polyline(style, (x1, y1), (x2, y2));

    public void Polyline(string style, params (double X, double Y)[] points) =>
        Add($"<path class=\"{style}\" d=\"{Path(points)}\"/>");

    public void Polygon(string style, params (double X, double Y)[] corners) =>
        Add($"<path class=\"{style}\" d=\"{Path(corners)}Z\"/>");

    public void Box(string style, double left, double top, double right, double bottom) =>
        Polygon(style, (left, top), (right, top), (right, bottom), (left, bottom));

    public void Circle(string style, double x, double y, double radius) =>
        Add($"<circle class=\"{style}\" cx=\"{x:0.#}\" cy=\"{y:0.#}\" r=\"{radius:0.#}\"/>");

    public void Text(string text, double x, double y, TextAnchor anchor = TextAnchor.Middle)
    {
        string side = anchor.ToString().ToLowerInvariant();
        Add($"<text x=\"{x:0.#}\" y=\"{y:0.#}\" text-anchor=\"{side}\">{Markup.Escape(text)}</text>");
    }

    /// <summary>A load's vertical arrow, from its tail to its tip.</summary>
    public void Arrow(double x, double tail, double tip, double head)
    {
        double direction = Math.Sign(tip - tail);
        double neck = tip - (direction * head);
        Line("load", x, tail, x, neck);
        Polygon("load", (x, tip - direction), (x - (head / 3), neck), (x + (head / 3), neck));
    }

    /// <summary>A dimension line with a slash at each end.</summary>
    public void Dimension(double x1, double y1, double x2, double y2)
    {
        Line("dimension", x1, y1, x2, y2);
        Line("", x1 - 3, y1 + 3, x1 + 3, y1 - 3);
        Line("", x2 - 3, y2 + 3, x2 + 3, y2 - 3);
    }

    public string ToSvg(string style, string description, double width, double top, double bottom)
    {
        string box = Invariant($"0 {top:0} {width:0} {bottom - top:0}");
        string label = Markup.Escape(description);
        return $"<svg class=\"{style}\" role=\"img\" aria-label=\"{label}\" viewBox=\"{box}\">\n{shapes}</svg>";
    }

    private static string Path((double X, double Y)[] points) =>
        "M" + string.Join('L', points.Select(point => Invariant($"{point.X:0.#} {point.Y:0.#}")));

    private void Add(FormattableString shape) => shapes.Append(Invariant(shape)).Append('\n');
}
