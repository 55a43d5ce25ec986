using FrpFem.Formats.Sweeps;
using FrpFem.Reports.Documents;
using FrpFem.Studies;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Reports.Sweeps;

/// <summary>A sweep's errors, ratios or results against one parameter, and as maps over two.</summary>
internal sealed class SweepFigures
{
    private const string TestLabel = "Test / prediction";

    private readonly SweepSummary summary;
    private readonly SweepAxes axes;
    private readonly Axis across;
    private readonly double[] x;
    private readonly List<Figure> figures = [];

    /// <param name="summary">The rows.</param>
    /// <param name="chosen">
    /// The one or two columns to draw against, or none for the first two parameters that change.
    /// </param>
    /// <param name="display">The units.</param>
    public SweepFigures(SweepSummary summary, IReadOnlyList<string> chosen, Display display)
    {
        this.summary = summary;
        axes = new(summary, chosen, display);
        across = axes.AxisOf(axes.First);
        x = axes.Values(axes.First);
    }

    public List<Figure> All()
    {
        figures.Clear();
        var ratios = summary.Ratios.ToLookup(ratio => ratio.Column.Role);
        foreach (var test in ratios[ColumnRole.TestRatio])
        {
            AddTestAgainstPrediction(test);
            AddTestRatio(test.Column);
        }

        foreach (var models in ByQuantity(ratios[ColumnRole.ModelRatio]))
        {
            AddModelErrors(models.Key, [.. models]);
        }

        foreach (var measures in ByQuantity(ratios[ColumnRole.SolidRatio]))
        {
            AddSolidErrors(measures.Key, [.. measures]);
        }

        if (!ratios.Contains(ColumnRole.TestRatio))
        {
            foreach (var result in summary.Results)
            {
                AddResult(result.Column);
            }
        }

        return [.. figures];
    }

    private static ILookup<string, SweepColumn> ByQuantity(IEnumerable<ColumnStatistics> ratios) =>
        ratios.ToLookup(ratio => ratio.Column.Quantity, ratio => ratio.Column);

