using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Convergence;

/// <summary>A studied quantity, with its name in a sentence and the kind of unit that people read it in.</summary>
internal sealed record Shown(StudiedQuantity Studied, string Name, Dimension Dimension = Dimension.None)
{
    /// <summary>Its name at the head of a row.</summary>
    public string Title { get; init; } = Name;

    /// <summary>Its unit, where that is of no kind that can be converted.</summary>
    public string? OwnUnit { get; init; }

    /// <summary>An error as a percentage with two digits, rounded up so that printing never narrows it.</summary>
    public static string Percent(double? share)
    {
        if (share is not { } known || !double.IsFinite(known))
        {
            return "–";
        }

        if (known == 0)
        {
            return "0%";
        }

        double step = Math.Pow(10, Math.Floor(Math.Log10(100 * known)) - 1);
        return Display.Digits(Math.Ceiling((100 * known / step) - 1e-9) * step, 2) + "%";
    }
}
