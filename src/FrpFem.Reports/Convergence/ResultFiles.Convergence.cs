using FrpFem.Reports.Convergence;
using FrpFem.Studies;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>Writes what <c>frpfem converge</c> writes for a beam.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(RefinementStudy result, string folder, ReportOptions? options = null) =>
        Write(display => ConvergeOutcome.Of(CaseOf(result.Reference, options), result, display), folder, options);

    /// <summary>Writes what <c>frpfem converge</c> writes for a general problem.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(ProblemStudy result, string folder, ReportOptions? options = null) =>
        Write(display => ConvergeOutcome.Of(result, display), folder, options);

    /// <summary>Writes what <c>frpfem gci</c> writes.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(GciStudy result, string folder, ReportOptions? options = null) =>
        Write(_ => GciOutcome.Of(result, options?.Title ?? result.Title), folder, options);
}
