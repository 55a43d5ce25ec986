using System.Globalization;
using FrpFem.Formats.Input;

namespace FrpFem.Studies.Sweeps;

internal enum ColumnRole
{
    /// <summary>Neither varied nor summed up.</summary>
    Plain,

    /// <summary>What the user varies. Figures are drawn against it.</summary>
    Parameter,

    /// <summary>A strength that is drawn when there are no tests to compare it with.</summary>
    Strength,

    /// <summary>A model's value over that of the finite elements.</summary>
    ModelRatio,

    /// <summary>A measured value over its prediction.</summary>
    TestRatio,
}

/// <summary>One column of a sweep's results. Its numbers are in N, mm and MPa.</summary>
internal sealed record SweepColumn(
    string Name,
    Dimension Dimension = Dimension.None,
    ColumnRole Role = ColumnRole.Plain
)
{
    public const string Row = "row",
        Status = "status",
        Message = "message";

    public bool IsText { get; init; }

    /// <summary>Whether it is spaced, and so drawn, on a logarithmic scale.</summary>
    public bool Log { get; init; }

    /// <summary>For a ratio: the model's name, or the column of measured values.</summary>
    public string Of { get; init; } = "";

    /// <summary>For a ratio: the quantity compared, or the column of predictions.</summary>
    public string Quantity { get; init; } = "";

    /// <summary>Whether a limit on the error applies to this ratio.</summary>
    public bool Judged { get; init; }

    /// <summary>The name with its unit in ASCII, since a spreadsheet may guess a CSV's encoding wrongly.</summary>
    public string Header =>
        Dimension == Dimension.None
            ? Name
            : $"{Name} ({Units.Base(Dimension).Replace('·', '*').Replace("°", "deg").Replace("²", "2").Replace("⁴", "4")})";

    public bool IsRatio => Role is ColumnRole.ModelRatio or ColumnRole.TestRatio;

    /// <summary>A cell's number, or NaN. A number that passes through from a table is kept as it was typed.</summary>
    public static double Number(object? cell) =>
        cell as double?
        ?? (
            double.TryParse(cell as string, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : double.NaN
        );
}

/// <summary>The words of the status column.</summary>
internal static class RowStatus
{
    public const string Ok = "ok",
        NotConverged = "not-converged",
        CheckMissed = "check-missed",
        Error = "error";
}

/// <summary>One beam while it is worked on: the keys that it overrides, its cells by column name, and what there is to say of it.</summary>
internal sealed class RowDraft
{
    public List<Setting> Settings { get; } = [];

    public Dictionary<string, object?> Cells { get; } = [];

    public List<string> Problems { get; } = [];

    public List<string> Warnings { get; } = [];
}
