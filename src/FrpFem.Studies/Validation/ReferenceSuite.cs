using System.Text.Json;
using MathNet.Numerics;

namespace FrpFem.Studies.Validation;

/// <summary>Holds the left ends of example beams against validation/reference/.</summary>
internal static class ReferenceSuite
{
    private const string Source = "An independent high-order solver on a graded grid, converged to 0.01–0.05%";
    private const string ClosedFormSource = "An independent evaluation of the closed forms";

    private static readonly string[] Examples =
    [
        "cfrp-udl",
        "design-example",
        "gfrp-four-point",
        "tee-bearing",
        "cfrp-warm",
        "prestressed-strip",
        "steel-i-beam",
        "timber-end-moments",
    ];

    public static IEnumerable<Check> Run() => Examples.SelectMany(Checks);

    private static List<Check> Checks(string name)
    {
        using var document = JsonDocument.Parse(Suite.Text($"validation/{name}.json"));
        var options = new AnalysisOptions { End = BeamEnd.Left, SolveOtherEnd = false };
        var comparison = Comparison.Run(Suite.Example(name).Beam, Comparison.BuiltInModels, options);
        List<Check> checks = [.. FiniteElements(name, document.RootElement.GetProperty("fe"), comparison.Fe)];
        if (document.RootElement.TryGetProperty("models", out var models))
        {
            foreach (var model in models.EnumerateObject())
            {
                checks.AddRange(ClosedForm(name, model, comparison));
            }
        }

        return checks;
    }

    private static IEnumerable<Check> FiniteElements(string name, JsonElement expected, FeResult fe)
    {
        Check Near(string key, Estimate computed, double fraction) =>
            Check.Relative($"{name}: {key}", Source, expected.GetProperty(key).GetDouble(), computed.Value, fraction);

        yield return Near("peak_shear", fe.PeakShear, 0.002);
        yield return Near("peak_peel", fe.PeakPeel, 0.002);
        if (expected.TryGetProperty("concrete_stress", out _))
        {
            yield return Near("concrete_stress", fe.ConcreteStress, 0.002);
            yield return Near("added_moment", fe.AddedMoment, 0.02);
        }

        if (expected.TryGetProperty("corner_exponent", out var exponent))
        {
            yield return new($"{name}: corner_exponent", Source, exponent.GetDouble(), fe.CornerExponent, 0.002);
        }

        Check Along(string key, IReadOnlyList<double> computed)
        {
            double error = ProfileError(expected.GetProperty("profile"), key, fe.Profile.X, computed);
            return new($"{name}: {key} profile, largest error over peak", Source, 0.0, error, 0.01);
        }

        yield return Along("shear", fe.Profile.Shear);
        yield return Along("peel", fe.Profile.Peel);
        yield return Along("plate_stress", fe.Profile.PlateStress);
    }

    private static double ProfileError(
        JsonElement points,
        string key,
        IReadOnlyList<double> stations,
        IReadOnlyList<double> computed
    )
    {
        var curve = Interpolate.Linear(stations, computed);
        double largestError = 0;
        double peak = 0;
        foreach (var point in points.EnumerateArray())
        {
            double x = point.GetProperty("x").GetDouble();
            double value = point.GetProperty(key).GetDouble();
            largestError = Math.Max(largestError, Math.Abs(curve.Interpolate(x) - value));
            peak = Math.Max(peak, Math.Abs(value));
        }

        return largestError / peak;
    }

    private static IEnumerable<Check> ClosedForm(string name, JsonProperty expected, Comparison comparison)
    {
        var model = comparison.Models.FirstOrDefault(model => model.Name == expected.Name);
        (string Key, double? Computed)[] values =
        [
            ("peak_shear", model?.PeakShear),
            ("peak_peel", model?.PeakPeel),
            ("added_moment", model?.AddedMoment),
        ];
        foreach (var (key, computed) in values)
        {
            if (expected.Value.TryGetProperty(key, out var value) && value.ValueKind == JsonValueKind.Number)
            {
                string title = $"{name}: {expected.Name} {key}";
                yield return Check.Relative(title, ClosedFormSource, value.GetDouble(), computed, 0.001);
            }
        }
    }
}
