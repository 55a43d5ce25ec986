using FrpFem.Fem.Elements;

namespace FrpFem.Solid;

/// <summary>
/// The shapes along one edge of a brick, on [0, 1]. Modes 0 and 1 are the straight lines that are 1 at the start and at
/// the end. Mode n above them has degree n and is zero at both ends. Each order's modes include those of the orders
/// below it, so bricks of different orders join without gaps.
/// </summary>
internal static class LineModes
{
    public const int MaxDegree = Element.MaxOrder + 1;
    public const int Count = MaxDegree + 1;

    // The plane elements' bases, from order 1 up.
    private static readonly LineBasis[] Bases = [.. Enumerable.Range(1, Element.MaxOrder).Select(LineBasis.OfOrder)];

    // For modes a and b, at Count·a + b.
    private static readonly LineProducts[] Products = Integrate();

    public static ref readonly LineProducts Product(int a, int b) => ref Products[(Count * a) + b];

    /// <summary>A mode's mean. The two straight modes add up to 1, so its products with them add up to that.</summary>
    public static double Mean(int mode) => Product(mode, 0).Values + Product(mode, 1).Values;

    /// <summary>A mode's value at the end less that at the start.</summary>
    public static double Rise(int mode) => Product(mode, 0).SlopeValue + Product(mode, 1).SlopeValue;

    /// <summary>The values and slopes of the modes up to a degree.</summary>
    public static void Evaluate(double t, int degree, Span<double> values, Span<double> slopes)
    {
        values[0] = 1 - t;
        values[1] = t;
        slopes[0] = -1;
        slopes[1] = 1;

        // t times a basis's first function is zero at all its Lobatto points: the integral of a Legendre polynomial.
        Span<double> lagrange = stackalloc double[Count];
        Span<double> lagrangeSlopes = stackalloc double[Count];
        for (int mode = 2; mode <= degree; mode++)
        {
            Bases[mode - 2].Evaluate(t, lagrange, lagrangeSlopes);
            values[mode] = t * lagrange[0];
            slopes[mode] = lagrange[0] + (t * lagrangeSlopes[0]);
        }
    }

    private static LineProducts[] Integrate()
    {
        var products = new LineProducts[Count * Count];
        var values = new double[Count];
        var slopes = new double[Count];
        foreach (var (t, weight) in Quadrature.Gauss(Count))
        {
            Evaluate(t, MaxDegree, values, slopes);
            for (int a = 0; a < Count; a++)
            {
                for (int b = 0; b < Count; b++)
                {
                    var sum = products[(Count * a) + b];
                    products[(Count * a) + b] = new(
                        sum.Values + (weight * values[a] * values[b]),
                        sum.SlopeValue + (weight * slopes[a] * values[b]),
                        sum.ValueSlope + (weight * values[a] * slopes[b]),
                        sum.Slopes + (weight * slopes[a] * slopes[b])
                    );
                }
            }
        }

        return Array.ConvertAll(products, product => product.WithoutRoundOff());
    }
}

/// <summary>The integrals over [0, 1] of a·b, a′·b, a·b′ and a′·b′, for two modes a and b. Most are zero.</summary>
internal readonly record struct LineProducts(double Values, double SlopeValue, double ValueSlope, double Slopes)
{
    public bool AreZero => Values == 0 && SlopeValue == 0 && ValueSlope == 0 && Slopes == 0;

    public LineProducts WithoutRoundOff() => new(Clean(Values), Clean(SlopeValue), Clean(ValueSlope), Clean(Slopes));

    private static double Clean(double integral) => Math.Abs(integral) < 1e-13 ? 0 : integral;
}
