using FrpFem.Formats;
using FrpFem.Reports.Documents;
using FrpFem.Studies.Sensitivity;

namespace FrpFem.Reports.Sensitivity;

/// <summary>The sentence that ends a comparison: what its error bar leaves out for this beam.</summary>
internal static class OmissionsAddition
{
    private const string Lead = "The error bar covers the mesh alone";

    /// <summary>Its one rough solution is made only if the report is read.</summary>
    /// <param name="file">The case.</param>
    /// <param name="fe">Its solution.</param>
    /// <param name="solidIsShown">True if the solid's peaks are in the same report.</param>
    public static Addition Of(CaseFile file, FeResult fe, bool solidIsShown) =>
        new(_ => { }, () => []) { Finding = () => Sentence(Omissions.Of(file, fe), solidIsShown) };

    private static string Sentence(Omissions omissions, bool solidIsShown)
    {
        List<string> parts = [];
        var ratio = omissions.Orthotropy;
        List<string> shifts = [.. Shift("shear", ratio?.PeakShear), .. Shift("peel", ratio?.PeakPeel)];
        if (shifts.Count > 0)
        {
            parts.Add($"if this plate is FRP, typical orthotropy would {Phrase.And(shifts)}");
        }

        List<string> ofWidth = [];
        if (omissions.NarrowPlate is { } share)
        {
            ofWidth.Add(Invariant($"the plate covers only {100 * share:F0}% of the soffit"));
        }

        if (omissions.IsHeated)
        {
            ofWidth.Add("heat also acts across the width");
        }

        if (ofWidth.Count > 0 && !solidIsShown)
        {
            string remedy = omissions.SolidApplies ? "accounts for" : "can weigh on a plain, uncracked plate end";
            parts.Add($"{Phrase.And(ofWidth)}, which --solid {remedy}");
        }

        return parts.Count > 0
            ? $"{Lead}: {string.Join("; and ", parts)}."
            : $"{Lead}, not the inputs or the model's assumptions, which frpfem sensitivity weighs.";
    }

    private static IEnumerable<string> Shift(string stress, double? ratio)
    {
        if (ratio is { } value)
        {
            double percent = Math.Round(100 * Math.Abs(value - 1));
            string verb = value > 1 ? "raise" : "lower";
            yield return percent == 0
                ? $"move the {stress} by under 1%"
                : Invariant($"{verb} the {stress} by {percent:F0}%");
        }
    }
}
