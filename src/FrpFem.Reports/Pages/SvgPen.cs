using System.Text;

namespace FrpFem.Reports.Pages;

/// <summary>Writes the few shapes of a dimensioned drawing as SVG. Their classes are styled in page.css; y runs down.</summary>
internal sealed class SvgPen
{
    private readonly StringBuilder shapes = new();

    public void Line(string style, double x1, double y1, double x2, double y2) =>
        Add($"<path class=\"{style}\" d=\"M{x1:0.#} {y1:0.#}L{x2:0.#} {y2:0.#}\"/>");

    public void Polygon(string style, params (double X, double Y)[] corners) =>
        Add(
            $"<path class=\"{style}\" d=\"M{string.Join('L', corners.Select(corner => Invariant($"{corner.X:0.#} {corner.Y:0.#}")))}Z\"/>"
        );

    public void Box(string style, double left, double top, double right, double bottom) =>
        Polygon(style, (left, top), (right, top), (right, bottom), (left, bottom));

    public void Circle(string style, double x, double y, double radius) =>
        Add($"<circle class=\"{style}\" cx=\"{x:0.#}\" cy=\"{y:0.#}\" r=\"{radius:0.#}\"/>");

    public void Text(string text, double x, double y, string anchor = "middle") =>
        Add($"<text x=\"{x:0.#}\" y=\"{y:0.#}\" text-anchor=\"{anchor}\">{Markup.Escape(text)}</text>");

    /// <summary>A load's arrow, pointing down.</summary>
    public void Arrow(double x, double top, double tip, double head)
    {
        Line("load", x, top, x, tip - head);
        Polygon("load", (x, tip - 1), (x - (head / 3), tip - head), (x + (head / 3), tip - head));
    }

    /// <summary>A dimension line with a slash at each end.</summary>
    public void Dimension(double x1, double y1, double x2, double y2)
    {
        Line("dimension", x1, y1, x2, y2);
        Line("", x1 - 3, y1 + 3, x1 + 3, y1 - 3);
        Line("", x2 - 3, y2 + 3, x2 + 3, y2 - 3);
    }

    public string ToSvg(string style, string description, double width, double top, double bottom) =>
        Invariant(
            $"<svg class=\"{style}\" role=\"img\" aria-label=\"{Markup.Escape(description)}\" viewBox=\"0 {top:0} {width:0} {bottom - top:0}\">\n{shapes}</svg>"
        );

    private void Add(FormattableString shape) => shapes.Append(Invariant(shape)).Append('\n');
}
