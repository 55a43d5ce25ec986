using FrpFem.Fem;
using FrpFem.Formats.Input;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;

namespace FrpFem.Reports.PlateEnd;

/// <summary>The figures of a plate end that several commands share.</summary>
internal sealed class PlateEndFigures(Display display)
{
    private static readonly Marker[] MeshMarkers =
    [
        Marker.Triangle,
        Marker.Square,
        Marker.Circle,
        Marker.Diamond,
        Marker.Cross,
    ];

    public string DistanceLabel => display.Label("Distance from the cut-off", Dimension.Length);

    public string HeightLabel => display.Label("Height above the soffit", Dimension.Length);

    /// <summary>
    /// The part of the model around the cut-off, a number of times as long as plate and adhesive are thick.
    /// </summary>
    public static Box Window(PlateEndField field, double thicknesses = 6)
    {
        var beam = field.Section.Beam;
        double layers = beam.Adhesive.Thickness + beam.Plate.Thickness;
        double length = thicknesses * layers;
        double bottom = -1.15 * layers;
        double start = Math.Max(0.3 * length, 1.15 * beam.Adhesive.Fillet);
        return Box.Around([field.At(-start, bottom), field.At(0.7 * length, bottom + (0.55 * length))]);
    }

    /// <summary>
    /// From the model's coordinates to the distance from the cut-off and the height, in display units.
    /// </summary>
    public Func<Point, Point> View(PlateEndField field)
    {
        double scale = display.Convert(1, Dimension.Length);
        return at => scale * new Point(field.Direction * (at.X - field.Origin), at.Y);
    }

    public Chart Chart(Curve curve, CutoffSection section, IEnumerable<Series> series)
    {
        var distance = new Axis(DistanceLabel, 0, display.Convert(curve.Window(section), Dimension.Length));
        var stress = new Axis(display.Label(curve.Label, Dimension.Stress));
        return new Chart(distance, stress, [.. series]);
    }

    public Series Line(string label, Curve curve, PlateEndField field)
    {
        int pointsPerCell = Math.Max(2, 12 / field.Spec.Divisions);
        var stations = field.Stations(curve.Window(field.Section), pointsPerCell);
        return Line(label, stations, x => curve.OfField(field, x));
    }

    public Series Line(string label, IReadOnlyList<double> stations, Func<double, double> stress)
    {
        double[] distances = display.Convert(stations, Dimension.Length);
        double[] stresses = display.Convert(stations.Select(stress), Dimension.Stress);
        return new Series(label, distances, stresses);
    }

    /// <summary>A mesh's stress as marks at its cells' centres, which shows its spacing too.</summary>
    public Series Marks(string label, Curve curve, PlateEndField field, int index)
    {
        // With two stations to a cell, every second one is a centre.
        var stations = field.Stations(field.Section.PlateLength / 2, 2);
        double window = curve.Window(field.Section);
        double[] centres = [.. stations.Where((x, i) => i % 2 == 1 && x <= window)];
        return Line(label, centres, x => curve.OfField(field, x)) with
        {
            Stroke = Stroke.None,
            Marker = MeshMarkers[index % MeshMarkers.Length],
            Colour = Series.Grey,
        };
    }

    /// <summary>The models that give this curve, each in the same style in every figure.</summary>
    public IEnumerable<Series> Models(Curve curve, CutoffSection section, IReadOnlyList<ModelResult> models)
    {
        // The stations crowd toward the cut-off, where the curves are steep.
        double window = curve.Window(section);
        double[] stations = [.. Enumerable.Range(0, 301).Select(i => window * Math.Pow(i / 300.0, 1.5))];
        var styles = new ModelStyles(models.Where(HasCurves).Select(model => model.Name));
        foreach (var model in models)
        {
            if (curve.OfModel(model.Prediction) is { } stress)
            {
                yield return styles.Apply(model.Name, Line(model.Name, stations, stress));
            }
        }
    }

    public Figure Mesh(PlateEndField field, string which)
    {
        var model = field.Solution.Model;
        string caption =
            $"The {which} mesh near the cut-off: "
            + Invariant($"elements of order {field.Spec.Order}, {field.Dofs:N0} unknowns in all.");
        string LayerOf(int cell) => model.RegionOf(cell).Name.Replace("concrete", field.Section.Beam.HostName);
        var picture = MeshPicture.Of(model.Mesh, Window(field), View(field), DistanceLabel, HeightLabel, LayerOf);
        return new Figure("mesh", caption, picture);
    }

    /// <summary>The peel on the mid-plane and on both interfaces.</summary>
    public Figure Interfaces(PlateEndField field)
    {
        const string Caption =
            "Peel stress in the adhesive on its mid-plane and on its two faces. "
            + "The faces' stresses have no limit at the cut-off, so the scale is clipped.";
        double window = Curve.Peel.Window(field.Section) / 2;
        var stations = field.Stations(window, 12);
        Series On(string label, Plane plane) => Line(label, stations, x => field.Peel(x, plane));

        var middle = On("mid-plane", Plane.Middle);
        var host = On($"against the {field.Section.Beam.HostName}", Plane.ConcreteInterface);
        var plate = On("against the plate", Plane.PlateInterface);
        double limit = 3 * middle.Y.Max(Math.Abs);
        var chart = new Chart(
            new Axis(DistanceLabel, 0, display.Convert(window, Dimension.Length)),
            new Axis(display.Label(Curve.Peel.Label, Dimension.Stress), -limit, limit),
            [
                middle,
                host with
                {
                    Stroke = Stroke.Dashed,
                    Colour = 1,
                },
                plate with
                {
                    Stroke = Stroke.DashDot,
                    Colour = 2,
                },
            ]
        );
        return new Figure("interfaces", Caption, chart);
    }

    private static bool HasCurves(ModelResult model) =>
        (model.Prediction.Shear ?? model.Prediction.Peel ?? model.Prediction.PlateStress) is not null;
}
