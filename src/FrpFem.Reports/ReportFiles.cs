using System.Collections.Concurrent;
using System.Text;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports;

/// <summary>A report as files: each figure as PNG and SVG, then the page.</summary>
internal static class ReportFiles
{
    public const string PageName = "report.html";

    /// <summary>Where figures cannot be drawn, it warns once and gives the page without them.</summary>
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
                new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
                figure => drawn[figure.Name] = (renderer ?? new FigureRenderer()).Render(figure.Picture)
            );
        }
        catch (AggregateException error) when (error.InnerException is CannotDrawException trouble)
        {
            warn(trouble.Message);
            provenance = provenance with { Warnings = [.. provenance.Warnings.Union([trouble.Message])] };
        }

        List<(string Name, byte[] Content)> pictures = [];
        foreach (string name in figures.Select(figure => figure.Name).Where(drawn.ContainsKey))
        {
            pictures.Add((name + ".png", drawn[name].Png));
            pictures.Add((name + ".svg", Encoding.UTF8.GetBytes(drawn[name].Svg)));
        }

        foreach (var (name, content) in pictures)
        {
            yield return new OutputFile(name, stream => stream.Write(content));
        }

        var page = new ReportPage(report, provenance, display)
        {
            Drawings = drawn.ToDictionary(figure => figure.Key, figure => figure.Value.Svg),
            Stamps = pictures.ConvertAll(picture => FigureStamps.Of(picture.Name, picture.Content)),
        };
        yield return OutputFile.Text(PageName, page.Html());
    }
}
