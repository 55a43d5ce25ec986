using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>
    /// Writes what <c>frpfem solve --solid</c> writes. Plane stress is solved to set beside the solid.
    /// </summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(SolidResult result, string folder, ReportOptions? options = null)
    {
        var beam = result.Section.Original;
        var fe = FeResult.Solve(beam, new() { End = result.End });
        var file = CaseFile.Of(beam, options?.Title);
        return Write(display => SolveOutcome.Of(file, fe, display, result), folder, options);
    }

    /// <summary>Writes what <c>frpfem compare --solid</c> writes.</summary>
    /// <exception cref="ArgumentException">The two results are not of the same end of the same beam.</exception>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(
        Comparison result,
        SolidResult solid,
        string folder,
        ReportOptions? options = null
    )
    {
        static string Text(CutoffSection section) => CaseWriter.ToToml(CaseFile.Of(section.Original).Values);
        if (solid.End != result.Fe.End || Text(solid.Section) != Text(result.Section))
        {
            throw new ArgumentException("The solid must be of the comparison's own beam and end.", nameof(solid));
        }

        var file = CaseFile.Of(result.Section.Original, options?.Title);
        return Write(display => CompareOutcome.Of(file, result, null, display, solid), folder, options);
    }
}
