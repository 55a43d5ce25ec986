namespace FrpFem.Tests.Sweeps;

/// <summary>H, G, the load factor and the cracks' stresses. The expected values are other solvers'.</summary>
public sealed class FractureSweepTests : SweepFixture
{
    // From validation/fracture/onset-by-freefem.json.
    private const double FreeFemLoadFactor = 2.8141;

    [Fact]
    public void The_corner_intensity_is_added_on_request_and_is_linear_in_the_load()
    {
        var ran = SweepOf(Cfrp, "--vary loads.1.intensity=50,100 --fracture --json");
        Expect.Near(4.598, Column(ran, "fe.corner_intensity")[0], 0.01);
        Expect.Near(2 * 4.598, Column(ran, "fe.corner_intensity")[1], 0.01);
    }

    [Fact]
    public void A_beam_without_a_known_corner_has_no_intensity_and_says_why()
    {
        var ran = SweepOf(Cfrp, "--vary adhesive.fillet=6 --fracture --tolerance 0.1 --json");
        Assert.Equal([double.NaN], Column(ran, "fe.corner_intensity"));
        Assert.Contains("No corner intensity", ran.Text("rows.0.message"));
    }

    [Fact]
    public void A_varied_debond_gives_the_release_rate_at_each_length()
    {
        var ran = SweepOf(Cfrp, "--vary debond.length=2,100 --json");
        Assert.Equal(0, ran.Code);
        Expect.Near(0.0092822, Column(ran, "fe.release_rate")[0], 0.005);
        Expect.Near(0.017696, Column(ran, "fe.release_rate")[1], 0.005);
    }

    [Fact]
    public void An_interface_gives_a_load_factor_that_halves_when_the_load_doubles()
    {
        var ran = SweepOf(Repo.Example("cfrp-debond"), "--vary loads.1.intensity=100 --json");
        Assert.Equal(0, ran.Code);
        Expect.Near(FreeFemLoadFactor / 2, Column(ran, "debond.load_factor")[0], 0.01);
    }

    [Fact]
    public void Each_crack_has_the_stresses_that_solve_gives_it()
    {
        string cracked = Repo.Example("cracked-beam");
        var ran = SweepOf(cracked, "--vary cracks.2.height=300 --tolerance 0.1 --json");
        var alone = Ran.Frpfem("solve", cracked, "--tolerance", "0.1", "--json");
        Expect.Near(alone.Number("fe.cracks.1.plate_stress.value"), Column(ran, "fe.cracks.2.plate_stress")[0], 1e-9);
    }

    [Fact]
    public void A_debond_that_does_not_fit_is_a_bad_row() =>
        Expect.Refused(SweepOf(Cfrp, "--vary debond.length=2500 --json"), "row 1: ", "debond.length");
}
