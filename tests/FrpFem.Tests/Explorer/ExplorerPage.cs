using System.Globalization;
using Microsoft.Playwright;

namespace FrpFem.Tests.Explorer;

/// <summary>The explorer's page in an installed Chromium. Nothing is downloaded. The benchmark uses this too.</summary>
internal sealed class ExplorerPage(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    private static readonly string[] Offline =
    [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
        "--disable-gpu",
    ];

    private readonly List<string> errors = [];

    /// <summary>The browser's path, or null if there is none on the PATH.</summary>
    public static string? Chromium { get; } = FindChromium();

    public IPage Page => page;

    /// <summary>What the page logged as an error or threw, and any request that left the explorer's address.</summary>
    public IReadOnlyList<string> Errors => errors;

    public static async Task<ExplorerPage> Open(Uri address)
    {
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium, Args = Offline });
        var laptop = new ViewportSize { Width = 1366, Height = 768 };
        var page = await browser.NewPageAsync(new() { ViewportSize = laptop });
        var explorer = new ExplorerPage(playwright, browser, page);
        explorer.Watch(address);
        await explorer.Go(address.ToString());
        return explorer;
    }

    /// <summary>The number that a cell of the table starts with.</summary>
    public static double Value(string cell) => double.Parse(cell.Split(' ')[0], CultureInfo.InvariantCulture);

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

    private static string? FindChromium()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string[] names = ["chromium", "chromium-browser", "google-chrome"];
        var paths = folders.SelectMany(folder => names.Select(name => Path.Combine(folder, name)));
        return paths.FirstOrDefault(File.Exists);
    }

    private void Watch(Uri address)
    {
        page.SetDefaultTimeout(120_000);
        page.PageError += (_, error) => errors.Add(error);
        page.Console += (_, message) =>
        {
            if (message.Type is "error" or "warning")
            {
                errors.Add(message.Text);
            }
        };
        page.Request += (_, request) =>
        {
            if (!request.Url.StartsWith(address.GetLeftPart(UriPartial.Authority), StringComparison.Ordinal))
            {
                errors.Add(request.Url);
            }
        };
    }
}
