using System.Text.Json.Nodes;

namespace FrpFem.Studies.Validation;

/// <summary>Holds the solid against validation/solid/.</summary>
internal static class SolidSuite
{
    private const string Source = "An independent solver's bricks of order 4, good to about 1%";
    private const double Allowed = 0.02;

    // This stops at order 4 too, in a quarter of the default's time.
    private const double QuickTolerance = 0.05;

    public static IEnumerable<Check> Run()
    {
        string[] examples = ["cfrp-udl", "narrow-strip", "steel-i-beam"];
        var options = new SolidOptions { Tolerance = QuickTolerance };
        return examples.SelectMany(name => Checks(name, SolidResult.Solve(Suite.Example(name).Beam, options)));
    }

    public static List<Check> Checks(string example, SolidResult solid)
    {
        var expected = JsonNode.Parse(Suite.Text($"validation/{example}-solid.json"))!["solid"]!;
        Check Compare(string stress, string where, Estimate ours)
        {
            string name = $"{example}: solid.{stress}.{where} (MPa)";
            return Check.Relative(name, Source, (double)expected[stress]![where]!, ours.Value, Allowed);
        }

        Check[] Peaks(string stress, SolidPeak peak) =>
            [
                Compare(stress, "centre", peak.Centre),
                Compare(stress, "mean", peak.Mean),
                Compare(stress, "largest", peak.Largest),
            ];

        return [.. Peaks("peak_shear", solid.PeakShear), .. Peaks("peak_peel", solid.PeakPeel)];
    }
}
