using System.Text.RegularExpressions;
using FrpFem.Cli.Explorer;
using FrpFem.Formats;
using FrpFem.Reports.Documents;
using Microsoft.Playwright;
using static FrpFem.Tests.Explorer.ExplorerPage;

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
        const string DecodedImages = "Promise.all([...document.images].map(i => i.decode())).then(all => all.length)";
        Assert.Equal(3, await explorer.Page.EvaluateAsync<int>(DecodedImages));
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

        (string Key, string Text, string Message, string Good)[] slips =
        [
            ("plate.width", "250", "wider than the soffit", "200"),
            ("adhesive.thickness", "-1", "above zero", "2"),
            ("mesh.level", "4", "unknowns", "1"),
            ("plate.cutoff", "", "Enter a number", "300"),
        ];
        foreach (var (key, text, message, good) in slips)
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
        (int Lesson, string Key, string Value)[] starts =
        [
            (1, "plate.cutoff", "100"),
            (2, "adhesive.modulus", "2"),
            (4, "adhesive.modulus", "10"),
            (3, "mesh.level", "0"),
        ];
        foreach (var (lesson, key, value) in starts)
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
        const string Overflow = "document.documentElement.scrollWidth - document.documentElement.clientWidth";
        Assert.Equal(0, await explorer.Page.EvaluateAsync<int>(Overflow));
        Assert.Empty(explorer.Errors);
    }

    [SkippableFact]
    public async Task Heat_and_prestress_wait_folded_and_then_join_the_case()
    {
        using var scratch = new Scratch();
        await using var explorer = await Open(server.Address);
        string[] before = await explorer.Row("converged");
        Assert.False(await explorer.Field("loads.3.force").IsVisibleAsync());
        Assert.InRange((await explorer.Page.Locator("#controls").BoundingBoxAsync())!.Height, 0, 700);

        await explorer.Page.ClickAsync("#pin");
        await explorer.Page.ClickAsync("summary:text('Heat and prestress')");
        await explorer.Type("loads.3.force", "10");
        await explorer.Type("loads.2.change", "30");
        Assert.Equal(before, await explorer.Row("pinned"));
        Assert.Contains("declines", await explorer.Page.TextContentAsync("#models"));

        var download = await explorer.Page.RunAndWaitForDownloadAsync(() => explorer.Page.ClickAsync("#download"));
        await download.SaveAsAsync(scratch["case.toml"]);
        var beam = CaseFile.Load(scratch["case.toml"]).Beam;
        Assert.Equal([new UniformLoad(50), new TemperatureLoad(30), new PrestressLoad(10e3)], beam.Loads);
        Assert.Equal(Printed(Solve(scratch["case.toml"]), "fe.peak_shear"), (await explorer.Row("converged"))[0]);
        Assert.Empty(explorer.Errors);
    }

    [SkippableFact]
    public async Task The_lessons_on_the_end_detail_and_the_energy_show_what_they_say()
    {
        await using var explorer = await Open(new Uri(server.Address, "?lesson=5"));
        string[] square = await explorer.Row("converged");
        async Task<int> Percent(int peak) =>
            (int)Math.Round(100 * ((Value((await explorer.Row("converged"))[peak]) / Value(square[peak])) - 1));

        string answer = Regex.Replace((await explorer.Page.TextContentAsync("#lesson-5"))!, @"\s+", " ");
        await explorer.Type("plate.taper_length", "30");
        Assert.Contains($"the peel rises by {await Percent(1)}%", answer);
        await explorer.Type("plate.taper_length", "300");
        Assert.Contains($"cuts the shear by {-await Percent(0)}%", answer);
        await explorer.Type("plate.taper_length", "0");
        await explorer.Type("adhesive.fillet", "6");
        Assert.Contains($"cuts the peel by {-await Percent(1)}%", answer);
        Assert.Contains($"the shear by only {-await Percent(0)}%", answer);
        Assert.Equal(square, await explorer.Row("pinned"));

        await explorer.Go(server.Address + "?lesson=6");
        await explorer.Type("mesh.level", "2");
        string[] coarser = await explorer.Row("pinned level 1, order 2");
        string[] finer = await explorer.Row("level 2, order 2");
        Assert.True(Value(finer[2]) > 1.2 * Value(coarser[2]));
        Expect.Near(Value(coarser[3]), Value(finer[3]), 0.01);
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
}
