using System.Net;
using System.Net.Sockets;
using FrpFem.Formats;
using FrpFem.Reports.Documents;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace FrpFem.Cli.Explorer;

/// <summary>The explorer's web server, which only this computer's user can reach.</summary>
internal sealed class ExplorerServer : IDisposable
{
    private const string Policy =
        "default-src 'self'; img-src data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    private readonly WebApplication app;
    private readonly Requests requests;

    private ExplorerServer(Requests requests, int port)
    {
        // The empty builder reads no settings from files or the environment, so nothing there can open another address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore();
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestLineSize = 32_768;
            kestrel.Limits.MaxRequestBodySize = 0;
        });
        this.requests = requests;
        app = builder.Build();
        app.Run(Serve);
    }

    public Uri Address => new(app.Urls.Single());

    /// <exception cref="InputException">The case cannot be explored, or the port cannot be had.</exception>
    public static ExplorerServer Start(CaseFile file, Display display, int port)
    {
        Solutions.Require(new Scene(file, level: 0, order: 1));
        var server = new ExplorerServer(new Requests(file, display), port);
        try
        {
            server.app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            server.Dispose();
            string why =
                error.InnerException is AddressInUseException
                    ? "is in use, perhaps by another frpfem explore"
                    : $"cannot be opened ({error.Message})";
            throw new InputException(
                Invariant($"Port {port} {why}. Choose another with --port, or any free one with --port 0.")
            );
        }

        return server;
    }

    /// <summary>Serves until cancelled, or until the process is asked to stop.</summary>
    public void Wait(CancellationToken cancel)
    {
        _ = Task.Run(requests.WarmUp, cancel);
        WaitHandle.WaitAny([cancel.WaitHandle, app.Lifetime.ApplicationStopping.WaitHandle]);
    }

    public void Dispose()
    {
        // An already cancelled token drops the requests in hand, which stops their solvers.
        app.StopAsync(new CancellationToken(canceled: true)).GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
        requests.Dispose();
    }

    /// <summary>
    /// A foreign Host is a name that was pointed at this computer; a foreign Origin is another site's script.
    /// Another site may link to the page, as a teacher's does, but may not set the solver to work.
    /// </summary>
    private static bool IsForeign(HttpRequest request)
    {
        bool foreignHost = request.Host.Host is not ("127.0.0.1" or "localhost");
        bool foreignOrigin = request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}";
        bool fromOtherSite = request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "none" or "same-origin");
        return foreignHost || foreignOrigin || (fromOtherSite && request.Path != "/");
    }

    private Task Serve(HttpContext context)
    {
        var response = context.Response;
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "no-referrer";
        response.Headers.Allow = "GET, HEAD";

        if (IsForeign(context.Request))
        {
            string refusal = $"The explorer answers only its own page, at {Address}";
            return Requests.Send(response, StatusCodes.Status403Forbidden, refusal);
        }

        if (context.Request.Method is not ("GET" or "HEAD"))
        {
            const string OnlyGet = "The explorer takes only GET requests.";
            return Requests.Send(response, StatusCodes.Status405MethodNotAllowed, OnlyGet);
        }

        return requests.Answer(context);
    }
}
