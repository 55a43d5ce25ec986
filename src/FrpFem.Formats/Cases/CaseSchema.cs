using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>Every key of a case file, with its meaning, unit, limits and usual range.</summary>
internal static class CaseSchema
{
    public static TableAlias HostAlias { get; } = new("host", "concrete");

    public static Schema Schema { get; } = new(Keys()) { Alias = HostAlias };

    /// <summary>The same keys for a case with a [host] table, where thin webs and high moduli are no slips.</summary>
    public static Schema ForAnyHost { get; } =
        new([.. Schema.Keys.Select(WithUsualRangeOfAnyHost)]) { Alias = HostAlias };

    private static List<KeySpec> Keys() =>
        [
            new TextKey("title") { Meaning = "The name that reports give the case." },
            Schema.Format,
            .. BeamKeys(),
            .. HostKeys(),
            .. AdhesiveKeys(),
            .. PlateKeys(),
            .. LoadKeys(),
            .. FractureKeys(),
            .. DesignKeys(),
            .. ShearKeys(),
        ];

    private static List<KeySpec> BeamKeys() =>
        [
            Length("beam.span", 200, 60_000, "The distance between the supports."),
            Length("beam.width", 20, 20_000, "The width of the web."),
            Length("beam.depth", 20, 5000, "The overall depth, without adhesive and plate."),
            Length("beam.flange_width", 20, 20_000, "The full width of the top flange."),
            Length("beam.flange_depth", 5, 2000, "The thickness of the top flange."),
            Length("beam.bottom_flange_width", 20, 20_000, "The full width of the bottom flange."),
            Length("beam.bottom_flange_depth", 5, 2000, "The thickness of the bottom flange."),
            Choice("supports.type", ["shear-flow", "bearing"], "How the reactions enter the beam."),
            Length("supports.width", 2, 2000, "The bearing's length along the beam."),
            Length("supports.overhang", 1, 10_000, "The distance from the bearing's centre to the beam's end."),
        ];

    private static List<KeySpec> HostKeys() =>
        [
            Stress("concrete.modulus", 5000, 100_000, "Young's modulus along the beam."),
            Poisson("concrete.poisson", "The major Poisson's ratio; 0.2 if left out."),
            Stress("concrete.transverse_modulus", 100, 250_000, "Young's modulus through the depth, as for timber."),
            Stress("concrete.shear_modulus", 100, 100_000, "The shear modulus in the beam's plane, as for timber."),
            .. Expansions("concrete"),
            Stress("concrete.strength", 8, 250, "The concrete's cylinder strength, f′c."),
            Stress("concrete.cube_strength", 10, 200, "The concrete's cube strength; strength / 0.8 if left out."),
            Area("bars.#.area", 10, 1e5, "The total area of this layer of bars."),
            Length("bars.#.depth", 2, 5000, "The layer's distance below the top face."),
            Stress("bars.#.modulus", 20_000, 700_000, "Young's modulus; 200 GPa if left out."),
            Stress("bars.#.yield_strength", 100, 3000, "The bars' yield strength."),
        ];

    private static List<KeySpec> AdhesiveKeys() =>
        [
            Length("adhesive.thickness", 0.05, 30, "The thickness of the layer."),
            Stress("adhesive.modulus", 50, 50_000, "Young's modulus."),
            Poisson("adhesive.poisson", "Poisson's ratio; 0.35 if left out."),
            Stress("adhesive.shear_modulus", 20, 20_000, "The shear modulus, in place of modulus or poisson."),
            LengthOrZero("adhesive.fillet", 0.2, 200, "The length along the soffit of a fillet at each plate end."),
            .. Expansions("adhesive"),
        ];

