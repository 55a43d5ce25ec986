namespace FrpFem.Strength;

/// <summary>The neutral axis and the plate's modulus at which one mode of failure gives way to the next.</summary>
/// <param name="Depth">y.</param>
/// <param name="Modulus">The critical modulus. It is negative where no plate brings the change about.</param>
internal readonly record struct Transition(double Depth, double Modulus);

/// <summary>
/// Hassanen and Raoof (2007), Eq. 1–21. Eq. 14–21 are Eq. 1–13 with the peeling stress in place of the plate's
/// strength, so each method takes that stress as fp. A trailing 2 stands for the paper's prime.
/// </summary>
internal sealed class HassanenModuli(ReinforcedSection section, Bs8110 concrete, double Ap, double D)
{
    private readonly double b = section.TopWidth;
    private readonly double fcu = concrete.CubeStrength;
    private readonly double Ec = concrete.Modulus;
    private readonly double beta = concrete.Beta;
    private readonly double e0 = concrete.CrushingStrain;

    private readonly double As = section.Tension.Area;
    private readonly double d = section.Tension.Depth;
    private readonly double Es = section.Tension.Modulus;
    private readonly double fy = section.Tension.Yield;

    private readonly double As2 = section.Compression.Area;
    private readonly double d2 = section.Compression.Depth;
    private readonly double Es2 = section.Compression.Modulus;

    /// <summary>The crushing concrete's force for each millimetre of y: the first term of Eq. 1, 7 and 8.</summary>
    private double Block => b * (beta / e0) * ((Ec * beta / 6) + (0.67 * fcu * ((e0 / beta) - (2.0 / 3))));

    /// <summary>E(A) or E(a): the concrete crushes as the plate reaches fp, with the bars yielded.</summary>
    public Transition CrushingWithYieldedBars(double fp)
    {
        double linear = (As2 * Es2 * e0) - (As * fy) - (Ap * fp);
        double constant = -As2 * Es2 * e0 * d2;
        double y = Roots.Quadratic(Block, linear, constant).Larger; // Eq. 1 and 14
        return AtCrushing(fp, y);
    }

    /// <summary>
    /// E(A) from the rectangular block, without the compression bars; null if the block leaves the flange.
    /// </summary>
    public Transition? Simplified(double fp)
    {
        double y = ((As * fy) + (Ap * fp)) / (0.67 * fcu * 0.9 * b); // Eq. 4
        return section.LeavesFlange(0.9 * y) ? null : AtCrushing(fp, y); // Eq. 5
    }

    /// <summary>E(C): the concrete crushes as the bars yield.</summary>
    public Transition Balanced()
    {
        double y = e0 * d / (e0 + (fy / Es)); // Eq. 6
        double plateForce = (As2 * Es2 * e0 * (1 - (d2 / y))) + (y * Block) - (As * fy);
        double plateStrain = ((D / y) - 1) * e0;
        return new Transition(y, plateForce / (Ap * plateStrain)); // Eq. 7
    }

    /// <summary>E(D) or E(d): the concrete crushes as the plate reaches fp, with the bars elastic.</summary>
    public Transition CrushingWithElasticBars(double fp)
    {
        double linear = (e0 * ((Es * As) + (Es2 * As2))) - (Ap * fp);
        double constant = -e0 * ((Es2 * As2 * d2) + (Es * As * d));
        double y = Roots.Quadratic(Block, linear, constant).Larger; // Eq. 8 and 16
        return AtCrushing(fp, y);
    }

    /// <summary>E(B) or E(b): the bars yield as the plate reaches fp.</summary>
    public Transition BarsYield(double fp)
    {
        double es = fy / Es;
        double K1 = concrete.K1;
        double Kprime = As2 * Es2 * es;
        double KT = (As * fy) + (Ap * fp);

        // First with the top of the concrete on the plateau. The printed Kf has a stray y, and K′ lacks its divisor
        // d − y, so these are Eq. 10 and 18 as equilibrium gives them.
        double K3 = b * ((Ec * beta * beta / 2) + (K1 * Math.Pow(beta, 3) / 3) - (0.67 * fcu * beta)) / es;
        double Kf = 0.67 * fcu * b;
        double linear = (d * (Kf - (2 * K3))) + Kprime + KT;
        double constant = (K3 * d * d) - (Kprime * d2) - (KT * d);
        double y = Roots.Quadratic(K3 - Kf, linear, constant).Smaller;

        if (OnParabola(y))
        {
            double K2 = b * K1 * es * es / 3;
            double KE = b * Ec * es / 2;
            y = Roots.SmallestPositive( // Eq. 12 and 20
                K2 - KE,
                (KE * d) - Kprime - KT,
                (Kprime * (d + d2)) + (2 * KT * d),
                -((Kprime * d * d2) + (KT * d * d))
            );
        }

        return new Transition(y, (d - y) / (D - y) * fp / fy * Es); // Eq. 13 and 21
    }

    /// <summary>Whether the top strain of Eq. 11 and 19 falls short of the plateau.</summary>
    public bool OnParabola(double y) => fy / Es * y < beta * (d - y);

    private Transition AtCrushing(double fp, double y) => new(y, fp / e0 * y / (D - y)); // Eq. 2, 9, 15 and 17
}
