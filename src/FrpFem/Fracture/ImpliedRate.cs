namespace FrpFem;

/// <summary>
/// The G that a closed form implies: τ²·ta/(2·Ga) + max(σ, 0)²·ta/(2·Ea), the energy in its springs at the plate's end.
/// </summary>
public sealed class ImpliedRate
{
    private readonly IPlateEndModel model;
    private readonly CutoffSection section;

    private ImpliedRate(IPlateEndModel model, CutoffSection section)
    {
        this.model = model;
        this.section = section;
    }

    /// <summary>The model's name.</summary>
    public string Name => model.Name;

    /// <summary>G in N/mm, from the model's peaks for a plate that is shorter by a debond's length.</summary>
    /// <returns>Null where the model does not apply to that plate.</returns>
    public double? At(double length)
    {
        // The cracks' distance from the end was judged on the real plate.
        var beam = section.Beam;
        var shorter = beam.Plate with { Cutoff = beam.Plate.Cutoff + length, RightCutoff = beam.RightCutoff };
        if (ModelResult.Of(model, new(beam with { Plate = shorter, Cracks = [] }, BeamEnd.Left)) is not { } peaks)
        {
            return null;
        }

        double ta = beam.Adhesive.Thickness;
        double? shear = peaks.PeakShear;
        double? peel = peaks.PeakPeel < 0 ? 0 : peaks.PeakPeel;
        return (shear * shear * ta / (2 * beam.Adhesive.ShearModulus))
            + (peel * peel * ta / (2 * beam.Adhesive.Modulus));
    }

    /// <summary>Null, with the reason, if the model declines this beam or lacks one of the two peaks.</summary>
    internal static ImpliedRate? Of(IPlateEndModel model, CutoffSection section, out string? reason)
    {
        var bonded = new CutoffSection(section.Original with { DebondLength = null }, section.End);
        if (ModelResult.Of(model, bonded, out reason) is not { } peaks)
        {
            return null;
        }

        if (peaks.PeakShear is null || peaks.PeakPeel is null)
        {
            reason = "G needs both its peak shear and its peak peel.";
            return null;
        }

        return new(model, bonded);
    }
}
