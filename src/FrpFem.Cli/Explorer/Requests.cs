using System.Threading.RateLimiting;
using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using Microsoft.AspNetCore.Http;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FrpFem.Cli.Explorer;

/// <summary>Answers the page's requests, each of which carries the whole state in its query.</summary>
internal sealed class Requests(CaseFile opened, Display display) : IDisposable
{
    private const int NarrowestFigure = 260;
    private const int WidestFigure = 900;
    private const int EndDetailLesson = 5;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Solutions solutions = new();

    // Quick answers have their own lane, so that they never wait for a fine mesh.
    private readonly ConcurrencyLimiter quickLane = NewLane();
    private readonly ConcurrencyLimiter fineLane = NewLane();

    public static Task Send(HttpResponse response, int status, string text, string type = "text/plain")
    {
        response.StatusCode = status;
        response.ContentType = type + "; charset=utf-8";
        return response.WriteAsync(text);
    }

    public async Task Answer(HttpContext context)
    {
        try
        {
            await Route(context);
        }
        catch (InputException error)
        {
            // An impossible value is an ordinary answer, which a browser should not log as a failed request.
            bool isDownload = context.Request.Path == "/case.toml";
            await Refuse(context.Response, isDownload ? Status400BadRequest : Status200OK, error.Problems);
        }
        catch (OperationCanceledException) when (!context.RequestAborted.IsCancellationRequested)
        {
            string late = Invariant($"No answer within {Patience.TotalSeconds} s.");
            string[] problems = [$"{late} Choose a coarser mesh, or use frpfem solve."];
            await Refuse(context.Response, Status503ServiceUnavailable, problems);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // Without this the page could only say that the server does not answer.
            string[] problems = [$"FrpFem itself failed. Please report this, with the page's address: {error.Message}"];
            await Refuse(context.Response, Status500InternalServerError, problems);
        }
    }

    /// <summary>Draws the opened case once, which compiles the code before the first change needs it.</summary>
    public void WarmUp()
    {
        var link = Link.Read(new Dictionary<string, string>(), opened);
        var answer = new Answer(link, quick: true, solutions, CancellationToken.None);
        new View(link, answer, display).ToJson(NarrowestFigure);
    }

    public void Dispose()
    {
        solutions.Dispose();
        quickLane.Dispose();
        fineLane.Dispose();
    }

    private static Task Send(HttpResponse response, int status, JsonMap json) =>
        Send(response, status, json.ToString(), "application/json");

    private static Task Refuse(HttpResponse response, int status, IEnumerable<string> problems) =>
        Send(response, status, new JsonMap { ["problems"] = problems.Select(Link.Note) });

    private static ConcurrencyLimiter NewLane() => new(new() { PermitLimit = 1, QueueLimit = 8 });

    private static int FigureWidth(HttpRequest request) =>
        int.TryParse(request.Query["pixels"], out int pixels)
            ? Math.Clamp(pixels, NarrowestFigure, WidestFigure)
            : FigureRenderer.PaperWidth;

    private Task Route(HttpContext context)
    {
        var request = context.Request;
        var response = context.Response;
        if (Assets.At(request.Path.Value) is { } asset)
        {
            return Send(response, Status200OK, asset.Text, asset.Type);
        }

        return request.Path.Value switch
        {
            "/controls" => Send(response, Status200OK, Start(Read(request))),
            "/quick" => Draw(context, quick: true),
            "/converged" => Draw(context, quick: false),
            "/case.toml" => Send(response, Status200OK, Read(request).Now.Toml, "application/toml"),
            _ => Send(response, Status404NotFound, "There is no such page."),
        };
    }

    private Link Read(HttpRequest request)
    {
        // Where a key comes twice, the last value counts.
        var pairs = request.Query.ToDictionary(pair => pair.Key, pair => pair.Value[^1] ?? "");
        pairs.Remove("pixels");
        return Link.Read(pairs, opened);
    }

    private JsonMap Start(Link link)
    {
        var controls = new Controls(link.Now, UnitsFor(link));
        return new JsonMap
        {
            ["title"] = link.Now.File.Title,
            ["state"] = link.Pairs(),
            ["controls"] = controls.ToJson(endDetailFirst: link.Lesson == EndDetailLesson),
        };
    }

    // The lessons' text is in SI units.
    private Display UnitsFor(Link link) => link.Lesson is null ? display : Display.Si;

    private async Task Draw(HttpContext context, bool quick)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        limit.CancelAfter(Patience);
        using var turn = await (quick ? quickLane : fineLane).AcquireAsync(1, limit.Token);
        if (!turn.IsAcquired)
        {
            const string Busy = "The solver is busy with other pages. Close them, and try again.";
            await Refuse(context.Response, Status503ServiceUnavailable, [Busy]);
            return;
        }

        var link = Read(context.Request);
        Solutions.Require(link.Now);
        if (link.Pinned is not null)
        {
            Solutions.Require(link.Pinned);
        }

        var answer = new Answer(link, quick, solutions, limit.Token);
        limit.Token.ThrowIfCancellationRequested();
        var view = new View(link, answer, UnitsFor(link));
        await Send(context.Response, Status200OK, view.ToJson(FigureWidth(context.Request)));
    }
}
