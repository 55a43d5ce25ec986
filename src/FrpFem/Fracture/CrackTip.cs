using System.Numerics;
using FrpFem.Fem;

namespace FrpFem.Fracture;

/// <summary>What the ring round the tip of a level crack says about that tip.</summary>
internal static class CrackTip
{
    /// <summary>The energy released as the tip advances by a unit length: G times the crack's width.</summary>
    public static double J(TipRing ring)
    {
        // J = ∫(σij·∂ui/∂x·∂q/∂xj − W·∂q/∂x) dA. Initial strains add no term, since they do not vary along x.
        double sum = 0;
        foreach (var sample in ring.Samples)
        {
            double work = sample.Stress.On(sample.SlopeOfQ).Dot(sample.SlopeAlongX);
            sum += sample.Area * sample.Width * (work - (sample.Energy * sample.SlopeOfQ.X));
        }

        return sum;
    }

    /// <summary>
    /// The angle in degrees whose tangent is shear over peel, in the tip's singular field at a distance ahead of it.
    /// Shear is signed as at the plate's end.
    /// </summary>
    public static double ModeMix(TipRing ring, double distance)
    {
        double epsilon = OscillationIndex(ring.Host, ring.Adhesive);
        var lambda = new Complex(0.5, epsilon);

        // With no oscillation the eigenvalue is double. Any complex mode and its conjugate then span both.
        WedgeMode ModeOf(Complex power) =>
            Math.Abs(epsilon) < 1e-4
                ? new(ring.Host, ring.Adhesive, power, new(1, Complex.ImaginaryOne))
                : WedgeMode.Of(ring.Host, ring.Adhesive, power);
        var mode = ModeOf(lambda);
        var dual = ModeOf(-lambda);

        // The field is A·mode plus its conjugate, so its Betti integral is A·p + conj(A)·q.
        var found = dual.Betti(ring);
        var p = dual.Betti(mode.At);
        var q = dual.Betti(at => mode.At(at).Conjugate());
        double determinant = (p.Magnitude * p.Magnitude) - (q.Magnitude * q.Magnitude);
        var amplitude = ((found * Complex.Conjugate(p)) - (Complex.Conjugate(found) * q)) / determinant;

        var traction = amplitude * mode.At(new Point(distance, 0)).OnLevel;
        return double.RadiansToDegrees(Math.Atan2(-traction.X.Real, traction.Y.Real));
    }

    /// <summary>ε in the stress r^(−½ + iε) at a crack between two orthotropic materials, after Suo.</summary>
    public static double OscillationIndex(Sector upper, Sector lower)
    {
        static double Mean(Sector s) => Math.Sqrt(s.A11 * s.A22);
        static double Spread(Sector s) => Math.Sqrt((2 * Mean(s)) + (2 * s.A12) + s.A66);

        double H11 = (Math.Sqrt(upper.A11) * Spread(upper)) + (Math.Sqrt(lower.A11) * Spread(lower));
        double H22 = (Math.Sqrt(upper.A22) * Spread(upper)) + (Math.Sqrt(lower.A22) * Spread(lower));
        double beta = (Mean(lower) + lower.A12 - Mean(upper) - upper.A12) / Math.Sqrt(H11 * H22);
        return Math.Log((1 - beta) / (1 + beta)) / (2 * Math.PI);
    }
}
