using FrpFem.Formats.Output;

namespace FrpFem.Reports.Documents;

/// <summary>What a further analysis, such as the solid or a crack, adds to another command's outcome.</summary>
/// <param name="AddKeys">Puts its keys in the command's JSON.</param>
/// <param name="Blocks">Its text, tables and figures.</param>
internal sealed record Addition(Action<JsonMap> AddKeys, Func<IEnumerable<Block>> Blocks)
{
    /// <summary>Sentences for the end of the finding.</summary>
    public Func<string> Finding { get; init; } = () => "";

    public IReadOnlyList<string> Assumptions { get; init; } = [];

    public Func<IEnumerable<OutputFile>> Files { get; init; } = () => [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>False if it missed a check or a tolerance.</summary>
    public bool Passed { get; init; } = true;

    /// <summary>The outcome with this after it. The keys go into the outcome's own JSON.</summary>
    public Outcome After(Outcome outcome)
    {
        AddKeys(outcome.Json);
        return outcome with
        {
            Report = () => After(outcome.Report()),
            Files = () => outcome.Files().Concat(Files()),
            Warnings = [.. outcome.Warnings.Union(Warnings)],
            Passed = outcome.Passed && Passed,
        };
    }

    private Report After(Report report) =>
        report with
        {
            Finding = $"{report.Finding} {Finding()}".TrimEnd(),
            Blocks = [.. report.Blocks, .. Blocks()],
            Assumptions = [.. report.Assumptions, .. Assumptions],
        };
}
