using MathNet.Numerics.Integration;

namespace FrpFem.Fem.Elements;

/// <summary>Gauss and Lobatto points on [0, 1].</summary>
internal static class Quadrature
{
    private const int MaxPoints = 32;
    private const int NewtonSteps = 8;

    private static readonly (double At, double Weight)[]?[] Rules = new (double, double)[MaxPoints + 1][];

    /// <summary>Rising points, exact for polynomials up to degree 2·count − 1.</summary>
    public static (double At, double Weight)[] Gauss(int count) => Rules[count] ??= BuildGauss(count);

    /// <summary>The two ends, and the Legendre polynomial's extrema. High orders interpolate well on them.</summary>
    public static double[] Lobatto(int order)
    {
        var points = new double[order + 1];
        points[order] = 1;
        for (int i = 1; 2 * i <= order; i++)
        {
            // Newton's method on the slope, from Chebyshev's points. Legendre's equation gives the curvature.
            double x = 2 * i == order ? 0 : -Math.Cos(Math.PI * i / order);
            for (int step = 0; step < NewtonSteps; step++)
            {
                var p = Legendre(order, x);
                double curvature = ((2 * x * p.Slope) - (order * (order + 1) * p.Value)) / (1 - (x * x));
                x -= p.Slope / curvature;
            }

            points[i] = (1 + x) / 2;
            points[order - i] = (1 - x) / 2;
        }

        return points;
    }

    private static (double At, double Weight)[] BuildGauss(int count)
    {
        var source = new GaussLegendreRule(0, 1, count);
        var rule = new (double, double)[count];
        for (int i = 0; i < count; i++)
        {
            rule[i] = (source.GetAbscissa(i), source.GetWeight(i));
        }

        return rule;
    }

    private static (double Value, double Slope) Legendre(int degree, double x)
    {
        double before = 1;
        double value = x;
        for (int n = 2; n <= degree; n++)
        {
            double next = ((((2 * n) - 1) * x * value) - ((n - 1) * before)) / n;
            before = value;
            value = next;
        }

        return (value, degree * (before - (x * value)) / (1 - (x * x)));
    }
}
