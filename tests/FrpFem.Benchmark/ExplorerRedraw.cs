using FrpFem.Cli.Explorer;
using FrpFem.Reports.Documents;
using FrpFem.Tests.Explorer;
using MathNet.Numerics.Statistics;

namespace FrpFem.Benchmark;

/// <summary>Milliseconds from a change in the explorer to each of its two redraws.</summary>
internal sealed record Redraw(double First, double Converged);

/// <summary>Times the explorer on the CFRP example in a real browser, by the browser's own clock.</summary>
internal static class ExplorerRedraw
{
    private const int WarmUpChanges = 8;
    private const int Changes = 20;

    // A redraw counts once its three figures are decoded and the frame that shows them has been drawn.
    private const string ChangeAndTime = """
        async thickness => {
          const stage = wanted => new Promise(resolve => {
            const observer = new MutationObserver(() => {
              if (document.body.dataset.stage === wanted) { observer.disconnect(); resolve(); }
            });
            observer.observe(document.body, { attributes: true });
          });
          const painted = async () => {
            // An image that the converged answer has already replaced rejects; that answer's own paint then counts.
            const decoded = () => Promise.all([...document.images].map(image => image.decode()));
            await decoded().catch(decoded);
            await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
            return performance.now() - start;
          };
          const redraws = [stage("coarse").then(painted), stage("done").then(painted)];
          const field = document.getElementById("plate.thickness");
          const start = performance.now();
          field.value = thickness;
          field.dispatchEvent(new Event("input"));
          return Promise.all(redraws);
        }
        """;

    public static void Run(Bench bench)
    {
        if (ExplorerPage.Chromium is null)
        {
            Console.WriteLine("\nThe explorer was not timed: there is no Chromium.");
            return;
        }

        var redraws = Measure().GetAwaiter().GetResult();
        Table.Header($"The explorer, over {Changes} changes", "redraw", "median (ms)", "slowest (ms)");
        Row("first, coarse", redraws.ConvertAll(redraw => redraw.First));
        Row("converged", redraws.ConvertAll(redraw => redraw.Converged));
    }

    private static void Row(string name, List<double> times) =>
        Table.Row(name, $"{times.Median():F0}", $"{times.Max():F0}");

    // One timing for each change, each to a plate thickness not solved before.
    private static async Task<List<Redraw>> Measure()
    {
        using var server = ExplorerServer.Start(Assets.Example(), Display.Si, port: 0);
        await using var explorer = await ExplorerPage.Open(server.Address);
        List<Redraw> redraws = [];
        for (int change = 0; change < WarmUpChanges + Changes; change++)
        {
            double[] times = await explorer
                .Page.EvaluateAsync<double[]>(ChangeAndTime, 3.01 + (0.07 * change))
                .WaitAsync(TimeSpan.FromMinutes(2));
            redraws.Add(new(times[0], times[1]));
        }

        return redraws[WarmUpChanges..];
    }
}
