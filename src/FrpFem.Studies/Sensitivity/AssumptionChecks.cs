using FrpFem.Formats;
using FrpFem.Solid;

namespace FrpFem.Studies.Sensitivity;

/// <summary>Changes the model's assumptions one at a time, and takes the ratio that each makes.</summary>
internal sealed class AssumptionChecks
{
    private const double Warming = 20;

    private readonly Beam beam;
    private readonly Variants variants;

    public AssumptionChecks(CaseFile file, Variants variants, SolidResult? solid)
    {
        beam = file.Beam;
        this.variants = variants;
        WeighOrthotropy(file);
        WeighSupports();
        WeighFillet();
        WeighWarming();
        WeighWidth(solid);
    }

    public List<AssumptionEffect> Effects { get; } = [];

    /// <summary>The others, each with the reason.</summary>
    public OrderedDictionary<string, string> NotWeighed { get; } = [];

    private void WeighOrthotropy(CaseFile file)
    {
        if (TypicalFrp.ReasonAgainst(file) is { } reason)
        {
            NotWeighed["orthotropy"] = reason;
            return;
        }

        bool steel = TypicalFrp.LooksLikeSteel(beam.Plate);
        string change = steel ? "FRP orthotropy, if not steel" : "typical FRP orthotropy";
        Weigh("orthotropy", change, TypicalFrp.AppliedTo(beam), plausible: !steel);
    }

    private void WeighSupports()
    {
        if (beam.Bearing is not null)
        {
            Weigh("shear_flow", "shear flow, not bearings", beam with { Bearing = null });
            return;
        }

        // The bearing reaches at most halfway from the support's centre to the adhesive.
        double clear = Math.Min(beam.Plate.Cutoff, beam.RightCutoff) - beam.Adhesive.Fillet;
        var bearing = new Bearing(Width: Math.Min(beam.Depth / 4, clear), Overhang: beam.Depth / 4);
        Weigh("bearings", "bearings, not shear flow", beam with { Bearing = bearing });
    }

    private void WeighFillet()
    {
        if (beam.Adhesive.Fillet > 0)
        {
            var square = beam.Adhesive with { Fillet = 0 };
            Weigh("square_end", "a square end, not a fillet", beam with { Adhesive = square });
            return;
        }

        var filleted = beam.Adhesive with { Fillet = beam.Adhesive.Thickness + beam.Plate.EndThickness };
        Weigh("fillet", "a 45° fillet", beam with { Adhesive = filleted });
    }

    private void WeighWarming()
    {
        if (beam.Concrete.Expansion is null || beam.Adhesive.Expansion is null || beam.Plate.Expansion is null)
        {
            NotWeighed["warming"] = $"it needs the expansion of the {beam.HostName}, the adhesive and the plate.";
            return;
        }

        var warmer = beam with { Loads = [.. beam.Loads, new TemperatureLoad(Warming)] };
        Weigh("warming", Invariant($"{Warming} K of warming"), warmer);
    }

    private void WeighWidth(SolidResult? solid)
    {
        if (solid is null)
        {
            bool isPossible = !SolidLimits.Refusals(beam).Any();
            NotWeighed["width"] = isPossible ? "it needs --solid." : "the solid cannot model this beam.";
            return;
        }

        void Add(string name, string change, Func<SolidPeak, Estimate> measure)
        {
            var peaks = new PeakPair(measure(solid.PeakShear).Value, measure(solid.PeakPeel).Value);
            Effects.Add(new(name, change, peaks.Over(variants.Peaks)));
        }

        Add("width", "the width, anywhere across it", peak => peak.Largest);
        Add("width_centre", "the width, on its centre line", peak => peak.Centre);
        Add("width_mean", "the width, on average", peak => peak.Mean);
    }

    private void Weigh(string name, string change, Beam changed, bool plausible = true)
    {
        try
        {
            Effects.Add(new(name, change, variants.RatioOf(changed)) { IsPlausible = plausible });
        }
        catch (InputException error)
        {
            NotWeighed[name] = $"this beam cannot be changed so. {error.Problems[0]}";
        }
    }
}
