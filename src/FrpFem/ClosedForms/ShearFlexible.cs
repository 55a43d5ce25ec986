using FrpFem.ClosedForms;

namespace FrpFem;

/// <summary>
/// Tounsi's variant of <see cref="SmithTeng"/>, in which host and plate deform in shear too. It assumes that the shear
/// in each falls linearly through its depth, from the adhesive's to zero at its free face.
/// </summary>
public sealed class ShearFlexible : IPlateEndModel
{
    /// <inheritdoc/>
    public string Name => "shear-flexible";

    /// <inheritdoc/>
    public BeamFeatures Handles => SpringLayer.Handles | BeamFeatures.OrthotropicHost;

    /// <inheritdoc/>
    public string? ReasonToDecline(CutoffSection section) => Applicability.OutsideScope(Handles, section);

    /// <summary>The model's stresses.</summary>
    /// <exception cref="InputException">The beam has a shape that the model does not represent.</exception>
    public Prediction Predict(CutoffSection section)
    {
        Applicability.Require(this, section);
        var beam = section.Beam;

        // Under such a shear, a layer's bonded face moves τ·t/(3G) beyond its mean.
        double adhesive = beam.Adhesive.Thickness / beam.Adhesive.ShearModulus;
        double host = beam.Depth / (3 * Moduli.Of(beam.Concrete).Shear);
        double plate = beam.Plate.Thickness / (3 * Moduli.Of(beam.Plate).Shear);
        return new SpringLayer(section, 1 / (adhesive + host + plate)).Prediction();
    }
}
