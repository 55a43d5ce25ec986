using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using FrpFem.Cli.Commands;
using FrpFem.Formats.Input;

namespace FrpFem.Cli;

/// <summary>
/// Reads the command line, runs the command, and turns every failure into a message and an exit code.
/// </summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal, CancellationToken cancel = default)
    {
        var root = Commands();
        var noResponseFiles = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = root.Parse(args.Length > 0 ? args : ["--help"], noResponseFiles);
        bool misread = parsed.Action is ParseErrorAction;
        if (parsed.Action is not null && !misread)
        {
            // --help or --version.
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error });
        }

        if (parsed.CommandResult.Command is not Subcommand command)
        {
            return Fail(terminal, [UnknownCommand(args[0], root), "See frpfem --help."]);
        }

        // An unknown option shifts the words after it, so the parser's own errors would mislead.
        var problems = UnknownOptions.In(parsed, args);
        if (problems.Count == 0 && misread)
        {
            problems.AddRange(parsed.Errors.Select(error => error.Message));
        }

        if (problems.Count > 0)
        {
            return Fail(terminal, [.. problems, $"See frpfem {command.Name} --help."]);
        }

        try
        {
            return command.Execute(new Run(parsed, args, terminal, cancel));
        }
        catch (Exception error)
        {
            return Explain(terminal, Cause(error));
        }
    }

    private static Command Commands() =>
        new("frpfem", "Checks closed forms for the stresses at the end of a bonded plate against finite elements.")
        {
            new NewCommand(),
            new CompareCommand(),
            new SolveCommand(),
            new ConvergeCommand(),
            new GciCommand(),
            new MeshCommand(),
            new DesignCommand(),
            new DebondCommand(),
            new SensitivityCommand(),
            new SweepCommand(),
            new ExploreCommand(),
            new ValidateCommand(),
            new HelpOption { Recursive = true },
            new VersionOption(),
        };

    private static int Explain(Terminal terminal, Exception cause)
    {
        switch (cause)
        {
            case InputException input:
                return Fail(terminal, input.Problems);
            case OperationCanceledException:
                terminal.Error.WriteLine("Interrupted. Earlier results are intact.");
                return ExitCode.Interrupted;
            case OutOfMemoryException:
                return Fail(terminal, ["The machine ran out of memory. Ask for a coarser mesh or a looser tolerance."]);
            case IOException or UnauthorizedAccessException:
                return Fail(terminal, [$"Reading or writing failed: {cause.Message}"]);
            default:
                string? where = cause.StackTrace?.Split('\n')[0].Split('(')[0].Trim();
                Fail(terminal, [$"frpfem itself failed, {where}: {cause.Message}"]);
                Fail(terminal, ["Please report this, with the command and its input."]);
                return ExitCode.Fault;
        }
    }

    private static string UnknownCommand(string word, Command root)
    {
        var names = root.Subcommands.Where(command => !command.Hidden).Select(command => command.Name).ToList();
        string remedy = Spelling.Nearest(word, names) is { } near
            ? $"Did you mean {near}?"
            : $"Start with one of {string.Join(", ", names)}.";
        return $"\"{word}\" is not a command. {remedy}";
    }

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
