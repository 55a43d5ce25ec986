using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Reports.Documents;

/// <summary>
/// A result made ready to show: its JSON, its report and its files. The command and the library write the same one.
/// The report and files are built only if someone will see them.
/// </summary>
/// <param name="Command">The command whose work this is, such as "compare".</param>
/// <param name="Input">The resolved input, or null if there is none.</param>
/// <param name="Json">The command's own JSON keys.</param>
/// <param name="Report">The text, tables and figures.</param>
internal sealed record Outcome(string Command, Values? Input, JsonMap Json, Func<Report> Report)
{
    /// <summary>Files beside results.json, the figures and report.html.</summary>
    public Func<IEnumerable<OutputFile>> Files { get; init; } = () => [];

    /// <summary>What the result warns of.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>False if a check or a tolerance was missed.</summary>
    public bool Passed { get; init; } = true;
}
