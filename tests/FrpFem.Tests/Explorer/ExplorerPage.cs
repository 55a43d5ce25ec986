using Microsoft.Playwright;

namespace FrpFem.Tests.Explorer;

/// <summary>The explorer's page in an installed Chromium. Nothing is downloaded. The benchmark uses this too.</summary>
internal sealed class ExplorerPage(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    private readonly List<string> errors = [];

    /// <summary>The browser's path, or null if there is none on the PATH.</summary>
    public static string? Chromium { get; } =
        (
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in new[] { "chromium", "chromium-browser", "google-chrome" }
            select Path.Combine(folder, name)
        ).FirstOrDefault(File.Exists);

    public IPage Page => page;

    /// <summary>What the page logged as an error or threw, and any request that left the explorer's address.</summary>
    public IReadOnlyList<string> Errors => errors;

    public static async Task<ExplorerPage> Open(Uri address)
    {
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Chromium,
                Args =
                [
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--disable-quic",
                    "--disable-gpu",
                ],
            }
        );
        var explorer = new ExplorerPage(
            playwright,
            browser,
            await browser.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = 1366, Height = 768 },
                }
            )
        );
        explorer.Watch(address);
        await explorer.Go(address.ToString());
        return explorer;
    }

    public async Task Go(string address)
    {
        await page.GotoAsync(address);
        await Reaches("done");
    }

    /// <summary>Waits for a stage: coarse, done or refused.</summary>
    public Task Reaches(string stage) => page.Locator($"body[data-stage={stage}]").WaitForAsync();

    public ILocator Field(string key) => page.Locator($"[id='{key}']");

    public ILocator Slider(string key) => Field(key + "-slider");

    /// <summary>Types a value, and waits for the page to settle.</summary>
    public async Task Type(string key, string text, string stage = "done")
    {
        await Field(key).FillAsync(text);
        await Reaches(stage);
    }

    /// <summary>The peak shear, peak peel and corner peel in the table's row with this name.</summary>
    public async Task<string[]> Row(string name) =>
        [.. (await page.Locator($"#peaks tr:has(td:text-is('{name}')) td").AllTextContentsAsync()).Skip(1)];

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    private void Watch(Uri address)
    {
        page.SetDefaultTimeout(120_000);
        page.PageError += (_, error) => errors.Add(error);
        page.Console += (_, message) => errors.AddRange(message.Type is "error" or "warning" ? [message.Text] : []);
        page.Request += (_, request) =>
            errors.AddRange(
                request.Url.StartsWith(address.GetLeftPart(UriPartial.Authority), StringComparison.Ordinal)
                    ? []
                    : [request.Url]
            );
    }
}
