namespace FrpFem.Fem.Elements;

/// <summary>Gauss and Lobatto points on [0, 1].</summary>
internal static class Quadrature
{
    private static readonly (double At, double Weight)[]?[] Rules = new (double, double)[33][];

    /// <summary>Exact for polynomials up to degree 2·count − 1.</summary>
    public static (double At, double Weight)[] Gauss(int count) => Rules[count] ??= BuildGauss(count);

    /// <summary>The two ends and the extrema of the Legendre polynomial. Interpolation on them stays well conditioned.</summary>
    public static double[] Lobatto(int order)
    {
        var points = new double[order + 1];
        for (int i = 0; 2 * i <= order; i++)
        {
            double x = 2 * i == order ? 0 : -Math.Cos(Math.PI * i / order);
            for (int step = 0; i > 0 && step < 8; step++)
            {
                var (value, slope) = Legendre(order, x);
                x -= slope * (1 - (x * x)) / ((2 * x * slope) - (order * (order + 1) * value));
            }

            (points[i], points[order - i]) = ((1 + x) / 2, (1 - x) / 2);
        }

        return points;
    }

    private static (double At, double Weight)[] BuildGauss(int count)
    {
        var rule = new (double, double)[count];
        for (int i = 0; i < count; i++)
        {
            double x = -Math.Cos(Math.PI * (i + 0.75) / (count + 0.5)),
                slope = 1;
            for (int step = 0; step < 8; step++)
            {
                (double value, slope) = Legendre(count, x);
                x -= value / slope;
            }

            rule[i] = ((1 + x) / 2, 1 / ((1 - (x * x)) * slope * slope));
        }

        return rule;
    }

    private static (double Value, double Slope) Legendre(int degree, double x)
    {
        double before = 1,
            value = x;
        for (int n = 2; n <= degree; n++)
        {
            (before, value) = (value, ((((2 * n) - 1) * x * value) - ((n - 1) * before)) / n);
        }

        return (value, degree * (before - (x * value)) / (1 - (x * x)));
    }
}
