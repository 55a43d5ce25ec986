using FrpFem.Formats.Output;
using FrpFem.Verification;

namespace FrpFem.Studies.Validation;

/// <summary>The JSON of `frpfem validate`.</summary>
internal static class ValidationResults
{
    public static JsonMap Of(ValidationStudy study) =>
        new()
        {
            ["input"] = new JsonMap { ["suites"] = study.Suites.Select(suite => suite.Name) },
            ["passed"] = study.Count(CheckStatus.Pass),
            ["failed"] = study.Count(CheckStatus.Fail),
            ["checks"] = study.Checks.Select(Of),
        };

    public static JsonMap Of(ErrorBarStudy study) =>
        new()
        {
            ["input"] = new JsonMap { ["random"] = study.Beams.Count, ["seed"] = study.Seed },
            ["peaks"] = study.Peaks,
            ["covered_peaks"] = study.CoveredPeaks,
            ["median_uncertainty"] = study.MedianUncertainty,
            ["beams"] = study.Beams.Select(Of),
        };

    private static JsonMap Of(ValidationCheck check) =>
        new()
        {
            ["suite"] = check.Suite,
            ["name"] = check.Name,
            ["source"] = check.Source,
            ["expected"] = (object?)check.Expected ?? check.ExpectedWord,
            ["computed"] = (object?)check.Computed ?? check.ComputedWord,
            ["tolerance"] = check.Tolerance,
            ["status"] = check.StatusName,
        };

    private static JsonMap Of(Coverage beam) =>
        new()
        {
            ["peak_shear"] = Of(beam.PeakShear),
            ["peak_peel"] = Of(beam.PeakPeel),
            ["concrete_stress"] = Of(beam.ConcreteStress),
            ["added_moment"] = Of(beam.AddedMoment),
            ["profile_error"] = beam.ProfileError,
        };

    private static JsonMap Of(Trial trial) =>
        new()
        {
            ["estimate"] = trial.Estimate,
            ["finer"] = trial.Truth,
            ["scale"] = trial.Scale,
        };
}
