using FrpFem.Convergence;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Studies.Validation;

/// <summary>Runs validation/gci.toml.</summary>
internal static class GciSuite
{
    public static IEnumerable<Check> Run()
    {
        static ListKey List(string key, int count) => new(Suite.AnyNumber("series.#." + key), count, "");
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
        var needs = new Needs(file);
        foreach (string series in file.Entries("series"))
        {
            string name = needs.Text(series + ".name"),
                source = needs.Text(series + ".source");
            double[] sizes = file.Numbers(series + ".h")
                ?? Array.ConvertAll(needs.Numbers(series + ".cells"), cells => GciTable.Size(cells, 2));
            var result = Richardson.Of(sizes, needs.Numbers(series + ".values"));
            yield return new($"{name}: verdict", source, needs.Text(series + ".verdict"), result.Verdict.Name());
            foreach (
                var (key, computed) in ((string, double?)[])
                    [("order", result.Order), ("extrapolated", result.Extrapolated), ("gci", result.Gci)]
            )
            {
                if (file.Numbers($"{series}.{key}") is [var expected, var tolerance])
                {
                    yield return new($"{name}: {key}", source, expected, computed, tolerance);
                }
            }
        }
    }
}
