using FrpFem.Formats;

namespace FrpFem.Tests.PlateEnd;

/// <summary>
/// Beams with everything at once: heat, prestress, end moments, part loads, unequal cut-offs, tapers and fillets. The
/// expected peaks are FreeFEM's, from validation/mixed/freefem.py, which shares no code with FrpFem.
/// </summary>
public class MixedBeamTests
{
    [Theory]
    [InlineData("steel-i-beam", BeamEnd.Left, 7.9687, 3.3302)]
    [InlineData("steel-i-beam", BeamEnd.Right, 7.0517, 2.9954)]
    [InlineData("timber-i-beam", BeamEnd.Left, 12.2059, 2.43985)]
    [InlineData("timber-i-beam", BeamEnd.Right, 13.5245, 2.53185)]
    [InlineData("concrete-tee", BeamEnd.Left, 4.3908, 1.3102)]
    [InlineData("concrete-tee", BeamEnd.Right, -0.34314, 0.055082)]
    public void The_peaks_match_FreeFEMs(string name, BeamEnd end, double shear, double peel)
    {
        var beam = CaseFile.Load(Repo.File($"validation/mixed/{name}.toml")).Beam;

        var fe = FeResult.Solve(beam, new() { End = end, SolveOtherEnd = false });

        Assert.True(fe.Converged);
        Expect.Near(shear, fe.PeakShear.Value, 0.002);
        Expect.Near(peel, fe.PeakPeel.Value, 0.002);
    }
}
