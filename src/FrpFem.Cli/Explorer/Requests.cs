using System.Threading.RateLimiting;
using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using Microsoft.AspNetCore.Http;

namespace FrpFem.Cli.Explorer;

/// <summary>Answers the page's requests, each of which carries the whole state in its query.</summary>
internal sealed class Requests(CaseFile opened, Display display) : IDisposable
{
    private const int NarrowestFigure = 260,
        WidestFigure = 900;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Solutions solutions = new();

    // Quick answers have their own lane, so that they never wait for a fine mesh.
    private readonly ConcurrencyLimiter quickLane = NewLane(),
        fineLane = NewLane();

    public async Task Answer(HttpContext context)
    {
        var (request, response) = (context.Request, context.Response);
        try
        {
            await (
                request.Path.Value switch
                {
                    "/controls" => Send(response, StatusCodes.Status200OK, Start(Read(request))),
                    "/quick" => Draw(context, quick: true),
                    "/converged" => Draw(context, quick: false),
                    "/case.toml" => Send(response, StatusCodes.Status200OK, "application/toml", Read(request).Now.Toml),
                    var path when Assets.At(path) is var (type, text) => Send(
                        response,
                        StatusCodes.Status200OK,
                        type,
                        text
                    ),
                    _ => Send(response, StatusCodes.Status404NotFound, "text/plain", "There is no such page."),
                }
            );
        }
        catch (InputException error)
        {
            // An impossible value is an ordinary answer, which a browser should not log as a failed request.
            await Refuse(
                response,
                request.Path == "/case.toml" ? StatusCodes.Status400BadRequest : StatusCodes.Status200OK,
                error.Problems
            );
        }
        catch (OperationCanceledException) when (!context.RequestAborted.IsCancellationRequested)
        {
            await Refuse(
                response,
                StatusCodes.Status503ServiceUnavailable,
                [Invariant($"No answer within {Patience.TotalSeconds} s. Choose a coarser mesh, or use frpfem solve.")]
            );
        }
    }

    /// <summary>Draws the opened case once, which compiles the code before the first change needs it.</summary>
    public void WarmUp() =>
        new View(Link.Read(new Dictionary<string, string>(), opened), quick: true, solutions, display, default).ToJson(
            NarrowestFigure
        );

    public void Dispose()
    {
        solutions.Dispose();
        quickLane.Dispose();
        fineLane.Dispose();
    }

    public static Task Send(HttpResponse response, int status, string type, string text)
    {
        (response.StatusCode, response.ContentType) = (status, type + "; charset=utf-8");
        return response.WriteAsync(text);
    }

    private static Task Send(HttpResponse response, int status, JsonMap json) =>
        Send(response, status, "application/json", json.ToString());

    private static Task Refuse(HttpResponse response, int status, IEnumerable<string> problems) =>
        Send(response, status, new() { ["problems"] = problems.Select(Link.Note) });

    private static ConcurrencyLimiter NewLane() => new(new() { PermitLimit = 1, QueueLimit = 8 });

    private Link Read(HttpRequest request) =>
        Link.Read(
            request
                .Query.Where(pair => pair.Key != "pixels")
                .ToDictionary(pair => pair.Key, pair => pair.Value[^1] ?? ""),
            opened
        );

    private JsonMap Start(Link link) =>
        new()
        {
            ["title"] = link.Now.File.Title,
            ["state"] = link.Pairs(),
            ["controls"] = Controls.Of(link.Now, UnitsFor(link)),
        };

    // The lessons' text is in SI units.
    private Display UnitsFor(Link link) => link.Lesson is null ? display : Display.Si;

    private async Task Draw(HttpContext context, bool quick)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        limit.CancelAfter(Patience);
        using var turn = await (quick ? quickLane : fineLane).AcquireAsync(1, limit.Token);
        if (!turn.IsAcquired)
        {
            await Refuse(
                context.Response,
                StatusCodes.Status503ServiceUnavailable,
                ["The solver is busy with other pages. Close them, and try again."]
            );
            return;
        }

        var link = Read(context.Request);
        foreach (var scene in new[] { link.Now, link.Pinned }.OfType<Scene>())
        {
            Solutions.Require(scene);
        }

        int width = int.TryParse(context.Request.Query["pixels"], out int pixels)
            ? Math.Clamp(pixels, NarrowestFigure, WidestFigure)
            : FigureRenderer.PaperWidth;
        var view = new View(link, quick, solutions, UnitsFor(link), limit.Token);
        limit.Token.ThrowIfCancellationRequested();
        await Send(context.Response, StatusCodes.Status200OK, view.ToJson(width));
    }
}
