using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Meshes;

/// <summary>A mesh's description, ready to show.</summary>
internal static class MeshOutcome
{
    public static Outcome Of(MeshSummary summary) =>
        new("mesh", null, MeshResults.Of(summary), () => MeshReport.Of(summary))
        {
            Warnings = summary.Imported.Warnings,
        };
}
