using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Strength;

namespace FrpFem.Formats.Strength;

/// <summary>
/// Reads the input of one strength check, and collects the keys that it lacks. A lacking number is NaN.
/// </summary>
internal sealed class CheckReader(Values values)
{
    private readonly BeamReader beam = new(values);
    private readonly List<string> wanted = [];

    public IReadOnlyList<string> Missing => [.. Needs.Missing.Concat(wanted).Distinct()];

    private Needs Needs => beam.Needs;

    private bool HasHeldLoad => HasLoad("temperature") || HasLoad("prestress");

    public FlexureInput Flexure()
    {
        var section = Section(withYield: true);
        double fc = Needs.Number("concrete.strength");
        var loading = Loading();

        // Only the initial strain depends much on Ec. The diagrams can do with ACI 318's estimate.
        bool preloaded = loading?.Dead + loading?.LiveBefore > 0;
        double estimatedEc = values.Number("concrete.modulus") ?? 4700 * Math.Sqrt(fc);
        double Ec = preloaded ? Needs.Number("concrete.modulus") : estimatedEc;
        ConcreteLaw law = values.Text("design.concrete_law") switch
        {
            "bs8110" => new Bs8110(CubeStrength()),
            "parabola-rectangle" => new ParabolaRectangle(fc),
            _ => new Hognestad(fc, Ec),
        };

        var plate = Plate();
        return new FlexureInput(section, new AciBlock(fc), plate, law)
        {
            Loading = loading,
            ConcreteModulus = preloaded ? Ec : null,
            Layout = Layout(plate),
            MismatchStrain = MismatchStrain(),
        };
    }

    public PlateEndInput PlateEnd()
    {
        // The loads may come from the design table, so the beam's own are not asked for.
        var reader = new BeamReader(values);
        var plated = reader.Beam();
        wanted.AddRange(reader.Needs.Missing.Where(key => !key.StartsWith("loads.", StringComparison.Ordinal)));

        var loading = AllLoads();
        if (!loading.AddsForce && !HasHeldLoad)
        {
            wanted.Add(values.Has("design.live_load_after") ? "design.live_load_after" : "loads");
        }

        double fc = Needs.Number("concrete.strength");
        var bonded = plated with { Loads = loading.Added, DebondLength = null };
        return new PlateEndInput(bonded, fc, loading.Earlier);
    }

    public ModesInput Modes()
    {
        var section = Section(withYield: true);
        var plate = Plate();
        double plateDepth = section.Outline.Depth + (values.Number("adhesive.thickness") ?? 0) + (plate.Thickness / 2);
        var peeling = values.Numbers("plate.peeling_stress") is [var min, var max] ? new PeelingBounds(min, max) : null;

        // The critical moduli need no loads, so incomplete ones stop the check only where peeling is to be judged.
        var loadReader = peeling is null ? new CheckReader(values) : this;
        var loading = loadReader.Loading();
        return new ModesInput(section, new Bs8110(CubeStrength()), plate, plateDepth)
        {
            PeelingStress = peeling,
            FactoredMoment = loadReader.Missing.Count == 0 ? loading?.FactoredMoment : null,
            MismatchStrain = MismatchStrain(),
        };
    }

    public ShearInput Shear(bool withYield = false)
    {
        var section = Section(withYield);
        var loading = Loading();
        double shearSpan = ShearSpan(loading);

        // A case that says nothing of shear may well have stirrups, so its bare concrete is not checked unasked.
        bool askedWithoutWrap = values.Has("stirrups") || values.Has("design.shear_span");
        return new ShearInput(section, Needs.Number("concrete.strength"), shearSpan)
        {
            Wrap = values.Has("wrap") || !askedWithoutWrap ? Wrap(section) : null,
            Stirrups = values.Has("stirrups") ? Stirrups() : null,
            Loading = loading,
            HasPlate = values.Has("plate"),
        };
    }

    public WebInput Web()
    {
        var shear = Shear(withYield: true);
        var concrete = new Concrete(Needs.Number("concrete.modulus"), Defaulted("concrete.poisson"))
        {
            TransverseModulus = values.Number("concrete.transverse_modulus"),
            ShearModulus = values.Number("concrete.shear_modulus"),
        };
        var laminate = new Laminate(
            Wrap(shear.Section),
            Needs.Number("wrap.transverse_modulus"),
            Needs.Number("wrap.shear_modulus"),
            Defaulted("wrap.poisson")
        );
        return new WebInput(shear, concrete, laminate) { HasTemperature = HasLoad("temperature") };
    }

