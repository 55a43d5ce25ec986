namespace FrpFem.Strength;

internal enum WrapLimit
{
    Fracture,
    Debonding,
    Strain,
}

/// <summary>Khalifa and Nanni (2000), Eq. 5–8: the three limits on R, the share of its strength that a wrap develops.</summary>
internal sealed class KhalifaReduction
{
    /// <summary>Le, in mm.</summary>
    public const double BondLength = 75;

    public KhalifaReduction(Wrap wrap, double bw, double fc)
    {
        double Ef = wrap.Modulus / 1000,
            tf = wrap.Thickness,
            df = wrap.Depth,
            efu = wrap.RuptureStrain;
        Ratio = 2 * tf / bw * wrap.WidthOverSpacing;
        Rigidity = Ratio * Ef;
        Stiffness = Ef * tf;
        Fracture = (0.5622 * Rigidity * Rigidity) - (1.2188 * Rigidity) + 0.778; // Eq. 6
        if (wrap.Scheme is WrapScheme.U or WrapScheme.Sides)
        {
            double wfe = Math.Max(0, df - (wrap.Scheme == WrapScheme.U ? BondLength : 2 * BondLength)); // Eq. 7a and 7b
            EffectiveWidth = wfe;
            Debonding = Math.Pow(fc, 2.0 / 3) * wfe / (efu * df) * Math.Max(0, 738.93 - (4.06 * Stiffness)) * 1e-6; // Eq. 8
        }

        Strain = Math.Min(1, 0.006 / efu);
        R = Math.Min(Math.Min(Fracture, Strain), Debonding ?? 1);
        Governing =
            R == Debonding ? WrapLimit.Debonding
            : R == Fracture ? WrapLimit.Fracture
            : WrapLimit.Strain;
        EffectiveStress = R * wrap.Strength; // Eq. 5
    }

    /// <summary>ρf.</summary>
    public double Ratio { get; }

    /// <summary>ρf·Ef in GPa, the unit that Eq. 6 was fitted in.</summary>
    public double Rigidity { get; }

    /// <summary>Ef·tf in GPa·mm, the unit that Eq. 8 was fitted in.</summary>
    public double Stiffness { get; }

    /// <summary>wfe, or null for a wrap that cannot debond.</summary>
    public double? EffectiveWidth { get; }

    public double Fracture { get; }

    public double? Debonding { get; }

    /// <summary>The upper limit, which keeps the cracks narrow.</summary>
    public double Strain { get; }

    public double R { get; }

    public WrapLimit Governing { get; }

    /// <summary>ffe.</summary>
    public double EffectiveStress { get; }

    public string GoverningName =>
        Governing switch
        {
            WrapLimit.Fracture => "fracture",
            WrapLimit.Debonding => "debonding",
            _ => "strain-limit",
        };

    public IEnumerable<string> Warnings()
    {
        if (Rigidity > 0.7)
        {
            yield return Invariant(
                $"shear: Eq. 6 is stated for ρf·Ef up to 0.7 GPa, and this wrap has {Rigidity:G3} GPa."
            )
                + (
                    Rigidity > 1.2188 / (2 * 0.5622)
                        ? " Past 1.08 GPa its parabola rises again, so it overstates R."
                        : ""
                );
        }

        if (Debonding is not null && Stiffness is < 20 or > 90)
        {
            yield return Invariant(
                $"shear: Eq. 8 is stated for Ef·tf from 20 to 90 GPa·mm, and this wrap has {Stiffness:G3} GPa·mm."
            )
                + (
                    Debonding == 0 && EffectiveWidth > 0
                        ? " It turns negative here, so the wrap is given no strength."
                        : ""
                );
        }

        if (EffectiveWidth == 0)
        {
            yield return "shear: the bond length of Eq. 7 takes up the wrap's whole depth, so the wrap is given no strength.";
        }
    }
}
