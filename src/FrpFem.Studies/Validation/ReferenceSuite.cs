using System.Text.Json;
using FrpFem.Formats.Results;
using FrpFem.Verification;

namespace FrpFem.Studies.Validation;

/// <summary>Holds four example beams against validation/reference/.</summary>
internal static class ReferenceSuite
{
    private const string Source = "An independent order-6 solver on a graded grid, converged to about 0.01%";

    public static IEnumerable<Check> Run() =>
        ((string[])["cfrp-udl", "design-example", "gfrp-four-point", "tee-bearing"]).SelectMany(Checks);

    private static List<Check> Checks(string name)
    {
        using var document = JsonDocument.Parse(Suite.Text($"validation/{name}.json"));
        var expected = document.RootElement.GetProperty("fe");
        var comparison = Comparison.Run(Suite.Example(name).Beam, Comparison.BuiltInModels);
        var fe = comparison.Fe;
        double Number(string key) => expected.GetProperty(key).GetDouble();
        Check Near(string key, Estimate computed, double fraction) =>
            Check.Relative($"{name}: {key}", Source, Number(key), computed.Value, fraction);

        Check Profile(string key, IReadOnlyList<double> computed)
        {
            var points = expected
                .GetProperty("profile")
                .EnumerateArray()
                .Select(point => (X: point.GetProperty("x").GetDouble(), Y: point.GetProperty(key).GetDouble()))
                .ToList();
            var curve = MathNet.Numerics.Interpolate.Linear(fe.Profile.X, computed);
            double error =
                points.Where(point => point.X >= 1).Max(point => Math.Abs(curve.Interpolate(point.X) - point.Y))
                / points.Max(point => Math.Abs(point.Y));
            return new($"{name}: {key} profile, largest error over peak", Source, 0.0, error, 0.01);
        }

        return
        [
            Near("peak_shear", fe.PeakShear, 0.002),
            Near("peak_peel", fe.PeakPeel, 0.002),
            Near("concrete_stress", fe.ConcreteStress, 0.002),
            Near("added_moment", fe.AddedMoment, 0.02),
            new($"{name}: corner_exponent", Source, Number("corner_exponent"), fe.CornerExponent, 0.002),
            Profile("shear", fe.Profile.Shear),
            Profile("peel", fe.Profile.Peel),
            Profile("plate_stress", fe.Profile.PlateStress),
            .. document
                .RootElement.GetProperty("models")
                .EnumerateObject()
                .SelectMany(model => ClosedForm(name, model, comparison)),
        ];
    }

    private static IEnumerable<Check> ClosedForm(string name, JsonProperty expected, Comparison comparison)
    {
        var computed = comparison
            .Models.Where(model => model.Name == expected.Name)
            .Select(PlateEndResults.Model)
            .FirstOrDefault();
        return expected
            .Value.EnumerateObject()
            .Where(value => value.Value.ValueKind == JsonValueKind.Number)
            .Select(value =>
                Check.Relative(
                    $"{name}: {expected.Name} {value.Name}",
                    "An independent evaluation of the closed forms",
                    value.Value.GetDouble(),
                    computed?.GetValueOrDefault(value.Name) as double?,
                    0.001
                )
            );
    }
}
