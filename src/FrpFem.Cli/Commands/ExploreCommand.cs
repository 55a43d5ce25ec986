using System.CommandLine;
using FrpFem.Cli.Explorer;

namespace FrpFem.Cli.Commands;

internal sealed class ExploreCommand : Subcommand
{
    private const int DefaultPort = 5170;

    private readonly Argument<string> path = new("CASE")
    {
        Description = "A case file. Default: the CFRP-plated example.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<int?> port = CommonOptions.Integer(
        "--port",
        Invariant($"The port on 127.0.0.1, or 0 for any free one. Default: {DefaultPort}."),
        0,
        65535
    );

    public ExploreCommand()
        : base("explore", "Serve a live page with sliders and lessons, for this computer only.")
    {
        Add(path);
        Add(port);
        this.AddCaseOptions();
    }

    public override int Execute(Run run)
    {
        var file = run.GetOptional(path) is { } given ? run.OpenCase(given) : Assets.Example().With(run.Overrides);
        run.Warn(file.Warnings);
        using var server = ExplorerServer.Start(file, run.Display, run.Get(port) ?? DefaultPort);
        run.Terminal.Out.WriteLine($"Open {server.Address} in a browser. Press Ctrl-C to stop.");
        server.Wait(run.Cancel);
        return ExitCode.Done;
    }
}
