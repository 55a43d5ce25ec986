using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;
using FrpFem.Studies;

namespace FrpFem.Reports.Sensitivity;

internal sealed class SensitivityReport(SensitivityStudy study, Display display)
{
    /// <summary>A slope smaller than this is as good as flat: 10% of the input moves a peak by under 0.5%.</summary>
    public const double Flat = 0.05;

    private const int InputsNamed = 3;

    private static readonly Peak[] Peaks = [new("shear", pair => pair.PeakShear), new("peel", pair => pair.PeakPeel)];

    private static readonly string[] Assumptions =
    [
        "A slope is d ln peak / d ln input, from beams with that input about 2% smaller and larger and all else held. "
            + "It is a local trend, and changes with the beam.",
        "The inputs' scatter is one standard deviation, carried along the slopes with the inputs taken as independent.",
        "Each assumption is changed alone, and their effects do not simply add.",
        "Typical FRP has a transverse modulus of 9 GPa and a shear modulus of 4.5 GPa. "
            + "Added bearings are up to a quarter of the beam's depth wide.",
        "Materials are linear and bond is perfect in all these beams, so none shows what yield or creep would do.",
    ];

    private readonly List<Doubt> doubts = Doubt.Of(study);

    private IEnumerable<string> Models => study.Comparison.Models.Select(model => model.Name);

    public Report Build()
    {
        List<Block> blocks = [new Paragraph(OwnPeaks()), .. SlopeTables()];
        blocks.AddRange(Declined());
        blocks.AddRange(OutOfRange());
        blocks.Add(DoubtTable());
        blocks.AddRange(
            study.NotWeighed.Select(entry => new Paragraph($"Not weighed: {entry.Key}, since {entry.Value}"))
        );
        blocks.Add(Tornado.Of(study, doubts));
        return new(study.File.Title, Finding(), blocks)
        {
            Sketch = BeamSketch.Of(study.File.Values),
            Assumptions = [.. Assumptions, .. SolidsError()],
        };
    }

    private static string Slope(double? slope) => slope is { } value ? Invariant($"{value:+0.00;-0.00;0.00}") : "–";

    // The finite elements have a clear trend, and the model has the opposite one or none; or the other way about.
    private static bool HasWrongTrend(double? fe, double? model) =>
        fe is { } right
        && model is { } given
        && Math.Abs(right - given) >= 2 * Flat
        && (right * given < 0 || Math.Min(Math.Abs(right), Math.Abs(given)) < Flat / 2);

    private static bool IsFlat(InputSlopes input) =>
        input.Models.Values.Append(input.Fe).All(slopes => slopes.Largest < Flat);

    private static string[] SlopeRow(InputSlopes input, Peak peak)
    {
        double? fe = peak.Of(input.Fe);
        List<string> cells = [input.Key, Slope(fe)];
        foreach (var model in input.Models.Values)
        {
            string mark = HasWrongTrend(fe, peak.Of(model)) ? "*" : "";
            cells.Add(mark + Slope(peak.Of(model)));
        }

        return [.. cells];
    }

    private IEnumerable<string> SolidsError()
    {
        if (study.Solid is { } solid)
        {
            yield return Invariant($"The width's effects come from a solid solved to {100 * solid.Tolerance:G3}%, ")
                + "and are uncertain by as much.";
        }
    }

    private string OwnPeaks()
    {
        var fe = study.Comparison.Fe;
        string unit = display.Unit(Dimension.Stress);
        return $"At the {fe.End.Name()} end the peak shear is {display.Number(fe.PeakShear, Dimension.Stress)} {unit}, "
            + $"and the peak peel {display.Number(fe.PeakPeel, Dimension.Stress)} {unit}.";
    }

    // Inputs that change next to nothing are left to the page.
    private IEnumerable<Block> SlopeTables()
    {
        var byFlatness = study.Inputs.ToLookup(IsFlat);
        yield return SlopeTable(
            "Slopes, d ln peak / d ln input: +0.50 means that 10% more gives 5% more stress. * marks a wrong trend.",
            byFlatness[false]
        );
        if (byFlatness.Contains(true))
        {
            string keys = Phrase.And([.. byFlatness[true].Select(input => input.Key)]);
            yield return new Paragraph(Invariant($"Every slope is under {Flat} for {keys}."));
            yield return SlopeTable("The slopes of those inputs.", byFlatness[true]) with
            {
                PageOnly = true,
            };
        }
    }

