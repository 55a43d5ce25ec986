using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using static FrpFem.Reports.Pages.Markup;

namespace FrpFem.Reports.Pages;

/// <summary>A report as one HTML file, with no scripts and nothing to fetch.</summary>
internal static class ReportPage
{
    /// <summary>The page. svgOf gives a figure's drawing by its name, or null if there is none.</summary>
    public static string Html(Report report, Provenance provenance, Display display, Func<string, string?> svgOf) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <title>{Escape(report.Title)}</title>
            <style>
            {StyleSheet()}</style>
            </head>
            <body class="report">
            <h1>{Escape(report.Title)}</h1>
            <p class="finding">{Escape(report.Finding)}</p>
            {string.Join('\n', Body(report, provenance, display, svgOf))}
            </body>
            </html>

            """;

    private static IEnumerable<string> Body(
        Report report,
        Provenance provenance,
        Display display,
        Func<string, string?> svgOf
    )
    {
        if (provenance.Warnings.Count is > 0 and var count)
        {
            yield return Invariant(
                $"<p class=\"note\">This run gave <a href=\"#warnings\">{count} warning{(count == 1 ? "" : "s")}</a>.</p>"
            );
        }

        int figures = 0;
        if (report.Sketch is { } sketch)
        {
            yield return Captioned(++figures, BeamDrawing.Html(sketch, display), BeamDrawing.Caption(sketch));
        }

        foreach (var block in report.Blocks)
        {
            yield return block switch
            {
                Heading heading => $"<h2>{Escape(heading.Text)}</h2>",
                Paragraph paragraph => $"<p{(paragraph.Alert ? " class=\"alert\"" : "")}>{Escape(paragraph.Text)}</p>",
                Table table => Table(table),
                Figure figure => Captioned(++figures, Image(figure, svgOf(figure.Name)), figure.Caption),
                _ => throw new ArgumentException($"{block.GetType().Name} has no HTML form.", nameof(report)),
            };
        }

        yield return List("assumptions", "Assumptions", report.Assumptions);
        yield return List("warnings", "Warnings", provenance.Warnings);
        yield return $"<h2>To repeat this run</h2>\n<p>FrpFem {Product.Version} made this report with the command</p>\n<pre>{Escape(provenance.Command)}</pre>";
        if (provenance.Input.Length > 0)
        {
            yield return $"<p>This is its input, with every default and override filled in.</p>\n<pre class=\"input\">{Escape(provenance.Input)}</pre>";
        }

        foreach (var file in report.Formulas)
        {
            yield return $"<p>These are the formulas of {Escape(file.Source)}.</p>\n<pre>{Escape(CaseWriter.ToToml(file))}</pre>";
        }
    }

    private static string Image(Figure figure, string? svg) =>
        svg is null
            ? "<p class=\"note\">This figure could not be drawn; see the warnings.</p>"
            : $"<img alt=\"{Escape($"{figure.Picture.Y.Label} against {figure.Picture.X.Label}")}\" src=\"{DataUri(svg)}\">";

    private static string Captioned(int number, string content, string caption) =>
        Invariant(
            $"<figure>\n{content}\n<figcaption><b>Figure {number}.</b> {Escape(caption)}</figcaption>\n</figure>"
        );

    private static string List(string id, string heading, IReadOnlyList<string> items) =>
        items.Count == 0
            ? ""
            : $"<h2 id=\"{id}\">{heading}</h2>\n<ul>\n{string.Concat(items.Select(item => $"<li>{Escape(item)}</li>\n"))}</ul>";
}
