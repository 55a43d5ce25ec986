using System.Globalization;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Sweeps;

/// <summary>What the report does with a column. Journals store these names.</summary>
internal enum ColumnRole
{
    /// <summary>Neither varied nor summed up.</summary>
    Plain,

    /// <summary>What the user varies. Figures are drawn against it.</summary>
    Parameter,

    /// <summary>A result that is summed up, and drawn when there are no tests to compare it with.</summary>
    Strength,

    /// <summary>A model's value over that of the finite elements.</summary>
    ModelRatio,

    /// <summary>A measured value over its prediction.</summary>
    TestRatio,

    /// <summary>A peak in plane stress over that of the solid.</summary>
    SolidRatio,

    /// <summary>A model's reason for declining the beam.</summary>
    Declined,

    /// <summary>A model's warnings against its own answer for the beam.</summary>
    Warned,
}

/// <summary>One column of a sweep's results. Its numbers are in N, mm and MPa.</summary>
internal sealed record SweepColumn(
    string Name,
    Dimension Dimension = Dimension.None,
    ColumnRole Role = ColumnRole.Plain
)
{
    public const string Row = "row";
    public const string Status = "status";
    public const string Message = "message";

    public bool IsText { get; init; }

    /// <summary>Whether it is spaced, and so drawn, on a logarithmic scale.</summary>
    public bool Log { get; init; }

    /// <summary>For a ratio or a reason: the model's name, or the column of measured values.</summary>
    public string Of { get; init; } = "";

    /// <summary>For a ratio: the quantity compared, or the column of predictions.</summary>
    public string Quantity { get; init; } = "";

    /// <summary>Whether a limit on the error applies to this ratio, or to the model that gives this reason.</summary>
    public bool Judged { get; init; }

    /// <summary>The name with its unit in ASCII, since a spreadsheet may guess a CSV's encoding wrongly.</summary>
    public string Header => Dimension == Dimension.None ? Name : $"{Name} ({AsciiUnit})";

    public bool IsRatio => Role is ColumnRole.ModelRatio or ColumnRole.TestRatio or ColumnRole.SolidRatio;

    /// <summary>
    /// Whether it is summed up and drawn by itself. Stored journals have the two peaks as plain columns.
    /// </summary>
    public bool IsMainResult => Role == ColumnRole.Strength || Name is "fe.peak_shear" or "fe.peak_peel";

    private string AsciiUnit =>
        Units
            .Base(Dimension)
            .Replace('·', '*')
            .Replace("°", "deg")
            .Replace("²", "2")
            .Replace("³", "3")
            .Replace("⁴", "4");

    /// <summary>A cell's number, or NaN. A number that passes through from a table is kept as it was typed.</summary>
    public static double Number(object? cell)
    {
        if (cell is double number)
        {
            return number;
        }

        bool isNumber = double.TryParse(cell as string, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
        return isNumber ? number : double.NaN;
    }
}
