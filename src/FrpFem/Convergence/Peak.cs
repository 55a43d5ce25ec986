using MathNet.Numerics.Optimization;

namespace FrpFem.Convergence;

/// <summary>The largest value of a function, and where it is.</summary>
internal sealed record Peak(double At, double Value)
{
    // A hump whose best sample is this close to the best of all may be the higher one between its samples.
    private const double RivalShare = 0.05;
    private const int MaxHumps = 3;

    // The share of the distance between samples to which a peak's place is found.
    private const double Closeness = 1e-5;

    /// <summary>
    /// Finds the highest humps among some rising sample points, and closes in on each by golden section.
    /// </summary>
    public static Peak Of(Func<double, double> function, IReadOnlyList<double> samples) =>
        Of(function, samples, [.. samples.Select(function)]);

    /// <summary>The same, for a caller that has the function's values at the samples already.</summary>
    public static Peak Of(Func<double, double> function, IReadOnlyList<double> samples, double[] values)
    {
        int undefined = Array.FindIndex(values, double.IsNaN);
        if (undefined >= 0)
        {
            return new(samples[undefined], double.NaN);
        }

        var humps = Humps(values);
        var best = new Peak(samples[humps[0]], values[humps[0]]);
        double Lowered(double x)
        {
            double value = function(x);
            if (value > best.Value || double.IsNaN(value))
            {
                best = new(x, value);
            }

            return double.IsFinite(value) ? -value : double.MaxValue;
        }

        foreach (int hump in humps)
        {
            double low = samples[Math.Max(0, hump - 1)];
            double high = samples[Math.Min(samples.Count - 1, hump + 1)];

            // The search demands ends that are worse than its middle. The true ends are samples, and already counted.
            var objective = ObjectiveFunction.ScalarValue(share =>
                share is 0 or 1 ? double.MaxValue : Lowered(double.Lerp(low, high, share))
            );
            GoldenSectionMinimizer.Minimum(objective, 0, 1, xTolerance: Closeness, maxExpansionSteps: 0);
        }

        // The search closes in on a peak at the very start without ever reaching it.
        bool atStart = samples.Count > 1 && best.At - samples[0] < 10 * Closeness * (samples[1] - samples[0]);
        return atStart ? best with { At = samples[0] } : best;
    }

    /// <summary>The value of largest size, with its sign.</summary>
    public static Peak OfMagnitude(Func<double, double> function, IReadOnlyList<double> samples) =>
        OfMagnitude(function, samples, [.. samples.Select(function)]);

    /// <summary>The same, for a caller that has the function's values at the samples already.</summary>
    public static Peak OfMagnitude(Func<double, double> function, IReadOnlyList<double> samples, double[] values)
    {
        var largest = Of(x => Math.Abs(function(x)), samples, Array.ConvertAll(values, Math.Abs));
        return largest with { Value = function(largest.At) };
    }

    // The samples that top their neighbours and come near the highest, which is listed first.
    private static List<int> Humps(double[] values)
    {
        int highest = Array.IndexOf(values, values.Max());
        double threshold = values[highest] - (RivalShare * Math.Abs(values[highest]));
        List<int> rivals = [];
        for (int i = 0; i < values.Length; i++)
        {
            bool rises = i == 0 || values[i] > values[i - 1];
            bool falls = i == values.Length - 1 || values[i] >= values[i + 1];
            if (i != highest && rises && falls && values[i] > threshold)
            {
                rivals.Add(i);
            }
        }

        rivals.Sort((first, second) => values[second].CompareTo(values[first]));
        return [highest, .. rivals.Take(MaxHumps - 1)];
    }
}
