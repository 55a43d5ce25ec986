using System.Globalization;

namespace FrpFem;

/// <summary>What a sequence of ever finer solutions says about a quantity.</summary>
public enum Verdict
{
    /// <summary>It has settled within the tolerance.</summary>
    Converged,

    /// <summary>It has not settled within the tolerance, or the evidence is too thin to tell.</summary>
    NotConverged,

    /// <summary>It swings from one solution to the next.</summary>
    Oscillatory,

    /// <summary>Its changes do not shrink.</summary>
    Divergent,

    /// <summary>Theory says that it has no finite limit.</summary>
    Singular,
}

/// <summary>A computed quantity and how far it can be trusted.</summary>
/// <param name="Value">The value on the finest solution.</param>
/// <param name="Uncertainty">The absolute discretisation error that the value is expected to stay within.</param>
/// <param name="Verdict">Whether the value has settled.</param>
public readonly record struct Estimate(double Value, double Uncertainty, Verdict Verdict)
{
    /// <summary>Gives "value ± uncertainty", and the verdict unless it has converged.</summary>
    public override string ToString() =>
        Verdict switch
        {
            Verdict.Converged => PlusMinus(Value, Uncertainty),
            Verdict.Singular => Invariant($"{Value:G4} (singular)"),
            _ => $"{PlusMinus(Value, Uncertainty)} ({Verdict.Name()})",
        };

    /// <summary>
    /// Two digits of the uncertainty, rounded up so that printing never narrows it, and the value to match.
    /// </summary>
    internal static string PlusMinus(double value, double uncertainty)
    {
        if (uncertainty is not (> 0 and < double.PositiveInfinity))
        {
            return Invariant($"{value:G6} ± {uncertainty:G2}");
        }

        int decimals = Math.Min(15, 1 - (int)Math.Floor(Math.Log10(uncertainty)));
        double step = Math.Pow(10, -decimals);
        string format = Invariant($"F{Math.Max(0, decimals)}");
        return (Math.Round(value / step) * step).ToString(format, CultureInfo.InvariantCulture)
            + " ± "
            + (Math.Ceiling((uncertainty / step) - 1e-9) * step).ToString(format, CultureInfo.InvariantCulture);
    }
}

internal static class VerdictNames
{
    public static string Name(this Verdict verdict) =>
        verdict switch
        {
            Verdict.Converged => "converged",
            Verdict.NotConverged => "not-converged",
            Verdict.Oscillatory => "oscillatory",
            Verdict.Divergent => "divergent",
            _ => "singular",
        };
}
