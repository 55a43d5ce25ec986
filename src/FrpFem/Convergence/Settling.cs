namespace FrpFem.Convergence;

/// <summary>
/// The error bar of a sequence in which every step is expected to remove at least a third of the error.
/// </summary>
internal static class Settling
{
    /// <summary>The fewest values that can show convergence.</summary>
    public const int MinValues = 3;

    // The fraction of a value that round-off leaves uncertain.
    private const double RoundOff = 1e-7;

    /// <summary>
    /// If a step removes at least a third of the error, twice the last change bounds what is left. That change can be
    /// small by chance, so the bound is never less than half of the change before it.
    /// </summary>
    /// <param name="values">From coarse to fine.</param>
    /// <param name="tolerance">The uncertainty, as a fraction of the value, at which it counts as converged.</param>
    /// <param name="negligible">An uncertainty that counts as converged however small the value is.</param>
    /// <param name="atLeast">An uncertainty that other evidence than these values calls for.</param>
    public static Estimate Of(IReadOnlyList<double> values, double tolerance, double negligible = 0, double atLeast = 0)
    {
        double value = values[^1];
        if (values.Count < MinValues)
        {
            return new(value, Math.Max(Math.Abs(value), Math.Abs(value - values[0])), Verdict.NotConverged);
        }

        double lastChange = Math.Abs(value - values[^2]);
        double changeBefore = Math.Abs(values[^2] - values[^3]);
        double bound = Math.Max(2 * lastChange, changeBefore / 2);
        double least = Math.Max(atLeast, RoundOff * Math.Abs(value));
        return Judge(value, Math.Max(bound, least), tolerance, negligible);
    }

    /// <summary>The error bar of a value that can be held against a better estimate.</summary>
    public static Estimate Against(double value, Estimate better, double tolerance, double negligible = 0) =>
        Judge(value, Math.Abs(value - better.Value) + better.Uncertainty, tolerance, negligible);

    private static Estimate Judge(double value, double uncertainty, double tolerance, double negligible = 0)
    {
        bool settled = uncertainty <= Math.Max(tolerance * Math.Abs(value), negligible);
        return new(value, uncertainty, settled ? Verdict.Converged : Verdict.NotConverged);
    }
}
