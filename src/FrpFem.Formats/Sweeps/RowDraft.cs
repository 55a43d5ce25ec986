using FrpFem.Formats.Input;

namespace FrpFem.Formats.Sweeps;

/// <summary>The words of the status column.</summary>
internal static class RowStatus
{
    public const string Ok = "ok";
    public const string NotConverged = "not-converged";
    public const string CheckMissed = "check-missed";

    /// <summary>No check was missed, but one that could have been does not apply to the beam.</summary>
    public const string NotJudged = "not-judged";

    /// <summary>The table's row is a note, and not a beam.</summary>
    public const string Skipped = "skipped";

    /// <summary>The row's input is bad.</summary>
    public const string Error = "error";

    /// <summary>The program failed on a beam whose input is sound.</summary>
    public const string Fault = "fault";
}

/// <summary>One beam while it is worked on.</summary>
internal sealed class RowDraft
{
    /// <summary>The keys of the case that it overrides.</summary>
    public List<Setting> Settings { get; } = [];

    /// <summary>Numbers and texts, by the name of their column.</summary>
    public Dictionary<string, object?> Cells { get; } = [];

    /// <summary>What makes it a bad row.</summary>
    public List<string> Problems { get; } = [];

    /// <summary>True for a table's row that is a note, and so is not run.</summary>
    public bool IsNote { get; set; }

    public List<string> Warnings { get; } = [];
}
