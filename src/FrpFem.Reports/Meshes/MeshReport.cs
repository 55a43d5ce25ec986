using FrpFem.Fem.Meshes;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Meshes;

/// <summary>A mesh's sizes, quality and groups, with its drawings.</summary>
internal static class MeshReport
{
    public static Report Of(MeshSummary summary)
    {
        var imported = summary.Imported;
        List<Block> blocks = [Facts(summary)];
        if (summary.Groups.Count > 0)
        {
            blocks.Add(Groups(summary));
        }

        if (imported.WhyUngrouped is { } why)
        {
            blocks.Add(new Paragraph(why));
        }
        else if (summary.Ungrouped > 0)
        {
            string text = Invariant(
                $"{summary.Ungrouped:N0} cells are in no group, so they cannot be given a material."
            );
            blocks.Add(new Paragraph(text, Alert: true));
        }

        blocks.AddRange(MeshDrawings.Of(summary));
        string finding =
            imported.Warnings.Count > 0
                ? "The mesh can be solved, but see the warnings."
                : "The mesh is sound: it is one connected body, and no cell is tangled.";
        return new(Path.GetFileName(imported.Source), finding, blocks);
    }

    private static Table Facts(MeshSummary summary)
    {
        var imported = summary.Imported;
        var box = summary.Bounds;
        string nodes = Invariant($"{summary.Nodes:N0}");
        string cells = string.Join(", ", summary.Elements.Select(kind => Invariant($"{kind.Value:N0} {kind.Key}")));
        string sharpest = imported.DescribeCell(summary.SharpestCell);
        List<string[]> rows =
        [
            ["Format", "MSH " + imported.Format],
            ["Nodes", nodes + Note(imported.UnusedNodes, "more that no cell uses are left out")],
            ["Cells", cells + Note(imported.ClockwiseCells, "clockwise ones are renumbered")],
            [
                "Extent (mm)",
                Invariant($"x from {box.Left:G6} to {box.Right:G6}, y from {box.Bottom:G6} to {box.Top:G6}"),
            ],
            ["Area (mm²)", Display.Digits(summary.Area, 7)],
            ["Sides (mm)", $"{Display.Digits(summary.ShortestSide, 3)} to {Display.Digits(summary.LongestSide, 3)}"],
            ["Smallest angle", Invariant($"{summary.SmallestAngle:G3}°, in {sharpest}")],
            ["Jacobian ratio", Distortion(summary)],
        ];
        return new("Mesh", [new("Property", false), new("Value", false)], rows);
    }

    private static string Note(int count, string text) => count > 0 ? Invariant($"; {count:N0} {text}") : "";

    private static string Distortion(MeshSummary summary)
    {
        string worst = summary.Imported.DescribeCell(summary.MostDistortedCell);
        return summary.JacobianRatio > 0.9995
            ? "1: no cell is distorted"
            : Invariant($"{summary.JacobianRatio:G3} at worst (1 is undistorted), in {worst}");
    }

    private static Table Groups(MeshSummary summary)
    {
        List<string[]> rows = [];
        foreach (var group in summary.Groups)
        {
            var label = group.Label;
            string unit = label.Dimension == GroupLabel.Surfaces ? "mm²" : "mm";
            string size = group.Measure is null ? "" : $"{Display.Digits(group.Measure, 6)} {unit}";
            rows.Add([group.Name, label.Kind, Invariant($"{label.Number}"), Invariant($"{group.Members:N0}"), size]);
        }

        return new(
            "Groups",
            [new("Name", false), new("Kind", false), new("Number"), new("Members"), new("Size")],
            rows
        );
    }
}
