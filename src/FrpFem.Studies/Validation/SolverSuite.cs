using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Formats.Input;
using FrpFem.Verification;

namespace FrpFem.Studies.Validation;

/// <summary>Runs validation/solver.toml.</summary>
internal static class SolverSuite
{
    private static KeySpec[] Keys =>
        [
            new ChoiceKey("problems.#.kind", "patch", "manufactured", "cantilever", "cook", "le1"),
            new TextKey("problems.#.name"),
            new TextKey("problems.#.source"),
            new TextKey("problems.#.elements"),
            Suite.AnyNumber("problems.#.modulus"),
            Suite.AnyNumber("problems.#.transverse_modulus"),
            Suite.AnyNumber("problems.#.shear_modulus"),
            Suite.AnyNumber("problems.#.poisson"),
            Suite.AnyNumber("problems.#.contrast"),
            Suite.AnyNumber("problems.#.load"),
            Suite.AnyNumber("problems.#.expected"),
            Suite.AnyNumber("problems.#.tolerance"),
        ];

    public static IEnumerable<Check> Run()
    {
        var file = Suite.Read("validation/solver.toml", Keys);
        foreach (string key in file.Entries("problems"))
        {
            var entry = new Entry(new Needs(file), key);
            foreach (string element in entry.Text("elements").Split(' '))
            {
                foreach (var check in Checks(entry, TestMeshes.ElementNamed(element)))
                {
                    yield return check;
                }
            }
        }
    }

    private static Check[] Checks(Entry entry, Element element)
    {
        double E = entry.Number("modulus");
        double nu = entry.Number("poisson");
        double? transverseModulus = entry.Optional("transverse_modulus");
        var material = Material.Orthotropic(E, transverseModulus, entry.Optional("shear_modulus"), nu);
        string name = entry.Text("name");
        Check Of(string title, double expected, double computed) =>
            new($"{title}, {element.Name}", entry.Text("source"), expected, computed, entry.Number("tolerance"));

        string kind = entry.Text("kind");
        if (kind == "manufactured")
        {
            var slopes = ManufacturedSolution.Slopes(element, material, entry.Optional("contrast") ?? 1);
            return
            [
                Of($"{name}: slope of strain error", element.Order, slopes.Strain),
                Of($"{name}: slope of displacement error", element.Order + 1, slopes.Displacement),
            ];
        }

        double computed = kind switch
        {
            "patch" => ClassicProblems.PatchTest(element, material),
            "cantilever" => ClassicProblems.TimoshenkoCantilever(element, E, nu, entry.Number("load")),
            "cook" => ClassicProblems.CooksMembrane(element, E, nu, entry.Number("load")),
            _ => ClassicProblems.EllipticMembrane(element, E, nu, entry.Number("load")),
        };
        return [Of(name, entry.Number("expected"), computed)];
    }

    // One [[problems]] table of the file.
    private sealed class Entry(Needs needs, string table)
    {
        public string Text(string key) => needs.Text($"{table}.{key}");

        public double Number(string key) => needs.Number($"{table}.{key}");

        public double? Optional(string key) => needs.Values.Number($"{table}.{key}");
    }
}
