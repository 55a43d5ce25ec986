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
    private readonly Point corner;
    private readonly Point shift;
    private readonly double turn;

    public DeformedEnd(PlateEndField field)
    {
        this.field = field;
        var beam = field.Section.Beam;
        double layers = beam.Adhesive.Thickness + beam.Plate.EndThickness;
        double start = Math.Max(0.8 * layers, 1.1 * beam.Adhesive.Fillet);
        window = Box.Around([field.At(-start, -1.35 * layers), field.At(2.2 * layers, layers)]);

        corner = field.At(0, 0);
        var inside = field.At(2 * layers, 0);
        shift = Displacement(corner, Layer.Adhesive);
        turn = (Displacement(inside, Layer.Adhesive) - shift).Y / (inside - corner).X;

        // The largest movement is drawn at about a fifth of the layers' thickness.
        double largest = Math.Max(PlateMovement(0, -layers), PlateMovement(2 * layers, -layers));
        Magnification = largest > 1e-12 * layers ? AxisScale.RoundStep(0.14 * layers / largest) : 1;
    }

    public double Magnification { get; }

    /// <summary>
    /// A stress in colour bands, sampled about this many times across. Heavy lines bound the adhesive.
    /// </summary>
    public PatchPlot Picture(string name, Func<Stress, double> component, Display display, int resolution)
    {
        var solution = field.Solution;
        var figures = new PlateEndFigures(display);
        var view = figures.View(field);
        double unit = display.Convert(1, Dimension.Stress);
        double StressAt(Location at) => unit * component(field.Signed(solution.Stress(at)));
        Point Place(Location at, Point point) =>
            view(point + (Magnification * Relative(point, solution.Displacement(at))));

        // Material from just outside the window moves into it.
        double extra = 0.1 * window.Width;
        var sampled = new Box(window.Left - extra, window.Bottom, window.Right + extra, window.Top + extra);
        var contours = new Contours(solution, sampled, StressAt, resolution);
        double[] levels = contours.Levels(10);
        var (x, y) = MeshPicture.Axes(window, view, figures.DistanceLabel, figures.HeightLabel);
        return new PatchPlot(x, y, contours.Bands(levels, Place))
        {
            Scale = new ColourScale(display.Label(name, Dimension.Stress), levels, 0),
            Lines = [.. contours.Cells.Select(cell => Outline(cell, resolution, Place))],
            Series = [Face(0, Place), Face(-field.Section.Beam.Adhesive.Thickness, Place)],
        };
    }

    private double[] Outline(int cell, int resolution, Func<Location, Point, Point> place)
    {
        var map = field.Solution.Locator.Map(cell);
        int parts = (int)Math.Clamp(resolution * map.Frame.ByXi.Length / window.Width, 1, 2 * field.Spec.Order);
        return MeshPicture.Outline(field.Solution.Model.Mesh, cell, at => place(at, map.At(at.Local)), parts);
    }

    private Series Face(double height, Func<Location, Point, Point> place)
    {
        List<Point> points = [];
        foreach (double x in field.Stations(0.8 * window.Width, 2))
        {
            var point = field.At(x, height);
            points.Add(place(field.Solution.Find(point, Layer.Adhesive)[0], point));
        }

        return new Series("", points.ConvertAll(point => point.X), points.ConvertAll(point => point.Y))
        {
            Weight = 0.9,
        };
    }

    private double PlateMovement(double x, double height)
    {
        var point = field.At(x, height);
        return Relative(point, Displacement(point, Layer.Plate)).Length;
    }

    private Point Displacement(Point point, int layer) =>
        field.Solution.Displacement(field.Solution.Find(point, layer)[0]);

    private Point Relative(Point point, Point displacement) =>
        displacement - shift - (turn * new Point(corner.Y - point.Y, point.X - corner.X));
}
