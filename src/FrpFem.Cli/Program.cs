using System.Text;
using FrpFem.Cli;

Console.OutputEncoding = new UTF8Encoding(false);
using var interrupt = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    // The first Ctrl-C stops at a safe point; a second one ends the process.
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};
return App.Run(
    args,
    new Terminal(Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected),
    interrupt.Token
);
