using FrpFem.Reports.Sensitivity;
using FrpFem.Studies;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>Writes a sensitivity study's report, its tornado chart and its table.</summary>
    /// <exception cref="InputException">The folder cannot be written to.</exception>
    public static IReadOnlyList<string> Write(SensitivityStudy study, string folder, ReportOptions? options = null) =>
        Write(display => SensitivityOutcome.Of(study, display), folder, options);
}
