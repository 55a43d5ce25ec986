using System.Globalization;
using System.Text.Json.Nodes;
using FrpFem.Fracture;

namespace FrpFem.Studies.Validation;

/// <summary>Holds G, H, the onset of debonding and cracked beams against theory and validation/fracture/.</summary>
internal static class FractureSuite
{
    private const string Reference = "An independent high-order solver on a graded grid";
    private const string FreeFem = "FreeFEM with P2 triangles: validation/fracture/onset.py";

    private const string MissesItsDefinition =
        "At that solver's load factor and length, its own plate force gives too little shear to meet the stress "
        + "condition. FreeFEM agrees with our value. See docs/fracture.md.";

    private static readonly AnalysisOptions LeftEnd = new() { End = BeamEnd.Left, SolveOtherEnd = false };

    public static IEnumerable<Check> Run()
    {
        Func<IEnumerable<Check>>[] parts =
        [
            EdgeCracks,
            LongDebond,
            () => Debonds("cfrp-udl"),
            () => Debonds("gfrp-four-point"),
            CrackedBeam,
        ];
        return parts.SelectMany(part => part());
    }

    private static IEnumerable<Check> EdgeCracks()
    {
        const string Source = "The handbook polynomial for an edge crack in a strip under tension";
        double[] lengths = [0.3, 0.5];
        foreach (double a in lengths)
        {
            // K = F·σ·√(π·a) = √(E·G), with the strip's width as the unit of length.
            double F = 1.12 - (0.231 * a) + (10.55 * a * a) - (21.72 * Math.Pow(a, 3)) + (30.39 * Math.Pow(a, 4));
            double G = F * F * Math.PI * a / EdgeCrackedStrip.Modulus;
            string name = Invariant($"An edge crack through {a} of a strip: G (N/mm)");
            yield return Check.Relative(name, Source, G, EdgeCrackedStrip.ReleaseRate(a), 0.005);
        }
    }

    private static IEnumerable<Check> LongDebond()
    {
        const string Source = "Beam theory: G = M²/(2·bp)·(1/EI − 1/EI′)";
        const double Moment = 20e6;
        const double ByBeamTheory = 0.0088567;
        var beam = Suite.Example("cfrp-udl").Beam with { Loads = [new EndMoments(Moment, Moment)], DebondLength = 600 };
        var debond = FeResult.Solve(beam, LeftEnd).Debond!;
        const string Name = "A long debond under pure bending: G";
        yield return Check.Relative($"{Name} (N/mm)", Source, ByBeamTheory, debond.Rate.Value, 0.001);
        yield return Check.Relative($"{Name} from the energy", Source, ByBeamTheory, debond.RateFromEnergy, 0.001);
    }

    private static IEnumerable<Check> Debonds(string name)
    {
        var expected = Read($"{name}-debond");
        var beam = Suite.Example(name).Beam;
        foreach (var rate in expected["release_rate"]!.AsObject())
        {
            double length = double.Parse(rate.Key, CultureInfo.InvariantCulture);
            var debond = ReleaseRate.Solve(new(beam, BeamEnd.Left), length, LeftEnd, CancellationToken.None);
            string title = $"{name}: G of a debond {rate.Key} mm long (N/mm)";
            yield return Check.Relative(title, Reference, (double)rate.Value!, debond.Rate.Value, 0.005);
        }

        var given = expected["interface"]!;
        var strength = new BondInterface(
            (double)given["tensile_strength"]!,
            (double)given["shear_strength"]!,
            (double)given["toughness"]!
        );
        var result = DebondResult.Solve(beam with { Interface = strength }, [], LeftEnd);
        Check Near(JsonNode values, string source, string key, Estimate? computed, double fraction) =>
            Check.Relative($"{name}: {key}", source, (double)values[key]!, computed?.Value, fraction);

        var byFreeFem = Read("onset-by-freefem")[name]!;
        yield return Near(expected, Reference, "corner_intensity", result.Fe.CornerIntensity, 0.01);
        yield return Near(byFreeFem, FreeFem, "load_factor", result.Onset?.LoadFactor, 0.005);
        yield return Near(byFreeFem, FreeFem, "onset_length", result.Onset?.Length, 0.02);
        yield return Near(expected, Reference, "load_factor", result.Onset?.LoadFactor, 0.01) with
        {
            Name = $"{name}: load_factor, against the high-order solver",
            KnownDifference = MissesItsDefinition,
        };
    }

    private static IEnumerable<Check> CrackedBeam()
    {
        const string Name = "cracked-beam";
        var expected = Read(Name)["fe"]!;
        var fe = FeResult.Solve(Suite.Example(Name).Beam, LeftEnd);
        Check Near(string place, JsonNode values, string key, Estimate computed) =>
            Check.Relative($"{Name}, {place}: {key}", Reference, (double)values[key]!, computed.Value, 0.01);

        yield return Near("plate end", expected, "peak_shear", fe.PeakShear);
        yield return Near("plate end", expected, "peak_peel", fe.PeakPeel);
        foreach (var (index, crack) in fe.Cracks.Index())
        {
            string place = Invariant($"crack {index + 1}");
            var values = expected["cracks"]![index]!;
            yield return Near(place, values, "peak_shear", crack.PeakShear);
            yield return Near(place, values, "peak_peel", crack.PeakPeel);
            yield return Near(place, values, "plate_stress", crack.PlateStress);
        }
    }

    private static JsonNode Read(string name) => JsonNode.Parse(Suite.Text($"validation/{name}.json"))!;
}
