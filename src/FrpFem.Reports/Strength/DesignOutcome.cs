using FrpFem.Reports.Documents;
using FrpFem.Studies;

namespace FrpFem.Reports.Strength;

internal static class DesignOutcome
{
    public static Outcome Of(StrengthChecks checks, Display display)
    {
        List<string> warnings = [.. checks.File.Warnings, .. checks.Warnings];
        if (checks.NoneRan && checks.Skipped.All(check => check.Reason is null))
        {
            warnings.Add("no strength check ran, because each lacks keys.");
        }

        return new Outcome("design", checks.File.Values, DesignJson.Of(checks), () => DesignReport.Of(checks, display))
        {
            Warnings = warnings,
            Passed = checks.Passed != false,
        };
    }
}
