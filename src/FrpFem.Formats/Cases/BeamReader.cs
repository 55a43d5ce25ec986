using FrpFem.Beams;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Cases;

/// <summary>
/// Builds the beam's records from a case's values. The parts serve jobs that need less than a whole beam.
/// </summary>
internal sealed partial class BeamReader(Values values)
{
    private readonly List<string> conflicts = [];

    public Needs Needs { get; } = new(values);

    public IEnumerable<string> Problems => Needs.Problems.Concat(conflicts);

    public static Beam Read(Values values)
    {
        var reader = new BeamReader(values);
        var beam = reader.Beam();

        // A value that is missing or unreadable is NaN here. It is reported once, and the other rules still run.
        List<string> problems = [.. reader.Problems];
        bool complete = problems.Count == 0;
        var faults = complete ? BeamRules.Faults(beam) : BeamRules.Conflicts(beam);
        foreach (var fault in faults)
        {
            if (complete || values.Number(fault.Key) is not null)
            {
                problems.Add(values.Describe(fault.Key, fault.Message));
            }
        }

        InputException.ThrowIfAny(problems);
        return beam;
    }

    public static bool IsSteelModulus(double? modulus) => modulus is >= 180_000 and <= 220_000;

    public Beam Beam()
    {
        var outline = Outline();
        return new()
        {
            Span = Needs.Number("beam.span"),
            Width = outline.Width,
            Depth = outline.Depth,
            Flange = outline.Flange,
            BottomFlange = outline.BottomFlange,
            Bearing = Bearing(),
            Concrete = Host(),
            HostName = HostName(),
            Bars = Bars(),
            Adhesive = Adhesive(),
            Plate = Plate(),
            Loads = Loads(),
            Cracks = Cracks(),
            DebondLength = values.Has("debond") ? Needs.Number("debond.length") : null,
            Interface = Interface(),
            PlateOffset = values.Number("section.plate_offset"),
            TransformedInertia = values.Number("section.transformed_inertia"),
        };
    }

    public Outline Outline() =>
        new(Needs.Number("beam.width"), Needs.Number("beam.depth"), Flange("beam.flange"))
        {
            BottomFlange = Flange("beam.bottom_flange"),
        };

    /// <summary>A [host] table is named by what its values show it to be.</summary>
    public string HostName()
    {
        if (values.Alias is null)
        {
            return FrpFem.Beam.ConcreteName;
        }

        bool orthotropic = values.Has("host.transverse_modulus") || values.Has("host.shear_modulus");
        bool hasStrength = values.Has("host.strength") || values.Has("host.cube_strength");
        double? modulus = values.Number("host.modulus");
        if (orthotropic)
        {
            return modulus is >= 4000 and <= 25_000 ? "timber" : "host";
        }

        if (hasStrength && modulus is >= 15_000 and <= 60_000)
        {
            return FrpFem.Beam.ConcreteName;
        }

        return IsSteelModulus(modulus) ? "steel" : "host";
    }

    public IReadOnlyList<Bar> Bars()
    {
        List<Bar> bars = [];
        foreach (string entry in values.Entries("bars"))
        {
            double area = Needs.Number(entry + ".area");
            double depth = Needs.Number(entry + ".depth");
            bars.Add(new(area, depth, Defaulted(entry + ".modulus")));
        }

        return bars;
    }

    private Flange? Flange(string stem)
    {
        bool given = values.Has(stem + "_width") || values.Has(stem + "_depth");
        return given ? new(Needs.Number(stem + "_width"), Needs.Number(stem + "_depth")) : null;
    }

    private Bearing? Bearing()
    {
        string? type = values.Text("supports.type");
        if (type == "bearing")
        {
            return new(Needs.Number("supports.width"), Needs.Number("supports.overhang"));
        }

        bool typeIsMisspelt = type is null && values.Has("supports.type");
        if (!typeIsMisspelt)
        {
            const string Why = "only bearings take this. Remove it, or set supports.type = \"bearing\".";
            Refuse("supports.width", Why);
            Refuse("supports.overhang", Why);
        }

        return null;
    }

