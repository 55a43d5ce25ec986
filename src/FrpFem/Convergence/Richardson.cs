using MathNet.Numerics.RootFinding;

namespace FrpFem.Convergence;

/// <summary>
/// The procedure of Celik et al. (2008) on the three finest meshes, with a verdict for each series that it does not
/// cover. As in the paper, mesh 1 is the finest.
/// </summary>
internal static class Richardson
{
    public const int MinMeshes = 3;

    private const double SafetyFactor = 1.25;
    private const double RoundOff = 1e-12;

    // Roache's factor for a series that has not shown its order.
    private const double WideSafetyFactor = 3;

    // Below this order the changes do not shrink at all.
    private const double ZeroOrder = 1e-3;

    // Below this order the limit is all extrapolation, and slow growth looks the same.
    private const double SlowestOrder = 0.05;

    private const double FastestOrder = 99;

    // Two orders agree if they differ by less than this share of the later one.
    private const double OrderDrift = 0.2;

    /// <summary>The representative size of a mesh with this many cells in a domain of unit size.</summary>
    public static double Size(double cells, int dimension) => Math.Pow(cells, -1.0 / dimension);

    /// <summary>Judges a series whose cell sizes are distinct and positive, in any order.</summary>
    public static GridConvergence Of(
        IReadOnlyList<double> sizes,
        IReadOnlyList<double> values,
        double tolerance = double.PositiveInfinity
    )
    {
        double[] h = [.. sizes];
        double[] phi = [.. values];
        Array.Sort(h, phi);
        if (!phi.All(double.IsFinite))
        {
            return new(Verdict.NotConverged, "a value is not a finite number");
        }

        if (phi.Length < MinMeshes)
        {
            return new(Verdict.NotConverged, "three meshes are needed");
        }

        var result = OfThree(h, phi);
        if (phi.Length > MinMeshes)
        {
            result = WithCoarserMeshes(result, h, phi);
        }

        result = result with { ErrorBar = BarToQuote(result) };
        if (result.Verdict == Verdict.Converged && result.Uncertainty > tolerance * Math.Abs(phi[0]))
        {
            const string Reason = "converging, but the GCI is above the tolerance";
            return result with { Verdict = Verdict.NotConverged, Reason = Reason, Shortfall = "GCI over tolerance" };
        }

        return result;
    }

    /// <summary>For a quantity that theory says has no limit, whatever the meshes suggest.</summary>
    public static GridConvergence Singular(IReadOnlyList<double> sizes, IReadOnlyList<double> values) =>
        new(Verdict.Singular, "the stress at the corner has no limit") { Growth = Of(sizes, values).Growth };

    private static GridConvergence WithCoarserMeshes(GridConvergence result, double[] h, double[] phi)
    {
        if (result.Order is { } order)
        {
            double? earlier = OfThree(h.AsSpan(1), phi.AsSpan(1)).Order;
            bool agree = earlier is not null && Math.Abs(earlier.Value - order) <= OrderDrift * order;
            result = result with { Asymptotic = agree };
        }

        // The fit always finds some limit, even for a series that has none.
        bool hasLimit = result.Uncertainty is not null;
        return hasLimit ? result with { LeastSquares = LeastSquaresFit.Of(h, phi) } : result;
    }

    private static ErrorBar? BarToQuote(GridConvergence result)
    {
        if (result.Bound is { } bound)
        {
            return new(bound, ErrorBarMethod.Range);
        }

        if (result.Uncertainty is not { } ofThree)
        {
            return result.Verdict == Verdict.Converged ? ErrorBar.RoundOff : null;
        }

        if (result.Order is null)
        {
            return new(ofThree, ErrorBarMethod.Range);
        }

        var fit = result.LeastSquares;
        bool gciIsSuspect = result.Asymptotic == false && fit?.Uncertainty > ofThree;
        return gciIsSuspect ? new(fit!.Uncertainty, ErrorBarMethod.LeastSquares) : new(ofThree, ErrorBarMethod.Gci);
    }

    private static GridConvergence OfThree(ReadOnlySpan<double> h, ReadOnlySpan<double> phi)
    {
        double r21 = h[1] / h[0];
        double r32 = h[2] / h[1];
        double e21 = phi[1] - phi[0];
        double e32 = phi[2] - phi[1];
        double noise = RoundOff * Math.Max(Math.Abs(phi[0]), Math.Abs(phi[1]));
        if (Math.Abs(e21) <= noise)
        {
            return Math.Abs(e32) <= noise ? Constant(phi[0], exactly: e21 == 0 && e32 == 0) : EqualByChance(e32);
        }

        if (Math.Abs(e32) <= noise)
        {
            return new(Verdict.Divergent, "the value changes only on the finest mesh");
        }

        if (Math.Sign(e21) != Math.Sign(e32))
        {
            return Oscillating(Math.Abs(e21), Math.Abs(e32));
        }

        double p = Order(r21, r32, e32 / e21);
        if (p < ZeroOrder)
        {
            return new(Verdict.Divergent, "the changes do not shrink") { Growth = Math.Max(0, -p) };
        }

        if (p < SlowestOrder)
        {
            return new(Verdict.NotConverged, "the changes shrink too slowly to extrapolate") { Order = p };
        }

        double error = e21 / (Math.Pow(r21, p) - 1);
        return new(Verdict.Converged, "the changes shrink steadily")
        {
            Order = p,
            Extrapolated = phi[0] - error,
            Uncertainty = SafetyFactor * Math.Abs(error),
            Gci = phi[0] == 0 ? null : SafetyFactor * Math.Abs(error / phi[0]),
        };
    }

    private static GridConvergence Constant(double value, bool exactly)
    {
        string reason = exactly
            ? "the values are identical, so no order can be seen; check that the meshes do differ"
            : "the values differ only by round-off, so no order can be seen";
        return new(Verdict.Converged, reason) { Extrapolated = value };
    }

    private static GridConvergence EqualByChance(double earlierChange)
    {
        const string Reason =
            "the two finest values are equal, by chance or by rounding; give more digits or another mesh";
        return new(Verdict.NotConverged, Reason) { Uncertainty = Math.Abs(earlierChange) };
    }

    // Swings that shrink close in on a limit within their range. Swings that grow give no such assurance.
    private static GridConvergence Oscillating(double lastSwing, double earlierSwing)
    {
        double range = Math.Max(lastSwing, earlierSwing);
        return new(Verdict.Oscillatory, "the changes alternate in sign")
        {
            Uncertainty = range,
            Bound = lastSwing < earlierSwing ? range : WideSafetyFactor * range,
        };
    }

    // Celik's equation for p without its absolute value, which would pass growth off as convergence.
    // The ratio of the changes rises with p, so there is only one root.
    private static double Order(double r21, double r32, double ratio)
    {
        double Excess(double p)
        {
            double implied =
                Math.Abs(p) < 1e-9 ? Math.Log(r32) / Math.Log(r21) : (Math.Pow(r32, p) - 1) / (1 - Math.Pow(r21, -p));

            // The arctangent keeps the sign, and tames a power that overflows.
            return Math.Atan((implied / ratio) - 1);
        }

        double lowest = -FastestOrder - 1;
        if (Excess(lowest) >= 0)
        {
            return lowest;
        }

        return Excess(FastestOrder) <= 0 ? FastestOrder : Bisection.FindRoot(Excess, lowest, FastestOrder, 1e-12, 200);
    }
}
