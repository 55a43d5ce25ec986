using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Reports.Sweeps;

/// <summary>A sweep's errors, ratios or strengths against one parameter, and as maps over two.</summary>
internal sealed class SweepFigures
{
    private static readonly Stroke[] Strokes =
    [
        Stroke.Dashed,
        Stroke.Dotted,
        Stroke.DashDot,
        Stroke.LongDash,
        Stroke.DashDotDot,
    ];
    private static readonly Marker[] Markers =
    [
        Marker.Circle,
        Marker.Square,
        Marker.Triangle,
        Marker.Diamond,
        Marker.Cross,
    ];

    private readonly SweepSummary summary;
    private readonly Display display;
    private readonly SweepColumn[] axes;
    private readonly bool alone;
    private readonly string sampled;

    /// <param name="summary">The rows.</param>
    /// <param name="chosen">The one or two columns to draw against, or none for the first two parameters that change.</param>
    /// <param name="display">The units.</param>
    public SweepFigures(SweepSummary summary, IReadOnlyList<string> chosen, Display display)
    {
        (this.summary, this.display) = (summary, display);
        SweepColumn[] varied =
        [
            .. Columns.Where(column =>
                column.Role == ColumnRole.Parameter && Values(column).Where(double.IsFinite).Distinct().Skip(1).Any()
            ),
        ];

        // Where a table leaves a cell empty, that beam could not be placed.
        SweepColumn[] complete =
        [
            .. varied.Where(column => Values(column).Count(double.IsNaN) <= summary.Count(RowStatus.Error)),
        ];
        axes =
            chosen.Count > 0 ? [.. chosen.Select(Named)]
            : complete.Length > 0 ? [.. complete.Take(2)]
            : [Named(SweepColumn.Row)];
        alone = varied.Length == 1 && varied[0] == axes[0];
        sampled =
            summary.Drawn.Count < summary.Manifest.Rows
                ? Invariant($" It shows {summary.Drawn.Count:N0} of the beams, taken at random.")
                : "";
    }

    private IReadOnlyList<SweepColumn> Columns => summary.Manifest.Columns;

    public IEnumerable<Figure> All()
    {
        var ratios = summary.Ratios.Select(ratio => ratio.Column).ToLookup(column => column.Role);
        var strengths = Columns.Where(column =>
            column.Role == ColumnRole.Strength
            && !ratios.Contains(ColumnRole.TestRatio)
            && Values(column).Any(double.IsFinite)
        );
        IEnumerable<Figure> figures =
        [
            .. ratios[ColumnRole.TestRatio].SelectMany(Tests),
            .. ratios[ColumnRole.ModelRatio].GroupBy(column => column.Quantity).SelectMany(Errors),
            .. strengths.SelectMany(Strength),
        ];
        HashSet<string> names = [];
        return figures.Select(
            (figure, i) =>
                figure with
                {
                    Name = names.Add(figure.Name) ? figure.Name : Invariant($"{figure.Name}-{i}"),
                    Caption = figure.Caption + sampled,
                }
        );
    }

