using FrpFem.ClosedForms;

namespace FrpFem;

/// <summary>
/// Shear lag and a beam on an elastic foundation, with constants fitted to FrpFem's plane-stress solution and not to
/// tests. Outside the range of the fit it still answers, with a warning that names each limit passed.
/// </summary>
public sealed class Calibrated : IPlateEndModel
{
    /// <summary>Within the range, both peaks times this are at least the finite elements' on 99% of beams.</summary>
    public static double DesignFactor => 1.1;

    /// <inheritdoc/>
    public string Name => "calibrated";

    /// <inheritdoc/>
    public BeamFeatures Handles => SpringLayer.Handles | BeamFeatures.OrthotropicHost;

    /// <summary>The model's stresses.</summary>
    /// <exception cref="InputException">The beam has a shape that the model does not represent.</exception>
    public Prediction Predict(CutoffSection section)
    {
        Applicability.Require(this, section);
        return Predict(section, FittedConstants.Shipped);
    }

    internal static Prediction Predict(CutoffSection section, FittedConstants constants)
    {
        var end = new CalibratedEnd(section, constants);
        var passed = CalibratedRange.LimitsPassed(section, end);
        string advice = Invariant($"fitted to the finite elements. For design, multiply it by {DesignFactor}.");
        return new()
        {
            PeakShear = PeakSearch.Shear(end.Shear, section),
            PeakPeel = PeakSearch.Peel(end.Peel, section),
            Shear = end.Shear,
            Peel = end.Peel,
            Notes = passed.Count == 0 ? [advice] : [],
            Warnings = passed.Count == 0 ? [] : [$"outside its range: {string.Join("; ", passed)}."],
        };
    }
}
