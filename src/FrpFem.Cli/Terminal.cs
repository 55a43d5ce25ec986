namespace FrpFem.Cli;

/// <summary>Where a run's text goes, and whether a person is watching each stream.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool OutIsScreen = false, bool ErrorIsScreen = false)
{
    /// <summary>
    /// Text with its control characters replaced, so that a file cannot send commands to the terminal.
    /// </summary>
    public static string Safe(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));
}
