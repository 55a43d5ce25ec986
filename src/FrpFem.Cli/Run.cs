using System.CommandLine;
using System.Diagnostics;
using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Reports;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;

namespace FrpFem.Cli;

/// <summary>One run of one command: its options, warnings, progress and output.</summary>
internal sealed class Run(ParseResult parsed, IReadOnlyList<string> args, Terminal terminal, CancellationToken cancel)
{
    private readonly List<string> warnings = [];
    private readonly Lock gate = new();
    private long lastProgress;
    private int progressWidth;

    public Terminal Terminal => terminal;

    public CancellationToken Cancel => cancel;

    public bool Json => Common<bool>("--json");

    public bool Quiet => Common<bool>("--quiet");

    public Display Display => new(Common<string>("--units") == "us");

    public IReadOnlyList<Setting> Overrides =>
        [.. (Common<string[]>("--set") ?? []).Select(text => Setting.Parse(text, new("--set")))];

    private string CommandName => parsed.CommandResult.Command.Name;

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    /// <summary>Whether the user typed this option.</summary>
    public bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };

    public T? GetOptional<T>(Argument<T> argument) => parsed.GetValue(argument);

    /// <summary>The case with --set applied and its warnings shown. Its problems surface when a job reads it.</summary>
    public CaseFile OpenCase(string path) => Open(path).Case();

    /// <summary>A file that may hold a beam or a general problem.</summary>
    public InputFile Open(string path)
    {
        if (Folder(path) is not null)
        {
            FigureRenderer.WarmUp();
        }

        return new(this, path);
    }

    /// <summary>The results folder, or null if this run writes no files.</summary>
    public string? Folder(string? source)
    {
        string? chosen = Common<string>("--out");
        if (chosen is "")
        {
            throw new InputException("--out: the folder's name is empty.");
        }

        if (chosen is not null || Json || source is null)
        {
            return chosen;
        }

        return Path.Combine("results", $"{Path.GetFileNameWithoutExtension(source)}-{CommandName}");
    }

    public void Warn(params IEnumerable<string> messages)
    {
        lock (gate)
        {
            foreach (string message in messages.Where(message => !warnings.Contains(message)))
            {
                ClearProgress();
                warnings.Add(message);
                terminal.Error.WriteLine("warning: " + Terminal.Safe(message));
            }
        }
    }

    /// <summary>Rewrites one line on a screen; in a log, adds a line every few seconds.</summary>
    public void Progress(string text)
    {
        lock (gate)
        {
            double pause = terminal.ErrorIsScreen ? 0.05 : 3;
            bool tooSoon = lastProgress != 0 && Stopwatch.GetElapsedTime(lastProgress).TotalSeconds < pause;
            if (Quiet || tooSoon)
            {
                return;
            }

            lastProgress = Stopwatch.GetTimestamp();
            terminal.Error.Write(terminal.ErrorIsScreen ? "\r" + text.PadRight(progressWidth) : text + "\n");
            progressWidth = terminal.ErrorIsScreen ? text.Length : 0;
        }
    }

    /// <summary>Prints and writes the outcome as the options ask, and returns the exit code.</summary>
    /// <param name="outcome">What the command produced.</param>
    /// <param name="source">
    /// The input's path, which names the default results folder; null to write only under --out.
    /// </param>
    /// <param name="folder">The results folder, for a command that has had to choose it before finishing.</param>
    public int Finish(Outcome outcome, string? source, string? folder = null)
    {
        Warn(outcome.Warnings);
        ClearProgress();
        folder ??= Folder(source);
        var report = new Lazy<Report>(outcome.Report);
        if (!Json && !Quiet)
        {
            TerminalReport.Write(report.Value, terminal);
        }

        if (folder is not null)
        {
            string commandLine = string.Join(' ', args.Select(ShellWord).Prepend("frpfem"));
            var warned = outcome with { Warnings = warnings };
            Warn(ResultFiles.Write(warned, report.Value, folder, Display, commandLine, cancel));
        }

        if (Json)
        {
            terminal.Out.Write(JsonText(outcome.Input, outcome.Json));
        }
        else if (!Quiet && folder is not null)
        {
            terminal.Out.WriteLine($"Results are in {Terminal.Safe(folder)}; start with report.html.");
        }

        return outcome.Passed ? ExitCode.Done : ExitCode.Missed;
    }

    /// <summary>Ends a run that has no report or files: it prints the JSON, or else one line.</summary>
    public void Finish(Values? input, JsonMap keys, string line)
    {
        ClearProgress();
        if (Json)
        {
            terminal.Out.Write(JsonText(input, keys));
        }
        else if (!Quiet)
        {
            terminal.Out.WriteLine(Terminal.Safe(line));
        }
    }

    /// <summary>A word as this system's shell needs it typed.</summary>
    public static string ShellWord(string word)
    {
        string plainMarks = OperatingSystem.IsWindows() ? @"-_./=:+\" : "-_./=:+,";
        if (word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || plainMarks.Contains(c)))
        {
            return word;
        }

        if (!OperatingSystem.IsWindows())
        {
            return $"'{word.Replace("'", "'\\''")}'";
        }

        // Double quotes suit both cmd and PowerShell, but PowerShell would expand these marks inside them.
        return word.AsSpan().ContainsAny("$`\"") ? $"'{word.Replace("'", "''")}'" : $"\"{word}\"";
    }

    private string JsonText(Values? input, JsonMap keys) =>
        Envelope.Around(keys, CommandName, input, warnings).ToString();

    private T? Common<T>(string name) =>
        parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == name) is Option<T> found
            ? parsed.GetValue(found)
            : default;

    private void ClearProgress()
    {
        if (progressWidth > 0)
        {
            terminal.Error.Write($"\r{new string(' ', progressWidth)}\r");
            progressWidth = 0;
        }
    }
}
