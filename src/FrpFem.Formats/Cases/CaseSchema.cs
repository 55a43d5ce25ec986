using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>Every key of a case file, with its unit, limits and usual range.</summary>
internal static class CaseSchema
{
    public static Schema Schema { get; } =
        new([
            new TextKey("title"),
            Schema.Format,
            Length("beam.span", 200, 60_000),
            Length("beam.width", 20, 20_000),
            Length("beam.depth", 20, 5000),
            Length("beam.flange_width", 20, 20_000),
            Length("beam.flange_depth", 5, 2000),
            new ChoiceKey("supports.type", "shear-flow", "bearing"),
            Length("supports.width", 2, 2000),
            Length("supports.overhang", 1, 10_000),
            Stress("concrete.modulus", 5000, 100_000),
            Poisson("concrete.poisson"),
            Stress("concrete.strength", 8, 250),
            Stress("concrete.cube_strength", 10, 200),
            new NumberKey("bars.#.area", Dimension.Area, 1e-6, 1e9) { Usual = (10, 1e5) },
            Length("bars.#.depth", 2, 5000),
            Stress("bars.#.modulus", 20_000, 700_000),
            Stress("bars.#.yield_strength", 100, 3000),
            Length("adhesive.thickness", 0.05, 30),
            Stress("adhesive.modulus", 50, 50_000),
            Poisson("adhesive.poisson"),
            Stress("adhesive.shear_modulus", 20, 20_000),
            Length("plate.thickness", 0.05, 50),
            Length("plate.width", 5, 20_000),
            Length("plate.cutoff", 2, 20_000),
            Stress("plate.modulus", 2000, 1e6),
            Poisson("plate.poisson"),
            Stress("plate.transverse_modulus", 500, 1e6),
            Stress("plate.shear_modulus", 200, 4e5),
            Stress("plate.strength", 20, 8000),
            Stress("plate.yield_strength", 100, 3000),
            new ListKey(Stress("plate.peeling_stress", 5, 8000), 2, "[70, 140]"),
            new ChoiceKey("loads.#.type", "uniform", "point"),
            LineLoad("loads.#.intensity"),
            new NumberKey("loads.#.force", Dimension.Force, 0, 1e12) { Usual = (1000, 2e7) },
            Length("loads.#.position", 20, 60_000),
            Length("loads.#.width", 1, 60_000),
            Length("section.plate_offset", 5, 5000),
            new NumberKey("section.transformed_inertia", Dimension.Inertia, 1e-6, 1e20) { Usual = (1e4, 1e14) },
            LineLoad("design.dead_load"),
            LineLoad("design.live_load_before"),
            LineLoad("design.live_load_after"),
            Length("design.shear_span", 50, 30_000),
            new ChoiceKey("design.concrete_law", "hognestad", "bs8110", "parabola-rectangle"),
            new NumberKey("stirrups.area", Dimension.Area, 1e-6, 1e9) { Usual = (5, 5000) },
            Length("stirrups.spacing", 20, 2000),
            Length("stirrups.height", 20, 5000),
            Stress("stirrups.modulus", 20_000, 700_000),
            Stress("stirrups.yield_strength", 100, 3000),
            new ChoiceKey("wrap.scheme", "sides", "u", "u-anchored", "full"),
            Length("wrap.thickness", 0.05, 50),
            Length("wrap.depth", 20, 5000),
            new NumberKey("wrap.angle", Dimension.Angle, 0, 180),
            Length("wrap.width", 5, 5000),
            Length("wrap.spacing", 5, 5000),
            Stress("wrap.modulus", 2000, 1e6),
            Stress("wrap.strength", 20, 8000),
            Stress("wrap.transverse_modulus", 500, 1e6),
            Stress("wrap.shear_modulus", 200, 4e5),
            Poisson("wrap.poisson"),
        ]);

    private static NumberKey Length(string key, double low, double high) =>
        new(key, Dimension.Length, 1e-4, 1e6) { Usual = (low, high) };

    private static NumberKey Stress(string key, double low, double high) =>
        new(key, Dimension.Stress, 1e-2, 1e8) { Usual = (low, high) };

    private static NumberKey LineLoad(string key) => new(key, Dimension.LineLoad, 0, 1e9) { Usual = (0.01, 5000) };

    private static NumberKey Poisson(string key) => new(key, Dimension.None, 0, 0.5);
}
