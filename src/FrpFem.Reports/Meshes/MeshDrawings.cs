using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;

namespace FrpFem.Reports.Meshes;

/// <summary>Draws a user's mesh with its groups.</summary>
internal static class MeshDrawings
{
    private const int CurvesDrawn = 10;

    private static readonly Stroke[] Strokes =
    [
        Stroke.Solid,
        Stroke.Dashed,
        Stroke.DashDot,
        Stroke.Dotted,
        Stroke.LongDash,
    ];

    public static IEnumerable<Figure> Of(MeshSummary summary)
    {
        var mesh = summary.Imported.Mesh;
        var whole = summary.Bounds;
        yield return new("mesh", "The mesh and its groups.", Picture(mesh, Margined(whole)));

        // A graded mesh's small cells cannot be seen in the whole.
        var smallest = mesh.Map(summary.SmallestCell);
        double half = 30 * Math.Sqrt(smallest.Area);
        if (half < Math.Max(whole.Width, whole.Height) / 10)
        {
            var at = smallest.At(default);
            var window = new Box(at.X - half, at.Y - (0.6 * half), at.X + half, at.Y + (0.6 * half));
            yield return new("mesh-detail", "The mesh around its smallest cell.", Picture(mesh, window));
        }
    }

    public static Box Margined(Box box)
    {
        double margin = 0.03 * Math.Max(box.Width, box.Height);
        return new(box.Left - margin, box.Bottom - margin, box.Right + margin, box.Top + margin);
    }

    private static PatchPlot Picture(Mesh mesh, Box window)
    {
        var names = new string?[mesh.Cells.Length];
        List<Series> curves = [];
        foreach (var group in mesh.Groups)
        {
            foreach (int cell in group.Cells)
            {
                names[cell] = names[cell] is null ? group.Name : $"{names[cell]} + {group.Name}";
            }

            var nodes = group.Sides.SelectMany(mesh.NodesOf).Concat(group.Nodes);
            bool isInView = nodes.Any(node => Box.Empty.With(mesh.Nodes[node]).Meets(window));
            if (isInView && curves.Count < CurvesDrawn)
            {
                curves.Add(Curve(mesh, group, curves.Count));
            }
        }

        var cells = MeshPicture.Of(mesh, window, at => at, "x (mm)", "y (mm)", cell => names[cell] ?? "no group");
        return cells with { Series = curves };
    }

    // Sides that follow one another are joined, so that dashes show.
    private static Series Curve(Mesh mesh, Group group, int index)
    {
        List<Point> points = [.. group.Nodes.Select(node => mesh.Nodes[node])];
        foreach (var side in group.Sides)
        {
            List<Point> along = [.. mesh.NodesOf(side).Select(node => mesh.Nodes[node])];
            if (points.Count > 0 && points[^1] == along[^1])
            {
                along.Reverse();
            }

            if (points.Count > 0 && points[^1] != along[0])
            {
                points.Add(new(double.NaN, double.NaN));
            }

            points.AddRange(along);
        }

        bool isCurve = group.Sides.Length > 0;
        return new(group.Name, [.. points.Select(at => at.X)], [.. points.Select(at => at.Y)])
        {
            Colour = index + 1,
            Stroke = isCurve ? Strokes[index % Strokes.Length] : Stroke.None,
            Marker = isCurve ? Marker.None : Marker.Circle,
            Weight = 1.5,
        };
    }
}
