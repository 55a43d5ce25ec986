using FrpFem.Convergence;
using FrpFem.Formats;
using FrpFem.PlateEnd;
using FrpFem.Solid;

namespace FrpFem.Studies.Sensitivity;

/// <summary>The things that an error bar most often leaves out, for one beam.</summary>
/// <param name="Orthotropy">The peaks with typical orthotropy over the case's own, if the plate may be FRP.</param>
/// <param name="NarrowPlate">The plate's width over the soffit's, if it is much less than 1.</param>
/// <param name="IsHeated">Whether heat makes the layers mismatch across the width too.</param>
/// <param name="SolidApplies">Whether the beam can be solved in 3D as it stands.</param>
internal sealed record Omissions(PeakPair? Orthotropy, double? NarrowPlate, bool IsHeated, bool SolidApplies)
{
    private const double MuchNarrower = 2.0 / 3;

    /// <summary>It costs at most one solution, on the coarsest of the meshes that were solved already.</summary>
    public static Omissions Of(CaseFile file, FeResult fe)
    {
        var beam = file.Beam;
        double share = beam.Plate.Width / beam.Outline.SoffitWidth;
        bool mayBeFrp = TypicalFrp.ReasonAgainst(file) is null && !TypicalFrp.LooksLikeSteel(beam.Plate);
        return new(
            Orthotropy: mayBeFrp ? OrthotropyRatio(beam, fe) : null,
            NarrowPlate: share < MuchNarrower ? share : null,
            IsHeated: beam.TemperatureChange != 0,
            SolidApplies: fe.Options.Mesh is null && !SolidLimits.Refusals(beam).Any()
        );
    }

    // Both beams have nearly the same error on one mesh, so their ratio is good to the percent that it is told to.
    private static PeakPair? OrthotropyRatio(Beam beam, FeResult fe)
    {
        try
        {
            var own = fe.Steps[0];
            var section = new CutoffSection(TypicalFrp.AppliedTo(beam), fe.End);
            var frp = PlateEndField.Solve(section, own.Spec, fe.Options.MeshesFor(section), fe.Cancel);

            // A ratio to a peak that is small beside the other would alarm for nothing.
            double? Ratio(Estimate peak, Peak changed, Peak before) =>
                Math.Abs(peak.Value) < fe.ScaleOf(peak) || peak.Value == 0 ? null : changed.Value / before.Value;
            return new(
                Ratio(fe.PeakShear, frp.PeakShear, own.PeakShear),
                Ratio(fe.PeakPeel, frp.PeakPeel, own.PeakPeel)
            );
        }
        catch (InputException)
        {
            // The plate's other constants rule those moduli out, so it is not typical FRP.
            return null;
        }
    }
}
