using MathNet.Numerics.RootFinding;

namespace FrpFem.Strength;

/// <summary>Roots of equations in one unknown. Where there is none they throw, and never return a guess.</summary>
internal static class Roots
{
    /// <summary>Where a function that rises through zero between two bounds crosses it.</summary>
    /// <exception cref="ArithmeticException">
    /// The function gives NaN, or does not cross zero between the bounds.
    /// </exception>
    public static double Rising(Func<double, double> f, double low, double high)
    {
        double first = Checked(f, low);
        double last = Checked(f, high);
        if (first > 0 || last < 0)
        {
            string values = Invariant($"the function runs from {first:G6} to {last:G6}");
            throw new ArithmeticException(Invariant($"No root lies between {low:G6} and {high:G6}: {values}."));
        }

        if (first == 0 || last == 0)
        {
            return first == 0 ? low : high;
        }

        // Brent's test on the function's size is absolute, so the function is scaled up until the bracket decides.
        double scale = 1e3 / Math.Min(-first, last);
        double Scaled(double fraction) => scale * Checked(f, low + (fraction * (high - low)));
        if (!Brent.TryFindRoot(Scaled, 0, 1, accuracy: 1e-14, maxIterations: 300, out double root))
        {
            throw new ArithmeticException(Invariant($"The root between {low:G6} and {high:G6} did not converge."));
        }

        return low + (root * (high - low));
    }

    /// <summary>
    /// The crossing of a rising function, sought over many decades; null if there is none between the bounds.
    /// </summary>
    /// <exception cref="ArithmeticException">The function gives NaN.</exception>
    public static double? RisingOverDecades(Func<double, double> f, double low, double high)
    {
        double OfLogarithm(double logarithm) => Checked(f, Math.Exp(logarithm));
        bool crosses = OfLogarithm(Math.Log(low)) < 0 && OfLogarithm(Math.Log(high)) >= 0;
        return crosses ? Math.Exp(Rising(OfLogarithm, Math.Log(low), Math.Log(high))) : null;
    }

    /// <summary>The real roots of a·x² + b·x + c, by the form that does not cancel.</summary>
    /// <exception cref="ArithmeticException">It has none.</exception>
    public static (double Smaller, double Larger) Quadratic(double a, double b, double c)
    {
        double discriminant = (b * b) - (4 * a * c);
        double roundOff = 1e-12 * b * b;
        if (double.IsNaN(discriminant) || discriminant < -roundOff)
        {
            throw new ArithmeticException(Invariant($"The quadratic with {a:G6}, {b:G6} and {c:G6} has no real root."));
        }

        double q = -(b + Math.CopySign(Math.Sqrt(Math.Max(0, discriminant)), b)) / 2;
        return (Math.Min(q / a, c / q), Math.Max(q / a, c / q));
    }

    /// <summary>The smallest positive root of a·x³ + b·x² + c·x + d.</summary>
    /// <exception cref="ArithmeticException">It has none.</exception>
    public static double SmallestPositive(double a, double b, double c, double d)
    {
        var (x1, x2, x3) = Cubic.RealRoots(d / a, c / a, b / a);
        double[] positive = [.. new[] { x1, x2, x3 }.Where(x => x > 0)];
        if (positive.Length == 0)
        {
            throw new ArithmeticException(
                Invariant($"The cubic with {a:G6}, {b:G6}, {c:G6} and {d:G6} has no positive root.")
            );
        }

        return positive.Min();
    }

    private static double Checked(Func<double, double> f, double x)
    {
        double value = f(x);
        if (double.IsNaN(value))
        {
            throw new ArithmeticException(Invariant($"The function whose root is sought gives NaN at {x:G6}."));
        }

        return value;
    }
}
