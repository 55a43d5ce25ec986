using System.Globalization;
using FrpFem.Cli.Explorer;

namespace FrpFem.Tests.Explorer;

public sealed class TeachingTests : IDisposable
{
    private readonly Solutions solutions = new();

    public void Dispose() => solutions.Dispose();

    [Fact]
    public void The_exercise_prints_the_answers_that_the_explorer_gives()
    {
        string[] header = [];
        int checks = 0;
        foreach (string line in File.ReadLines(Repo.File("docs/teaching.md")))
        {
            string[] cells = line.Split('|', StringSplitOptions.TrimEntries);
            if (line.StartsWith("| setting", StringComparison.Ordinal))
            {
                header = cells;
            }
            else if (line.StartsWith("| `", StringComparison.Ordinal))
            {
                checks += CheckRow(header, cells);
            }
        }

        Assert.Equal(70, checks);
    }

    /// <summary>
    /// Recomputes a row from the settings in its first cell, and returns the number of values that it checked.
    /// </summary>
    private int CheckRow(string[] header, string[] cells)
    {
        string settings = cells[1].Trim('`');
        var pairs = settings.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        var scene = Link.Read(pairs, Assets.Example()).Now;
        var field = pairs.ContainsKey(Link.LevelKey)
            ? solutions.OnMesh(scene, scene.Mesh, default)
            : solutions.Converged(scene, default).Field;
        var malek = ModelResult.Of(new Malek(), scene.Section);
        Dictionary<string, double?> computed = new()
        {
            ["moment (kN·m)"] = scene.Section.Moment / 1e6,
            ["shear force (kN)"] = scene.Section.Shear / 1e3,
            ["length (mm)"] = scene.Section.ShearLagLength,
            ["peak shear"] = field.PeakShear.Value,
            ["peak peel"] = field.PeakPeel.Value,
            ["corner peel"] = field.CornerPeel,
            ["G (N/mm)"] = solutions.ReleaseRateOnMesh(scene, default),
            ["malek shear (%)"] = 100 * ((malek?.PeakShear / field.PeakShear.Value) - 1),
            ["malek peel (%)"] = 100 * ((malek?.PeakPeel / field.PeakPeel.Value) - 1),
        };

        int checks = 0;
        foreach (var (column, text) in header.Zip(cells).Where(cell => computed.ContainsKey(cell.First)))
        {
            decimal printed = decimal.Parse(text, CultureInfo.InvariantCulture);
            decimal rounded = Math.Round((decimal)computed[column]!, printed.Scale);
            Assert.Equal((settings, column, printed), (settings, column, rounded));
            checks++;
        }

        return checks;
    }
}
