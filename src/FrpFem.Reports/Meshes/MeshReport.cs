using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;

namespace FrpFem.Reports.Meshes;

internal static class MeshReport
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

    public static Report Of(MeshSummary summary)
    {
        var imported = summary.Imported;
        string finding =
            imported.Warnings.Count > 0
                ? "The mesh can be solved, but see the warnings."
                : "The mesh is sound: it is one connected body, and no cell is tangled.";
        return new(
            Path.GetFileName(imported.Source),
            finding,
            [
                Facts(summary),
                summary.Groups.Count > 0 ? Groups(summary) : new Paragraph(imported.GroupList),
                .. summary.Groups.Count > 0 && summary.Ungrouped > 0
                    ?
                    [
                        new Paragraph(
                            Invariant(
                                $"{summary.Ungrouped:N0} cells are in no group, so they cannot be given a material."
                            ),
                            Alert: true
                        ),
                    ]
                    : (Block[])[],
                new Figure("mesh", "The mesh and its groups.", Picture(imported.Mesh, Margined(summary.Bounds))),
                .. Detail(summary),
            ]
        );
    }

    public static Box Margined(Box box)
    {
        double margin = 0.03 * Math.Max(box.Width, box.Height);
        return new(box.Left - margin, box.Bottom - margin, box.Right + margin, box.Top + margin);
    }

    private static Table Facts(MeshSummary summary)
    {
        var (imported, box) = (summary.Imported, summary.Bounds);
        static string Note(int count, string text) => count > 0 ? Invariant($"; {count:N0} {text}") : "";
        return new(
            "Mesh",
            [new("Property", false), new("Value", false)],
            [
                ["Format", "MSH " + imported.Format],
                [
                    "Nodes",
                    Invariant($"{imported.Mesh.Nodes.Length:N0}")
                        + Note(imported.UnusedNodes, "more that no cell uses are left out"),
                ],
                [
                    "Cells",
                    string.Join(", ", summary.Elements.Select(kind => Invariant($"{kind.Value:N0} {kind.Key}")))
                        + Note(imported.ClockwiseCells, "clockwise ones are renumbered"),
                ],
                [
                    "Extent (mm)",
                    Invariant($"x from {box.Left:G6} to {box.Right:G6}, y from {box.Bottom:G6} to {box.Top:G6}"),
                ],
                ["Area (mm²)", Display.Digits(summary.Area, 7)],
                [
                    "Sides (mm)",
                    $"{Display.Digits(summary.ShortestSide, 3)} to {Display.Digits(summary.LongestSide, 3)}",
                ],
                [
                    "Smallest angle",
                    Invariant($"{summary.Sharpest.Degrees:G3}°, in {imported.DescribeCell(summary.Sharpest.Cell)}"),
                ],
                [
                    "Jacobian ratio",
                    summary.MostDistorted.Ratio > 0.9995
                        ? "1: no cell is distorted"
                        : Invariant(
                            $"{summary.MostDistorted.Ratio:G3} at worst (1 is undistorted), in {imported.DescribeCell(summary.MostDistorted.Cell)}"
                        ),
                ],
            ]
        );
    }

    private static Table Groups(MeshSummary summary) =>
        new(
            "Groups",
            [new("Name", false), new("Kind", false), new("Number"), new("Members"), new("Size")],
            [
                .. summary.Groups.Select(
                    IReadOnlyList<string> (group) =>
                        [
                            group.Name,
                            group.Label.Kind,
                            Invariant($"{group.Label.Number}"),
                            Invariant($"{group.Members:N0}"),
                            group.Measure is null
                                ? ""
                                : $"{Display.Digits(group.Measure, 6)} {(group.Label.Dimension == 2 ? "mm²" : "mm")}",
                        ]
                ),
            ]
        );

    // A graded mesh's small cells cannot be seen in the whole.
    private static IEnumerable<Figure> Detail(MeshSummary summary)
    {
        var (mesh, whole) = (summary.Imported.Mesh, summary.Bounds);
        var map = mesh.Map(summary.SmallestCell);
        double half = 30 * Math.Sqrt(map.Area);
        if (half < Math.Max(whole.Width, whole.Height) / 10)
        {
            var (x, y) = map.At(default);
            yield return new(
                "mesh-detail",
                "The mesh around its smallest cell.",
                Picture(mesh, new(x - half, y - (0.6 * half), x + half, y + (0.6 * half)))
            );
        }
    }

    private static PatchPlot Picture(Mesh mesh, Box window)
    {
        var names = mesh
            .Groups.SelectMany(group => group.Cells.Select(cell => (cell, group.Name)))
            .ToLookup(pair => pair.cell, pair => pair.Name);
        var shown = mesh.Groups.Where(group =>
            group
                .Sides.SelectMany(mesh.NodesOf)
                .Concat(group.Nodes)
                .Any(node => Box.Empty.With(mesh.Nodes[node]).Meets(window))
        );
        return MeshPicture.Of(
            mesh,
            window,
            at => at,
            "x (mm)",
            "y (mm)",
            cell => names.Contains(cell) ? string.Join(" + ", names[cell]) : "no group"
        ) with
        {
            Series =
            [
                .. shown
                    .Take(CurvesDrawn)
                    .Select(
                        (group, index) =>
                            Curve(mesh, group) with
                            {
                                Colour = index + 1,
                                Stroke = group.Sides.Length > 0 ? Strokes[index % Strokes.Length] : Stroke.None,
                            }
                    ),
            ],
        };
    }

    // Sides that follow one another are joined, so that dashes show.
    private static Series Curve(Mesh mesh, Group group)
    {
        List<Point> points = [.. group.Nodes.Select(node => mesh.Nodes[node])];
        foreach (var side in group.Sides)
        {
            List<Point> along = [.. mesh.NodesOf(side).Select(node => mesh.Nodes[node])];
            if (points.Count > 0 && points[^1] == along[^1])
            {
                along.Reverse();
            }

            points.AddRange(
                points.Count == 0 || points[^1] == along[0] ? along : [new(double.NaN, double.NaN), .. along]
            );
        }

        return new(group.Name, [.. points.Select(at => at.X)], [.. points.Select(at => at.Y)])
        {
            Marker = group.Sides.Length > 0 ? Marker.None : Marker.Circle,
            Weight = 1.5,
        };
    }
}
