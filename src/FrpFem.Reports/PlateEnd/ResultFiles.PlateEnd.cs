using FrpFem.Formats;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>
    /// Writes what <c>frpfem solve</c> writes for a beam, with the field files and the CalculiX deck.
    /// </summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(FeResult result, string folder, ReportOptions? options = null) =>
        Write(display => SolveOutcome.Of(CaseOf(result, options), result, display), folder, options);

    /// <summary>Writes what <c>frpfem compare</c> writes.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(Comparison result, string folder, ReportOptions? options = null) =>
        Write(display => CompareOutcome.Of(CaseOf(result.Fe, options), result, null, display), folder, options);

    private static CaseFile CaseOf(FeResult fe, ReportOptions? options) =>
        CaseFile.Of(fe.Section.Original, options?.Title);
}
