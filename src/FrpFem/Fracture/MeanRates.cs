using FrpFem.Fem.Elements;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace FrpFem.Fracture;

/// <summary>What one mesh gives for a debond of one length, under each of a beam's <see cref="LoadCases"/>.</summary>
/// <param name="Length">The debond's length.</param>
/// <param name="Rates">G.</param>
/// <param name="MeanRates">The mean of G over all shorter debonds, where the solution gives it.</param>
internal sealed record EnergySample(double Length, double[] Rates, double?[] MeanRates);

/// <summary>The mean of G over lengths from 0 to a, between the lengths that were solved.</summary>
internal static class MeanRates
{
    /// <summary>The mean under one load case against ln a, from samples by rising length.</summary>
    public static CubicSpline Of(IReadOnlyList<EnergySample> samples, int load)
    {
        double[] lengths = [.. samples.Select(sample => sample.Length)];
        double[] rates = [.. samples.Select(sample => sample.Rates[load])];
        var means = new double[samples.Count];
        var slopes = new double[samples.Count];
        for (int i = 0; i < samples.Count; i++)
        {
            means[i] = samples[i].MeanRates[load]
                ?? ((means[i - 1] * lengths[i - 1]) + IntegralUpTo(i, lengths, rates)) / lengths[i];

            // The mean's slope against ln a is G less the mean, so each sample gives a value and a slope.
            slopes[i] = rates[i] - means[i];
        }

        return CubicSpline.InterpolateHermiteSorted(Array.ConvertAll(lengths, Math.Log), means, slopes);
    }

    // ∫G da from the sample before to this one, on the cubic through the four nearest samples.
    private static double IntegralUpTo(int sample, double[] lengths, double[] rates)
    {
        int end = Math.Min(sample + 2, lengths.Length);
        int start = Math.Max(0, end - 4);
        var cubic = Interpolate.Polynomial(lengths[start..end], rates[start..end]);
        double from = lengths[sample - 1];
        double to = lengths[sample];
        return Quadrature
            .Gauss(2)
            .Sum(point => point.Weight * (to - from) * cubic.Interpolate(double.Lerp(from, to, point.At)));
    }
}
