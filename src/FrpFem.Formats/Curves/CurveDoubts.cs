using FrpFem.ClosedForms;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Curves;

/// <summary>
/// Tells a curve that is wrong from one that is misread. It is read again in other units, with the other sign and from
/// another origin, and doubted if that fits the finite elements far better, or if its length or size is absurd.
/// </summary>
internal sealed class CurveDoubts(List<MeasuredTrace> curves, Beam beam, bool hasOrigin, Profile fe)
{
    // A misfit is 0 for the same curve and about 1 for an unrelated one. A closed form's is mostly under a half.
    private const double GoodFit = 0.2;

    private const double FarBetter = 3;

    // Fewer points can fit some reading by chance.
    private const int FewestPoints = 4;

    // No model is wrong by this factor, and the nearest other units but ksi differ by more.
    private const double AbsurdRatio = 30;

    private static readonly string[] Lengths = ["m", "cm", "mm", "µm", "in", "ft"];
    private static readonly string[] Stresses = ["Pa", "kPa", "MPa", "GPa", "psi", "ksi"];

    private readonly Polyline trueShear = new([.. fe.X], [.. fe.Shear]);
    private readonly Polyline truePeel = new([.. fe.X], [.. fe.Peel]);
    private readonly double start = curves.Min(curve => curve.Points.X[0]);
    private readonly double end = curves.Max(curve => curve.Points.X[^1]);
    private readonly List<MeasuredTrace> adhesive = curves.FindAll(curve => curve.Trace.Role.IsAdhesive());

    /// <summary>One warning if the curve seems misread, with the options that would mend it; else none.</summary>
    public List<string> Find()
    {
        var asRead = new Reading(new Axis(null, 1, 0, 1), adhesive.ConvertAll(curve => new Scale(curve, null, 1, 1)));
        var best = Axes().Select(BestScales).DefaultIfEmpty(asRead).MinBy(Misfit)!;
        bool hasShape = adhesive.Count > 0 && adhesive.TrueForAll(curve => curve.Points.X.Length >= FewestPoints);
        bool fitsBetter = hasShape && Misfit(asRead) > GoodFit && FarBetter * Misfit(best) < Misfit(asRead);

        List<string> symptoms = [.. Symptoms()];
        if (symptoms.Count == 0 && !fitsBetter)
        {
            return [];
        }

        string symptom = symptoms.Count > 0 ? Phrase.And(symptoms) : "the curve is far from the finite elements";
        return [$"{symptom}. {Advice(Misfit(best) < Misfit(asRead) ? best : asRead)}"];
    }

    private static double Factor(string unit) => Units.Find(unit)!.Factor;

    private static double Largest(IEnumerable<double> values) =>
        values.Where(double.IsFinite).DefaultIfEmpty().MaxBy(Math.Abs);

    private Polyline Solution(CurveRole role) =>
        role switch
        {
            CurveRole.Shear => trueShear,
            CurveRole.Peel => truePeel,
            _ => new([.. fe.X], [.. fe.PlateStress]),
        };

    private IEnumerable<string> Symptoms()
    {
        if (end - start < beam.Adhesive.Thickness / 2)
        {
            yield return Invariant($"the curve is only {end - start:G3} mm long");
        }
        else if (end > beam.Span)
        {
            yield return Invariant($"the curve runs to {end:G5} mm, beyond the span");
        }

        foreach (var (trace, points) in curves)
        {
            var solution = Solution(trace.Role);
            double own = Largest(points.Y);
            double there = Largest(points.X.Select(solution.At));
            bool isAdhesive = trace.Role.IsAdhesive();

            // The plate's stress rises far beyond the stretch that gauges cover.
            double peak = isAdhesive ? Largest(solution.Y) : there;
            double anywhere = Math.Max(Math.Abs(peak), Math.Abs(Largest(fe.Shear)));
            bool isTelling = Math.Abs(there) > anywhere / 10;
            string name = isAdhesive ? trace.Role.Name() : "plate's stress";
            if (Math.Abs(own) > AbsurdRatio * anywhere || (isTelling && AbsurdRatio * Math.Abs(own) < Math.Abs(there)))
            {
                yield return Invariant($"the {name} reaches {own:G3} MPa against {peak:G3}");
            }
            else if (trace.Role == CurveRole.Shear && isTelling && StartsOpposite(points, there))
            {
                yield return $"the shear is {(there > 0 ? "negative" : "positive")} where "
                    + $"it {(there > 0 ? "builds" : "lessens")} the plate's tension";
            }
        }
    }

