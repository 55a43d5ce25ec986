using FrpFem.Reports.Documents;
using FrpFem.Studies;

namespace FrpFem.Reports.Sensitivity;

/// <summary>Inputs, assumptions and mesh error as pairs of bars on one scale, the longest on top.</summary>
internal static class Tornado
{
    private const double Increase = 0.1;
    private const int MostInputs = 14;

    // Each row is one unit high. Its two bars lie above and below its middle.
    private const double BarHeight = 0.38;

    private const string Caption =
        "The change in each peak from 10% more of an input (along its slope), from each assumption, and from the mesh. "
        + "A bar to both sides is the mesh's error bar, or one standard deviation of scatter. "
        + "Inputs that change little are left out.";

    public static Figure Of(SensitivityStudy study, List<Doubt> doubts)
    {
        var inputs = study.Inputs.Where(input => input.Fe.Largest >= SensitivityReport.Flat).Take(MostInputs);
        List<Doubt> rows = [.. doubts.Concat(inputs.Select(OfInput)).OrderBy(row => row.Shift.Largest)];

        List<Patch> bars = [];
        for (int row = 0; row < rows.Count; row++)
        {
            bars.AddRange(Bar(rows[row].Shift.PeakShear, rows[row].BothWays, bottom: row, legend: 0));
            bars.AddRange(Bar(rows[row].Shift.PeakPeel, rows[row].BothWays, bottom: row - BarHeight, legend: 1));
        }

        double[] ends = [0, .. bars.SelectMany(bar => new[] { bar.Points[0], bar.Points[2] })];
        double margin = 0.06 * (ends.Max() - ends.Min());
        var across = new Axis("Change in the peak (%)", ends.Min() - margin, ends.Max() + margin);
        var up = new Axis("", -0.6, rows.Count - 0.4) { Names = rows.ConvertAll(Label) };
        var plot = new PatchPlot(across, up, bars)
        {
            Legend = ["peak shear", "peak peel"],
            Lines = [.. bars.Select(bar => bar.Points)],
            Series = [new("", [0, 0], [-1, rows.Count]) { Weight = 0.6 }],
            EqualAxes = false,
        };
        return new("tornado", Caption, plot);
    }

    // A bar that may be too short to see has its size beside its name.
    private static string Label(Doubt row) =>
        row.Shift.Largest < 0.004 ? $"{row.Label} ({row.Text(Longer(row.Shift))})" : row.Label;

    private static double? Longer(PeakPair shift) =>
        Math.Abs(shift.PeakShear ?? 0) == shift.Largest ? shift.PeakShear : shift.PeakPeel;

    private static Doubt OfInput(InputSlopes input) =>
        new($"{input.Key} +10%", input.Fe.Map(slope => Math.Pow(1 + Increase, slope) - 1), BothWays: false);

    private static IEnumerable<Patch> Bar(double? fraction, bool bothWays, double bottom, int legend)
    {
        if (fraction is { } value)
        {
            double to = 100 * value;
            double from = bothWays ? -to : 0;
            double top = bottom + BarHeight;
            yield return new([from, bottom, to, bottom, to, top, from, top, from, bottom], legend);
        }
    }
}
