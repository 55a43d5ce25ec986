using System.Globalization;
using FrpFem.Cli.Explorer;

namespace FrpFem.Tests.Explorer;

public class TeachingTests
{
    [Fact]
    public void The_exercise_prints_the_answers_that_the_explorer_gives()
    {
        using var solutions = new Solutions();
        string[] header = [];
        int checks = 0;
        foreach (
            string[] cells in File.ReadLines(Repo.File("docs/teaching.md"))
                .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
        )
        {
            header = cells is [_, "setting", ..] ? cells : header;
            if (cells is not [_, ['`', .. var setting, '`'], ..] || setting.Split('=') is not [var key, var value])
            {
                continue;
            }

            var scene = Link.Read(new Dictionary<string, string> { [key] = value }, Assets.Example()).Now;
            var field =
                key == "mesh.level"
                    ? solutions.OnMesh(scene, scene.Mesh, default)
                    : solutions.Converged(scene, default).Field;
            var malek = ModelResult.Of(new Malek(), scene.Section)!;
            Dictionary<string, double?> computed = new()
            {
                ["moment (kN·m)"] = scene.Section.Moment / 1e6,
                ["shear force (kN)"] = scene.Section.Shear / 1e3,
                ["length (mm)"] = scene.Section.ShearLagLength,
                ["peak shear"] = field.PeakShear.Value,
                ["peak peel"] = field.PeakPeel.Value,
                ["corner peel"] = field.CornerPeel,
                ["malek shear (%)"] = 100 * ((malek.PeakShear / field.PeakShear.Value) - 1),
                ["malek peel (%)"] = 100 * ((malek.PeakPeel / field.PeakPeel.Value) - 1),
            };
            foreach (var (column, text) in header.Zip(cells).Where(cell => computed.ContainsKey(cell.First)))
            {
                decimal printed = decimal.Parse(text, CultureInfo.InvariantCulture);
                Assert.Equal(
                    (setting, column, printed),
                    (setting, column, Math.Round((decimal)computed[column]!, printed.Scale))
                );
                checks++;
            }
        }

        Assert.Equal(52, checks);
    }
}
