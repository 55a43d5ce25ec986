using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using static FrpFem.Reports.Pages.Markup;

namespace FrpFem.Reports.Pages;

/// <summary>A report as one HTML file, with no scripts and nothing to fetch.</summary>
internal sealed class ReportPage(Report report, Provenance provenance, Display display)
{
    private const string Policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    /// <summary>The SVG of each figure that could be drawn, by its name.</summary>
    public required IReadOnlyDictionary<string, string> Drawings { get; init; }

    /// <summary>The lines of <see cref="FigureStamps"/> for the files beside the page.</summary>
    public required IReadOnlyList<string> Stamps { get; init; }

    public string Html() =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            {string.Join('\n', Stamps)}
            <title>{Escape(report.Title)}</title>
            <style>
            {StyleSheet()}</style>
            </head>
            <body class="report">
            <h1>{Escape(report.Title)}</h1>
            <p class="finding">{Escape(report.Finding)}</p>
            {WarningsLink()}
            {string.Join('\n', Body())}
            {List("assumptions", "Assumptions", report.Assumptions)}
            {List("warnings", "Warnings", provenance.Warnings)}
            {string.Join('\n', HowToRepeat())}
            </body>
            </html>

            """;

    private string WarningsLink()
    {
        int count = provenance.Warnings.Count;
        string warnings = count == 1 ? "1 warning" : Invariant($"{count} warnings");
        return count == 0 ? "" : $"<p class=\"note\">This run gave <a href=\"#warnings\">{warnings}</a>.</p>";
    }

    private IEnumerable<string> Body()
    {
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
                Paragraph { Alert: true } alert => $"<p class=\"alert\">{Escape(alert.Text)}</p>",
                Paragraph paragraph => $"<p>{Escape(paragraph.Text)}</p>",
                Table table => Table(table),
                Figure figure => Captioned(++figures, Image(figure), figure.Caption),
                _ => throw new InvalidOperationException($"{block.GetType().Name} has no HTML form."),
            };
        }
    }

    private IEnumerable<string> HowToRepeat()
    {
        yield return "<h2>To repeat this run</h2>";
        if (provenance.Command.Length > 0)
        {
            yield return $"<p>FrpFem {Product.Version} made this report with the command</p>";
            yield return $"<pre>{Escape(provenance.Command)}</pre>";
        }
        else
        {
            yield return $"<p>FrpFem {Product.Version} made this report for a program that uses its library.</p>";
        }

        if (provenance.Input.Length > 0)
        {
            yield return "<p>This is its input, with every default and override filled in.</p>";
            yield return $"<pre class=\"input\">{Escape(provenance.Input)}</pre>";
        }

        foreach (var file in report.Formulas)
        {
            yield return $"<p>These are the formulas of {Escape(file.Source)}.</p>";
            yield return $"<pre>{Escape(CaseWriter.ToToml(file))}</pre>";
        }
    }

    private string Image(Figure figure)
    {
        if (!Drawings.TryGetValue(figure.Name, out string? svg))
        {
            return "<p class=\"note\">This figure could not be drawn; see the warnings.</p>";
        }

        string description = $"{figure.Picture.Y.Label} against {figure.Picture.X.Label}";
        return $"<img alt=\"{Escape(description)}\" src=\"{DataUri(svg)}\">";
    }

    private static string Captioned(int number, string content, string caption) =>
        Invariant(
            $"<figure>\n{content}\n<figcaption><b>Figure {number}.</b> {Escape(caption)}</figcaption>\n</figure>"
        );

    private static string List(string id, string heading, IReadOnlyList<string> items)
    {
        string lines = string.Concat(items.Select(item => $"<li>{Escape(item)}</li>\n"));
        return items.Count == 0 ? "" : $"<h2 id=\"{id}\">{heading}</h2>\n<ul>\n{lines}</ul>";
    }
}
