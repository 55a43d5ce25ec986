using FrpFem.Formats;

namespace FrpFem.Studies.Sensitivity;

/// <summary>The two things that an error bar most often leaves out, for one beam.</summary>
/// <param name="Orthotropy">The peaks with typical FRP orthotropy over the case's own, if the plate lacks it and may be FRP.</param>
/// <param name="NarrowPlate">The plate's width over the soffit's, if it is much less than 1.</param>
internal sealed record Omissions(PeakPair? Orthotropy, double? NarrowPlate)
{
    private const double MuchNarrower = 2.0 / 3;

    // The effect is told to the nearest percent.
    private const double Tolerance = 0.01;

    /// <summary>It costs at most one rough solution.</summary>
    public static Omissions Of(CaseFile file, FeResult fe, CancellationToken cancel = default)
    {
        var beam = file.Beam;
        double share = beam.Plate.Width / beam.Outline.SoffitWidth;
        bool mayBeFrp = TypicalFrp.ReasonAgainst(file) is null && !TypicalFrp.LooksLikeSteel(beam.Plate);
        return new(mayBeFrp ? OrthotropyRatio(beam, fe, cancel) : null, share < MuchNarrower ? share : null);
    }

    private static PeakPair? OrthotropyRatio(Beam beam, FeResult fe, CancellationToken cancel)
    {
        var options = fe.Options with { End = fe.End, SolveOtherEnd = false, Tolerance = Tolerance };
        try
        {
            var frp = FeResult.Solve(TypicalFrp.AppliedTo(beam), options, cancel);
            return new PeakPair(frp.PeakShear.Value, frp.PeakPeel.Value).Over(PeakPair.Of(fe));
        }
        catch (InputException)
        {
            // The plate's other constants rule those moduli out, so it is not typical FRP.
            return null;
        }
    }
}
