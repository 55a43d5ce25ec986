using FrpFem.ClosedForms;

namespace FrpFem;

/// <summary>Malek and Saadatmanesh (1998), Eq. 20–22 as printed: peaks only, for a uniform load only.</summary>
public sealed class MalekUniform : IPlateEndModel
{
    private const string Eq21Note =
        "Eq. 21 does not follow from Eq. 3: its leading term is −2 times that of Eq. 3, "
        + "so it gives about twice the peel. It is shown as printed.";

    /// <inheritdoc/>
    public string Name => "malek-uniform";

    /// <inheritdoc/>
    public BeamFeatures Handles => BeamFeatures.BottomFlange;

    /// <inheritdoc/>
    public string? ReasonToDecline(CutoffSection section) =>
        HasPointLoad(section) ? "it is for a uniform load alone." : Applicability.OutsideScope(Handles, section);

    /// <summary>The model's peaks, or null unless the only load is uniform and the plate's end is plain.</summary>
    public Prediction? Predict(CutoffSection section)
    {
        bool hasOtherFeature = Applicability.Present(section).Any(present => !Handles.HasFlag(present.Feature));
        if (HasPointLoad(section) || hasOtherFeature)
        {
            return null;
        }

        var beam = section.Beam;
        double tp = beam.Plate.Thickness;
        double bp = beam.Plate.Width;
        double Ep = beam.Plate.Modulus;
        double Ip = beam.Plate.Inertia;
        double Lo = beam.Plate.Cutoff;
        double L = beam.Span;
        double h = beam.Depth;
        double Ec = beam.Concrete.Modulus;
        double Ic = section.ConcreteInertia;
        double ybar = section.PlateOffset;
        double Itr = section.TransformedInertia;
        double q = section.Intensity;

        double kn = beam.Adhesive.Modulus / beam.Adhesive.Thickness;
        double beta = 1 / section.PeelLength;
        double gamma = Lo / section.ShearLagLength;
        double alpha = bp * tp * Ep * ybar / (Itr * Ec);
        double tau0 = tp * Ep * ybar * L * q / (2 * Itr * Ec);

        double tauMax = tau0 * (1 + gamma); // Eq. 20
        double fromPlate = alpha * tp * (1 + gamma) / (Ep * Ip);
        double fromBeam = (1 - (alpha * h * (1 + gamma) / 2) + (beta * Lo)) / (Ec * Ic);
        double fnMax = kn * q * L / (4 * Math.Pow(beta, 3)) * (fromPlate - fromBeam); // Eq. 21
        double Mm = alpha * Lo * h * L * q * (1 + gamma) / 4; // Eq. 22

        return new()
        {
            PeakShear = tauMax,
            PeakPeel = fnMax,
            AddedMoment = Mm,
            Notes = [Eq21Note],
        };
    }

    private static bool HasPointLoad(CutoffSection section) =>
        section.Beam.Loads.OfType<PointLoad>().Any(load => load.Force != 0);
}
