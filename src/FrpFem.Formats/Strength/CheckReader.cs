using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Strength;

namespace FrpFem.Formats.Strength;

/// <summary>Reads the input of one strength check, and collects the keys that it lacks. A lacking number is NaN.</summary>
internal sealed class CheckReader(Values values)
{
    private readonly BeamReader beam = new(values);
    private readonly List<string> wanted = [];

    public IReadOnlyList<string> Missing => [.. Needs.Missing.Concat(wanted).Distinct()];

    private Needs Needs => beam.Needs;

    public FlexureInput Flexure()
    {
        var section = Section(withYield: true);
        double fc = Needs.Number("concrete.strength");
        var loading = Loading();
        bool preloaded = loading?.Dead + loading?.LiveBefore > 0;
        double Ec = preloaded
            ? Needs.Number("concrete.modulus")
            : values.Number("concrete.modulus") ?? 4700 * Math.Sqrt(fc);
        ConcreteLaw law = values.Text("design.concrete_law") switch
        {
            "bs8110" => new Bs8110(CubeStrength()),
            "parabola-rectangle" => new ParabolaRectangle(fc),
            _ => new Hognestad(fc, Ec),
        };
        return new(section, new(fc), Plate(), law)
        {
            Loading = loading,
            Cracked = preloaded && Missing.Count == 0 ? CrackedSection.Of(section, Ec) : null,
            Cutoff = values.Number("plate.cutoff") ?? 0,
        };
    }

    public PlateEndInput PlateEnd()
    {
        var reader = new BeamReader(values);
        var plated = reader.Beam();
        var loading = Loading();
        wanted.AddRange(reader.Needs.Missing.Where(key => !key.StartsWith("loads.", StringComparison.Ordinal)));
        if (loading is null || loading.Added.All(load => load.Patch(1).Force == 0))
        {
            wanted.Add(values.Has("design.live_load_after") ? "design.live_load_after" : "loads");
        }

        return new(
            plated with
            {
                Loads = loading?.Added ?? [],
            },
            Needs.Number("concrete.strength"),
            loading?.Earlier ?? 0
        );
    }

    public ModesInput Modes()
    {
        var section = Section(withYield: true);
        var plate = Plate();
        return new(
            section,
            new(CubeStrength()),
            plate,
            section.Outline.Depth + (values.Number("adhesive.thickness") ?? 0) + (plate.Thickness / 2)
        )
        {
            PeelingStress = values.Numbers("plate.peeling_stress") is [var min, var max] ? (min, max) : null,
        };
    }

    // A case that says nothing of shear may well have stirrups, so its bare concrete is not checked unasked.
    public ShearInput Shear(bool withYield = false)
    {
        var section = Section(withYield);
        var loading = Loading();
        double shearSpan =
            values.Has("design.shear_span") || loading is null
                ? Needs.Number("design.shear_span")
                : loading.FactoredMoment / loading.FactoredShear;
        return new(section, Needs.Number("concrete.strength"), shearSpan)
        {
            Wrap =
                values.Has("wrap") || !(values.Has("stirrups") || values.Has("design.shear_span"))
                    ? Wrap(section)
                    : null,
            Stirrups = values.Has("stirrups") ? Stirrups() : null,
            FactoredShear = loading?.FactoredShear,
        };
    }

    public WebInput Web()
    {
        var shear = Shear(withYield: true);
        return new(
            shear,
            new(Needs.Number("concrete.modulus"), Defaulted("concrete.poisson")),
            new(
                Wrap(shear.Section),
                Needs.Number("wrap.transverse_modulus"),
                Needs.Number("wrap.shear_modulus"),
                Defaulted("wrap.poisson")
            )
        );
    }

    /// <summary>The loads, or null if the case gives none.</summary>
    public Loading? Loading()
    {
        double dead = values.Number("design.dead_load") ?? 0,
            before = values.Number("design.live_load_before") ?? 0;
        double? after = values.Number("design.live_load_after");
        var applied = after is null && values.Has("loads") ? beam.Loads() : [];
        return dead + (after ?? before) > 0 || applied.Any(load => load.Patch(1).Force != 0)
            ? new(Needs.Number("beam.span"), applied)
            {
                Dead = dead,
                LiveBefore = before,
                LiveAfter = after,
            }
            : null;
    }

    // Such a key lacks a value only where its whole table does, and the table's other keys are then named.
    private double Defaulted(string key) => values.Number(key) ?? double.NaN;

    private double CubeStrength() => values.Number("concrete.cube_strength") ?? Needs.Number("concrete.strength") / 0.8;

    private ReinforcedSection Section(bool withYield)
    {
        var outline = beam.Outline();
        var entries = values.Entries("bars");
        return new(outline, [.. (entries.Count > 0 ? entries : ["bars.1"]).Select(Layer)]);

        SteelLayer Layer(string bars) =>
            new(
                Needs.Number(bars + ".area"),
                Needs.Number(bars + ".depth"),
                Defaulted(bars + ".modulus"),
                withYield
                    ? Needs.Number(bars + ".yield_strength")
                    : values.Number(bars + ".yield_strength") ?? double.NaN
            );
    }

    private SoffitPlate Plate() =>
        new(
            Needs.Number("plate.thickness"),
            Needs.Number("plate.width"),
            Needs.Number("plate.modulus"),
            values.Number("plate.yield_strength") ?? Needs.Number("plate.strength"),
            values.Has("plate.yield_strength")
        );

    private Wrap Wrap(ReinforcedSection section) =>
        new(
            Needs.Text("wrap.scheme") switch
            {
                "sides" => WrapScheme.Sides,
                "u" => WrapScheme.U,
                "u-anchored" => WrapScheme.AnchoredU,
                _ => WrapScheme.Full,
            },
            Needs.Number("wrap.thickness"),
            values.Number("wrap.depth") ?? section.Tension.Depth - (section.Outline.Flange?.Depth ?? 0),
            Defaulted("wrap.angle"),
            Needs.Number("wrap.modulus"),
            Needs.Number("wrap.strength")
        )
        {
            Strips =
                values.Has("wrap.width") || values.Has("wrap.spacing")
                    ? (Needs.Number("wrap.width"), Needs.Number("wrap.spacing"))
                    : null,
        };

    private Stirrups Stirrups() =>
        new(
            Needs.Number("stirrups.area"),
            Needs.Number("stirrups.spacing"),
            Defaulted("stirrups.modulus"),
            Needs.Number("stirrups.yield_strength")
        )
        {
            Height = values.Number("stirrups.height"),
        };
}
