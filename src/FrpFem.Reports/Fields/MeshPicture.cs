using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Fields;

/// <summary>Turns cells into the polygons and lines of a picture.</summary>
internal static class MeshPicture
{
    /// <summary>The cells that reach into a window.</summary>
    public static IEnumerable<int> CellsIn(Mesh mesh, Box window) =>
        Enumerable
            .Range(0, mesh.Cells.Length)
            .Where(cell => Box.Around(mesh.Cells[cell].Nodes.Select(node => mesh.Nodes[node])).Meets(window));

    /// <summary>A cell's closed outline. <paramref name="place"/> puts a location where the picture wants it.</summary>
    public static double[] Outline(Mesh mesh, int cell, Func<Location, Point> place, int partsPerSide)
    {
        var element = mesh.Cells[cell].Element;
        List<Point> points = [];
        for (int side = 0; side < element.Corners; side++)
        {
            var start = element.Nodes[side];
            var end = element.Nodes[(side + 1) % element.Corners];
            for (int part = 0; part < partsPerSide; part++)
            {
                points.Add(place(new(cell, Point.Between(start, end, (double)part / partsPerSide))));
            }
        }

        return Flatten([.. points, points[0]]);
    }

    /// <summary>
    /// The cells in a window, coloured by legend entry. <paramref name="view"/> maps the mesh's coordinates to the
    /// axes'.
    /// </summary>
    public static PatchPlot Of(
        Mesh mesh,
        Box window,
        Func<Point, Point> view,
        string xLabel,
        string yLabel,
        Func<int, string> legendOf
    )
    {
        int[] cells = [.. CellsIn(mesh, window)];
        List<string> legend = [.. cells.Select(legendOf).Distinct().OrderBy(PlaceInLegend)];
        List<Patch> patches = [];
        foreach (int cell in cells)
        {
            var map = mesh.Map(cell);
            bool isStraight = map.IsAffine || mesh.Cells[cell].Element.Order == 1;
            double[] outline = Outline(mesh, cell, at => view(map.At(at.Local)), isStraight ? 1 : 6);
            patches.Add(new(outline, legend.IndexOf(legendOf(cell))));
        }

        var (x, y) = Axes(window, view, xLabel, yLabel);
        return new(x, y, patches) { Legend = legend, Lines = patches.ConvertAll(patch => patch.Points) };
    }

    public static (Axis X, Axis Y) Axes(Box window, Func<Point, Point> view, string xLabel, string yLabel)
    {
        var shown = Box.Around([view(new(window.Left, window.Bottom)), view(new(window.Right, window.Top))]);
        return (new(xLabel, shown.Left, shown.Right), new(yLabel, shown.Bottom, shown.Top));
    }

    public static double[] Flatten(IEnumerable<Point> points)
    {
        List<double> pairs = [];
        foreach (var point in points)
        {
            pairs.Add(point.X);
            pairs.Add(point.Y);
        }

        return [.. pairs];
    }

    // A beam's layers keep their colours, those of its drawing, in whatever order the cells come.
    private static int PlaceInLegend(string name) =>
        name switch
        {
            "concrete" or "steel" or "timber" or "host" => 0,
            "adhesive" => 1,
            "plate" => 2,
            _ => 3,
        };
}
