using System.Collections.Concurrent;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports;

internal static class ReportFiles
{
    /// <summary>Each figure as PNG and SVG, then report.html. Where figures cannot be drawn, it warns once and gives the page without them.</summary>
    public static IEnumerable<OutputFile> Of(
        Report report,
        Provenance provenance,
        Display display,
        Action<string> warn,
        FigureRenderer? renderer = null
    )
    {
        Figure[] figures = [.. report.Blocks.OfType<Figure>()];
        var drawn = new ConcurrentDictionary<string, (string Svg, byte[] Png)>();
        try
        {
            Parallel.ForEach(
                Partitioner.Create(figures, loadBalance: true),
                new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
                figure => drawn[figure.Name] = (renderer ?? new()).Render(figure.Picture)
            );
        }
        catch (AggregateException error) when (error.InnerException is CannotDrawException trouble)
        {
            warn(trouble.Message);
            provenance = provenance with { Warnings = [.. provenance.Warnings.Union([trouble.Message])] };
        }

        foreach (string name in figures.Select(figure => figure.Name).Where(drawn.ContainsKey))
        {
            yield return new(name + ".png", stream => stream.Write(drawn[name].Png));
            yield return OutputFile.Text(name + ".svg", drawn[name].Svg);
        }

        yield return OutputFile.Text(
            "report.html",
            ReportPage.Html(report, provenance, display, name => drawn.GetValueOrDefault(name).Svg)
        );
    }
}
