using FrpFem.Formats.Input;

namespace FrpFem.Formats.Problems;

/// <summary>The keys of a general problem's file.</summary>
internal static class ProblemSchema
{
    private const double Far = 1e12;

    public static Schema Schema { get; } =
        new([
            Text("title", "A name for reports."),
            Schema.Format,
            Text("mesh", "The Gmsh mesh's path, relative to this file."),
            new ChoiceKey("plane", "stress", "strain") { Meaning = "Plane stress (the default) or plane strain." },
            Text("regions.#.group", "The surface group that is made of this material."),
            Modulus("regions.#.modulus", "Young's modulus; along x if the material is orthotropic."),
            new NumberKey("regions.#.poisson", Dimension.None, 0, 0.5) { Meaning = "The major Poisson's ratio." },
            new NumberKey("regions.#.thickness", Dimension.Length, 1e-9, 1e9)
            {
                Meaning = "The size out of the plane; 1 if no region gives it.",
            },
            Modulus("regions.#.transverse_modulus", "Young's modulus across x, where it differs."),
            Modulus("regions.#.shear_modulus", "The shear modulus in the plane, if the material is orthotropic."),
            Expansion("regions.#.expansion", "The thermal strain per kelvin along x."),
            Expansion("regions.#.transverse_expansion", "The thermal strain per kelvin across x, where it differs."),
            Text("restraints.#.group", "The point, curve or surface group that is held."),
            Signed("restraints.#.x", Dimension.Length, "The prescribed displacement along x."),
            Signed("restraints.#.y", Dimension.Length, "The prescribed displacement along y."),
            Text("tractions.#.group", "The curve group that is loaded."),
            Signed("tractions.#.normal", Dimension.Stress, "The outward stress on the edge; a pressure is negative."),
            Signed("tractions.#.x", Dimension.Stress, "The stress on the edge along x."),
            Signed("tractions.#.y", Dimension.Stress, "The stress on the edge along y."),
            Text("temperatures.#.group", "The region that is heated; every region if left out."),
            new NumberKey("temperatures.#.change", Dimension.Temperature, -1e4, 1e4)
            {
                Meaning = "The uniform rise from the temperature at which there is no stress.",
            },
            Text("body_forces.#.group", "The region that is loaded; every region if left out."),
            Signed("body_forces.#.x", Dimension.UnitWeight, "The force per volume along x."),
            Signed("body_forces.#.y", Dimension.UnitWeight, "The force per volume along y; a weight is negative."),
            Text("probes.#.name", "The name under which the point is reported."),
            new ListKey(Signed("probes.#.at", Dimension.Length, ""), 2, "[2000, 0]")
            {
                Meaning = "The point's x and y.",
            },
            Text("probes.#.group", "The surface group whose side to read, for a probe on an interface."),
        ]);

    private static TextKey Text(string key, string meaning) => new(key) { Meaning = meaning };

    private static NumberKey Modulus(string key, string meaning) =>
        new(key, Dimension.Stress, 1e-9, 1e15) { Meaning = meaning };

    private static NumberKey Expansion(string key, string meaning) =>
        new(key, Dimension.Expansion, -0.01, 0.01) { Meaning = meaning };

    private static NumberKey Signed(string key, Dimension dimension, string meaning) =>
        new(key, dimension, -Far, Far) { Meaning = meaning };
}
