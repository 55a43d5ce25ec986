namespace FrpFem.ClosedForms;

/// <summary>
/// The calibrated model's equations for one plate end, with any constants. Symbols and equation numbers are those of
/// docs/calibrated.md.
/// </summary>
internal sealed class CalibratedEnd
{
    // A self-balanced load on an elastic strip dies out as e^(−4.2·x/h): its first Papkovich–Fadle root.
    private const double StripDecay = 4.2;

    private readonly CutoffSection section;
    private readonly FittedConstants c;
    private readonly double ta;
    private readonly double lambda;
    private readonly double sigma;
    private readonly double mu;
    private readonly double dip;
    private readonly double shearPerForce;
    private readonly double adhesiveMismatch;
    private LaggedShear? laggedShear;

    public CalibratedEnd(CutoffSection section, FittedConstants constants)
    {
        this.section = section;
        c = constants;
        var beam = section.Beam;
        ta = beam.Adhesive.Thickness;
        double Ea = beam.Adhesive.Modulus;
        double Ga = beam.Adhesive.ShearModulus;
        double tp = beam.Plate.Thickness;
        double bp = beam.Plate.Width;
        double Ep = beam.Plate.Modulus;
        var (Ep2, Gp) = Moduli.Of(beam.Plate);
        double Ec = beam.Concrete.Modulus;
        var (Ec2, Gc) = Moduli.Of(beam.Concrete);
        double I1 = section.UnplatedInertia;

        // Eq. 1: shear lag, of plate and adhesive together.
        double K = (Ep * tp) + (Ea * ta);
        double yp = section.UnplatedCentroid + ta + (tp / 2);
        double rho = K * bp / Ec * ((1 / section.UnplatedArea) + (yp * yp / I1));
        lambda = Math.Sqrt(Ga * (1 + rho) / (ta * K));
        shearPerForce = K * yp / (Ec * I1 * (1 + rho));

        // Eq. 2: the plate and half the adhesive, as a Timoshenko beam on an elastic foundation.
        double offset = (tp / 2) + (ta / 4);
        double pairStiffness = Ep * tp * Ea * ta / ((2 * Ep * tp) + (Ea * ta));
        double D = (Ep * Math.Pow(tp, 3) / 12) + (Ea * Math.Pow(ta, 3) / 96) + (pairStiffness * offset * offset);
        double beta = Math.Pow(Ea / (4 * ta * D), 0.25);
        sigma = Math.Sqrt((Ea / (ta * ((Gp * tp) + (Ga * ta / 2)))) + (4 * beta * beta));

        // Eq. 3: the host as a half-plane, and the groups without units.
        double stretch = Math.Sqrt(Math.Max(1, (Ec / (2 * Gc)) - beam.Concrete.Poisson));
        double grain = Math.Max(1, Ec / Ec2);
        double Eh = Ec * beam.Outline.SoffitWidth / bp * Math.Sqrt(2 / ((stretch * stretch) + Math.Sqrt(grain)));
        double H = Ea / Eh;
        double Hx = H * (Math.Sqrt(grain) - 1);
        double a = Math.Sqrt(Ga * ta / K);
        double B = beta * ta;
        double S = sigma * ta;
        double R = sigma * (tp + ta) / 2;
        double r = tp / ta;
        double g = Ga / Gp;

        // Eq. 4 and 5: the strain that the plate's end must shed.
        double lag = (1 + (c[1] * Ga / (a * Eh))) / lambda;
        double hs = beam.Depth * stretch;
        EffectiveMoment = MomentAsTheSoffitFeelsIt(lag, hs) + MomentFromTheSupport(lag, hs);
        double expansionGap = (beam.Concrete.Expansion ?? 0) - (beam.Adhesive.Expansion ?? 0);
        adhesiveMismatch = Ea * ((expansionGap * section.TemperatureChange) - section.MismatchStrain);
        double strain = (EffectiveMoment * yp / (Ec * I1)) + section.MismatchStrain + (adhesiveMismatch * ta / (2 * K));

        // Eq. 6: shear lag's peak, relieved by the free end, the plate's shear and the host.
        double fromHost =
            (c[11] * H * Math.Pow(grain, c[13]) * Math.Sqrt(S))
            + (c[12] * (1 - (2 * beam.Adhesive.Poisson)) * Math.Sqrt(H + Hx));
        double shearRelief = 1 + (c[9] * a) + (c[10] * Math.Sqrt(g * r)) + fromHost;
        ShearAmplitude = strain * K * lambda / (1 + rho) * (1 + (c[8] * Math.Sqrt(g / B))) / shearRelief;

        // Eq. 7: the shear's couple on the foundation, and the host's curvature.
        double lever = R + (c[14] * Math.Sqrt(r * Ea / Ep2)) + (c[15] * Hx * H / R);
        double softHost = (c[17] * H / a) + (c[18] * H / S) + (c[22] * Hx * Math.Sqrt(S / a) / B);
        double softPlate = (c[19] * B * S / a) + (c[20] * R * Math.Sqrt(Ea / Ep2)) + (c[21] * Math.Sqrt(Ea / (Ep * r)));
        double fromCurvature = EffectiveMoment / (Ec * I1) * Ea / (2 * ta * beta * beta);
        PeelAmplitude = (ShearAmplitude * lever / (c[16] + softHost + softPlate)) + fromCurvature;

        // For Eq. 8 and 9: how fast the free end's own stresses die out, and how far the peel dips there.
        mu = c[23] / ta;
        dip = c[27] * Math.Sqrt(Gp / Ep);
    }

