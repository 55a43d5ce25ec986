using FrpFem.Formats.Input;
using FrpFem.Studies.Strength;

namespace FrpFem.Studies.Validation;

/// <summary>Holds the strength checks against the printed values in validation/strength/.</summary>
internal static class StrengthSuite
{
    public static IEnumerable<Check> Run() => ((string[])["malek", "khalifa", "hassanen"]).SelectMany(Checks);

    private static IEnumerable<Check> Checks(string paper)
    {
        string[] texts = ["example", "key", "word", "unit", "tested", "differs"];
        var file = Suite.Read(
            $"validation/{paper}.toml",
            [
                new TextKey("source"),
                Suite.AnyNumber("values.#.printed"),
                Suite.AnyNumber("values.#.tolerance"),
                .. texts.Select(key => new TextKey("values.#." + key)),
            ]
        );
        foreach (var example in file.Entries("values").GroupBy(entry => file.Text(entry + ".example")!))
        {
            var results = DesignRun.Of(Suite.Example(example.Key).Values, new() { Quick = true }).Flat();
            foreach (string entry in example)
            {
                yield return Compare(file, entry, results[file.Text(entry + ".key")!]) with
                {
                    KnownDifference = file.Text(entry + ".differs"),
                };
            }
        }
    }

    private static Check Compare(Values file, string entry, object computed)
    {
        string? Text(string key) => file.Text($"{entry}.{key}");
        string name = $"{Text("example")}: {Text("key")}",
            source = file.Text("source")!;
        if (Text("word") is { } word)
        {
            return new(name, source, word, computed);
        }

        double factor = 1;
        if (Text("unit") is { } unit)
        {
            factor = Units.Find(unit)!.Factor;
            name += Text("tested") is { } tested ? $" ({unit}; tested: {tested})" : $" ({unit})";
        }

        return Check.Relative(
            name,
            source,
            file.Number(entry + ".printed")!.Value,
            (double)computed / factor,
            file.Number(entry + ".tolerance") ?? 0.01
        );
    }
}
