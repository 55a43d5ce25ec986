using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace FrpFem.Convergence;

/// <summary>
/// The uncertainty of the finest value by Eça and Hoekstra (2014), J. Comput. Phys. 262. They fit φ = φ0 + α·h^p to
/// four or more meshes. Where p is implausible for a second-order method, they fit fixed powers of h in its place.
/// </summary>
internal static class LeastSquaresFit
{
    private const double LowestOrder = 0.5;
    private const double HighestOrder = 2;

    // The small safety factor is kept a little beyond the highest order.
    private const double HighestSafeOrder = 2.1;

    // The orders that are tried before the best is refined. They skip 0, where h^p is a constant.
    private const double FirstTrial = -2.125;
    private const double TrialStep = 0.25;
    private const int Trials = 50;

    /// <summary>Takes sizes and values from fine to coarse, which are not all equal. Null if they overflow.</summary>
    public static LeastSquaresEstimate? Of(double[] sizes, double[] values)
    {
        // Fitting differences against relative sizes keeps the digits that the values share out of the arithmetic.
        double[] h = Array.ConvertAll(sizes, size => size / sizes[^1]);
        double[] phi = Array.ConvertAll(values, value => value - values[0]);
        double[] even = Array.ConvertAll(h, _ => 1.0 / h.Length);
        double sum = h.Sum(size => 1 / size);
        double[] towardFine = Array.ConvertAll(h, size => 1 / size / sum);
        Series[] series = [new(h, phi, even), new(h, phi, towardFine)];

        var free = Array.ConvertAll(series, each => each.FitFreeOrder());
        var plausible = Array.FindAll(free, fit => fit.Power is >= LowestOrder and <= HighestOrder);
        double p = Closest(plausible.Length > 0 ? plausible : free).Power;
        var best = Closest(plausible.Length > 0 ? plausible : FixedOrders(series, p));

        double dataRange = (phi.Max() - phi.Min()) / (phi.Length - 1);
        double sigma = best.Deviation;
        double error = Math.Abs(best.Finest - best.Limit);
        double misfit = Math.Abs(best.Finest);
        bool fitsWell = sigma < dataRange;
        double safety = fitsWell && p is >= LowestOrder and < HighestSafeOrder ? 1.25 : 3;
        double uncertainty = fitsWell
            ? (safety * error) + sigma + misfit
            : safety * (sigma / dataRange) * (error + sigma + misfit);
        return double.IsFinite(uncertainty) ? new(values[0] + best.Limit, p > 0 ? p : null, uncertainty) : null;
    }

    private static Fit Closest(IEnumerable<Fit> fits) => fits.MinBy(fit => fit.Deviation)!;

    private static IEnumerable<Fit> FixedOrders(Series[] series, double p)
    {
        foreach (var each in series)
        {
            yield return each.FitPowers([1], unknowns: 2);
            yield return each.FitPowers([2], unknowns: 2);
            if (p < LowestOrder)
            {
                yield return each.FitPowers([1, 2], unknowns: 3);
            }
        }
    }

    /// <summary>A fit's lowest power of h, its limit φ0, its finest value, and its standard deviation.</summary>
    private sealed record Fit(double Power, double Limit, double Finest, double Deviation);

    /// <summary>The meshes, with weights that sum to 1.</summary>
    private sealed record Series(double[] H, double[] Phi, double[] Weights)
    {
        public Fit FitFreeOrder()
        {
            Fit At(double p) => FitPowers([p], unknowns: 3);
            double[] trials = [.. Enumerable.Range(0, Trials).Select(i => FirstTrial + (i * TrialStep))];
            double[] deviations = Array.ConvertAll(trials, p => At(p).Deviation);
            int best = Array.IndexOf(deviations, deviations.Min());
            bool isBracketed = best > 0 && best < Trials - 1 && deviations[best] < deviations[best + 1];
            if (!isBracketed)
            {
                return At(trials[best]);
            }

            double order = FindMinimum.OfScalarFunctionConstrained(
                p => At(p).Deviation,
                trials[best - 1],
                trials[best + 1],
                tolerance: 1e-9
            );
            return At(order);
        }

        public Fit FitPowers(double[] powers, int unknowns)
        {
            int count = H.Length;
            double Power(int mesh, int term) => term == 0 ? 1 : Math.Pow(H[mesh], powers[term - 1]);
            double Weighted(int mesh, int term) => Math.Sqrt(Weights[mesh]) * Power(mesh, term);
            var terms = Matrix<double>.Build.Dense(count, powers.Length + 1, Weighted);
            var values = Vector<double>.Build.Dense(count, i => Math.Sqrt(Weights[i]) * Phi[i]);
            var coefficients = terms.QR().Solve(values);
            var fitted = terms * coefficients;
            double deviation = (values - fitted).L2Norm() * Math.Sqrt((double)count / (count - unknowns));
            return new(
                powers[0],
                coefficients[0],
                fitted[0] / Math.Sqrt(Weights[0]),
                double.IsNaN(deviation) ? double.PositiveInfinity : deviation
            );
        }
    }
}
