using FrpFem.Formats.Input;
using FrpFem.Fracture;
using FrpFem.Reports.Documents;
using FrpFem.Reports.PlateEnd;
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

    private const string WithoutForcesCaption =
        "The share of each condition that temperature and prestress use alone. They start a debond if both curves "
        + "reach 1 at one length.";

    private Axis LengthAxis => new(display.Label("Length of the debond", Dimension.Length), Log: true);

    public Figure ReleaseRate()
    {
        double[] solved = [.. result.Curve.Select(point => point.Length)];
        double[] rates = [.. result.Curve.Select(point => point.Rate.Value)];
        double[] lengths = MathNet.Numerics.Generate.LogSpaced(60, Math.Log10(solved[0]), Math.Log10(solved[^1]));
        Series Line(string label, Func<double, double?> rate) =>
            Rates(label, lengths, lengths.Select(length => rate(length) ?? double.NaN));

        var line = new BondLine(result.Fe.Section);
        double ByTheory(double length) => BeamTheoryRate.At(line.Section, line.FromCutoff(length));
        var theory = Line("beam theory", length => ByTheory(length));

        // Long debonds lie far apart, where beam theory has G's shape. So only the rest is interpolated.
        double[] excesses = [.. result.Curve.Select(point => point.Rate.Value - point.BeamTheory)];
        var excess = CubicSpline.InterpolateNaturalSorted(Array.ConvertAll(solved, Math.Log), excesses);
        List<Series> series =
        [
            Rates("finite elements", solved, rates) with
            {
                Stroke = Stroke.None,
                Marker = Marker.Circle,
            },
            Line("", length => Math.Max(0, ByTheory(length) + excess.Interpolate(Math.Log(length)))),
            theory with
            {
                Stroke = Stroke.Dotted,
            },
        ];
        var styles = new ModelStyles(result.Models.Select(model => model.Name));
        foreach (var model in result.Models)
        {
            series.Add(styles.Apply(model.Name, Line(model.Name, model.At)));
        }

        if (result.Fe.Debond is { } own)
        {
            var dot = Rates("the case's debond", [own.Length], [own.Rate.Value]);
            series.Add(dot with { Stroke = Stroke.None, Marker = Marker.Diamond, Weight = 1.3 });
        }

        var rateAxis = new Axis(display.Label("Energy release rate G", Dimension.Toughness), Min: 0);
        return new("release-rate", RateCaption, new Chart(LengthAxis, rateAxis, series));
    }

    /// <summary>The two conditions against the debond's length; null if there is nothing to draw.</summary>
    public Figure? Conditions()
    {
        if (result.Criterion is not { } criterion)
        {
            return null;
        }

        if (result.Onset is { StartsWithoutForces: false } onset)
        {
            return Crossing(criterion, onset);
        }

        return criterion.HasHeldLoads ? WithoutForces(criterion) : null;
    }

    private Figure WithoutForces(CoupledCriterion criterion)
    {
        double[] lengths = display.Convert(criterion.Lengths, Dimension.Length);
        double[] ofStress = [.. criterion.Lengths.Select(criterion.HeldStressUse)];
        double[] ofEnergy = [.. criterion.Lengths.Select(criterion.HeldEnergyUse)];
        Series[] series =
        [
            new("stress condition", lengths, ofStress) { Stroke = Stroke.Dashed, Colour = 2 },
            new("energy condition", lengths, ofEnergy) { Colour = 1 },
            new("limit", [lengths[0], lengths[^1]], [1, 1]) { Stroke = Stroke.Dotted },
        ];
        return new("onset", WithoutForcesCaption, new Chart(LengthAxis, new("Share used", Log: true), series));
    }

    private Figure Crossing(CoupledCriterion criterion, DebondOnset onset)
    {
        double[] lengths = display.Convert(criterion.Lengths, Dimension.Length);
        double[] byStress = [.. criterion.Lengths.Select(criterion.StressFactor)];
        double[] byEnergy = [.. criterion.Lengths.Select(criterion.EnergyFactor)];
        double length = display.Convert(onset.Length.Value, Dimension.Length);
        double factor = onset.LoadFactor.Value;

        // Far from the onset either condition may need a huge factor, which would flatten the crossing.
        double largest = byStress.Concat(byEnergy).Where(double.IsFinite).DefaultIfEmpty(0).Max();
        double? top = largest > 2.5 * factor ? 2.5 * factor : null;
        var chart = new Chart(
            LengthAxis,
            new("Load factor", Min: 0, Max: top),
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
