namespace FrpFem.Formats.Sweeps;

/// <summary>What the first words of a table's row say of it, where it is not a beam.</summary>
internal static class RowLabels
{
    private static readonly string[] Summaries =
    [
        "total",
        "sum",
        "mean",
        "average",
        "stdev",
        "stddev",
        "standarddeviation",
        "cov",
        "coefficientofvariation",
    ];

    private static readonly string[] Doubtful =
    [
        "avg",
        "sd",
        "std",
        "cv",
        "min",
        "minimum",
        "max",
        "maximum",
        "median",
    ];

    private static readonly string[] NoteStarts = ["note", "notes", "source", "sources"];

    public static bool IsSummary(string label) => Summaries.Contains(Letters(label));

    /// <summary>Such a row may be a summary, or else a specimen of that name or a study's own upper case.</summary>
    public static bool MayBeSummary(string label) => Doubtful.Contains(Letters(label));

    public static bool IsNote(string label)
    {
        string firstWord = string.Concat(label.TakeWhile(char.IsLetter)).ToLowerInvariant();
        return NoteStarts.Contains(firstWord) || label.StartsWith('*') || label.StartsWith('†');
    }

    // "St. dev." and "COV (%)" are known by their letters. "Mean 2" keeps its digit, and so is a beam.
    private static string Letters(string label) => string.Concat(label.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
