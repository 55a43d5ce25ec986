namespace FrpFem.Strength;

internal enum WrapLimit
{
    Fracture,
    Debonding,
    Strain,
}

/// <summary>
/// Khalifa and Nanni (2000), Eq. 5–8: the three limits on R, the share of its strength that a wrap develops.
/// </summary>
internal sealed class KhalifaReduction
{
    /// <summary>Le, in mm.</summary>
    public const double BondLength = 75;

    /// <summary>The end of Eq. 6's stated range of ρf·Ef, in GPa.</summary>
    public const double LargestRigidity = 0.7;

    public KhalifaReduction(Wrap wrap, double bw, double fc)
    {
        double Ef = wrap.Modulus / 1000;
        double tf = wrap.Thickness;
        double df = wrap.Depth;
        double efu = wrap.RuptureStrain;
        double rhoF = 2 * tf / bw * wrap.WidthOverSpacing;
        Rigidity = rhoF * Ef;
        Stiffness = Ef * tf;

        // The parabola was fitted up to 0.7 GPa. Further on it dips and then rises without limit.
        double held = Math.Min(Rigidity, LargestRigidity);
        Fracture = (0.5622 * held * held) - (1.2188 * held) + 0.778; // Eq. 6

        if (wrap.Scheme is WrapScheme.U or WrapScheme.Sides)
        {
            int freeEdges = wrap.Scheme == WrapScheme.U ? 1 : 2;
            double wfe = Math.Max(0, df - (freeEdges * BondLength)); // Eq. 7a and 7b
            double bond = Math.Max(0, 738.93 - (4.06 * Stiffness));
            EffectiveWidth = wfe;
            Debonding = Math.Pow(fc, 2.0 / 3) * wfe / (efu * df) * bond * 1e-6; // Eq. 8
        }

        Strain = Math.Min(1, 0.006 / efu);
        R = Math.Min(Math.Min(Fracture, Strain), Debonding ?? 1);
        EffectiveStress = R * wrap.Strength; // Eq. 5
    }

    /// <summary>ρf·Ef in GPa, the unit that Eq. 6 was fitted in.</summary>
    public double Rigidity { get; }

    /// <summary>Ef·tf in GPa·mm, the unit that Eq. 8 was fitted in.</summary>
    public double Stiffness { get; }

    /// <summary>wfe, or null for a wrap that cannot debond.</summary>
    public double? EffectiveWidth { get; }

    public double Fracture { get; }

    /// <summary>Whether Eq. 6 is held at the end of its range.</summary>
    public bool FractureIsHeld => Rigidity > LargestRigidity;

    public double? Debonding { get; }

    /// <summary>The upper limit, which keeps the cracks narrow.</summary>
    public double Strain { get; }

    public double R { get; }

    /// <summary>ffe.</summary>
    public double EffectiveStress { get; }

    public WrapLimit Governing
    {
        get
        {
            if (R == Debonding)
            {
                return WrapLimit.Debonding;
            }

            return R == Fracture ? WrapLimit.Fracture : WrapLimit.Strain;
        }
    }

    public string GoverningName =>
        Governing switch
        {
            WrapLimit.Fracture => "fracture",
            WrapLimit.Debonding => "debonding",
            _ => "strain-limit",
        };

    public IEnumerable<string> Warnings()
    {
        if (FractureIsHeld)
        {
            yield return "shear: Eq. 6 is stated for ρf·Ef up to 0.7 GPa, "
                + Invariant($"and this wrap has {Rigidity:G3} GPa. ")
                + Invariant($"It is held at the end of its range, where it gives {Fracture:F3}. ")
                + "No test supports that here.";
        }

        if (Debonding is not null && Stiffness is < 20 or > 90)
        {
            bool negative = Debonding == 0 && EffectiveWidth > 0;
            yield return "shear: Eq. 8 is stated for Ef·tf from 20 to 90 GPa·mm, "
                + Invariant($"and this wrap has {Stiffness:G3} GPa·mm.")
                + (negative ? " It turns negative here, so the wrap is given no strength." : "");
        }

        if (EffectiveWidth == 0)
        {
            yield return "shear: the bond length of Eq. 7 takes up the wrap's whole depth, "
                + "so the wrap is given no strength.";
        }
    }
}