    // A name that the user chose must not decide where a file goes.
    private static string FileName(string text) =>
        string.Concat(text.Take(80).Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : '-'));

    private static string LastWord(string quantity) => quantity.Split(' ')[^1];

    private double[] PercentErrors(SweepColumn ratio) =>
        Array.ConvertAll(axes.Values(ratio), value => 100 * (value - 1));

    private void Add(string name, string caption, Picture picture)
    {
        if (figures.Exists(figure => figure.Name == name))
        {
            name += Invariant($"-{figures.Count}");
        }

        if (summary.Drawn.Count < summary.Manifest.Rows)
        {
            caption += Invariant($" It shows {summary.Drawn.Count:N0} of the beams, taken at random.");
        }

        figures.Add(new(name, caption, picture));
    }

    private void AddMap(string name, string caption, string label, double[] values, double? centre)
    {
        if (axes.Second is not { } second)
        {
            return;
        }

        if (SweepMap.Of(across, x, axes.AxisOf(second), axes.Values(second), label, values, centre) is { } map)
        {
            Add("map-" + FileName(name), $"{caption} Each cell is the mean of its beams.", map);
        }
    }

    private void AddModelErrors(string quantity, List<SweepColumn> ratios)
    {
        // A model keeps its colour from one figure to the next.
        var allRatios = summary.Manifest.Columns.Where(column => column.Role == ColumnRole.ModelRatio);
        List<string> models = [.. allRatios.Select(column => column.Of).Distinct()];

        // The added moment is off by factors, not by percentages.
        bool asFactors = quantity == ModelColumns.Moment;
        List<Series> series = [];
        foreach (var ratio in ratios)
        {
            double[] errors = asFactors ? axes.Values(ratio) : PercentErrors(ratio);
            series.Add(SweepSeries.Of(ratio.Of, x, errors, models.IndexOf(ratio.Of), axes.IsLine));
        }

        series.Add(SweepSeries.Level(x, asFactors ? 1 : 0));
        var up = asFactors
            ? new Axis("Added moment over that of the finite elements", Log: true)
            : new Axis($"Error in {quantity} (%)");
        Add(
            $"error-{LastWord(quantity)}",
            $"Each model's {quantity} against that of the finite elements. Below the black line the model is unsafe.",
            new Chart(across, up, series)
        );

        foreach (var ratio in ratios)
        {
            string scale = asFactors ? "log10 of the ratio of added moments" : $"error in {quantity} (%)";
            AddMap(
                $"{ratio.Of}-{LastWord(quantity)}",
                $"The error of {ratio.Of} in {quantity}. Red is below the finite elements, and so unsafe.",
                $"{ratio.Of}: {scale}",
                asFactors ? Array.ConvertAll(axes.Values(ratio), Math.Log10) : PercentErrors(ratio),
                centre: 0
            );
        }
    }

    private void AddSolidErrors(string quantity, List<SweepColumn> ratios)
    {
        List<Series> series = [];
        foreach (var (style, ratio) in ratios.Index())
        {
            series.Add(SweepSeries.Of(ratio.Of, x, PercentErrors(ratio), style, axes.IsLine));
        }

        Add(
            $"solid-{LastWord(quantity)}",
            $"The {quantity} in plane stress against that of the solid. Below the black line plane stress is unsafe.",
            new Chart(across, new($"Error of plane stress in {quantity} (%)"), [.. series, SweepSeries.Level(x, 0)])
        );
    }

    private void AddTestAgainstPrediction(ColumnStatistics ratio)
    {
        var measured = axes.Named(ratio.Column.Of);
        var predicted = axes.Named(ratio.Column.Quantity);
        double[] tests = axes.Values(measured);
        double[] predictions = axes.Values(predicted);
        double top = 1.08 * tests.Concat(predictions).Where(double.IsFinite).DefaultIfEmpty(1).Max();

        var equal = new Series("test = prediction", [0, top], [0, top]) { Weight = 0.6 };
        var mean = new Series($"mean ratio, {Display.Digits(ratio.Mean, 3)}", [0, top], [0, ratio.Mean * top])
        {
            Stroke = Stroke.Dashed,
            Colour = Series.Grey,
        };
        Add(
            "test-" + FileName(predicted.Name),
            $"{measured.Name} against {predicted.Name}. Below the solid line a beam failed before its prediction.",
            new Chart(
                new($"Predicted: {axes.Label(predicted)}", 0, top),
                new($"Tested: {axes.Label(measured)}", 0, top),
                [equal, mean, SweepSeries.Cloud("beams", predictions, tests)]
            )
        );
    }

    private void AddTestRatio(SweepColumn ratio)
    {
        double[] ratios = axes.Values(ratio);
        string subject = $"{ratio.Of} over {ratio.Quantity}.";
        Add(
            "ratio-" + FileName(ratio.Quantity),
            $"{subject} Below 1 the prediction is unsafe.",
            new Chart(across, new(TestLabel), [SweepSeries.Cloud("", x, ratios), SweepSeries.Level(x, 1)])
        );
        AddMap(ratio.Quantity, $"{subject} Red is unsafe.", TestLabel, ratios, centre: 1);
    }

    // Each choice that was varied, such as a wrap's scheme, has a curve of its own. So has each of a key's few values.
    private void AddResult(SweepColumn result)
    {
        double[] values = axes.Values(result);
        string[]? families = axes.Families();
        string CurveOf(int row) => $"{summary.Drawn[row].Choice}, {families?[row]}".Trim(',', ' ');

        List<Series> series = [];
        foreach (var rows in Enumerable.Range(0, x.Length).GroupBy(CurveOf))
        {
            double[] at = [.. rows.Select(row => x[row])];
            double[] up = [.. rows.Select(row => values[row])];
            series.Add(SweepSeries.Of(rows.Key, at, up, series.Count, mayJoin: axes.IsLine || families is not null));
        }

        Add(FileName(result.Name), $"{result.Name} of each beam.", new Chart(across, axes.AxisOf(result), series));
        AddMap(result.Name, result.Name + ".", axes.Label(result), values, centre: null);
    }
}