    private Concrete Host() =>
        new(Needs.Number("concrete.modulus"), Defaulted("concrete.poisson"))
        {
            TransverseModulus = values.Number("concrete.transverse_modulus"),
            ShearModulus = values.Number("concrete.shear_modulus"),
            Expansion = values.Number("concrete.expansion"),
            TransverseExpansion = values.Number("concrete.transverse_expansion"),
        };

    private Plate Plate()
    {
        if (!values.Has("plate.taper_length"))
        {
            Refuse("plate.tip_thickness", "only a tapered plate takes this. Add plate.taper_length, or remove it.");
        }

        return new(
            Needs.Number("plate.thickness"),
            Needs.Number("plate.width"),
            Needs.Number("plate.cutoff"),
            Needs.Number("plate.modulus"),
            Defaulted("plate.poisson")
        )
        {
            RightCutoff = values.Number("plate.right_cutoff"),
            TaperLength = values.Number("plate.taper_length") ?? 0,
            TipThickness = values.Number("plate.tip_thickness"),
            TransverseModulus = values.Number("plate.transverse_modulus"),
            ShearModulus = values.Number("plate.shear_modulus"),
            Expansion = values.Number("plate.expansion"),
            TransverseExpansion = values.Number("plate.transverse_expansion"),
        };
    }

    // The adhesive is isotropic, so any two of E, G and ν fix the third.
    private Adhesive Adhesive()
    {
        double thickness = Needs.Number("adhesive.thickness");
        double? G = values.Number("adhesive.shear_modulus");
        double? nu = values.Number("adhesive.poisson");
        double? impliedE = values.Has("adhesive.modulus") ? null : 2 * G * (1 + nu);
        double E = impliedE ?? Needs.Number("adhesive.modulus");
        double poisson = G is null ? nu ?? double.NaN : AdhesivePoisson(E, G.Value, nu);
        return new(thickness, E, poisson)
        {
            Fillet = values.Number("adhesive.fillet") ?? 0,
            Expansion = values.Number("adhesive.expansion"),
            TransverseExpansion = values.Number("adhesive.transverse_expansion"),
        };
    }

    private double AdhesivePoisson(double E, double G, double? written)
    {
        double implied = (E / (2 * G)) - 1;
        if (implied is < -1e-12 or > 0.5 + 1e-12)
        {
            Refuse(
                "adhesive.shear_modulus",
                Invariant($"with a modulus of {E:G6} MPa this means a Poisson's ratio of {implied:G3}. ")
                    + Invariant($"Use {E / 3:G4} to {E / 2:G4} MPa, or give poisson in its place.")
            );
        }
        else if (written is { } nu && Math.Abs(((1 + implied) / (1 + nu)) - 1) > 0.02)
        {
            Refuse(
                "adhesive.shear_modulus",
                Invariant($"modulus and poisson give {E / (2 * (1 + nu)):G4} MPa. Keep two of the three.")
            );
        }

        return Math.Clamp(implied, 0, 0.5);
    }

    private List<Crack> Cracks()
    {
        List<Crack> cracks = [];
        foreach (string entry in values.Entries("cracks"))
        {
            cracks.Add(new(Needs.Number(entry + ".position"), Needs.Number(entry + ".height")));
        }

        return cracks;
    }

    private BondInterface? Interface()
    {
        if (!values.Has("interface"))
        {
            return null;
        }

        return new(
            Needs.Number("interface.tensile_strength"),
            Needs.Number("interface.shear_strength"),
            Needs.Number("interface.toughness")
        );
    }

    // A key with a default lacks a number only if its table is missing or its value is bad, which is reported already.
    private double Defaulted(string key) => values.Number(key) ?? double.NaN;

    private void Refuse(string key, string why)
    {
        if (values.Has(key))
        {
            conflicts.Add(values.Describe(key, why));
        }
    }
}
