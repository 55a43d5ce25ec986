using MathNet.Numerics.RootFinding;

namespace FrpFem.Strength;

internal static class Roots
{
    /// <summary>Where a function that rises through zero crosses it. If it does not cross, the nearer bound.</summary>
    public static double Rising(Func<double, double> f, double low, double high)
    {
        double first = f(low),
            last = f(high);
        if (!(first < 0 && last > 0))
        {
            return first >= 0 ? low : high;
        }

        // Brent's test on the function's size is absolute, so it is scaled out of the way and the bracket alone decides.
        double scale = 1e3 / Math.Min(-first, last);
        Brent.TryFindRoot(t => scale * f(low + (t * (high - low))), 0, 1, 1e-14, 300, out double root);
        return low + (root * (high - low));
    }

    /// <summary>The crossing of a rising function, sought over many decades; null if there is none between the bounds.</summary>
    public static double? RisingOverDecades(Func<double, double> f, double low, double high) =>
        f(low) < 0 && f(high) >= 0 ? Math.Exp(Rising(t => f(Math.Exp(t)), Math.Log(low), Math.Log(high))) : null;

    /// <summary>The real roots of a·x² + b·x + c, by the form that does not cancel.</summary>
    public static (double Smaller, double Larger) Quadratic(double a, double b, double c)
    {
        double q = -(b + Math.CopySign(Math.Sqrt(Math.Max(0, (b * b) - (4 * a * c))), b)) / 2;
        return (Math.Min(q / a, c / q), Math.Max(q / a, c / q));
    }

    /// <summary>The smallest positive root of a·x³ + b·x² + c·x + d, or NaN.</summary>
    public static double SmallestPositive(double a, double b, double c, double d)
    {
        var (x1, x2, x3) = Cubic.RealRoots(d / a, c / a, b / a);
        return new[] { x1, x2, x3 }.Where(x => x > 0).DefaultIfEmpty(double.NaN).Min();
    }
}
