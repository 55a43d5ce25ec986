using System.Globalization;
using FrpFem.Cli.Explorer;
using FrpFem.Formats;
using FrpFem.Reports.Documents;
using Microsoft.Playwright;

namespace FrpFem.Tests.Explorer;

public sealed class BrowserTests : IDisposable
{
    private readonly ExplorerServer server = Serve("cfrp-udl");

    public void Dispose() => server.Dispose();

    [SkippableFact]
    public async Task A_slider_gives_a_coarse_answer_and_then_the_peak_that_solve_gives()
    {
        await using var explorer = await Open(server.Address);
        var refining = new TaskCompletionSource<IRoute>();
        await explorer.Page.RouteAsync("**/converged?*", route => refining.TrySetResult(route));

        await explorer.Slider("plate.thickness").PressAsync("ArrowRight");
        var held = await refining.Task;
        Assert.Contains("Coarse", await explorer.Page.TextContentAsync("#status"));
        Assert.Empty(await explorer.Row("converged"));
        await held.ContinueAsync();
        await explorer.Reaches("done");

        Assert.Equal("4.5", await explorer.Field("plate.thickness").InputValueAsync());
        var solved = Solve(Repo.Example("cfrp-udl"), "--set", "plate.thickness=4.5");
        Assert.Equal(
            [Printed(solved, "fe.peak_shear"), Printed(solved, "fe.peak_peel"), "no limit"],
            await explorer.Row("converged")
        );
        Assert.True(
            await explorer.Page.EvaluateAsync<bool>(
                "Promise.all([...document.images].map(i => i.decode())).then(all => all.length === 3)"
            )
        );
        Assert.Empty(explorer.Errors);
    }

    [SkippableFact]
    public async Task A_stale_answer_is_dropped_and_an_impossible_value_leaves_the_picture()
    {
        await using var explorer = await Open(server.Address);
        string[] original = await explorer.Row("converged");
        var stale = explorer.Page.WaitForRequestAsync("**/converged?*");
        var dropped = new TaskCompletionSource();
        explorer.Page.RequestFailed += (_, _) => dropped.TrySetResult();
        await explorer.Page.RouteAsync("**/converged?*plate.width=100*", _ => { });

        await explorer.Type("plate.width", "100", "coarse");
        await stale;
        await explorer.Type("plate.width", "200");
        await dropped.Task.WaitAsync(TimeSpan.FromMinutes(2));
        string? picture = await explorer.Page.GetAttributeAsync("#shear", "src");

        foreach (
            var (key, text, message, good) in new[]
            {
                ("plate.width", "250", "wider than the soffit", "200"),
                ("adhesive.thickness", "-1", "above zero", "2"),
                ("mesh.level", "4", "unknowns", "1"),
                ("plate.cutoff", "", "Enter a number", "300"),
            }
        )
        {
            await explorer.Type(key, text, "refused");
            Assert.Contains(message, await explorer.Field(key + "-message").TextContentAsync());
            Assert.Equal(picture, await explorer.Page.GetAttributeAsync("#shear", "src"));
            Assert.Equal(original, await explorer.Row("converged"));
            await explorer.Type(key, good);
            Assert.Equal("", await explorer.Field(key + "-message").TextContentAsync());
        }

        Assert.Empty(explorer.Errors);
    }

    [SkippableFact]
    public async Task The_address_and_the_download_carry_the_state_to_another_machine()
    {
        using var other = Serve("tee-bearing");
        using var scratch = new Scratch();
        await using var explorer = await Open(server.Address);
        string[] before = await explorer.Row("converged");
        await explorer.Page.ClickAsync("#pin");
        await explorer.Type("loads.1.intensity", "100");
        string[] after = await explorer.Row("converged");
        Expect.Near(2 * Value(before[0]), Value(after[0]), 1e-4);

        var download = await explorer.Page.RunAndWaitForDownloadAsync(() => explorer.Page.ClickAsync("#download"));
        await download.SaveAsAsync(scratch["case.toml"]);
        Assert.Equal(after[0], Printed(Solve(scratch["case.toml"]), "fe.peak_shear"));
        Assert.Empty(explorer.Errors);

        await explorer.Go(other.Address + new Uri(explorer.Page.Url).Query);
        Assert.Equal(after, await explorer.Row("converged"));
        Assert.Equal(before, await explorer.Row("pinned"));
        await explorer.Page.ClickAsync("#unpin");
        await explorer.Reaches("done");
        Assert.Empty(await explorer.Row("pinned"));

        await explorer.Go(other.Address + "?plate.thicknes=<i>6");
        Assert.Contains("Did you mean plate.thickness?", await explorer.Page.TextContentAsync("#notes"));
    }

    [SkippableFact]
    public async Task Each_lesson_sets_its_controls_and_the_corner_grows_as_its_lesson_says()
    {
        using var other = Serve("gfrp-four-point");
        await using var explorer = await Open(other.Address);
        foreach (
            var (lesson, key, value) in new[]
            {
                (1, "plate.cutoff", "100"),
                (2, "adhesive.modulus", "2"),
                (4, "adhesive.modulus", "10"),
                (3, "mesh.level", "0"),
            }
        )
        {
            await explorer.Page.Locator("nav a").Nth(lesson).PressAsync("Enter");
            await explorer.Field(Invariant($"lesson-{lesson}")).WaitForAsync();
            await explorer.Reaches("done");
            Assert.Equal(value, await explorer.Field(key).InputValueAsync());
        }

        await explorer.Type("mesh.level", "1");
        string[] coarser = await explorer.Row("level 1, order 2");
        await explorer.Type("mesh.level", "2");
        string[] finer = await explorer.Row("level 2, order 2");
        await explorer.Page.Locator("#lesson-3 summary").PressAsync("Enter");

        Expect.Near(1.23, Value(finer[2]) / Value(coarser[2]), 0.03);
        Expect.Near(Value(coarser[1]), Value(finer[1]), 0.005);
        Assert.Contains("1.23 times", await explorer.Page.InnerTextAsync("#lesson-3"));

        await explorer.Page.SetViewportSizeAsync(360, 700);
        Assert.Equal(
            0,
            await explorer.Page.EvaluateAsync<int>(
                "document.documentElement.scrollWidth - document.documentElement.clientWidth"
            )
        );
        Assert.Empty(explorer.Errors);
    }

    private static ExplorerServer Serve(string example) =>
        ExplorerServer.Start(CaseFile.Load(Repo.Example(example)), Display.Si, 0);

    private static Task<ExplorerPage> Open(Uri address)
    {
        Programs.Available(ExplorerPage.Chromium is not null, "chromium");
        return ExplorerPage.Open(address);
    }

    private static Ran Solve(params string[] args) => Ran.Frpfem(["solve", .. args, "--json"]);

    private static string Printed(Ran ran, string key) =>
        Estimate.PlusMinus(ran.Number(key + ".value"), ran.Number(key + ".uncertainty"));

    private static double Value(string cell) => double.Parse(cell.Split(' ')[0], CultureInfo.InvariantCulture);
}
