using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Input;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Reports.PlateEnd;

namespace FrpFem.Reports.Fields;

/// <summary>A stress to plot: its figure's name and caption, and its label on the colour scale.</summary>
internal sealed record Contoured(string Name, string Label, string Caption, Func<Stress, double> Component);

/// <summary>
/// Contour plots of a solution within a window. <paramref name="view"/> maps the mesh's coordinates to the axes'.
/// </summary>
internal sealed class FieldFigures(
    Solution solution,
    Box window,
    Func<Point, Point> view,
    (Axis X, Axis Y) axes,
    Display display
)
{
    private readonly Lazy<double[][]> outlines = new(() => Outlines(solution.Model, window, view));

    /// <summary>Points to mark on every plot.</summary>
    public IReadOnlyList<Series> Marks { get; init; } = [];

    public static IEnumerable<Figure> OfPlateEnd(PlateEndField field, Display display)
    {
        var figures = new PlateEndFigures(display);
        var window = PlateEndFigures.Window(field);
        var view = figures.View(field);
        var axes = MeshPicture.Axes(window, view, figures.DistanceLabel, figures.HeightLabel);
        var plots = new FieldFigures(field.Solution, window, view, axes, display);
        return plots.Of([
            new(
                "contour-shear",
                "Shear stress",
                "Shear stress around the plate's end, signed as in the adhesive.",
                stress => field.Signed(stress).Xy
            ),
            new(
                "contour-peel",
                "Vertical stress",
                "Vertical (peel) stress around the plate's end, positive in tension.",
                stress => stress.Yy
            ),
            new(
                "contour-principal",
                "Largest principal stress",
                "Largest principal stress around the plate's end.",
                stress => stress.MaxPrincipal
            ),
        ]);
    }

    public Figure[] Of(IReadOnlyList<Contoured> stresses) => SideBySide.Map(stresses, Of);

    private Figure Of(Contoured stress)
    {
        double scale = display.Convert(1, Dimension.Stress);
        var contours = new Contours(solution, window, at => scale * stress.Component(solution.Stress(at)));

        // An ordinary stress concentration fits on the scale; a singular corner would swamp it.
        double[] clipped = contours.Levels();
        double[] whole = contours.Levels(clipped: 0);
        bool wholeFits = whole[^1] - whole[0] <= 1.6 * (clipped[^1] - clipped[0]);
        double[] levels = wholeFits ? whole : clipped;
        bool hasBothSigns = levels[0] < 0 && levels[^1] > 0;
        var plot = new PatchPlot(axes.X, axes.Y, contours.Bands(levels, (_, at) => view(at)))
        {
            Scale = new(display.Label(stress.Label, Dimension.Stress), levels, hasBothSigns ? 0 : null),
            Lines = outlines.Value,
            Series = Marks,
        };
        return new(stress.Name, stress.Caption + " The end colours take in all values beyond them.", plot);
    }

    // The boundary and the interfaces.
    private static double[][] Outlines(Model model, Box window, Func<Point, Point> view)
    {
        var mesh = model.Mesh;
        var edges = new Edges(mesh);
        List<double[]> lines = [];
        foreach (var side in mesh.SidesOf(MeshPicture.CellsIn(mesh, window)))
        {
            // An interface is drawn once, from the side of the region that is listed first.
            var other = edges.Across(side);
            if (other is null || model.CellRegions[other.Cell] > model.CellRegions[side.Cell])
            {
                lines.Add(MeshPicture.Flatten(mesh.NodesOf(side).Select(node => view(mesh.Nodes[node]))));
            }
        }

        return [.. lines];
    }
}
