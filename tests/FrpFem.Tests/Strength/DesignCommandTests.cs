using System.Text.Json.Nodes;
using FrpFem.Reports;
using FrpFem.Studies.Strength;
using FrpFem.Studies.Validation;

namespace FrpFem.Tests.Strength;

public class DesignCommandTests
{
    private static readonly string[] Checks = ["flexure", "plate_end", "modes", "shear", "web"];

    [Theory]
    [InlineData("cfrp-udl", 0, "")]
    [InlineData("tee-bearing", 0, "")]
    [InlineData("design-example", 1, "flexure plate_end modes")]
    [InlineData("gfrp-four-point", 0, "flexure plate_end modes")]
    [InlineData("steel-plate", 0, "flexure plate_end modes")]
    [InlineData("hassanen-bb", 0, "flexure modes")]
    [InlineData("u-wrap-shear", 0, "shear")]
    [InlineData("khalifa-bt1", 0, "shear")]
    [InlineData("web-plates", 0, "shear web")]
    public void Each_check_runs_or_names_the_keys_that_it_lacks(string example, int code, string checks)
    {
        var ran = Sections.Design(example);
        Assert.Equal(code, ran.Code);
        Assert.Equal(checks, string.Join(' ', Checks.Where(check => ran.At(check) is not null)));
        foreach (string check in Checks)
        {
            Assert.Equal(ran.At(check) is null, ran.At("skipped." + check) is JsonArray { Count: > 0 });
        }
    }

    [Fact]
    public void Checking_nothing_is_not_called_a_pass()
    {
        using var scratch = new Scratch();
        var ran = Sections.Design("cfrp-udl");
        Assert.Null(ran.At("passed"));
        Assert.Contains("no strength check ran", ran.Error);
        Assert.Equal(2, Ran.Frpfem("design", scratch.Write("empty.toml", ""), "--json").Code);
    }

    [Fact]
    public void Giving_the_named_keys_runs_the_check()
    {
        var lacking = Sections.Design("tee-bearing").At("skipped.flexure")!.AsArray().Select(key => (string)key!);
        Assert.Equal(["bars.1.yield_strength", "concrete.strength", "plate.strength"], lacking);

        string[] given = ["bars.1.yield_strength=500", "concrete.strength=30", "plate.strength=2800"];
        Assert.NotNull(Sections.Design("tee-bearing", given).At("flexure.nominal_moment"));
    }

    [Theory]
    [InlineData("cfrp-udl", "plate.strength=2000", "plate.strength: not used")]
    [InlineData("u-wrap-shear", "stirrups.area=100", "stirrups.spacing, stirrups.yield_strength")]
    [InlineData("u-wrap-shear", "wrap.width=50", "wrap.spacing")]
    [InlineData("u-wrap-shear", "wrap.shear_modulus=4000", "wrap.transverse_modulus")]
    [InlineData("u-wrap-shear", "plate.peeling_stress=[50, 100]", "plate.peeling_stress: not used")]
    [InlineData("steel-plate", "plate.strength=400", "plate.strength: not used")]
    [InlineData("steel-plate", "plate.peeling_stress=[100, 120]", "at both bounds")]
    [InlineData("design-example", "loads.1.intensity=50", "[[loads]], which differ from it, are not used")]
    [InlineData("design-example", "design.live_load_after=45", "no load is added")]
    [InlineData("design-example", "design.dead_load=250", "yield the bars before the plate is bonded")]
    public void A_key_that_does_not_count_is_warned_of(string example, string setting, string warning)
    {
        Assert.DoesNotContain(warning, Sections.Design(example).Error);
        Assert.Contains(warning, Sections.Design(example, setting).Error);
    }

    [Theory]
    [InlineData("hassanen-bb", "plate.peeling_stress=[200, 100]")]
    [InlineData("hassanen-bb", "plate.peeling_stress=100")]
    [InlineData("hassanen-bb", "plate.width=300")]
    [InlineData("khalifa-bt4", "wrap.width=200")]
    [InlineData("khalifa-bt4", "wrap.depth=500")]
    [InlineData("khalifa-bt4", "bars.1.depth=410")]
    [InlineData("khalifa-bt4", "design.shear_span=3 m")]
    [InlineData("web-plates", "loads.1.position=5000")]
    [InlineData("web-plates", "loads.1.intensity=5")]
    [InlineData("web-plates", "wrap.transverse_modulus=900 GPa")]
    [InlineData("design-example", "design.concrete_law=linear")]
    public void An_impossible_value_is_refused_by_its_key(string example, string setting)
    {
        var ran = Sections.Design(example, setting);
        Assert.Equal((2, ""), (ran.Code, ran.Out));
        Assert.Contains($"error: --set: {setting.Split('=')[0]}:", ran.Error);
    }

    [SkippableFact]
    public void The_report_reads_like_a_hand_calculation_and_its_figures_are_drawn()
    {
        Programs.RequireFont();
        using var scratch = new Scratch();
        string text = Ran.Frpfem("design", Repo.Example("design-example"), "--out", scratch.Folder).Out;
        Assert.Matches(@"Mn +129[34] +kN·m +13 ", text);
        Assert.Contains("Governs: case (c)", text);
        Assert.Contains("is short of Mu = 1170 kN·m", text);
        Assert.Contains("not those of a current design code", text);
        string[] figures = ["moment-curvature", "load-deflection", "failure-modes"];
        Assert.All(figures, name => Assert.True(File.Exists(scratch[name + ".svg"]), name));
    }

    [Fact]
    public void Every_value_that_a_table_offers_is_the_JSON_s_value_of_that_name()
    {
        string[][] cases =
        [
            ["design-example", "plate.peeling_stress=[100, 200]"],
            ["hassanen-bb", "plate.thickness=30"],
            ["web-plates"],
        ];
        HashSet<DesignValue> seen = [];
        foreach (string[] exampleAndSettings in cases)
        {
            var ran = Sections.Design(exampleAndSettings[0], exampleAndSettings[1..]);
            var checks = Sections.Checks(exampleAndSettings[0], exampleAndSettings[1..]);
            foreach (var value in StrengthSuite.Printed.Where(value => value.Read(checks) is not null))
            {
                string key = ran.At(value.Name) is JsonObject ? value.Name + ".value" : value.Name;
                Assert.Equal(value.Read(checks), value.IsText ? ran.Text(key) : ran.Number(key));
                seen.Add(value);
            }
        }

        Assert.Empty(StrengthSuite.Printed.Except(seen).Select(value => value.Name));
    }

    [Fact]
    public void The_library_writes_the_command_s_results()
    {
        using var scratch = new Scratch();
        var checks = Sections.Checks("khalifa-bt4");
        ResultFiles.Write(checks, scratch.Folder);

        var written = JsonNode.Parse(File.ReadAllText(scratch["results.json"]))!;
        Expect.Near(34.0e3, checks.Shear!.FrpShear, 0.002);
        Assert.Equal(Sections.Design("khalifa-bt4").At("shear")!.ToJsonString(), written["shear"]!.ToJsonString());
        Assert.Contains("Khalifa and Nanni", File.ReadAllText(scratch["report.html"]));
    }
}
