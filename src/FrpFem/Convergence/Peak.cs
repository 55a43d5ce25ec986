namespace FrpFem.Convergence;

/// <summary>The largest value of a function, and where it is.</summary>
internal sealed record Peak(double At, double Value)
{
    /// <summary>Takes the best of some rising sample points, then closes in between its neighbours by golden section.</summary>
    public static Peak Of(Func<double, double> function, IReadOnlyList<double> samples)
    {
        int index = 0;
        var best = new Peak(samples[0], double.NegativeInfinity);
        for (int i = 0; i < samples.Count; i++)
        {
            index = Consider(samples[i]) >= best.Value ? i : index;
        }

        double low = samples[Math.Max(0, index - 1)],
            high = samples[Math.Min(samples.Count - 1, index + 1)];
        double golden = (Math.Sqrt(5) - 1) / 2,
            left = double.Lerp(high, low, golden),
            right = double.Lerp(low, high, golden);
        double atLeft = Consider(left),
            atRight = Consider(right);
        for (int step = 0; step < 24; step++)
        {
            if (atLeft >= atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                atLeft = Consider(left = double.Lerp(high, low, golden));
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                atRight = Consider(right = double.Lerp(low, high, golden));
            }
        }

        return best;

        double Consider(double x)
        {
            double value = function(x);
            best = value > best.Value || double.IsNaN(value) ? new(x, value) : best;
            return value;
        }
    }
}
