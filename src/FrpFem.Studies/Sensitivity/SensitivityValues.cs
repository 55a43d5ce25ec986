namespace FrpFem.Studies;

/// <summary>One number for each of the two peaks. It is null where it has no meaning, as for a peak of zero.</summary>
/// <param name="PeakShear">That of the peak shear.</param>
/// <param name="PeakPeel">That of the peak peel.</param>
public sealed record PeakPair(double? PeakShear, double? PeakPeel)
{
    /// <summary>The larger of the two in size.</summary>
    internal double Largest => Math.Max(Math.Abs(PeakShear ?? 0), Math.Abs(PeakPeel ?? 0));

    /// <summary>The two peaks. One that its uncertainty cannot tell from zero is null.</summary>
    internal static PeakPair Of(FeResult fe) => new(Resolved(fe.PeakShear), Resolved(fe.PeakPeel));

    internal static PeakPair RelativeUncertainty(FeResult fe) =>
        new PeakPair(fe.PeakShear.Uncertainty, fe.PeakPeel.Uncertainty).Over(Of(fe).Map(Math.Abs));

    /// <summary>Applies one formula to the shear and to the peel. A result that is not finite becomes null.</summary>
    internal static PeakPair Combine(IReadOnlyList<PeakPair> pairs, Func<double[], double> formula)
    {
        double? Apply(Func<PeakPair, double?> peak)
        {
            double result = formula([.. pairs.Select(pair => peak(pair) ?? double.NaN)]);
            return double.IsFinite(result) ? result : null;
        }

        return new(Apply(pair => pair.PeakShear), Apply(pair => pair.PeakPeel));
    }

    internal PeakPair Map(Func<double, double> formula) => Combine([this], values => formula(values[0]));

    internal PeakPair Over(PeakPair divisor) => Combine([this, divisor], values => values[0] / values[1]);

    private static double? Resolved(Estimate peak) => Math.Abs(peak.Value) > 3 * peak.Uncertainty ? peak.Value : null;
}

/// <summary>
/// d ln peak / d ln input for one input: a slope of 0.5 means that 10% more of it gives about 5% more stress.
/// </summary>
public sealed class InputSlopes
{
    internal InputSlopes(string key, PeakPair fe, PeakPair uncertainty, IReadOnlyDictionary<string, PeakPair> models)
    {
        Key = key;
        Fe = fe;
        Uncertainty = uncertainty;
        Models = models;
    }

    /// <summary>The case key, such as "plate.thickness".</summary>
    public string Key { get; }

    /// <summary>The slopes by finite elements.</summary>
    public PeakPair Fe { get; }

    /// <summary>How far the meshes' errors could move those slopes.</summary>
    public PeakPair Uncertainty { get; }

    /// <summary>The slopes of each closed form that applies, by its name.</summary>
    public IReadOnlyDictionary<string, PeakPair> Models { get; }

    /// <summary>The input's coefficient of variation, if one was given.</summary>
    public double? Scatter { get; internal init; }

    /// <summary>The peaks' coefficients of variation from this input's alone.</summary>
    internal PeakPair? ScatterOfPeaks => Scatter is { } scatter ? Fe.Map(slope => Math.Abs(slope) * scatter) : null;
}

/// <summary>What changing one assumption does to the peaks.</summary>
public sealed class AssumptionEffect
{
    internal AssumptionEffect(string name, string change, PeakPair ratio)
    {
        Name = name;
        Change = change;
        Ratio = ratio;
    }

    /// <summary>
    /// "orthotropy", "bearings" or "shear_flow", "fillet" or "square_end", "warming", or one that starts with "width".
    /// </summary>
    public string Name { get; }

    /// <summary>What was changed, as a phrase.</summary>
    public string Change { get; }

    /// <summary>The peaks with that change over the case's own.</summary>
    public PeakPair Ratio { get; }

    /// <summary>False for FRP's moduli on a plate that looks like steel, which take no part in the ranking.</summary>
    internal bool IsPlausible { get; init; } = true;

    /// <summary>The change in the peaks, as a fraction of each.</summary>
    internal PeakPair Shift => Ratio.Map(ratio => ratio - 1);
}
