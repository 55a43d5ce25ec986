using FrpFem.ClosedForms;

namespace FrpFem.Formats.Curves;

/// <summary>What is absurd in a curve's length, size or sign, each as a clause.</summary>
internal sealed class CurveSymptoms(Beam beam, Profile fe)
{
    // No model is wrong by this factor, and the nearest other units but ksi differ by more.
    private const double AbsurdRatio = 30;

    public List<string> Of(List<MeasuredTrace> curves)
    {
        List<string?> found = [OfLength(curves), .. curves.Select(OfValues)];
        return [.. found.OfType<string>()];
    }

    private static double Largest(IEnumerable<double> values) =>
        values.Where(double.IsFinite).DefaultIfEmpty().MaxBy(Math.Abs);

    private string? OfLength(List<MeasuredTrace> curves)
    {
        double start = curves.Min(curve => curve.Start);
        double end = curves.Max(curve => curve.End);
        if (end - start < beam.Adhesive.Thickness / 2)
        {
            return Invariant($"the curve is only {end - start:G3} mm long");
        }

        if (end > beam.Span)
        {
            return Invariant($"the curve runs to {end:G5} mm, beyond the span");
        }

        var shear = curves.Find(curve => curve.Role == CurveRole.Shear);
        bool diesEarly = shear is not null && DiesEarly(shear);
        return diesEarly ? Invariant($"the shear has died away by x = {shear!.End:G3} mm") : null;
    }

    // It has the right size, but is down to a third where the solution still has half its peak.
    private bool DiesEarly(MeasuredTrace shear)
    {
        double solution = Math.Abs(shear.Solution(fe).At(shear.End));
        return solution > Math.Abs(Largest(fe.Shear)) / 2
            && Math.Abs(Largest(shear.Points.Y)) > solution / 2
            && Math.Abs(shear.Points.Y[^1]) < solution / 3;
    }

    private string? OfValues(MeasuredTrace curve)
    {
        var solution = curve.Solution(fe);
        double own = Largest(curve.Points.Y);
        double there = Largest(curve.Points.X.Select(solution.At));

        // The plate's stress rises far beyond the stretch that gauges cover.
        double peak = curve.Role.IsAdhesive() ? Largest(solution.Y) : there;
        double anywhere = Math.Max(Math.Abs(peak), Math.Abs(Largest(fe.Shear)));
        bool isTelling = Math.Abs(there) > anywhere / 10;
        bool isHuge = Math.Abs(own) > AbsurdRatio * anywhere;
        bool isTiny = isTelling && AbsurdRatio * Math.Abs(own) < Math.Abs(there);
        if (isHuge || isTiny)
        {
            string name = curve.Role.IsAdhesive() ? curve.Role.Name() : "plate's stress";
            return Invariant($"the {name} reaches {own:G3} MPa against {peak:G3}");
        }

        if (curve.Role == CurveRole.Shear && isTelling && StartsOpposite(curve.Points, there))
        {
            return there > 0
                ? "the shear is negative where it builds the plate's tension"
                : "the shear is positive where it lessens the plate's tension";
        }

        return null;
    }

    // A path along the whole plate has both signs, so only its first half counts.
    private bool StartsOpposite(Polyline shear, double solution)
    {
        int firstHalf = shear.X.Count(x => x <= fe.X[^1]);
        return Largest(shear.Y.Take(firstHalf)) * solution < 0;
    }
}
