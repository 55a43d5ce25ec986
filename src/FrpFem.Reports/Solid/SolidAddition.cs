using FrpFem.Formats.Fields;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Solid;

/// <summary>What the solid adds to a beam's solution or comparison.</summary>
internal static class SolidAddition
{
    public static Addition Of(
        SolidResult solid,
        FeResult fe,
        IReadOnlyList<ModelResult> models,
        string title,
        Display display
    )
    {
        var report = new SolidReport(solid, fe, models, display);
        IEnumerable<Block> Blocks() => [report.Peaks(), .. new SolidFigures(solid, fe, display).All()];
        return new(json => json["solid"] = SolidResults.Of(solid), Blocks)
        {
            Finding = report.Finding,
            Assumptions = report.Assumptions(),
            Files = () => SolidFiles.Of(solid, title),
            Warnings = solid.Warnings,
            Passed = solid.Converged,
        };
    }
}
