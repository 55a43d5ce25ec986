using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Formats.Input;
using FrpFem.Verification;

namespace FrpFem.Studies.Validation;

/// <summary>Runs validation/solver.toml.</summary>
internal static class SolverSuite
{
    public static IEnumerable<Check> Run()
    {
        string[] numbers =
        [
            "modulus",
            "transverse_modulus",
            "shear_modulus",
            "poisson",
            "contrast",
            "load",
            "expected",
            "tolerance",
        ];
        var file = Suite.Read(
            "validation/solver.toml",
            [
                new ChoiceKey("problems.#.kind", "patch", "manufactured", "cantilever", "cook", "le1"),
                new TextKey("problems.#.name"),
                new TextKey("problems.#.source"),
                new TextKey("problems.#.elements"),
                .. numbers.Select(key => Suite.AnyNumber("problems.#." + key)),
            ]
        );
        var needs = new Needs(file);
        return file.Entries("problems")
            .SelectMany(problem =>
                needs
                    .Text(problem + ".elements")
                    .Split(' ')
                    .SelectMany(element => Checks(needs, problem + ".", TestMeshes.ElementNamed(element)))
            );
    }

    private static Check[] Checks(Needs needs, string problem, Element element)
    {
        double Number(string key) => needs.Number(problem + key);
        Check Of(string suffix, double expected, double computed) =>
            new(
                $"{needs.Text(problem + "name")}{suffix}, {element.Name}",
                needs.Text(problem + "source"),
                expected,
                computed,
                Number("tolerance")
            );

        double E = Number("modulus"),
            nu = Number("poisson");
        var material = Material.Orthotropic(
            E,
            needs.Values.Number(problem + "transverse_modulus"),
            needs.Values.Number(problem + "shear_modulus"),
            nu
        );
        string kind = needs.Text(problem + "kind");
        if (kind == "manufactured")
        {
            var slopes = ManufacturedSolution.Slopes(element, material, needs.Values.Number(problem + "contrast") ?? 1);
            return
            [
                Of(": slope of strain error", element.Order, slopes.Strain),
                Of(": slope of displacement error", element.Order + 1, slopes.Displacement),
            ];
        }

        return
        [
            Of(
                "",
                Number("expected"),
                kind switch
                {
                    "patch" => ClassicProblems.PatchTest(element, material),
                    "cantilever" => ClassicProblems.TimoshenkoCantilever(element, E, nu, Number("load")),
                    "cook" => ClassicProblems.CooksMembrane(element, E, nu, Number("load")),
                    _ => ClassicProblems.EllipticMembrane(element, E, nu, Number("load")),
                }
            ),
        ];
    }
}
