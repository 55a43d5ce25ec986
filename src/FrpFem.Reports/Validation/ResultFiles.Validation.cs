using FrpFem.Reports.Validation;
using FrpFem.Studies;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>Writes the benchmarks' report and JSON, as <c>frpfem validate --out</c> does.</summary>
    public static IReadOnlyList<string> Write(ValidationStudy study, string folder, ReportOptions? options = null) =>
        Write(_ => ValidationOutcome.Of(study), folder, options);

    /// <summary>Writes the error bars' report and JSON, as <c>frpfem validate --random --out</c> does.</summary>
    public static IReadOnlyList<string> Write(ErrorBarStudy study, string folder, ReportOptions? options = null) =>
        Write(_ => ErrorBarOutcome.Of(study), folder, options);
}
