namespace FrpFem.Tests.Cli;

public sealed class CompareCommandTests : IDisposable
{
    private const int LinesOnAScreen = 36;

    private static readonly string Unsymmetric = Repo.File("tests/FrpFem.Tests/PlateEnd/other-end.toml");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_newcomers_first_comparison_is_one_screen_with_no_warning()
    {
        Ran.Frpfem("new", scratch["beam.toml"]);

        var ran = Ran.Frpfem("compare", scratch["beam.toml"], "--out", scratch["results"]);

        Assert.Equal(0, ran.Code);
        Assert.InRange(ran.Out.Split('\n').Length, 10, LinesOnAScreen);
        Assert.Contains("The error bar covers the mesh alone", ran.Out.ReplaceLineEndings(""));
        Assert.DoesNotContain("warning", ran.Error.Replace("warning: The figures", ""));
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("compare")]
    public void The_other_end_is_given_and_warned_of_when_it_is_worse(string command)
    {
        var ran = Ran.Frpfem(command, Unsymmetric, "--json");
        string otherEnd = ran.Text("other_end.end")!;
        var there = Ran.Frpfem("solve", Unsymmetric, "--json", "--end", otherEnd);

        Assert.NotEqual(ran.Text("fe.end"), otherEnd);
        Expect.Near(there.Number("fe.peak_shear.value"), ran.Number("other_end.peak_shear.value"), 1e-9);
        Expect.Near(there.Number("fe.peak_peel.value"), ran.Number("other_end.peak_peel.value"), 1e-9);
        Assert.Contains($"The other end, on the {otherEnd}", ran.Error);
        Assert.Equal("", there.Error);
    }

    [Fact]
    public void The_fitted_model_is_judged_with_its_design_factor()
    {
        var ran = Ran.Frpfem("compare", Repo.Example("cfrp-udl"), "--out", scratch.Folder);

        Assert.Contains("smith-teng is unsafe here", ran.Out);
        Assert.Contains("For design, multiply", ran.Out);
        Assert.DoesNotContain("calibrated is unsafe", ran.Out);
    }

    [Theory]
    [InlineData("plate.fillet=5", "Did you mean adhesive.fillet?")]
    [InlineData("plate.thermal_expansion=1e-6", "Did you mean plate.expansion?")]
    public void A_key_in_the_wrong_table_or_with_an_extra_word_is_recognised(string setting, string advice) =>
        Expect.Refused(Ran.Frpfem("compare", Repo.Example("cfrp-udl"), "--set", setting), advice);

    [Fact]
    public void A_table_in_place_of_the_case_gets_its_remedy() =>
        Expect.Refused(Ran.Frpfem("compare", Repo.File("examples/tables/curve.csv")), "not a case", "--curve");

    [Fact]
    public void A_symmetric_beam_has_no_other_end() =>
        Assert.Null(Ran.Frpfem("solve", Repo.Example("cfrp-udl"), "--json").At("other_end"));
}
