using FrpFem.Convergence;
using FrpFem.Formats.Input;

namespace FrpFem.Studies.Validation;

/// <summary>Runs validation/gci.toml.</summary>
internal static class GciSuite
{
    public static IEnumerable<Check> Run()
    {
        var file = Suite.Read(
            "validation/gci.toml",
            new TextKey("series.#.name"),
            new TextKey("series.#.source"),
            new TextKey("series.#.verdict"),
            List("cells", 3),
            List("h", 3),
            List("values", 3),
            List("order", 2),
            List("extrapolated", 2),
            List("gci", 2)
        );
        return file.Entries("series").SelectMany(series => Checks(file, series));
    }

    private static ListKey List(string key, int count) => new(Suite.AnyNumber("series.#." + key), count, "");

    private static IEnumerable<Check> Checks(Values file, string series)
    {
        var needs = new Needs(file);
        string name = needs.Text(series + ".name");
        string source = needs.Text(series + ".source");
        double[] sizes = file.Numbers(series + ".h")
            ?? Array.ConvertAll(needs.Numbers(series + ".cells"), cells => Richardson.Size(cells, dimension: 2));
        var result = GciStudy.Run(sizes, needs.Numbers(series + ".values")).Quantities[0];
        yield return new($"{name}: verdict", source, needs.Text(series + ".verdict"), result.Verdict.Name());

        OrderedDictionary<string, double?> figures = new()
        {
            ["order"] = result.Order,
            ["extrapolated"] = result.Extrapolated,
            ["gci"] = result.Gci,
        };
        foreach (var (key, computed) in figures)
        {
            if (file.Numbers($"{series}.{key}") is [double expected, double tolerance])
            {
                yield return new($"{name}: {key}", source, expected, computed, tolerance);
            }
        }
    }
}