    private static List<KeySpec> PlateKeys() =>
        [
            Length("plate.thickness", 0.05, 50, "The plate's full thickness."),
            Length("plate.width", 5, 20_000, "The width of plate and adhesive."),
            Length("plate.cutoff", 2, 20_000, "The distance from the support to the plate's end."),
            Length("plate.right_cutoff", 2, 20_000, "The cut-off at the right support, where it differs."),
            LengthOrZero("plate.taper_length", 1, 5000, "The length of a taper at each end of the plate."),
            LengthOrZero("plate.tip_thickness", 0.02, 50, "The thickness that the taper leaves at the plate's end."),
            Stress("plate.modulus", 2000, 1e6, "Young's modulus along the beam."),
            Poisson("plate.poisson", "The major Poisson's ratio; 0.3 if left out."),
            Stress("plate.transverse_modulus", 500, 1e6, "Young's modulus through the thickness, as for FRP."),
            Stress("plate.shear_modulus", 200, 4e5, "The shear modulus in the beam's plane, as for FRP."),
            .. Expansions("plate"),
            Stress("plate.strength", 20, 8000, "The stress at which an FRP plate ruptures."),
            Stress("plate.yield_strength", 100, 3000, "The yield strength of a steel plate."),
            new ListKey(Stress("plate.peeling_stress", 5, 8000, ""), 2, "[70, 140]")
            {
                Meaning = "The least and the greatest axial stress at which the plate peels off.",
            },
        ];

    private static List<KeySpec> LoadKeys() =>
        [
            Choice("loads.#.type", ["uniform", "point", "moment", "temperature", "prestress"], "The kind of load."),
            Signed(LineLoad("loads.#.intensity", "A uniform load's force per length; negative acts upward.")),
            LengthOrZero("loads.#.from", 20, 60_000, "Where a uniform load starts, from the left support."),
            Length("loads.#.to", 20, 60_000, "Where a uniform load stops, from the left support."),
            Signed(Force("loads.#.force", "A point load's force, negative upward; or the prestress in the plate.")),
            Length("loads.#.position", 20, 60_000, "The distance of a point load's centre from the left support."),
            Length("loads.#.width", 1, 60_000, "The length that a point load is spread over; span / 50 if left out."),
            Moment("loads.#.left", "The moment on the left end face, positive if sagging."),
            Moment("loads.#.right", "The moment on the right end face, positive if sagging."),
            new NumberKey("loads.#.change", Dimension.Temperature, -2000, 2000)
            {
                Usual = (0.1, 200),
                Meaning = "The rise in temperature since bonding.",
            },
            Length("section.plate_offset", 5, 5000, "ȳ, from the centroid to the plate's centre, for closed forms."),
            new NumberKey("section.transformed_inertia", Dimension.Inertia, 1e-6, 1e20)
            {
                Usual = (1e4, 1e14),
                Meaning = "Itr, the plated section's second moment of area, for closed forms.",
            },
        ];

    private static List<KeySpec> FractureKeys() =>
        [
            Length("cracks.#.position", 20, 60_000, "The flexural crack's distance from the left support."),
            Length("cracks.#.height", 2, 5000, "The height of the crack's tip above the soffit."),
            Length(
                "debond.length",
                0.01,
                10_000,
                "The length of a crack between host and adhesive at the plate's end."
            ),
            Stress("interface.tensile_strength", 0.3, 100, "The bond's strength in peel, ft."),
            Stress("interface.shear_strength", 0.3, 100, "The bond's strength in shear, fs."),
            new NumberKey("interface.toughness", Dimension.Toughness, 1e-9, 1e6)
            {
                Usual = (0.001, 10),
                Meaning = "The energy that a unit area of debond takes, Gc.",
            },
        ];

    private static List<KeySpec> DesignKeys() =>
        [
            LineLoad("design.dead_load", "The service dead load."),
            LineLoad("design.live_load_before", "The service live load before strengthening."),
            LineLoad("design.live_load_after", "The service live load after strengthening."),
            Length("design.shear_span", 50, 30_000, "The distance from the support to the load, M/V."),
            Choice(
                "design.concrete_law",
                ["hognestad", "bs8110", "parabola-rectangle"],
                "The concrete's stress-strain curve in the fibre section."
            ),
        ];

