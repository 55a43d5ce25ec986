namespace FrpFem;

/// <summary>Malek and Saadatmanesh (1998), Eq. 20–22 as printed: peaks only, for a uniform load only.</summary>
public sealed class MalekUniform : IPlateEndModel
{
    /// <inheritdoc/>
    public string Name => "malek-uniform";

    /// <inheritdoc/>
    public Prediction? Predict(CutoffSection section)
    {
        var beam = section.Beam;
        if (beam.Loads.Any(load => load is PointLoad { Force: > 0 }))
        {
            return null;
        }

        double tp = beam.Plate.Thickness,
            bp = beam.Plate.Width,
            Ep = beam.Plate.Modulus,
            Ip = beam.Plate.Inertia,
            Lo = beam.Plate.Cutoff;
        double L = beam.Span,
            h = beam.Depth,
            Ec = beam.Concrete.Modulus,
            Ic = section.ConcreteInertia;
        double ybar = section.PlateOffset,
            Itr = section.TransformedInertia,
            q = section.Intensity;

        double kn = beam.Adhesive.Modulus / beam.Adhesive.Thickness;
        double beta = 1 / section.PeelLength;
        double gamma = Lo / section.ShearLagLength;
        double alpha = bp * tp * Ep * ybar / (Itr * Ec);
        double tau0 = tp * Ep * ybar * L * q / (2 * Itr * Ec);

        double tauMax = tau0 * (1 + gamma); // Eq. 20
        double fnMax =
            kn
            * q
            * L
            / (4 * Math.Pow(beta, 3))
            * (
                (alpha * tp * (1 + gamma) / (Ep * Ip)) - ((1 - (alpha * h * (1 + gamma) / 2) + (beta * Lo)) / (Ec * Ic))
            ); // Eq. 21
        double Mm = alpha * Lo * h * L * q * (1 + gamma) / 4; // Eq. 22

        return new()
        {
            PeakShear = tauMax,
            PeakPeel = fnMax,
            AddedMoment = Mm,
            Notes =
            [
                "Eq. 21 does not follow from Eq. 3: its leading term is −2 times that of Eq. 3, so it gives about twice the peel. It is shown as printed.",
            ],
        };
    }
}
