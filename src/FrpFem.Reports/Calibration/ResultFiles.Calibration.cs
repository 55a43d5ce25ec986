using FrpFem.Reports.Calibration;
using FrpFem.Studies;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>Writes the fit's report, figures, JSON and beams, as <c>frpfem validate --fit --out</c> does.</summary>
    public static IReadOnlyList<string> Write(CalibrationStudy study, string folder, ReportOptions? options = null) =>
        Write(_ => CalibrationOutcome.Of(study), folder, options);
}