    /// <summary>M*: the moment that stands for all the forces and moments on the beam.</summary>
    public double EffectiveMoment { get; }

    /// <summary>τ̂: the peak of shear, without the adhesive's own mismatch.</summary>
    public double ShearAmplitude { get; }

    /// <summary>σ̂: the peak of peel, likewise.</summary>
    public double PeelAmplitude { get; }

    /// <summary>Eq. 8: zero at the free end, then the peak, and then beam theory's shear.</summary>
    public double Shear(double x)
    {
        double peakAt = Math.Log(1 + (mu / lambda)) / mu;
        double Shape(double at) => (1 + (lambda / mu)) * (1 - Math.Exp(-mu * at)) * Math.Exp(-lambda * (at - peakAt));

        laggedShear ??= new(section, lambda);
        double farFromEnd = shearPerForce * laggedShear.At(x);
        double fromMismatch = c[29] * adhesiveMismatch * mu * x * Math.Exp(-mu * x);
        return (ShearAmplitude * Shape(x)) + (farFromEnd * (1 - Shape(Math.Max(x, peakAt)))) + fromMismatch;
    }

    /// <summary>Eq. 9: a rounded peak of tension, and the long stretch of compression that balances it.</summary>
    public double Peel(double x)
    {
        double peakAt = c[24] * ta;
        double u = double.Hypot(x - peakAt, peakAt) - peakAt;
        double m = c[25] * sigma;
        double T = c[26] * lambda / m;
        double shape = ((1 + T) * Math.Exp(-m * u)) - (T * Math.Exp(-m * u * T / (1 + T)));
        double atFreeEnd = 1 - (dip * Math.Pow(Math.Max(0, 1 - (x / peakAt)), 2));

        double fromMismatch = -c[28] * adhesiveMismatch * (1 - (mu * x)) * Math.Exp(-mu * x);
        return (PeelAmplitude * shape * atFreeEnd) + fromMismatch;
    }

    // The plate averages the moment over its lag. Under a load, the soffit's stress rounds off the moment's corner:
    // the spacings and weights below match the exact solution of an elastic strip, and are not fitted.
    private double MomentAsTheSoffitFeelsIt(double lag, double hs)
    {
        double averaged = section.Moment + (lag * new LaggedShear(section, 1 / lag).At(0));
        double x = lag / 2;
        double Bend(double d) => section.MomentAt(x - d) - (2 * section.MomentAt(x)) + section.MomentAt(x + d);
        return averaged + (Bend(hs / 4) / 3) - (0.03 * Bend(4 * hs / 3));
    }

    // Near the support, a bearing stretches the soffit, the bars have not yet taken up their share, and a load goes
    // down to the support as a strut.
    private double MomentFromTheSupport(double lag, double hs)
    {
        var beam = section.Beam;
        double fromSupport = (beam.Plate.Cutoff + lag) / hs;
        double fromEndFace = fromSupport + (beam.Overhang / hs);
        double W = section.UnplatedInertia / section.UnplatedCentroid;

        double bearing = 0;
        if (beam.Bearing is not null)
        {
            double shape = (c[2] * Math.Exp(-c[3] * fromSupport)) + (c[4] * Math.Exp(-c[5] * fromEndFace));
            bearing = 6 * W / (beam.Width * beam.Depth * beam.Depth) * shape;
        }

        double barsInArea = (section.UnplatedArea / section.ConcreteArea) - 1;
        double barsInModulus = (W * section.ConcreteCentroid / section.ConcreteInertia) - 1;
        double bars = ((c[6] * barsInArea) - (c[7] * barsInModulus)) * Math.Exp(-StripDecay * fromEndFace);

        var statics = section.Statics;
        double reach = beam.Depth / 3;
        double ofNearLoads = statics.LeftMoment + (statics.LeftReaction * reach) - statics.Moment(reach);
        double strut = c[30] * ofNearLoads * Math.Exp(-StripDecay * fromEndFace);
        return (statics.LeftReaction * beam.Depth * (bearing + bars)) + strut;
    }
}