    // A name that the user chose must not decide where a file goes.
    private static string FileName(string text) =>
        string.Concat(text.Take(80).Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : '-'));

    private static Series Level(double[] x, double level) =>
        new(
            "",
            [
                .. x.Where(double.IsFinite).Order().Where((_, i) => i == 0),
                .. x.Where(double.IsFinite).OrderDescending().Take(1),
            ],
            [level, level]
        )
        {
            Weight = 0.6,
        };

    private SweepColumn Named(string name) => Columns[summary.Manifest.IndexOf(name)];

    private static bool IsModulus(SweepColumn column) =>
        column.Dimension == Dimension.Stress
        && column.Name.EndsWith("modulus", StringComparison.Ordinal)
        && !column.Name.Contains('/');

    private double[] Values(SweepColumn column)
    {
        int index = summary.Manifest.IndexOf(column.Name);
        double factor = IsModulus(column) ? display.ConvertModulus(1) : display.Convert(1, column.Dimension);
        return [.. summary.Drawn.Select(cells => factor * cells[index])];
    }

    private string Label(SweepColumn column) =>
        IsModulus(column)
            ? $"{column.Name} ({display.ModulusUnit})"
            : BeamGroup.All.Find(group => group.Name == column.Name)?.Formula
                ?? display.Label(column.Name, column.Dimension);

    private Axis AxisOf(SweepColumn column) => new(Label(column), Log: column.Log);

    private static Series Points(string label, double[] x, double[] y, int style, bool join)
    {
        var (across, up) = ((double[])[.. x], (double[])[.. y]);
        Array.Sort(across, up);
        return new(label, across, up)
        {
            Stroke = join ? Strokes[style % Strokes.Length] : Stroke.None,
            Marker = join && x.Length > 40 ? Marker.None : Markers[style % Markers.Length],
            Colour = style + 1,
            Weight =
                join || x.Length <= 100 ? 1
                : x.Length <= 600 ? 0.6
                : 0.35,
        };
    }

    private bool IsCurve(double[] x) => alone && x.Distinct().Count() == x.Length;

    private IEnumerable<Series> ByChoice(double[] x, double[] y) =>
        x.Zip(y, summary.Choices)
            .GroupBy(point => point.Third)
            .Select(
                (points, style) =>
                {
                    double[] across = [.. points.Select(point => point.First)];
                    return Points(
                        points.Key,
                        across,
                        [.. points.Select(point => point.Second)],
                        style,
                        IsCurve(across)
                    );
                }
            );

    private IEnumerable<Figure> Map(string name, string caption, string label, double[] values, double? centre) =>
        axes is [var x, var y]
        && SweepMap.Of(AxisOf(x), Values(x), AxisOf(y), Values(y), label, values, centre) is { } map
            ? [new("map-" + FileName(name), $"{caption} Each cell is the mean of its beams.", map)]
            : [];

    private IEnumerable<Figure> Errors(IGrouping<string, SweepColumn> ratios)
    {
        double[] x = Values(axes[0]);
        List<string> models =
        [
            .. Columns.Where(column => column.Role == ColumnRole.ModelRatio).Select(column => column.Of).Distinct(),
        ];
        string name = ratios.Key.Split(' ')[^1];

        // The added moment is off by factors, not by percentages.
        bool factors = ratios.Key == ComparisonSweep.Moment;
        double[] Error(SweepColumn ratio) => [.. Values(ratio).Select(value => factors ? value : 100 * (value - 1))];
        var chart = new Chart(
            AxisOf(axes[0]),
            factors
                ? new("Added moment over that of the finite elements", Log: true)
                : new($"Error in {ratios.Key} (%)"),
            [
                .. ratios.Select(ratio => Points(ratio.Of, x, Error(ratio), models.IndexOf(ratio.Of), IsCurve(x))),
                Level(x, factors ? 1 : 0),
            ]
        );
        return
        [
            new(
                $"error-{name}",
                $"Each model's {ratios.Key} against that of the finite elements. Below the black line the model is unsafe.",
                chart
            ),
            .. ratios.SelectMany(ratio =>
                Map(
                    $"{ratio.Of}-{name}",
                    $"The error of {ratio.Of} in {ratios.Key}. Red is below the finite elements, and so unsafe.",
                    factors
                        ? $"{ratio.Of}: log10 of the ratio of added moments"
                        : $"{ratio.Of}: error in {ratios.Key} (%)",
                    factors ? Array.ConvertAll(Error(ratio), Math.Log10) : Error(ratio),
                    0
                )
            ),
        ];
    }

    private IEnumerable<Figure> Tests(SweepColumn ratio)
    {
        var (measured, predicted) = (Named(ratio.Of), Named(ratio.Quantity));
        double[] x = Values(axes[0]),
            tests = Values(measured),
            predictions = Values(predicted),
            ratios = Values(ratio);
        double top = 1.08 * tests.Concat(predictions).Where(double.IsFinite).DefaultIfEmpty(1).Max(),
            mean = summary.Ratios.First(other => other.Column == ratio).Mean;
        const string RatioLabel = "Test / prediction";
        return
        [
            new(
                "test-" + FileName(ratio.Quantity),
                $"{ratio.Of} against {ratio.Quantity}. Below the solid line a beam failed before its prediction.",
                new Chart(
                    new($"Predicted: {Label(predicted)}", 0, top),
                    new($"Tested: {Label(measured)}", 0, top),
                    [
                        new("test = prediction", [0, top], [0, top]) { Weight = 0.6 },
                        new($"mean ratio, {Display.Digits(mean, 3)}", [0, top], [0, mean * top])
                        {
                            Stroke = Stroke.Dashed,
                            Colour = Series.Grey,
                        },
                        Points("beams", predictions, tests, 0, join: false),
                    ]
                )
            ),
            new(
                "ratio-" + FileName(ratio.Quantity),
                $"{ratio.Of} over {ratio.Quantity}. Below 1 the prediction is unsafe.",
                new Chart(AxisOf(axes[0]), new(RatioLabel), [Points("", x, ratios, 0, join: false), Level(x, 1)])
            ),
            .. Map(ratio.Quantity, $"{ratio.Of} over {ratio.Quantity}. Red is unsafe.", RatioLabel, ratios, 1),
        ];
    }

    private IEnumerable<Figure> Strength(SweepColumn result) =>
        [
            new(
                FileName(result.Name),
                $"{result.Name} of each beam.",
                new Chart(AxisOf(axes[0]), AxisOf(result), [.. ByChoice(Values(axes[0]), Values(result))])
            ),
            .. Map(result.Name, result.Name + ".", Label(result), Values(result), null),
        ];
}
