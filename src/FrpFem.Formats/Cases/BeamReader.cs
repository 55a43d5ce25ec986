using FrpFem.Beams;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>Builds the beam's records from a case's values. The parts serve jobs that need less than a whole beam.</summary>
internal sealed class BeamReader(Values values)
{
    private readonly List<string> conflicts = [];

    public Needs Needs { get; } = new(values);

    public IEnumerable<string> Problems => Needs.Problems.Concat(conflicts);

    public static Beam Read(Values values)
    {
        var reader = new BeamReader(values);
        var beam = reader.Beam();

        // A value that is missing or unreadable is NaN here. Its fault is reported once, and the other rules still run.
        bool incomplete = reader.Problems.Any();
        var faults = incomplete
            ? BeamRules.Conflicts(beam).Where(fault => values.Number(fault.Key) is not null)
            : BeamRules.Faults(beam);
        InputException.ThrowIfAny(
            reader.Problems.Concat(faults.Select(fault => values.Describe(fault.Key, fault.Message)))
        );
        return beam;
    }

    public Beam Beam()
    {
        var outline = Outline();
        return new()
        {
            Span = Needs.Number("beam.span"),
            Width = outline.Width,
            Depth = outline.Depth,
            Flange = outline.Flange,
            Bearing = Bearing(),
            Concrete = new(Needs.Number("concrete.modulus"), values.Number("concrete.poisson") ?? double.NaN),
            Bars = Bars(),
            Adhesive = Adhesive(),
            Plate = Plate(),
            Loads = Loads(),
            PlateOffset = values.Number("section.plate_offset"),
            TransformedInertia = values.Number("section.transformed_inertia"),
        };
    }

    public Outline Outline() =>
        new(
            Needs.Number("beam.width"),
            Needs.Number("beam.depth"),
            values.Has("beam.flange_width") || values.Has("beam.flange_depth")
                ? new(Needs.Number("beam.flange_width"), Needs.Number("beam.flange_depth"))
                : null
        );

    public IReadOnlyList<Bar> Bars() =>
        [
            .. values
                .Entries("bars")
                .Select(bar => new Bar(
                    Needs.Number(bar + ".area"),
                    Needs.Number(bar + ".depth"),
                    values.Number(bar + ".modulus") ?? double.NaN
                )),
        ];

    public IReadOnlyList<Load> Loads()
    {
        var entries = values.Entries("loads");
        return [.. (entries.Count > 0 ? entries : ["loads.1"]).Select(Load)];
    }

    private Load Load(string load)
    {
        switch (Needs.Text(load + ".type"))
        {
            case "uniform":
                Refuse(
                    load,
                    ["force", "position", "width"],
                    "a uniform load takes only an intensity. Remove this key, or set type = \"point\"."
                );
                return new UniformLoad(Needs.Number(load + ".intensity"));
            case "point":
                Refuse(
                    load,
                    ["intensity"],
                    "a point load takes a force, a position and a width. Remove this key, or set type = \"uniform\"."
                );
                return new PointLoad(
                    Needs.Number(load + ".force"),
                    Needs.Number(load + ".position"),
                    values.Number(load + ".width") ?? double.NaN
                );
            default:
                return new UniformLoad(double.NaN);
        }
    }

    private Bearing? Bearing()
    {
        if (values.Text("supports.type") == "bearing")
        {
            return new(Needs.Number("supports.width"), Needs.Number("supports.overhang"));
        }

        if (values.Text("supports.type") is not null || !values.Has("supports.type"))
        {
            Refuse(
                "supports",
                ["width", "overhang"],
                "only bearings take this. Remove it, or set supports.type = \"bearing\"."
            );
        }

        return null;
    }

    private Plate Plate() =>
        new(
            Needs.Number("plate.thickness"),
            Needs.Number("plate.width"),
            Needs.Number("plate.cutoff"),
            Needs.Number("plate.modulus"),
            values.Number("plate.poisson") ?? double.NaN
        )
        {
            TransverseModulus = values.Number("plate.transverse_modulus"),
            ShearModulus = values.Number("plate.shear_modulus"),
        };

    // The adhesive is isotropic, so any two of E, G and ν fix the third.
    private Adhesive Adhesive()
    {
        double thickness = Needs.Number("adhesive.thickness");
        double? G = values.Number("adhesive.shear_modulus"),
            nu = values.Number("adhesive.poisson");
        double E = values.Has("adhesive.modulus")
            ? Needs.Number("adhesive.modulus")
            : 2 * G * (1 + nu) ?? Needs.Number("adhesive.modulus");
        double? implied = (E / (2 * G)) - 1;
        if (implied is < -1e-12 or > 0.5 + 1e-12)
        {
            conflicts.Add(
                values.Describe(
                    "adhesive.shear_modulus",
                    Invariant(
                        $"with a modulus of {E:G6} MPa this means a Poisson's ratio of {implied:G3}. Use {E / 3:G4} to {E / 2:G4} MPa, or give poisson in its place."
                    )
                )
            );
        }
        else if (Math.Abs((1 + implied) / (1 + nu) - 1 ?? 0) > 0.02)
        {
            conflicts.Add(
                values.Describe(
                    "adhesive.shear_modulus",
                    Invariant($"modulus and poisson give {E / (2 * (1 + nu)):G4} MPa. Keep two of the three.")
                )
            );
        }

        return new(thickness, E, implied is { } ratio ? Math.Clamp(ratio, 0, 0.5) : nu ?? double.NaN);
    }

    private void Refuse(string table, string[] keys, string why) =>
        conflicts.AddRange(
            keys.Select(key => $"{table}.{key}").Where(values.Has).Select(key => values.Describe(key, why))
        );
}
