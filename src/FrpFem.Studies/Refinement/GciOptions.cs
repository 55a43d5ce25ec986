using FrpFem.Formats;

namespace FrpFem.Studies;

/// <summary>How to read and judge a table of another solver's results.</summary>
public sealed record GciOptions
{
    /// <summary>The meshes' dimension, 1 to 3, which turns a column named cells into sizes.</summary>
    public int? Dimension { get; init; }

    /// <summary>The largest GCI that counts as converged, as a fraction. Null accepts any that is of use.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The columns to judge, by name or by a position such as #3. By default, all with numbers.</summary>
    public IReadOnlyList<string> Quantities { get; init; } = [];

    /// <summary>The sheet, and the names of columns that are headed otherwise.</summary>
    public TableOptions Table { get; init; } = new();
}
