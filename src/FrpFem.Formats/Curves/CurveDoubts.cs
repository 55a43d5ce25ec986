using FrpFem.Formats.Input;

namespace FrpFem.Formats.Curves;

/// <summary>
/// Tells a curve that is wrong from one that is misread. It is read again in other units, with the other sign and from
/// another origin, and doubted if that fits the finite elements far better, or if its length or size is absurd.
/// </summary>
internal sealed class CurveDoubts(List<MeasuredTrace> curves, Beam beam, double? origin, Profile fe)
{
    // A misfit is 0 for the same curve and about 1 for an unrelated one. A closed form's is mostly under a half.
    private const double GoodFit = 0.2;
    private const double FairFit = 0.6;
    private const double FarBetter = 3;

    // Fewer points can fit some reading by chance.
    private const int FewestPoints = 4;

    private static readonly string[] Lengths = ["m", "cm", "mm", "µm", "in", "ft"];
    private static readonly string[] Stresses = ["Pa", "kPa", "MPa", "GPa", "psi", "ksi"];
    private static readonly int[] Signs = [1, -1];
    private static readonly Axis SameAxis = new(Unit: null, Factor: 1);

    private readonly double start = curves.Min(curve => curve.Start);
    private readonly double end = curves.Max(curve => curve.End);
    private readonly List<MeasuredTrace> adhesive = curves.FindAll(curve => curve.Role.IsAdhesive());

    /// <summary>One warning if the curve seems misread, with the options that would mend it; else none.</summary>
    public List<string> Find()
    {
        var asRead = new Reading(SameAxis, adhesive.ConvertAll(curve => new Scale(curve, null, Factor: 1, Sign: 1)));
        var best = Axes().Select(BestScales).Prepend(asRead).MinBy(Misfit)!;
        bool hasShape = adhesive.Count > 0 && adhesive.TrueForAll(curve => curve.Points.X.Length >= FewestPoints);
        bool fitsBetter = hasShape && Misfit(asRead) > GoodFit && FarBetter * Misfit(best) < Misfit(asRead);

        var symptoms = new CurveSymptoms(beam, fe).Of(curves);
        if (symptoms.Count == 0 && !fitsBetter)
        {
            return [];
        }

        string symptom = symptoms.Count > 0 ? Phrase.And(symptoms) : "the curve is far from the finite elements";
        string advice = best != asRead && Misfit(best) < FairFit ? Advice(best) : GeneralAdvice();
        string normalised = start == 0 && end == 1 ? " If x is normalised, export the true distance." : "";
        return [$"{symptom}. {advice}{normalised}"];
    }

    private static double Factor(string unit) => Units.Find(unit)!.Factor;

    // The reading as it stands comes first, and so wins a tie.
    private static IEnumerable<Scale> Scales(MeasuredTrace curve)
    {
        double current = curve.Trace.YFactor;
        foreach (int sign in Signs)
        {
            yield return new(curve, Unit: null, Factor: 1, sign);
            foreach (string unit in Stresses.Where(unit => Factor(unit) != current))
            {
                yield return new(curve, unit, Factor(unit) / current, sign);
            }
        }
    }

    private List<Axis> Axes()
    {
        double current = curves[0].Trace.XFactor;
        List<Axis> units = [SameAxis];
        foreach (string unit in Lengths.Where(unit => Factor(unit) != current))
        {
            units.Add(new(unit, Factor(unit) / current));
        }

        List<Axis> axes = [];
        foreach (var axis in units)
        {
            double length = axis.Factor * (end - start);
            if (length < beam.Adhesive.Thickness / 2 || length > beam.Span)
            {
                continue;
            }

            axes.Add(axis);

            // An origin that was given is in mm, and would not follow a change of unit.
            if (origin is null || axis == SameAxis)
            {
                axes.Add(axis with { Origin = axis.Factor * start });
                axes.Add(axis with { Origin = axis.Factor * end, Direction = -1 });
            }
        }

        return axes;
    }

    private Reading BestScales(Axis axis)
    {
        Scale Best(MeasuredTrace curve) => Scales(curve).MinBy(scale => Misfit(axis, scale))!;
        return new(axis, adhesive.ConvertAll(Best));
    }

    private double Misfit(Reading reading) =>
        reading.Scales.Count == 0 ? 1 : reading.Scales.Average(scale => Misfit(reading.Axis, scale));

    // The norm of the difference at the curve's points, over the larger of the two norms.
    private double Misfit(Axis axis, Scale scale)
    {
        var points = scale.Curve.Points;
        var solution = scale.Curve.Solution(fe);
        double difference = 0;
        double ownSquares = 0;
        double trueSquares = 0;
        int count = 0;
        foreach (var (i, x) in points.X.Index())
        {
            double distance = axis.Direction * ((axis.Factor * x) - axis.Origin);
            double truth = solution.At(distance);

            // At the free edge itself the true shear is zero, where a closed form has its peak.
            if (double.IsFinite(truth) && (distance > 0 || scale.Curve.Role != CurveRole.Shear))
            {
                double own = scale.Sign * scale.Factor * points.Y[i];
                difference += Math.Pow(own - truth, 2);
                ownSquares += own * own;
                trueSquares += truth * truth;
                count++;
            }
        }

        double norm = Math.Max(ownSquares, trueSquares);
        bool coversCurve = 3 * count >= points.X.Length && norm > 0;
        return coversCurve ? Math.Sqrt(difference / norm) : 1;
    }

    private string Advice(Reading reading)
    {
        List<string> changes = [];
        List<string> options = [];
        var axis = reading.Axis;
        if (axis.Unit is not null)
        {
            changes.Add($"x in {axis.Unit}");
            options.Add(XOptions(axis.Unit));
        }

        if (axis.Origin != 0)
        {
            int direction = CurveOrigin.Direction(curves.ConvertAll(curve => curve.Trace), origin);
            double plateEnd = (origin ?? 0) + (direction * axis.Origin);
            changes.Add(Invariant($"the plate's end at {plateEnd:G7} mm"));
            options.Add(Invariant($"--curve-origin {plateEnd:G7}"));
        }

        foreach (var scale in reading.Scales.Where(scale => scale.Unit is not null || scale.Sign < 0))
        {
            string unit = scale.Unit is null ? "" : $" in {scale.Unit}";
            string sign = scale.Sign < 0 ? " of the other sign" : "";
            changes.Add($"the {scale.Curve.Role.Name()}{unit}{sign}");
            options.Add(scale.Curve.Trace.Option(scale.Sign < 0, scale.Unit));
        }

        return $"It fits better with {Phrase.And(changes)}. "
            + $"If that is how it was written, give {string.Join(' ', options)}.";
    }

    private string GeneralAdvice() =>
        $"Check which column holds what, and the units, which are mm and MPa unless given as in {XOptions("m")}.";

    private string XOptions(string unit) =>
        string.Join(' ', curves.Select(curve => curve.Trace.XColumn.Option($"x ({unit})")).Distinct());

    /// <summary>A way to read x. The unit is null where it is the one that the curve was read in.</summary>
    private sealed record Axis(string? Unit, double Factor, double Origin = 0, int Direction = 1);

    /// <summary>A way to read one stress.</summary>
    private sealed record Scale(MeasuredTrace Curve, string? Unit, double Factor, int Sign);

    private sealed record Reading(Axis Axis, List<Scale> Scales);
}
