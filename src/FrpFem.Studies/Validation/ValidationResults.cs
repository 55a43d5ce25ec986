using FrpFem.Formats.Output;
using FrpFem.Verification;

namespace FrpFem.Studies.Validation;

/// <summary>The JSON of `frpfem validate`.</summary>
internal static class ValidationResults
{
    public static JsonMap Of(IReadOnlyList<(Suite Suite, List<Check> Checks)> suites) =>
        new()
        {
            ["input"] = new JsonMap { ["suites"] = suites.Select(suite => suite.Suite.Name) },
            ["passed"] = suites.Sum(suite => suite.Checks.Count(check => check.Agrees)),
            ["failed"] = suites.Sum(suite => suite.Checks.Count(check => check.Failed)),
            ["checks"] = suites.SelectMany(suite =>
                suite.Checks.Select(check => new JsonMap
                {
                    ["suite"] = suite.Suite.Name,
                    ["name"] = check.Name,
                    ["source"] = check.Source,
                    ["expected"] = check.Expected,
                    ["computed"] = check.Computed,
                    ["tolerance"] = check.Tolerance,
                    ["status"] = check.Status,
                })
            ),
        };

    public static JsonMap Of(IReadOnlyList<Coverage> beams, int seed) =>
        new()
        {
            ["input"] = new JsonMap { ["random"] = beams.Count, ["seed"] = seed },
            ["beams"] = beams.Select(beam => new JsonMap
            {
                ["peak_shear"] = Of(beam.PeakShear),
                ["peak_peel"] = Of(beam.PeakPeel),
                ["concrete_stress"] = Of(beam.ConcreteStress),
                ["added_moment"] = Of(beam.AddedMoment),
                ["profile_error"] = beam.ProfileError,
            }),
        };

    private static JsonMap Of(Trial trial) => new() { ["estimate"] = trial.Estimate, ["finer"] = trial.Truth };
}
