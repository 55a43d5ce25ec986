using FrpFem.Fem;
using FrpFem.Formats.Input;
using FrpFem.PlateEnd;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Fields;

namespace FrpFem.Reports.PlateEnd;

/// <summary>One of the stresses that are plotted along the plate.</summary>
internal sealed record Curve(
    string Name,
    string Label,
    Func<PlateEndField, double, double> OfField,
    Func<Prediction, Func<double, double>?> OfModel,
    Func<CutoffSection, double> Decay
)
{
    public static Curve Shear { get; } =
        new("shear", "Shear stress", (field, x) => field.Shear(x), model => model.Shear, Scorer.ShearDecay);

    public static Curve Peel { get; } =
        new("peel", "Peel stress", (field, x) => field.Peel(x), model => model.Peel, Scorer.PeelDecay);

    public static Curve PlateStress { get; } =
        new(
            "plate-stress",
            "Axial stress in the plate",
            (field, x) => field.PlateStress(x),
            model => model.PlateStress,
            section => 8 * section.ShearLagLength
        );

    /// <summary>The length over which the end's disturbance dies out.</summary>
    public double Window(CutoffSection section) => Scorer.Bounded(Decay(section), section);
}

/// <summary>The figures of a plate end that several commands share.</summary>
internal sealed class PlateEndFigures(Display display)
{
    private static readonly Stroke[] ModelStrokes =
    [
        Stroke.Dashed,
        Stroke.DashDot,
        Stroke.LongDash,
        Stroke.DashDotDot,
        Stroke.Dotted,
    ];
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

    /// <summary>The part of the model around the cut-off, a number of times as long as plate and adhesive are thick.</summary>
    public static Box Window(PlateEndField field, double thicknesses = 6)
    {
        var beam = field.Section.Beam;
        double layers = beam.Adhesive.Thickness + beam.Plate.Thickness,
            length = thicknesses * layers;
        return Box.Around([
            field.At(-0.3 * length, -1.15 * layers),
            field.At(0.7 * length, (0.55 * length) - (1.15 * layers)),
        ]);
    }

    /// <summary>From the model's coordinates to the distance from the cut-off and the height, in display units.</summary>
    public Func<Point, Point> View(PlateEndField field)
    {
        double scale = display.Convert(1, Dimension.Length);
        return at => scale * new Point(field.Direction * (at.X - field.Origin), at.Y);
    }

    public Chart Chart(Curve curve, CutoffSection section, IEnumerable<Series> series) =>
        new(
            new(DistanceLabel, 0, display.Convert(curve.Window(section), Dimension.Length)),
            new(display.Label(curve.Label, Dimension.Stress)),
            [.. series]
        );

    public Series Line(string label, Curve curve, PlateEndField field) =>
        Line(label, field.Stations(curve.Window(field.Section), Math.Max(2, 12 / field.Spec.Divisions)), x =>
            curve.OfField(field, x)
        );

    /// <summary>A mesh's stress as marks at its cells' centres, which shows its spacing too.</summary>
    public Series Marks(string label, Curve curve, PlateEndField field, int index)
    {
        var centres = field
            .Stations(field.Section.Beam.PlateLength / 2, 2)
            .Where((x, i) => i % 2 == 1 && x <= curve.Window(field.Section));
        return Line(label, [.. centres], x => curve.OfField(field, x)) with
        {
            Stroke = Stroke.None,
            Marker = MeshMarkers[index % MeshMarkers.Length],
            Colour = Series.Grey,
        };
    }

    /// <summary>The models that give this curve, each in the same style in every figure.</summary>
    public IEnumerable<Series> Models(Curve curve, CutoffSection section, IReadOnlyList<ModelResult> models)
    {
        double[] stations = [.. Enumerable.Range(0, 301).Select(i => curve.Window(section) * Math.Pow(i / 300.0, 1.5))];
        foreach (
            var (index, model) in models
                .Where(model =>
                    (model.Prediction.Shear ?? model.Prediction.Peel ?? model.Prediction.PlateStress) is not null
                )
                .Index()
        )
        {
            if (curve.OfModel(model.Prediction) is { } stress)
            {
                yield return Line(model.Name, stations, stress) with
                {
                    Stroke = ModelStrokes[index % ModelStrokes.Length],
                    Colour = index + 1,
                };
            }
        }
    }

    public Series Line(string label, IReadOnlyList<double> stations, Func<double, double> stress) =>
        new(
            label,
            display.Convert(stations, Dimension.Length),
            display.Convert(stations.Select(stress), Dimension.Stress)
        );

    public Figure Mesh(PlateEndField field, string which) =>
        new(
            "mesh",
            Invariant(
                $"The {which} mesh near the cut-off: elements of order {field.Spec.Order}, {field.Dofs:N0} unknowns in all."
            ),
            MeshPicture.Of(field.Solution.Model.Mesh, Window(field), View(field), DistanceLabel, HeightLabel, cell =>
                field.Solution.Model.RegionOf(cell).Name
            )
        );

    /// <summary>The peel on the mid-plane and on both interfaces.</summary>
    public Figure Interfaces(PlateEndField field)
    {
        double window = Curve.Peel.Window(field.Section) / 2,
            limit = 3 * Math.Abs(display.Convert(field.PeakPeel.Value, Dimension.Stress));
        var stations = field.Stations(window, 12);
        Series On(string label, Plane plane) => Line(label, stations, x => field.Peel(x, plane));
        return new(
            "interfaces",
            "Peel stress in the adhesive on its mid-plane and on its two faces. The faces' stresses have no limit at the cut-off, so the scale is clipped.",
            new Chart(
                new(DistanceLabel, 0, display.Convert(window, Dimension.Length)),
                new(display.Label(Curve.Peel.Label, Dimension.Stress), -limit, limit),
                [
                    On("mid-plane", Plane.Middle),
                    On("against the concrete", Plane.ConcreteInterface) with
                    {
                        Stroke = Stroke.Dashed,
                        Colour = 1,
                    },
                    On("against the plate", Plane.PlateInterface) with
                    {
                        Stroke = Stroke.DashDot,
                        Colour = 2,
                    },
                ]
            )
        );
    }
}
