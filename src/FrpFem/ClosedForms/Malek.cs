using FrpFem.ClosedForms;

namespace FrpFem;

/// <summary>Malek and Saadatmanesh (1998), Eq. 2–4, with the distributions behind them.</summary>
public sealed class Malek : IPlateEndModel
{
    /// <inheritdoc/>
    public string Name => "malek";

    /// <inheritdoc/>
    public BeamFeatures Handles => Applicability.ThroughTheSection;

    /// <inheritdoc/>
    public string? ReasonToDecline(CutoffSection section) => Applicability.OutsideScope(Handles, section);

    /// <summary>The model's stresses.</summary>
    /// <exception cref="InputException">The beam has a load or a shape that the model does not represent.</exception>
    public Prediction Predict(CutoffSection section)
    {
        Applicability.Require(this, section);
        var beam = section.Beam;
        double tp = beam.Plate.Thickness;
        double bp = beam.Plate.Width;
        double Ep = beam.Plate.Modulus;
        double Ip = beam.Plate.Inertia;
        double Lo = beam.Plate.Cutoff;
        double ta = beam.Adhesive.Thickness;
        double Ea = beam.Adhesive.Modulus;
        double Ga = beam.Adhesive.ShearModulus;
        double Ec = beam.Concrete.Modulus;
        double Ic = section.ConcreteInertia;
        double yc = section.ConcreteCentroid;
        double ybar = section.PlateOffset;
        double Itr = section.TransformedInertia;
        double Mo = section.Moment;
        double Vo = section.Shear;
        double q = section.Intensity;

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
        var wave = new Wave(beta, D1, D2);
        double Peel(double x) => -(wave.At(x) + fromLoad); // Eq. 3 at x = 0, which is negative in tension

        double Mm = Lo * bp * yc * tauMax; // Eq. 4

        return new()
        {
            PeakShear = tauMax,
            PeakPeel = PeakSearch.PeelFromEnd(Peel, section),
            AddedMoment = Mm,
            Shear = x => tp * ((b3 * rootA * Math.Exp(-rootA * x)) + (2 * b1 * x) + b2),
            Peel = Peel,
            PlateStress = x => (b3 * (1 - Math.Exp(-rootA * x))) + (b1 * x * x) + (b2 * x),
        };
    }
}
