namespace FrpFem.Strength;

/// <summary>The plate ratios Ap/(b·d) that bound the cases. One that no plate can reach is infinite.</summary>
/// <param name="Plate">ρp.</param>
/// <param name="Balanced">ρp,b: the concrete crushes just as the tension bars yield.</param>
/// <param name="TopBarsYieldAtBalance">Eq. 8, which chooses between Eq. 6 and 7.</param>
/// <param name="Rupture">ρp,bb: the concrete crushes just as the plate ruptures.</param>
/// <param name="TopBarsYield">ρp,cy: the compression bars just yield at failure.</param>
internal sealed record PlateRatios(
    double Plate,
    double Balanced,
    bool TopBarsYieldAtBalance,
    double Rupture,
    double TopBarsYield
)
{
    /// <summary>ρp,max.</summary>
    public double Largest => 0.75 * Balanced;
}

/// <summary>Malek and Saadatmanesh (1998), Eq. 6–19, with the misprints mended. The plate acts at the soffit.</summary>
/// <param name="Case">a, b, c or d.</param>
/// <param name="Ratios">The ratios that chose the case.</param>
/// <param name="State">c, Mn and the strains that go with them.</param>
internal sealed record MalekFlexure(char Case, PlateRatios Ratios, SectionState State)
{
    public bool Ruptures => Case is 'a' or 'b';

    public static MalekFlexure Of(ReinforcedSection section, AciBlock concrete, PlateFibre plate)
    {
        var equations = new Equations(section, concrete, plate);
        var ratios = equations.Ratios();
        return (ratios.Plate <= ratios.Rupture, ratios.Plate >= ratios.TopBarsYield) switch
        {
            (true, true) => new('a', ratios, equations.CaseA()),
            (true, false) => new('b', ratios, equations.CaseB()),
            (false, true) => new('c', ratios, equations.CaseC()),
            (false, false) => new('d', ratios, equations.CaseD()),
        };
    }

    // A trailing 2 stands for the paper's prime. The compression bars keep their own modulus and yield strength.
    private sealed class Equations(ReinforcedSection section, AciBlock concrete, PlateFibre plate)
    {
        private readonly double b = section.TopWidth,
            h = section.Outline.Depth;
        private readonly double fc = concrete.Strength,
            beta1 = concrete.Beta1,
            eu = concrete.CrushingStrain;
        private readonly double As = section.Tension.Area,
            d = section.Tension.Depth,
            fy = section.Tension.Yield,
            ey = section.Tension.YieldStrain;
        private readonly double As2 = section.Compression.Area,
            d2 = section.Compression.Depth,
            Es2 = section.Compression.Modulus;
        private readonly double fy2 = section.Compression.Yield,
            ey2 = section.Compression.YieldStrain;
        private readonly double Ap = plate.Area,
            Ep = plate.Modulus,
            fpr = plate.Limit,
            er = plate.Limit / plate.Modulus,
            epo = plate.InitialStrain;

        private double Rho => As / (b * d);

        private double Rho2 => As2 / (b * d);

        private double A => 0.85 * fc * beta1 * b;

        public PlateRatios Ratios()
        {
            double rhoP = Ap / (b * d);
            double eta1 = eu / (eu + ey);
            double fs2 = section.Compression.Stress(eu * ((eta1 * d) - d2) / (eta1 * d));
            double balanced = Ratio(
                (Rho2 * fs2) + Block(eta1 * d) - (Rho * fy),
                Math.Min(CrushingPlateStress(eta1 * d), plate.Yield)
            ); // Eq. 6 and 7
            double rupture = double.IsFinite(fpr) ? RuptureRatio() : double.NegativeInfinity;
            double topBarsYield =
                As2 == 0 ? double.PositiveInfinity
                : rhoP <= rupture ? TopBarsYieldAtRupture()
                : TopBarsYieldAtCrushing();
            return new(rhoP, balanced, fs2 >= fy2, rupture, topBarsYield); // fs2 reaches fy2 where Eq. 8 holds
        }

        public SectionState CaseA()
        {
            double c = ((As * fy) + (Ap * fpr) - (As2 * fy2)) / A;
            return new(c, (er + epo) / (h - c), Moment(c, fy2, fpr)); // Eq. 10
        }

        public SectionState CaseB()
        {
            double B = (-A * h) - ((er + epo) * As2 * Es2) - (As * fy) - (Ap * fpr);
            double C = ((er + epo) * Es2 * As2 * d2) + (((As * fy) + (Ap * fpr)) * h);
            double c = Roots.Quadratic(A, B, C).Smaller; // Eq. 12
            return new(c, (er + epo) / (h - c), Moment(c, (c - d2) / (h - c) * (er + epo) * Es2, fpr)); // Eq. 11
        }

        public SectionState CaseC()
        {
            double B = (As2 * fy2) - (As * fy) + ((eu + epo) * Ep * Ap);
            double C = -eu * h * Ap * Ep;
            double c = Roots.Quadratic(A, B, C).Larger; // Eq. 14
            return new(c, eu / c, Moment(c, fy2, CrushingPlateStress(c))); // Eq. 13, with d′ in its first bracket
        }

        public SectionState CaseD()
        {
            double B = (Es2 * eu * As2) - (As * fy) + ((eu + epo) * Ep * Ap);
            double C = (-eu * h * Ap * Ep) - (eu * d2 * As2 * Es2);
            double c = Roots.Quadratic(A, B, C).Larger; // Eq. 16
            return new(c, eu / c, Moment(c, eu * (c - d2) / c * Es2, CrushingPlateStress(c))); // Eq. 15
        }

        // A plate that would not be in tension cannot bring the state about, however large it is.
        private static double Ratio(double lacking, double plateStress) =>
            plateStress > 0 ? lacking / plateStress : double.PositiveInfinity;

        // The paper's 0.85·f′c·β1·c/d, narrowed to the web where the block leaves a T-beam's flange.
        private double Block(double c)
        {
            double belowFlange = Math.Max(0, (beta1 * c) - (section.Outline.Flange?.Depth ?? 0));
            return 0.85 * fc * ((beta1 * c) - (belowFlange * (b - section.Outline.Width) / b)) / d;
        }

        private double CrushingPlateStress(double c) => Ep * ((eu * (h - c) / c) - epo); // Eq. 9

        private double Moment(double c, double fs2, double fp) =>
            (As2 * fs2 * ((beta1 * c / 2) - d2))
            + (As * fy * (d - (beta1 * c / 2)))
            + (Ap * fp * (h - (beta1 * c / 2)));

        private double RuptureRatio()
        {
            double eta3 = eu / (eu + er + epo); // printed with εy for εpo
            double fs2 = section.Compression.Stress((1 - (d2 / (eta3 * h))) * eu);
            return (Block(eta3 * h) + (Rho2 * fs2) - (Rho * fy)) / fpr; // Eq. 17
        }

        private double TopBarsYieldAtRupture()
        {
            double c = ((ey2 * h) + ((er + epo) * d2)) / (er + epo + ey2); // printed without εpo
            return (Block(c) + (Rho2 * fy2) - (Rho * fy)) / fpr; // Eq. 18
        }

        private double TopBarsYieldAtCrushing()
        {
            double eta2 = eu / (eu - ey2);
            return eu <= ey2
                ? double.PositiveInfinity
                : Ratio(Block(eta2 * d2) + (Rho2 * fy2) - (Rho * fy), CrushingPlateStress(eta2 * d2)); // Eq. 19
        }
    }
}
