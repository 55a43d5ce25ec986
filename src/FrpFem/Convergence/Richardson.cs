namespace FrpFem.Convergence;

/// <summary>What a series of meshes says of one quantity. A figure is null where it has no meaning.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="Reason">Why, in a few words.</param>
internal sealed record GridConvergence(Verdict Verdict, string Reason)
{
    /// <summary>The observed order p of the error h^p.</summary>
    public double? Order { get; init; }

    /// <summary>For a series that grows without limit, s in h^−s.</summary>
    public double? Growth { get; init; }

    /// <summary>Richardson's limit.</summary>
    public double? Extrapolated { get; init; }

    /// <summary>The grid convergence index of the finest mesh, as a fraction of its value.</summary>
    public double? Gci { get; init; }

    /// <summary>The absolute error bar of the finest value.</summary>
    public double? Uncertainty { get; init; }

    /// <summary>Whether the order has stopped changing. It takes four meshes to tell.</summary>
    public bool? Asymptotic { get; init; }
}

/// <summary>The procedure of Celik et al. (2008) on the three finest meshes, with a verdict for each series that it does not cover.</summary>
internal static class Richardson
{
    public const int MinMeshes = 3;

    private const double SafetyFactor = 1.25,
        RoundOff = 1e-12;

    // Below this order the limit is all extrapolation, and slow growth looks the same.
    private const double SlowestOrder = 0.05;

    // Two orders agree if they differ by less than this share of the later one.
    private const double OrderDrift = 0.2;

    /// <summary>Judges a series whose cell sizes are distinct and positive, in any order.</summary>
    public static GridConvergence Of(
        IReadOnlyList<double> sizes,
        IReadOnlyList<double> values,
        double tolerance = double.PositiveInfinity
    )
    {
        double[] h = [.. sizes],
            phi = [.. values];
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
        if (result.Order is not { } order)
        {
            return result;
        }

        if (phi.Length > MinMeshes)
        {
            result = result with
            {
                Asymptotic =
                    Math.Abs(OfThree(h.AsSpan(1), phi.AsSpan(1)).Order - order ?? double.NaN) <= OrderDrift * order,
            };
        }

        return result.Verdict == Verdict.Converged && result.Uncertainty > tolerance * Math.Abs(phi[0])
            ? result with
            {
                Verdict = Verdict.NotConverged,
                Reason = "converging, but the GCI is above the tolerance",
            }
            : result;
    }

    /// <summary>For a quantity that theory says has no limit: only its growth is reported, whatever the meshes suggest.</summary>
    public static GridConvergence Singular(IReadOnlyList<double> sizes, IReadOnlyList<double> values) =>
        new(Verdict.Singular, "the stress at the corner has no limit") { Growth = Of(sizes, values).Growth };

    private static GridConvergence OfThree(ReadOnlySpan<double> h, ReadOnlySpan<double> phi)
    {
        double r21 = h[1] / h[0],
            r32 = h[2] / h[1],
            e21 = phi[1] - phi[0],
            e32 = phi[2] - phi[1];
        double noise = RoundOff * Math.Max(Math.Abs(phi[0]), Math.Abs(phi[1]));
        if (Math.Abs(e21) <= noise)
        {
            return Math.Abs(e32) > noise
                ? new(
                    Verdict.NotConverged,
                    "the two finest values are equal, by chance or by rounding; give more digits or another mesh"
                )
                {
                    Uncertainty = Math.Abs(e32),
                }
                : new(
                    Verdict.Converged,
                    e21 == 0 && e32 == 0
                        ? "the values are identical, so no order can be seen; check that the meshes do differ"
                        : "the values differ only by round-off, so no order can be seen"
                )
                {
                    Extrapolated = phi[0],
                };
        }

        if (Math.Abs(e32) <= noise)
        {
            return new(Verdict.Divergent, "the value changes only on the finest mesh");
        }

        if (Math.Sign(e21) != Math.Sign(e32))
        {
            return new(Verdict.Oscillatory, "the changes alternate in sign")
            {
                Uncertainty = Math.Max(Math.Abs(e21), Math.Abs(e32)),
            };
        }

        double p = Order(r21, r32, e32 / e21);
        if (p < 1e-3)
        {
            return new(Verdict.Divergent, "the changes do not shrink") { Growth = Math.Max(0, -p) };
        }

        double error = e21 / (Math.Pow(r21, p) - 1);
        return p < SlowestOrder
            ? new(Verdict.NotConverged, "the changes shrink too slowly to extrapolate") { Order = p }
            : new(Verdict.Converged, "the changes shrink steadily")
            {
                Order = p,
                Extrapolated = phi[0] - error,
                Uncertainty = SafetyFactor * Math.Abs(error),
                Gci = phi[0] == 0 ? null : SafetyFactor * Math.Abs(error / phi[0]),
            };
    }

    // Celik's equation for p without its absolute value, which would pass growth off as convergence.
    // The ratio of the changes rises with p, so bisection finds the only root.
    private static double Order(double r21, double r32, double ratio)
    {
        double low = -100,
            high = 99;
        for (int step = 0; step < 60; step++)
        {
            double p = (low + high) / 2;
            double implied =
                Math.Abs(p) < 1e-9 ? Math.Log(r32) / Math.Log(r21) : (Math.Pow(r32, p) - 1) / (1 - Math.Pow(r21, -p));
            (low, high) = implied < ratio ? (p, high) : (low, p);
        }

        return (low + high) / 2;
    }
}