    // A path along the whole plate has both signs, so only its first half counts.
    private bool StartsOpposite(Polyline shear, double solution) =>
        Largest(shear.Y.Where((_, i) => shear.X[i] <= fe.X[^1])) * solution < 0;

    // The reading as it stands comes first, and so wins a tie.
    private IEnumerable<Axis> Axes()
    {
        double current = curves[0].Trace.XFactor;
        List<Axis> units =
        [
            new(null, 1, 0, 1),
            .. Lengths
                .Where(unit => Factor(unit) != current)
                .Select(unit => new Axis(unit, Factor(unit) / current, 0, 1)),
        ];
        foreach (var axis in units.Where(axis => axis.Factor * (end - start) <= beam.Span))
        {
            yield return axis;
            if (!hasOrigin)
            {
                yield return axis with
                {
                    Origin = axis.Factor * start,
                };
                yield return axis with
                {
                    Origin = axis.Factor * end,
                    Direction = -1,
                };
            }
        }
    }

    private Reading BestScales(Axis axis) =>
        new(axis, adhesive.ConvertAll(curve => Scales(curve).MinBy(scale => Misfit(axis, scale))!));

    private static IEnumerable<Scale> Scales(MeasuredTrace curve)
    {
        double current = curve.Trace.YFactor;
        foreach (int sign in (int[])[1, -1])
        {
            yield return new(curve, null, 1, sign);
            foreach (string unit in Stresses.Where(unit => Factor(unit) != current))
            {
                yield return new(curve, unit, Factor(unit) / current, sign);
            }
        }
    }

    private double Misfit(Reading reading) =>
        reading.Scales.Select(scale => Misfit(reading.Axis, scale)).DefaultIfEmpty(1).Average();

    // The norm of the difference at the curve's points, over the larger of the two norms.
    private double Misfit(Axis axis, Scale scale)
    {
        var (trace, points) = scale.Curve;
        var solution = Solution(trace.Role);
        double difference = 0;
        double ownSquares = 0;
        double trueSquares = 0;
        int count = 0;
        foreach (var (i, x) in points.X.Index())
        {
            double distance = axis.Direction * ((axis.Factor * x) - axis.Origin);
            double truth = solution.At(distance);

            // At the free edge itself the true shear is zero, where a closed form has its peak.
            if (double.IsFinite(truth) && (distance > 0 || trace.Role != CurveRole.Shear))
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
            options.AddRange(XOptions($"x ({axis.Unit})"));
        }

        if (axis.Origin != 0)
        {
            changes.Add(Invariant($"the plate's end at {axis.Origin:G7} mm"));
            options.Add(Invariant($"--curve-origin {axis.Origin:G7}"));
        }

        foreach (var scale in reading.Scales.Where(scale => scale.Unit is not null || scale.Sign < 0))
        {
            var trace = scale.Curve.Trace;
            string unit = scale.Unit is null ? "" : $" in {scale.Unit}";
            changes.Add($"the {trace.Role.Name()}{unit}{(scale.Sign < 0 ? " of the other sign" : "")}");
            options.Add(trace.Option(scale.Sign < 0, scale.Unit));
        }

        return changes.Count > 0
            ? $"It fits better with {Phrase.And(changes)}. If that is how it was written, add {string.Join(' ', options)}."
            : $"Check its units, which are mm and MPa unless given as in {string.Join(' ', XOptions("x (m)"))}.";
    }

    // Columns of x that share a header can be told apart only by their positions.
    private List<string> XOptions(string name)
    {
        var columns = curves.Select(curve => curve.Trace.XColumn).DistinctBy(column => column.Index).ToList();
        return columns.ConvertAll(column =>
            columns.Count == 1 ? column.Option(name) : $"--column \"{column.Position}={name}\""
        );
    }

    /// <summary>A way to read x. The unit is null where it is the one that the curve was read in.</summary>
    private sealed record Axis(string? Unit, double Factor, double Origin, int Direction);

    /// <summary>A way to read one stress.</summary>
    private sealed record Scale(MeasuredTrace Curve, string? Unit, double Factor, int Sign);

    private sealed record Reading(Axis Axis, List<Scale> Scales);
}