    /// <summary>The loads, or null if the case gives no force or moment.</summary>
    public Loading? Loading()
    {
        var loading = AllLoads();
        return loading.HasForce ? loading with { Span = Needs.Number("beam.span") } : null;
    }

    /// <summary>Δε from prestress and temperature.</summary>
    private double MismatchStrain()
    {
        if (!HasHeldLoad)
        {
            return 0;
        }

        // The check needs the loads to be complete, but not the rest of the beam.
        var whatIsGiven = new BeamReader(values).Beam() with { Loads = beam.Loads() };
        return whatIsGiven.MismatchStrain;
    }

    public bool HasLoad(string type) => values.Entries("loads").Any(entry => values.Text(entry + ".type") == type);

    private Loading AllLoads()
    {
        // The live load after strengthening replaces the listed forces, but not temperature or prestress.
        double? after = values.Number("design.live_load_after");
        bool listIsUsed = after is null ? values.Has("loads") : HasHeldLoad;
        return new Loading(Defaulted("beam.span"), listIsUsed ? beam.Loads() : [])
        {
            Dead = values.Number("design.dead_load") ?? 0,
            LiveBefore = values.Number("design.live_load_before") ?? 0,
            LiveAfter = after,
        };
    }

    private double ShearSpan(Loading? loading)
    {
        // Pure bending has no shear force to divide by.
        bool followsFromLoads = !values.Has("design.shear_span") && loading is not null && loading.FactoredShear != 0;
        return followsFromLoads ? loading!.FactoredMoment / loading.FactoredShear : Needs.Number("design.shear_span");
    }

    // Such a key lacks a value only where its whole table does, and the table's other keys are then named.
    private double Defaulted(string key) => values.Number(key) ?? double.NaN;

    private double CubeStrength() => values.Number("concrete.cube_strength") ?? Needs.Number("concrete.strength") / 0.8;

    private ReinforcedSection Section(bool withYield)
    {
        var outline = beam.Outline();

        // With no entry at all, reading the first one names the keys that are missing.
        var entries = values.Entries("bars");
        List<SteelLayer> layers = [];
        foreach (string bars in entries.Count > 0 ? entries : ["bars.1"])
        {
            double area = Needs.Number(bars + ".area");
            double depth = Needs.Number(bars + ".depth");
            double fy = withYield ? Needs.Number(bars + ".yield_strength") : Defaulted(bars + ".yield_strength");
            layers.Add(new SteelLayer(area, depth, Defaulted(bars + ".modulus"), fy));
        }

        return new ReinforcedSection(outline, layers);
    }

    private SoffitPlate Plate() =>
        new(
            Needs.Number("plate.thickness"),
            Needs.Number("plate.width"),
            Needs.Number("plate.modulus"),
            values.Number("plate.yield_strength") ?? Needs.Number("plate.strength"),
            Yields: values.Has("plate.yield_strength")
        );

    private PlateLayout Layout(SoffitPlate plate)
    {
        double left = values.Number("plate.cutoff") ?? 0;
        var layout = new PlateLayout(left, values.Number("plate.right_cutoff") ?? left);
        double taper = values.Number("plate.taper_length") ?? 0;
        if (taper == 0)
        {
            return layout;
        }

        return layout with
        {
            TaperLength = taper,
            TipFraction = Needs.Number("plate.tip_thickness") / plate.Thickness,
        };
    }

    private Wrap Wrap(ReinforcedSection section)
    {
        var scheme = Needs.Text("wrap.scheme") switch
        {
            "sides" => WrapScheme.Sides,
            "u" => WrapScheme.U,
            "u-anchored" => WrapScheme.AnchoredU,
            _ => WrapScheme.Full,
        };
        double wholeWeb = section.Tension.Depth - (section.Outline.Flange?.Depth ?? 0);
        var sheet = new Wrap(
            scheme,
            Needs.Number("wrap.thickness"),
            values.Number("wrap.depth") ?? wholeWeb,
            Defaulted("wrap.angle"),
            Needs.Number("wrap.modulus"),
            Needs.Number("wrap.strength")
        );
        if (!values.Has("wrap.width") && !values.Has("wrap.spacing"))
        {
            return sheet;
        }

        return sheet with
        {
            Strips = new Strips(Needs.Number("wrap.width"), Needs.Number("wrap.spacing")),
        };
    }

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
