using FrpFem.Formats.Output;

namespace FrpFem.Formats.Results;

/// <summary>The JSON form of a mesh's description.</summary>
internal static class MeshResults
{
    public static JsonMap Of(MeshSummary summary)
    {
        var imported = summary.Imported;
        var box = summary.Bounds;
        var elements = new JsonMap();
        foreach (var (name, count) in summary.Elements)
        {
            elements[name] = count;
        }

        return new()
        {
            ["input"] = new JsonMap { ["mesh"] = imported.Source },
            ["msh_format"] = imported.Format,
            ["nodes"] = summary.Nodes,
            ["unused_nodes"] = imported.UnusedNodes,
            ["cells"] = summary.Cells,
            ["clockwise_cells"] = imported.ClockwiseCells,
            ["ungrouped_cells"] = summary.Ungrouped,
            ["elements"] = elements,
            ["area"] = summary.Area,
            ["bounds"] = new JsonMap { ["x"] = new[] { box.Left, box.Right }, ["y"] = new[] { box.Bottom, box.Top } },
            ["smallest_angle"] = summary.SmallestAngle,
            ["jacobian_ratio"] = summary.JacobianRatio,
            ["groups"] = summary.GroupNames,
            ["group_details"] = summary.Groups.Select(group => new JsonMap
            {
                ["name"] = group.Name,
                ["dimension"] = group.Label.Dimension,
                ["number"] = group.Label.Number,
                ["members"] = group.Members,
                ["measure"] = group.Measure,
            }),
        };
    }
}
