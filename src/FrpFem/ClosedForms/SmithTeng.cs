using FrpFem.ClosedForms;

namespace FrpFem;

/// <summary>
/// Smith and Teng (2001): interfacial stresses with the bending of both the beam and the plate. It is extended here
/// with the mismatch strain of temperature and prestress, and with the local terms of point and part loads.
/// </summary>
public sealed class SmithTeng : IPlateEndModel
{
    /// <inheritdoc/>
    public string Name => "smith-teng";

    /// <inheritdoc/>
    public BeamFeatures Handles => SpringLayer.Handles;

    /// <inheritdoc/>
    public string? ReasonToDecline(CutoffSection section) => Applicability.OutsideScope(Handles, section);

    /// <summary>The model's stresses.</summary>
    /// <exception cref="InputException">The beam has a shape that the model does not represent.</exception>
    public Prediction Predict(CutoffSection section)
    {
        Applicability.Require(this, section);
        var adhesive = section.Beam.Adhesive;
        return new SpringLayer(section, adhesive.ShearModulus / adhesive.Thickness).Prediction();
    }
}
