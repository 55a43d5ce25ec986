namespace FrpFem;

/// <summary>Malek and Saadatmanesh (1998), Eq. 2–4, with the distributions behind them.</summary>
public sealed class Malek : IPlateEndModel
{
    /// <inheritdoc/>
    public string Name => "malek";

    /// <inheritdoc/>
    public Prediction Predict(CutoffSection section)
    {
        var beam = section.Beam;
        double tp = beam.Plate.Thickness,
            bp = beam.Plate.Width,
            Ep = beam.Plate.Modulus,
            Ip = beam.Plate.Inertia,
            Lo = beam.Plate.Cutoff;
        double ta = beam.Adhesive.Thickness,
            Ea = beam.Adhesive.Modulus,
            Ga = beam.Adhesive.ShearModulus;
        double Ec = beam.Concrete.Modulus,
            Ic = section.ConcreteInertia,
            yc = section.ConcreteCentroid;
        double ybar = section.PlateOffset,
            Itr = section.TransformedInertia;
        double Mo = section.Moment,
            Vo = section.Shear,
            q = section.Intensity;

        // With M = a1·x² + a2·x + a3 on this stretch: a1 = −q/2, 2·a1·Lo + a2 = Vo and a1·Lo² + a2·Lo + a3 = Mo.
        double rootA = 1 / section.ShearLagLength;
        double b1 = ybar * (-q / 2) * Ep / (Itr * Ec);
        double b2 = ybar * Ep / (Itr * Ec) * Vo;
        double b3 = Ep * ((ybar / (Itr * Ec) * Mo) + (2 * b1 * ta * tp / Ga));
        double tauMax = tp * ((b3 * rootA) + b2); // Eq. 2

        double kn = Ea / ta;
        double beta = 1 / section.PeelLength;
        double Vp = -bp * tp * tauMax / 2;
        double Vc = Vo - (bp * yc * tauMax);
        double D1 = kn / (2 * Math.Pow(beta, 3)) * ((Vp / (Ep * Ip)) - ((Vc + (beta * Mo)) / (Ec * Ic)));
        double D2 = kn * Mo / (2 * beta * beta * Ec * Ic);
        double fromLoad = q * Ep * Ip / (bp * Ec * Ic);
        double fnMax = D1 + fromLoad; // Eq. 3, negative in tension

        double Mm = Lo * bp * yc * tauMax; // Eq. 4

        return new()
        {
            PeakShear = tauMax,
            PeakPeel = -fnMax,
            AddedMoment = Mm,
            Shear = x => tp * ((b3 * rootA * Math.Exp(-rootA * x)) + (2 * b1 * x) + b2),
            Peel = x => -((Math.Exp(-beta * x) * ((D1 * Math.Cos(beta * x)) + (D2 * Math.Sin(beta * x)))) + fromLoad),
            PlateStress = x => (b3 * (1 - Math.Exp(-rootA * x))) + (b1 * x * x) + (b2 * x),
        };
    }
}
