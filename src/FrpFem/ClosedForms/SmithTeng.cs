namespace FrpFem;

/// <summary>Smith and Teng (2001): interfacial stresses with the bending of both the beam and the plate.</summary>
public sealed class SmithTeng : IPlateEndModel
{
    /// <inheritdoc/>
    public string Name => "smith-teng";

    /// <inheritdoc/>
    public Prediction Predict(CutoffSection section)
    {
        // 1 is the unplated beam with its bars, and 2 the plate. y1 and y2 run from each centroid to the adhesive.
        var beam = section.Beam;
        double E1 = beam.Concrete.Modulus,
            A1 = section.Unplated.Area,
            y1 = section.Unplated.Centroid,
            D1 = E1 * section.Unplated.Inertia;
        double E2 = beam.Plate.Modulus,
            A2 = beam.Plate.Area,
            y2 = beam.Plate.Thickness / 2,
            D2 = E2 * beam.Plate.Inertia,
            bp = beam.Plate.Width;
        double ta = beam.Adhesive.Thickness,
            Ea = beam.Adhesive.Modulus,
            Ga = beam.Adhesive.ShearModulus;
        double Mo = section.Moment,
            Vo = section.Shear,
            q = section.Intensity;

        double lambda = Math.Sqrt(
            Ga * bp / ta * (((y1 + y2) * (y1 + y2 + ta) / (D1 + D2)) + (1 / (E1 * A1)) + (1 / (E2 * A2)))
        );
        double m1 = Ga * (y1 + y2) / (ta * lambda * lambda * (D1 + D2));
        double m2 = Ga * y1 / (ta * D1);
        double B = ((m2 * Mo) - (m1 * q)) / lambda;
        double Tau(double x) => (B * Math.Exp(-lambda * x)) + (m1 * (Vo - (q * x)));
        double Tau1(double x) => (-lambda * B * Math.Exp(-lambda * x)) - (m1 * q);
        double tau3 = -Math.Pow(lambda, 3) * B,
            tau4 = Math.Pow(lambda, 4) * B; // τ‴(0) and τ⁗(0)

        double beta = Math.Pow(Ea * bp / (4 * ta) * ((1 / D1) + (1 / D2)), 0.25);
        double n1 = ((y1 * D2) - (y2 * D1)) / (D1 + D2);
        double n2 = D2 / (bp * (D1 + D2));
        double n3 = Ea * bp / ta * ((y1 / D1) - (y2 / D2));
        double C1 =
            ((Ea * (Vo + (beta * Mo)) / (ta * D1)) - (n3 * Tau(0)) + (n1 * (tau4 + (beta * tau3))))
            / (2 * Math.Pow(beta, 3));
        double C2 = -((Ea * Mo / (ta * D1)) + (n1 * tau3)) / (2 * beta * beta);
        double Sigma(double x) =>
            (Math.Exp(-beta * x) * ((C1 * Math.Cos(beta * x)) + (C2 * Math.Sin(beta * x)))) - (n1 * Tau1(x)) - (n2 * q);

        return new()
        {
            PeakShear = Tau(0),
            PeakPeel = Sigma(0),
            Shear = Tau,
            Peel = Sigma,

            // The plate's force is the integral of the shear on it.
            PlateStress = x => ((B * (1 - Math.Exp(-lambda * x)) / lambda) + (m1 * x * (Vo - (q * x / 2)))) * bp / A2,
        };
    }
}
