using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Formats.Input;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;
using FrpFem.Reports.Figures;

namespace FrpFem.Reports.PlateEnd;

/// <summary>The plate's end with its mesh, deformed as seen by someone who moves and turns with the soffit.</summary>
internal sealed class DeformedEnd
{
    private readonly PlateEndField field;
    private readonly Box window;
    private readonly Point corner,
        shift;
    private readonly double turn;

    public DeformedEnd(PlateEndField field)
    {
        var beam = field.Section.Beam;
        double layers = beam.Adhesive.Thickness + beam.Plate.Thickness;
        (this.field, corner) = (field, field.At(0, 0));
        window = Box.Around([field.At(-0.8 * layers, -1.35 * layers), field.At(2.2 * layers, layers)]);
        Point inside = field.At(2 * layers, 0),
            tip = field.At(0, -layers),
            under = field.At(2 * layers, -layers);
        shift = Displacement(corner, Layer.Adhesive);
        turn = (Displacement(inside, Layer.Adhesive) - shift).Y / (inside - corner).X;

        // The largest movement is drawn at about a fifth of the layers' thickness.
        double largest = Math.Max(
            Relative(tip, Displacement(tip, Layer.Plate)).Length,
            Relative(under, Displacement(under, Layer.Plate)).Length
        );
        Magnification = AxisScale.RoundStep(0.14 * layers / largest);
    }

    public double Magnification { get; }

    /// <summary>A stress in colour bands, sampled about this many times across the picture. Heavy lines bound the adhesive.</summary>
    public PatchPlot Picture(string name, Func<Stress, double> component, Display display, int resolution)
    {
        var (solution, figures) = (field.Solution, new PlateEndFigures(display));
        var view = figures.View(field);
        double unit = display.Convert(1, Dimension.Stress),
            extra = 0.1 * window.Width;
        Point Place(Location at, Point point) =>
            view(point + (Magnification * Relative(point, solution.Displacement(at))));

        // Material from just outside the window moves into it.
        var sampled = new Box(window.Left - extra, window.Bottom, window.Right + extra, window.Top + extra);
        var contours = new Contours(
            solution,
            sampled,
            at => unit * component(field.Signed(solution.Stress(at))),
            resolution
        );
        double[] levels = contours.Levels(10);
        var (x, y) = MeshPicture.Axes(window, view, figures.DistanceLabel, figures.HeightLabel);
        return new(x, y, contours.Bands(levels, Place))
        {
            Scale = new(display.Label(name, Dimension.Stress), levels, 0),
            Lines =
            [
                .. contours.Cells.Select(cell =>
                    MeshPicture.Outline(
                        solution.Model.Mesh,
                        cell,
                        at => Place(at, solution.Locator.Map(cell).At(at.Local)),
                        Parts(cell)
                    )
                ),
            ],
            Series = [Face(0), Face(-field.Section.Beam.Adhesive.Thickness)],
        };

        Series Face(double height)
        {
            Point[] points =
            [
                .. field
                    .Stations(0.8 * window.Width, 2)
                    .Select(x => field.At(x, height))
                    .Select(point => Place(solution.Find(point, Layer.Adhesive)[0], point)),
            ];
            return new("", [.. points.Select(point => point.X)], [.. points.Select(point => point.Y)]) { Weight = 0.9 };
        }

        int Parts(int cell) =>
            (int)
                Math.Clamp(
                    resolution * solution.Locator.Map(cell).Frame.ByXi.Length / window.Width,
                    1,
                    2 * field.Spec.Order
                );
    }

    private Point Displacement(Point point, int layer) =>
        field.Solution.Displacement(field.Solution.Find(point, layer)[0]);

    private Point Relative(Point point, Point displacement) =>
        displacement - shift - (turn * new Point(corner.Y - point.Y, point.X - corner.X));
}
