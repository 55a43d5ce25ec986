using FrpFem.Formats.Fields;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Studies;

namespace FrpFem.Reports.Meshes;

/// <summary>A general problem's solution, ready to show.</summary>
internal static class ProblemOutcome
{
    public static Outcome Of(ProblemResult result, Display display)
    {
        var file = result.File;
        var solved = result.Solved;
        return new("solve", file.Values, ProblemResults.Of(solved), () => ProblemReport.Of(file.Title, solved, display))
        {
            Files = () => [ProblemResults.Probes(solved), .. FieldFiles.Of(solved, file.Title, file.Values)],
            Warnings = file.Warnings,
        };
    }
}
