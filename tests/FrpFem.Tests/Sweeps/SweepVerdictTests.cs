using FrpFem.Formats;
using FrpFem.Reports.Sweeps;
using FrpFem.Studies;

namespace FrpFem.Tests.Sweeps;

/// <summary>A row says what a single run of its beam would say.</summary>
public sealed class SweepVerdictTests : SweepFixture
{
    private static readonly string Warm = Repo.Example("cfrp-warm");

    [Fact]
    public void Temperatures_are_varied_with_their_units_and_models_that_decline_are_named()
    {
        var ran = Sweep(Warm, "--vary", "loads.1.change=27°F,54°F", "--json");
        double reference = (double)Repo.Reference("cfrp-warm")["fe"]!["peak_shear"]!;
        Assert.Equal(0, ran.Code);
        Expect.Near(reference / 2, Column(ran, "fe.peak_shear")[0], 0.002);
        Expect.Near(reference, Column(ran, "fe.peak_shear")[1], 0.002);
        Assert.Equal(("malek", 2), (ran.Text("declined.0.model"), ran.Number("declined.0.count")));
        Assert.Contains("temperature", (string?)ran.At("rows.0")!["malek.declined"]);
    }

    [Fact]
    public void A_model_of_ones_own_that_declines_never_passes_the_limit()
    {
        string model = Repo.Example("models/shear-lag");
        var ran = Sweep(Warm, "--vary", "loads.1.change=30", "--model", model, "--max-error", "100%", "--json");
        Assert.Equal(1, ran.Code);
        Assert.Contains("shear-lag declines", ran.Error);
    }

    [Fact]
    public void A_judged_model_that_warns_against_its_answer_never_passes_the_limit()
    {
        var options = new SweepOptions
        {
            Vary = ["plate.thickness=2,4"],
            Models = [new UnsureOfThickPlates()],
            MaxError = 1000,
            Analysis = new() { Tolerance = 0.1 },
        };
        var result = Studies.Sweep.Run(CaseFile.Load(Cfrp), options);
        Assert.Equal([null, "too thick."], result.Rows.Select(row => row.Text("unsure.warning")));
        Assert.False(result.Passed);
        Assert.True(Studies.Sweep.Run(CaseFile.Load(Cfrp), options with { Vary = ["plate.thickness=2"] }).Passed);
    }

    [Fact]
    public void Only_the_first_three_models_are_judged_by_default_and_their_columns_keep_their_places()
    {
        Sweep(Cfrp, "--vary", "plate.thickness=4", "--tolerance", "0.1", "--shard", "1/1", "--out", Scratch.Folder);
        var columns = Summary("shard-1-of-1.journal").Manifest.Columns;
        Assert.Equal(
            ["malek", "malek-uniform", "smith-teng"],
            columns.Where(column => column.Judged).Select(column => column.Of).Distinct()
        );

        // Version 0.1 had 44 columns here, the last of them the message.
        Assert.Equal(("smith-teng.peel_agrees_beyond", "message"), (columns[43].Name, columns[^1].Name));
    }

    [Fact]
    public void Later_models_have_columns_and_a_passed_limit_of_range_fails_no_script()
    {
        var ran = SweepOf(Cfrp, "--vary adhesive.thickness=2,8 --tolerance 0.1 --max-error 1000% --json");
        Assert.Equal(0, ran.Code);
        Assert.All(Column(ran, "shear-flexible.peak_shear"), shear => Assert.True(shear > 0));
        Expect.Near(1, Column(ran, "calibrated.shear_ratio")[0], 0.05);
        Assert.Null(ran.Text("rows.1.message"));
        Assert.Equal("calibrated", ran.Text("warned.0.model"));
        Assert.Equal(2, ran.Number("warned.0.first_row"));
    }

    [Fact]
    public void A_model_of_ones_own_keeps_a_name_that_a_later_built_in_one_has()
    {
        string model = Scratch.Write("calibrated.toml", "stress.shear = '7'");
        var ran = SweepOf(Cfrp, "--vary plate.thickness=4 --tolerance 0.1 --json", "--model", model);
        Assert.Equal([7], Column(ran, "calibrated.peak_shear"));
    }

    [Theory]
    [InlineData("concrete.strength=20,40", true)]
    [InlineData("plate.poisson=0.2,0.3", false)]
    public void A_sweep_says_when_what_it_varies_changes_nothing(string vary, bool isIdle)
    {
        SweepOf(Cfrp, "--tolerance 0.1 --shard 1/1", "--vary", vary, "--out", Scratch.Folder);
        Assert.Equal(isIdle, SweepFinding.Of(Summary("shard-1-of-1.journal")).Contains("All gave the same results"));
    }

    [Fact]
    public void A_host_keeps_its_name_in_the_columns()
    {
        var ran = Sweep(Repo.Example("steel-i-beam"), "--vary", "host.modulus=200GPa", "--tolerance", "0.1", "--json");
        Assert.Equal([200_000], Column(ran, "host.modulus"));
    }

    [Fact]
    public void A_larger_peak_at_the_other_end_is_in_the_row()
    {
        var ran = Sweep(Cfrp, "--vary", "plate.right_cutoff=300,600", "--end", "left", "--json");
        var right = Ran.Frpfem("solve", Cfrp, "--set", "plate.right_cutoff=600", "--end", "right", "--json");
        Assert.Equal([double.NaN, right.Number("fe.peak_shear.value")], Column(ran, "other_end.peak_shear"));
        Assert.Equal(1, ran.Number("other_end_larger"));
        Assert.Contains("row 2: ", ran.Error);
    }

    [Fact]
    public void Each_row_has_the_verdict_that_design_gives_its_beam()
    {
        string example = Repo.Example("design-example");
        string[] strengths = ["20", "28", "35", "60"];
        var ran = Sweep(example, "--design", "--vary", "concrete.strength=" + string.Join(',', strengths), "--json");
        foreach (var (index, strength) in strengths.Index())
        {
            var alone = Ran.Frpfem("design", example, "--set", "concrete.strength=" + strength, "--json");
            var row = ran.At("rows")![index]!;
            Assert.Equal(alone.Code == 1 ? "check-missed" : "ok", (string?)row["status"]);
            Assert.Equal(alone.Text("plate_end.verdict"), (string?)row["plate_end.verdict"]);
            string message = (string?)row["message"] ?? "";
            Assert.Equal(alone.Code == 1, message.StartsWith("Fails: ", StringComparison.Ordinal));
        }
    }

    // The debonding strain, 0.41·√(f′c/(Ep·tp)), is 0.022 for the soft plate and 0.0036 for the stiff one.
    [Fact]
    public void Beams_that_would_debond_before_their_nominal_moment_are_counted()
    {
        string section = Repo.File("tests/FrpFem.Tests/Tables/Inputs/section.toml");
        string table = Scratch.Write(
            "t.csv",
            "plate.modulus (GPa),plate.thickness,plate.strength\n10,1,9000\n200,2,9000"
        );
        var ran = SweepOf(section, "--design --set concrete.strength=30 --json", "--table", table);
        Expect.Near(0.41 * Math.Sqrt(30 / 400e3), Column(ran, "flexure.debonding.strain")[1], 1e-9);
        Assert.Equal(1, ran.Number("beyond_debonding_strain"));
    }

    private sealed class UnsureOfThickPlates : IPlateEndModel
    {
        public string Name => "unsure";

        public Prediction Predict(CutoffSection section) =>
            new() { PeakShear = 1, Warnings = section.Beam.Plate.Thickness > 3 ? ["too thick."] : [] };
    }
}