    private Table SlopeTable(string caption, IEnumerable<InputSlopes> inputs)
    {
        Column[] columns = [new("Input", Numeric: false), new("FE"), .. Models.Select(model => new Column(model))];
        List<string[]> rows = [];
        foreach (var peak in Peaks)
        {
            rows.Add([$"PEAK {peak.Name.ToUpperInvariant()}", .. columns.Skip(1).Select(_ => "")]);
            var steepestFirst = inputs.OrderByDescending(input => Math.Abs(peak.Of(input.Fe) ?? 0));
            rows.AddRange(steepestFirst.Select(input => SlopeRow(input, peak)));
        }

        return new(caption, columns, rows);
    }

    private IEnumerable<Paragraph> Declined()
    {
        foreach (var alike in study.Comparison.Declined.GroupBy(model => model.Reason, model => model.Name))
        {
            string verb = alike.Count() == 1 ? "declines" : "each decline";
            yield return new($"{Phrase.And([.. alike])} {verb}: {alike.Key}");
        }
    }

    private IEnumerable<Paragraph> OutOfRange()
    {
        foreach (var model in study.Comparison.Models.Where(model => model.WarnsInNotes && model.Warnings.Count > 0))
        {
            yield return new($"{model.Name}: {string.Join(' ', model.Warnings)}");
        }
    }

    private Table DoubtTable()
    {
        List<string[]> rows = [];
        foreach (var doubt in doubts)
        {
            rows.Add([doubt.Label, doubt.Text(doubt.Shift.PeakShear), doubt.Text(doubt.Shift.PeakPeel)]);
        }

        Column[] columns = [new("Source", Numeric: false), new("Peak shear"), new("Peak peel")];
        return new("What moves the peaks, the largest first.", columns, rows);
    }

    private string Finding()
    {
        List<string> sentences = [.. Peaks.Where(peak => peak.Of(study.MeshError) is not null).Select(LargestDoubt)];
        if (study.Inputs.Count > 0)
        {
            sentences.Add($"The steepest input is {study.Inputs[0].Key}.");
        }

        foreach (var alike in Models.GroupBy(WrongTrends).Where(alike => alike.Key.Length > 0))
        {
            string verb = alike.Count() == 1 ? "has" : "have";
            sentences.Add($"{Phrase.And([.. alike])} {verb} a wrong trend in {alike.Key}.");
        }

        return string.Join(' ', sentences);
    }

    // What lowers a peak is often the largest, so what raises it most is named too.
    private string LargestDoubt(Peak peak)
    {
        double Shift(Doubt doubt) => peak.Of(doubt.Shift) ?? 0;
        string Named(Doubt doubt) => $"{doubt.Label} ({doubt.Text(Shift(doubt))})";

        var plausible = doubts.FindAll(doubt => doubt.IsPlausible);
        var largest = plausible.MaxBy(doubt => Math.Abs(Shift(doubt)))!;
        var highest = plausible.MaxBy(Shift)!;
        bool namesBoth = highest != largest && Shift(highest) >= 0.01;
        string rise = namesBoth ? $", and rises most with {Named(highest)}" : "";
        return $"The {peak.Name} moves most with {Named(largest)}{rise}.";
    }

    // The inputs as a phrase, which is empty if the model has every trend right.
    private string WrongTrends(string model)
    {
        List<string> wrong = [];
        foreach (var input in study.Inputs)
        {
            if (Peaks.Any(peak => HasWrongTrend(peak.Of(input.Fe), peak.Of(input.Models[model]))))
            {
                wrong.Add(input.Key);
            }
        }

        if (wrong.Count > InputsNamed)
        {
            wrong = [.. wrong.Take(InputsNamed - 1), Invariant($"{wrong.Count - InputsNamed + 1} more")];
        }

        return Phrase.And(wrong);
    }

    private sealed record Peak(string Name, Func<PeakPair, double?> Of);
}
