namespace FrpFem.Tests.Fracture;

public class DebondCommandTests
{
    [SkippableFact]
    public void The_report_gives_the_onset_its_figures_and_its_limits()
    {
        Programs.RequireFont();
        using var scratch = new Scratch();
        string example = Repo.Example("cfrp-debond");

        var ran = Ran.Frpfem("debond", example, "--set", "debond.length=20", "--json", "--out", scratch.Folder);

        // G is the high-order solver's, and the load factor FreeFEM's.
        Assert.Equal(0, ran.Code);
        Expect.Near(0.012615, ran.Number("fe.release_rate.value"), 0.001);
        Assert.Equal(2.8141, ran.Number("debond.load_factor.value"), ran.Number("debond.load_factor.uncertainty"));
        Assert.Equal(2, ran.Number("fe.debond.mode_mix_length"));
        Assert.Contains("smith-teng", File.ReadAllText(scratch["release-rate.svg"]));
        Assert.Contains("toughness", File.ReadAllText(scratch["onset.svg"]));
        string report = File.ReadAllText(scratch["report.html"]);
        Assert.Contains("has not been validated against tests", report);
        Assert.Contains("does not predict separation of the concrete cover", report);
    }

    [Fact]
    public void Without_an_interface_there_is_a_curve_and_no_load_factor()
    {
        var ran = Ran.Frpfem("debond", Repo.Example("cfrp-udl"), "--json");

        Assert.Equal(0, ran.Code);
        Assert.Null(ran.At("debond.load_factor"));
        Assert.Equal(300, ran.At("debond.curve")!.AsArray()[^1]!["length"]!.GetValue<double>());
    }

    [Theory]
    [InlineData("solve", "cracks.1.position=100", "outside the plate", "Put it between")]
    [InlineData("solve", "cracks.1.height=455", "cut the beam in two", "at most")]
    [InlineData("solve", "cracks.2.position=1500", "another crack", "apart")]
    [InlineData("solve", "debond.length=1400", "reaches the crack", "at most")]
    [InlineData("compare", "debond.length=1400", "reaches the crack", "at most")]
    [InlineData("debond", "debond.length=1400", "reaches the crack", "at most")]
    [InlineData("debond", "debond.length=5000", "other end", "at most")]
    [InlineData("debond", "debond.length=1e-3", "too short", "at least")]
    [InlineData("debond", "interface.toughness=0.1", "tensile_strength", "shear_strength")]
    public void Bad_input_is_refused_with_its_remedy(string command, string setting, string cause, string remedy)
    {
        var ran = Ran.Frpfem(command, Repo.Example("cracked-beam"), "--set", setting, "--end", "left", "--json");

        Expect.Refused(ran, cause, remedy);
    }
}
