using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using FrpFem.Cli.Commands;
using FrpFem.Formats.Input;

namespace FrpFem.Cli;

/// <summary>A command: its options, and what it does with them.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    /// <summary>Returns the exit code.</summary>
    public abstract int Execute(Run run);
}

internal static class ExitCode
{
    public const int Done = 0,
        Missed = 1,
        BadInput = 2,
        Fault = 70,
        Interrupted = 130;
}

internal static class App
{
    public static int Run(string[] args, Terminal terminal, CancellationToken cancel = default)
    {
        var root = new Command(
            "frpfem",
            "Checks closed forms for the stresses at the end of a bonded plate against converged finite elements."
        )
        {
            new NewCommand(),
            new CompareCommand(),
            new SolveCommand(),
            new ConvergeCommand(),
            new GciCommand(),
            new MeshCommand(),
            new ValidateCommand(),
            new DesignCommand(),
            new SweepCommand(),
            new ExploreCommand(),
        };
        root.Options.Add(new HelpOption { Recursive = true });
        root.Options.Add(new VersionOption());

        var parsed = root.Parse(args.Length > 0 ? args : ["--help"], new() { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command as Subcommand;
        if (parsed.Action is ParseErrorAction)
        {
            return Fail(
                terminal,
                [
                    .. command is null ? [UnknownCommand(args[0], root)] : parsed.Errors.Select(error => error.Message),
                    $"See frpfem {(command is null ? "" : command.Name + " ")}--help.",
                ]
            );
        }

        if (parsed.Action is not null || command is null)
        {
            return parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error });
        }

        try
        {
            return command.Execute(new Run(parsed, args, terminal, cancel));
        }
        catch (Exception error) when (Cause(error) is InputException input)
        {
            return Fail(terminal, input.Problems);
        }
        catch (Exception error) when (Cause(error) is OperationCanceledException)
        {
            terminal.Error.WriteLine("Interrupted. Earlier results are intact.");
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (Cause(error) is OutOfMemoryException)
        {
            return Fail(terminal, ["The machine ran out of memory. Ask for a coarser mesh or a looser tolerance."]);
        }
        catch (Exception error) when (Cause(error) is IOException or UnauthorizedAccessException)
        {
            return Fail(terminal, [$"Reading or writing failed: {Cause(error).Message}"]);
        }
        catch (Exception error)
        {
            var cause = Cause(error);
            Fail(
                terminal,
                [
                    $"frpfem itself failed, in {cause.TargetSite?.DeclaringType?.Name}.{cause.TargetSite?.Name}: {cause.Message}",
                    "Please report this, with the command and its input.",
                ]
            );
            return ExitCode.Fault;
        }
    }

    private static string UnknownCommand(string word, Command root) =>
        Spelling.Nearest(word, root.Subcommands.Select(command => command.Name)) is { } near
            ? $"\"{word}\" is not a command. Did you mean {near}?"
            : $"\"{word}\" is not a command. Start with one of {string.Join(", ", root.Subcommands.Select(command => command.Name))}.";

    private static Exception Cause(Exception error) =>
        error is AggregateException { InnerException: { } inner } ? Cause(inner) : error;

    private static int Fail(Terminal terminal, IEnumerable<string> problems)
    {
        foreach (string problem in problems)
        {
            terminal.Error.WriteLine("error: " + Terminal.Safe(problem));
        }

        return ExitCode.BadInput;
    }
}
