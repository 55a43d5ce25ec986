using FrpFem.Formats;
using FrpFem.Reports.Fracture;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>Writes a debonding study's report, its figures of G and of the onset, and their tables.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(DebondResult result, string folder, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        var file = CaseFile.Of(result.Fe.Section.Original);
        return Write(display => DebondOutcome.Of(result, file, display), folder, options);
    }
}
