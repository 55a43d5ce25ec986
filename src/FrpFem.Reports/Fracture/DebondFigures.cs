using FrpFem.Formats.Input;
using FrpFem.Fracture;
using FrpFem.Reports.Documents;
using MathNet.Numerics.Interpolation;

namespace FrpFem.Reports.Fracture;

/// <summary>The figures of the debond command.</summary>
internal sealed class DebondFigures(DebondResult result, Display display)
{
    private const string RateCaption =
        "The energy release rate G against the debond's length. Each dot is a solved debond. Beam theory takes the "
        + "moment at the tip, and each closed form the plate as ending there.";

    private const string OnsetCaption =
        "The load factor that each condition needs for a debond of each length. Both must hold, so a debond appears "
        + "at the lowest point of the higher curve.";

    private static readonly Stroke[] ModelStrokes = [Stroke.Dashed, Stroke.DashDot, Stroke.LongDash, Stroke.DashDotDot];

    private Axis LengthAxis => new(display.Label("Length of the debond", Dimension.Length), Log: true);

    public Figure ReleaseRate()
    {
        double[] solved = [.. result.Curve.Select(point => point.Length)];
        double[] rates = [.. result.Curve.Select(point => point.Rate.Value)];
        var spline = CubicSpline.InterpolateNaturalSorted(Array.ConvertAll(solved, Math.Log), rates);
        double[] lengths = MathNet.Numerics.Generate.LogSpaced(60, Math.Log10(solved[0]), Math.Log10(solved[^1]));
        Series Line(string label, Func<double, double?> rate) =>
            Rates(label, lengths, lengths.Select(length => rate(length) ?? double.NaN));

        var line = new BondLine(result.Fe.Section);
        var theory = Line("beam theory", length => BeamTheoryRate.At(line.Section, line.FromCutoff(length)));
        List<Series> series =
        [
            Rates("finite elements", solved, rates) with
            {
                Stroke = Stroke.None,
                Marker = Marker.Circle,
            },
            Line("", length => Math.Max(0, spline.Interpolate(Math.Log(length)))),
            theory with
            {
                Stroke = Stroke.Dotted,
            },
        ];
        foreach (var (index, model) in result.Models.Index())
        {
            series.Add(
                Line(model.Name, model.At) with
                {
                    Stroke = ModelStrokes[index % ModelStrokes.Length],
                    Colour = index + 1,
                }
            );
        }

        if (result.Fe.Debond is { } own)
        {
            var dot = Rates("the case's debond", [own.Length], [own.Rate.Value]);
            series.Add(dot with { Stroke = Stroke.None, Marker = Marker.Diamond, Weight = 1.3 });
        }

        var rateAxis = new Axis(display.Label("Energy release rate G", Dimension.Toughness), Min: 0);
        return new("release-rate", RateCaption, new Chart(LengthAxis, rateAxis, series));
    }

    public Figure Onset(DebondOnset onset)
    {
        var criterion = onset.Criterion;
        double[] lengths = display.Convert(criterion.Lengths, Dimension.Length);
        double[] byStress = [.. criterion.Lengths.Select(criterion.StressFactor)];
        double[] byEnergy = [.. criterion.Lengths.Select(criterion.EnergyFactor)];
        double length = display.Convert(onset.Length.Value, Dimension.Length);
        double factor = onset.LoadFactor.Value;

        // Far from the onset either condition may need a huge factor, which would flatten the crossing.
        double largest = byStress.Concat(byEnergy).Where(double.IsFinite).DefaultIfEmpty(0).Max();
        double? top = factor > 0 && largest > 2.5 * factor ? 2.5 * factor : null;
        var chart = new Chart(
            LengthAxis,
            new("Load factor", factor > 0 ? 0 : null, top),
            [
                new("mean stresses reach the strength", lengths, byStress) { Stroke = Stroke.Dashed, Colour = 2 },
                new("mean of G reaches the toughness", lengths, byEnergy) { Colour = 1 },
                new("onset", [length], [factor])
                {
                    Stroke = Stroke.None,
                    Marker = Marker.Circle,
                    Weight = 1.4,
                },
            ]
        );
        string note = $"{Display.Digits(factor, 3)} at {display.Quantity(onset.Length.Value, Dimension.Length, 3)}";
        return new("onset", OnsetCaption, chart with { Annotations = [new(note, length, factor)] });
    }

    private Series Rates(string label, IEnumerable<double> lengths, IEnumerable<double> rates) =>
        new(label, display.Convert(lengths, Dimension.Length), display.Convert(rates, Dimension.Toughness));
}
