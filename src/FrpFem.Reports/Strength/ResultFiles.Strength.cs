using FrpFem.Reports.Strength;
using FrpFem.Studies;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>Writes what <c>frpfem design</c> does: the hand calculations, their figures and results.json.</summary>
    /// <param name="result">The checks.</param>
    /// <param name="folder">The folder, which is made if need be.</param>
    /// <param name="options">How the report reads.</param>
    /// <returns>The warnings.</returns>
    public static IReadOnlyList<string> Write(StrengthChecks result, string folder, ReportOptions? options = null) =>
        Write(display => DesignOutcome.Of(result, display), folder, options);
}
