namespace FrpFem.Strength;

/// <summary>
/// Malek and Saadatmanesh (1998), Eq. 6–19, with the misprints mended. The plate acts at the soffit. A trailing 2
/// stands for the paper's prime, and the compression bars keep their own modulus and yield strength.
/// </summary>
internal sealed class MalekEquations(ReinforcedSection section, AciBlock concrete, PlateFibre plate)
{
    private readonly double b = section.TopWidth;
    private readonly double h = section.Outline.Depth;
    private readonly double fc = concrete.Strength;
    private readonly double beta1 = concrete.Beta1;
    private readonly double eu = concrete.CrushingStrain;

    private readonly double As = section.Tension.Area;
    private readonly double d = section.Tension.Depth;
    private readonly double fy = section.Tension.Yield;
    private readonly double ey = section.Tension.YieldStrain;

    private readonly double As2 = section.Compression.Area;
    private readonly double d2 = section.Compression.Depth;
    private readonly double Es2 = section.Compression.Modulus;
    private readonly double fy2 = section.Compression.Yield;
    private readonly double ey2 = section.Compression.YieldStrain;

    private readonly double Ap = plate.Area;
    private readonly double Ep = plate.Modulus;
    private readonly double fpr = plate.Limit;
    private readonly double er = plate.Limit / plate.Modulus;
    private readonly double epo = plate.InitialStrain;

    private double Rho => As / (b * d);

    private double Rho2 => As2 / (b * d);

    private double RhoP => Ap / (b * d);

    /// <summary>The stress block's force for each millimetre of c.</summary>
    private double A => 0.85 * fc * beta1 * b;

    public PlateRatios Ratios()
    {
        double eta1 = eu / (eu + ey);
        double c = eta1 * d;
        double fs2 = section.Compression.Stress(eu * (c - d2) / c);
        double fp = Math.Min(PlateStressAtCrushing(c), plate.Yield);
        double balanced = BalancingRatio(c, fs2, fp); // Eq. 6 and 7
        bool topBarsYieldAtBalance = fs2 >= fy2; // Eq. 8

        double rupture = RuptureRatio();
        double topBarsYield = double.PositiveInfinity;
        if (As2 > 0)
        {
            topBarsYield = RhoP <= rupture ? TopBarsYieldAtRupture() : TopBarsYieldAtCrushing();
        }

        return new PlateRatios(RhoP, balanced, topBarsYieldAtBalance, rupture, topBarsYield);
    }

    /// <summary>The plate ruptures, and the compression bars have yielded.</summary>
    public SectionState CaseA()
    {
        double c = ((As * fy) + (Ap * fpr) - (As2 * fy2)) / A;
        return new SectionState(c, (er + epo) / (h - c), Moment(c, fy2, fpr)); // Eq. 10
    }

    /// <summary>The plate ruptures, and the compression bars are elastic.</summary>
    public SectionState CaseB()
    {
        double B = (-A * h) - ((er + epo) * As2 * Es2) - (As * fy) - (Ap * fpr);
        double C = ((er + epo) * Es2 * As2 * d2) + (((As * fy) + (Ap * fpr)) * h);
        double c = Roots.Quadratic(A, B, C).Smaller; // Eq. 12
        double fs2 = (c - d2) / (h - c) * (er + epo) * Es2;
        return new SectionState(c, (er + epo) / (h - c), Moment(c, fs2, fpr)); // Eq. 11
    }

    /// <summary>The concrete crushes, and the compression bars have yielded.</summary>
    public SectionState CaseC()
    {
        double B = (As2 * fy2) - (As * fy) + ((eu + epo) * Ep * Ap);
        double C = -eu * h * Ap * Ep;
        double c = Roots.Quadratic(A, B, C).Larger; // Eq. 14
        double Mn = Moment(c, fy2, PlateStressAtCrushing(c)); // Eq. 13, with d′ in its first bracket
        return new SectionState(c, eu / c, Mn);
    }

    /// <summary>The concrete crushes, and the compression bars are elastic.</summary>
    public SectionState CaseD()
    {
        double B = (Es2 * eu * As2) - (As * fy) + ((eu + epo) * Ep * Ap);
        double C = (-eu * h * Ap * Ep) - (eu * d2 * As2 * Es2);
        double c = Roots.Quadratic(A, B, C).Larger; // Eq. 16
        double fs2 = eu * (c - d2) / c * Es2;
        return new SectionState(c, eu / c, Moment(c, fs2, PlateStressAtCrushing(c))); // Eq. 15
    }

    private double PlateStressAtCrushing(double c) => Ep * ((eu * (h - c) / c) - epo); // Eq. 9

    /// <summary>The moment of the steel's and the plate's forces about the middle of the stress block.</summary>
    private double Moment(double c, double fs2, double fp)
    {
        double middle = beta1 * c / 2;
        return (As2 * fs2 * (middle - d2)) + (As * fy * (d - middle)) + (Ap * fp * (h - middle));
    }

    /// <summary>
    /// The plate ratio that puts the neutral axis at c, given the stresses in the top bars and the plate.
    /// </summary>
    private double BalancingRatio(double c, double fs2, double fp)
    {
        // A plate that would not be in tension cannot bring the state about, however large it is.
        if (fp <= 0)
        {
            return double.PositiveInfinity;
        }

        // The paper's 0.85·f′c·β1·c/d, narrowed to the web where the block leaves a T-beam's flange.
        double block = 0.85 * fc * section.ConcreteAbove(beta1 * c).Area / (b * d);
        return (block + (Rho2 * fs2) - (Rho * fy)) / fp;
    }

    private double RuptureRatio()
    {
        bool neverRuptures = double.IsPositiveInfinity(fpr);
        if (neverRuptures)
        {
            return double.NegativeInfinity;
        }

        double eta3 = eu / (eu + er + epo); // printed with εy for εpo
        double c = eta3 * h;
        double fs2 = section.Compression.Stress((1 - (d2 / c)) * eu);
        return BalancingRatio(c, fs2, fpr); // Eq. 17
    }

    private double TopBarsYieldAtRupture()
    {
        double c = ((ey2 * h) + ((er + epo) * d2)) / (er + epo + ey2); // printed without εpo
        return BalancingRatio(c, fy2, fpr); // Eq. 18
    }

    private double TopBarsYieldAtCrushing()
    {
        if (eu <= ey2)
        {
            return double.PositiveInfinity;
        }

        double eta2 = eu / (eu - ey2);
        double c = eta2 * d2;
        return BalancingRatio(c, fy2, PlateStressAtCrushing(c)); // Eq. 19
    }
}