    private static List<KeySpec> ShearKeys() =>
        [
            Area("stirrups.area", 5, 5000, "The area of one stirrup, with all its legs."),
            Length("stirrups.spacing", 20, 2000, "The distance between stirrups."),
            Length("stirrups.height", 20, 5000, "The height of a stirrup."),
            Stress("stirrups.modulus", 20_000, 700_000, "Young's modulus; 200 GPa if left out."),
            Stress("stirrups.yield_strength", 100, 3000, "The stirrups' yield strength."),
            Choice("wrap.scheme", ["sides", "u", "u-anchored", "full"], "How far the FRP goes round the web."),
            Length("wrap.thickness", 0.05, 50, "The FRP's thickness on each side."),
            Length("wrap.depth", 20, 5000, "The FRP's effective depth, down to the tension bars."),
            new NumberKey("wrap.angle", Dimension.Angle, 0, 180)
            {
                Meaning = "The fibres' angle to the beam's axis; 90° if left out.",
            },
            Length("wrap.width", 5, 5000, "The width of one strip."),
            Length("wrap.spacing", 5, 5000, "The distance between the strips' centres."),
            Stress("wrap.modulus", 2000, 1e6, "Young's modulus along the fibres."),
            Stress("wrap.strength", 20, 8000, "The tensile strength along the fibres."),
            Stress("wrap.transverse_modulus", 500, 1e6, "Young's modulus across the fibres."),
            Stress("wrap.shear_modulus", 200, 4e5, "The shear modulus in the laminate's plane."),
            Poisson("wrap.poisson", "The major Poisson's ratio; 0.3 if left out."),
        ];

    private static KeySpec WithUsualRangeOfAnyHost(KeySpec key) =>
        key switch
        {
            NumberKey { Pattern: "concrete.modulus" } modulus => modulus with { Usual = (3000, 250_000) },
            NumberKey { Pattern: "beam.width" } web => web with { Usual = (2, 20_000) },
            NumberKey { Pattern: "beam.flange_depth" or "beam.bottom_flange_depth" } flange => flange with
            {
                Usual = (2, 2000),
            },
            _ => key,
        };

    private static List<KeySpec> Expansions(string table) =>
        [
            Expansion(table + ".expansion", "The thermal strain per kelvin along the beam."),
            Expansion(table + ".transverse_expansion", "The thermal strain per kelvin upward, where it differs."),
        ];

    private static NumberKey Expansion(string key, string meaning) =>
        new(key, Dimension.Expansion, -0.01, 0.01) { Usual = (1e-8, 3e-4), Meaning = meaning };

    private static NumberKey Length(string key, double low, double high, string meaning) =>
        new(key, Dimension.Length, 1e-4, 1e6) { Usual = (low, high), Meaning = meaning };

    private static NumberKey LengthOrZero(string key, double low, double high, string meaning) =>
        Length(key, low, high, meaning) with
        {
            Min = 0,
        };

    private static NumberKey Area(string key, double low, double high, string meaning) =>
        new(key, Dimension.Area, 1e-6, 1e9) { Usual = (low, high), Meaning = meaning };

    private static NumberKey Stress(string key, double low, double high, string meaning) =>
        new(key, Dimension.Stress, 1e-2, 1e8) { Usual = (low, high), Meaning = meaning };

    private static NumberKey LineLoad(string key, string meaning) =>
        new(key, Dimension.LineLoad, 0, 1e9) { Usual = (0.01, 5000), Meaning = meaning };

    private static NumberKey Force(string key, string meaning) =>
        new(key, Dimension.Force, 0, 1e12) { Usual = (1000, 2e7), Meaning = meaning };

    private static NumberKey Moment(string key, string meaning) =>
        new(key, Dimension.Moment, -1e16, 1e16) { Usual = (5e4, 1e11), Meaning = meaning };

    private static NumberKey Poisson(string key, string meaning) =>
        new(key, Dimension.None, 0, 0.5) { Meaning = meaning };

    private static NumberKey Signed(NumberKey key) => key with { Min = -key.Max };

    private static ChoiceKey Choice(string key, string[] choices, string meaning) =>
        new(key, choices) { Meaning = meaning };
}
