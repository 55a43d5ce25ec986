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

/// <summary>Contour plots of a solution within a window. <paramref name="view"/> maps the mesh's coordinates to the axes'.</summary>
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
        var (figures, window) = (new PlateEndFigures(display), PlateEndFigures.Window(field));
        var plots = new FieldFigures(
            field.Solution,
            window,
            figures.View(field),
            MeshPicture.Axes(window, figures.View(field), figures.DistanceLabel, figures.HeightLabel),
            display
        );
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
        var (name, label, caption, component) = stress;
        double scale = display.Convert(1, Dimension.Stress);
        var contours = new Contours(solution, window, at => scale * component(solution.Stress(at)));

        // An ordinary stress concentration fits on the scale; a singular corner would swamp it.
        double[] clipped = contours.Levels(),
            whole = contours.Levels(clipped: 0);
        double[] levels = whole[^1] - whole[0] <= 1.6 * (clipped[^1] - clipped[0]) ? whole : clipped;
        var plot = new PatchPlot(axes.X, axes.Y, contours.Bands(levels, (_, at) => view(at)))
        {
            Scale = new(display.Label(label, Dimension.Stress), levels, levels[0] < 0 && levels[^1] > 0 ? 0 : null),
            Lines = outlines.Value,
            Series = Marks,
        };
        return new(name, caption + " The end colours take in all values beyond them.", plot);
    }

    // The boundary and the interfaces.
    private static double[][] Outlines(Model model, Box window, Func<Point, Point> view)
    {
        var edges = new Edges(model.Mesh);
        return
        [
            .. model
                .Mesh.SidesOf(MeshPicture.CellsIn(model.Mesh, window))
                .Where(side =>
                    edges.Across(side) is not { } other || model.CellRegions[other.Cell] > model.CellRegions[side.Cell]
                )
                .Select(side =>
                    MeshPicture.Flatten(model.Mesh.NodesOf(side).Select(node => view(model.Mesh.Nodes[node])))
                ),
        ];
    }
}
