using FrpFem.Formats.Fields;
using FrpFem.Reports.Meshes;
using FrpFem.Studies;

namespace FrpFem.Reports;

public static partial class ResultFiles
{
    /// <summary>Writes a mesh's description and its drawings.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static IReadOnlyList<string> Write(MeshSummary result, string folder, ReportOptions? options = null) =>
        Write(_ => MeshOutcome.Of(result), folder, options);

    /// <summary>Writes a general problem's report, probes, contour plots, field files and deck.</summary>
    /// <exception cref="InputException">
    /// The folder cannot be written, or the results would replace the mesh.
    /// </exception>
    public static IReadOnlyList<string> Write(ProblemResult result, string folder, ReportOptions? options = null)
    {
        FieldFiles.RequireKept(result.File.Mesh.Source, folder);
        return Write(display => ProblemOutcome.Of(result, display), folder, options);
    }
}
