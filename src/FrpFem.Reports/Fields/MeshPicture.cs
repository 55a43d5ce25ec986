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
        return Flatten(
            Enumerable
                .Range(0, (element.Corners * partsPerSide) + 1)
                .Select(step =>
                {
                    int side = step / partsPerSide;
                    var local = Point.Between(
                        element.Nodes[side % element.Corners],
                        element.Nodes[(side + 1) % element.Corners],
                        (double)(step % partsPerSide) / partsPerSide
                    );
                    return place(new(cell, local));
                })
        );
    }

    /// <summary>The cells in a window, coloured by legend entry. <paramref name="view"/> maps the mesh's coordinates to the axes'.</summary>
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

        // A beam's layers keep their colours, those of its drawing, in whatever order the cells come.
        List<string> legend =
        [
            .. cells
                .Select(legendOf)
                .Distinct()
                .OrderBy(name =>
                    name switch
                    {
                        "concrete" => 0,
                        "adhesive" => 1,
                        "plate" => 2,
                        _ => 3,
                    }
                ),
        ];
        double[][] outlines = Array.ConvertAll(cells, cell =>
        {
            var map = mesh.Map(cell);
            return Outline(
                mesh,
                cell,
                at => view(map.At(at.Local)),
                map.IsAffine || mesh.Cells[cell].Element.Order == 1 ? 1 : 6
            );
        });
        var (x, y) = Axes(window, view, xLabel, yLabel);
        return new(x, y, [.. cells.Select((cell, i) => new Patch(outlines[i], legend.IndexOf(legendOf(cell))))])
        {
            Legend = legend,
            Lines = outlines,
        };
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
}
