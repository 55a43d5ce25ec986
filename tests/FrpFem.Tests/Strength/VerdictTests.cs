using System.Text.Json.Nodes;
using FrpFem.Strength;

namespace FrpFem.Tests.Strength;

/// <summary>No beam passes that the command's own numbers fail.</summary>
public class VerdictTests
{
    // The beam of Inputs/section.toml: 180 kN of bars at 260 mm, and 100 mm² of plate at 300 mm.
    private static readonly double DebondingStrain = 0.41 * Math.Sqrt(30 / 165_000.0);

    [Fact]
    public void The_worse_end_governs_although_its_moment_is_the_smaller()
    {
        var ran = Sections.DesignFile(Sections.Input("other-end"), "concrete.strength=40");
        Assert.Equal((1, "right"), (ran.Code, ran.Text("plate_end.end")));
        Assert.StartsWith("The beam fails: σ1 exceeds ftu at the plate's right end", ran.Text("verdict"));
        Assert.True(ran.Number("plate_end.moment") < ran.Number("plate_end.other_end.moment"));
        Assert.True((bool)ran.At("plate_end.other_end.closed_form_passed")!);
    }

    [Fact]
    public void Asking_for_the_better_end_does_not_hide_the_worse()
    {
        string path = Sections.Input("other-end");
        var ran = Ran.Frpfem("design", path, "--json", "--set", "concrete.strength=62", "--end", "left");
        Assert.Equal((1, "left"), (ran.Code, ran.Text("plate_end.end")));
        Assert.Equal("σ1 exceeds ftu at the plate's right end", (string)Assert.Single((JsonArray)ran.At("failures")!)!);
    }

    [Fact]
    public void A_plate_too_short_for_the_moment_beyond_it_fails()
    {
        string path = Sections.Input("short-plate");
        Assert.Equal(0, Sections.DesignFile(path, "design.live_load_after=118").Code);

        var ran = Sections.DesignFile(path, "plate.cutoff=2800", "design.live_load_after=118");
        Assert.Equal(1, ran.Code);
        Assert.Contains("the bare section beyond its end governs", ran.Text("verdict"));
        double q = (1.4 * 40) + (1.7 * 118);
        Expect.Near(q * 2800 * 3200 / 2, ran.Number("flexure.beyond_plate.factored_moment"), 1e-12);
        Assert.True(ran.Number("flexure.design_moment") > ran.Number("flexure.factored_moment"));
    }

    [Theory]
    [InlineData("[50, 80]", "both bounds")]
    [InlineData("[50, 300]", "the lower bound")]
    public void A_plate_that_peels_below_the_factored_moment_fails(string bounds, string which)
    {
        var ran = Sections.Design("gfrp-four-point", $"plate.peeling_stress={bounds}");
        Assert.True(ran.Number("modes.peeling_min.moment") < ran.Number("flexure.factored_moment"));
        Assert.Equal((1, false), (ran.Code, (bool)ran.At("modes.passed")!));
        Assert.Contains($"peels off below Mu at {which}", ran.Text("verdict"));
    }

    [Fact]
    public void A_plate_that_peels_above_the_factored_moment_passes()
    {
        var ran = Sections.Design("gfrp-four-point", "plate.peeling_stress=[200, 300]");
        Assert.Equal((0, true), (ran.Code, (bool)ran.At("modes.passed")!));
    }

    [Fact]
    public void A_pass_that_the_finite_elements_deny_is_said_first()
    {
        // The closed form puts the earlier load on the plated section, which understates its stress.
        string[] settings = ["design.live_load_after=78", "plate.cutoff=202"];
        var ran = Sections.Design("design-example", settings);
        double ftu = ran.Number("plate_end.tensile_strength");
        double byElements = ran.Number("plate_end.fe.principal_stress.value");
        Assert.InRange(ftu, ran.Number("plate_end.principal_stress"), byElements);
        Assert.Equal((1, "fails-by-finite-elements"), (ran.Code, ran.Text("plate_end.verdict")));
        Assert.True((bool)ran.At("plate_end.closed_form_passed")!);
        Assert.False((bool)ran.At("plate_end.fe.passed")!);
        Assert.StartsWith(
            "The beam fails: the closed form passes the plate's ends, but the finite elements do not. ",
            Sections.Finding("design-example", settings)
        );
    }

    [Fact]
    public void The_moment_at_the_debonding_strain_stands_beside_the_paper_s()
    {
        var ran = Sections.DesignFile(Sections.Input("section"));
        Expect.Near(DebondingStrain, ran.Number("flexure.debonding.strain"), 1e-12);
        Expect.Near(MomentAt(DebondingStrain), ran.Number("flexure.debonding.nominal_moment"), 1e-9);
        Expect.Near(MomentAt(ran.Number("flexure.plate_strain")), ran.Number("flexure.nominal_moment"), 1e-9);
        Assert.Contains("exceeds ACI 440.2R's debonding strain", ran.Error);
        Assert.Equal(0, ran.Code);
    }

    [Fact]
    public void The_debonding_strain_keeps_below_rupture_and_is_for_FRP_alone()
    {
        var weak = Sections.DesignFile(Sections.Input("section"), "plate.strength=900");
        Expect.Near(0.9 * 900 / 165_000, weak.Number("flexure.debonding.strain"), 1e-12);
        Assert.Null(Sections.Design("steel-plate").At("flexure.debonding"));

        var unreached = Sections.Design("design-example");
        Assert.Equal(unreached.Number("flexure.nominal_moment"), unreached.Number("flexure.debonding.nominal_moment"));
        Assert.DoesNotContain("debonding", unreached.Error);
    }

    [Theory]
    [InlineData(0.99, 0)]
    [InlineData(1.01, 1)]
    public void A_load_that_only_full_bond_carries_fails(double share, int code)
    {
        double q = share * 0.9 * MomentAt(DebondingStrain) * 8 / (3000 * 3000);
        string[] load = ["loads.1.type=uniform", Invariant($"loads.1.intensity={q:R}")];
        var ran = Sections.DesignFile(Sections.Input("section"), load);
        Assert.True(ran.Number("flexure.design_moment") > ran.Number("flexure.factored_moment"));
        Assert.Equal(code, ran.Code);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Equation_6_is_held_at_the_end_of_its_range(int plies)
    {
        double R = (0.5622 * 0.7 * 0.7) - (1.2188 * 0.7) + 0.778;
        var ran = Sections.Design("khalifa-bt6", Invariant($"wrap.thickness={0.165 * plies:R}"));
        Expect.Near(2 * 0.165 * plies * R * 3790 * 255, ran.Number("shear.frp_shear"), 1e-9);
        Assert.Contains("held at the end of its range", ran.Error);
    }

    [Fact]
    public void A_wrapped_beam_that_bends_before_its_shear_is_reached_fails()
    {
        var ran = Sections.Design("web-plates", "bars.1.area=1500");
        double Vu = ran.Number("shear.factored_shear");
        Assert.InRange(Vu, ran.Number("shear.flexural_shear"), ran.Number("shear.design_shear"));
        Assert.Equal(1, ran.Code);
        Assert.Contains("fails in flexure", (string)Assert.Single((JsonArray)ran.At("failures")!)!);
    }

    [Theory]
    [InlineData("design.shear_span=600", "bars.1.area=1500", 1)]
    [InlineData("design.shear_span=3000", "bars.1.area=2500", 0)]
    public void A_given_shear_span_does_not_decide_whether_the_beam_bends_first(string span, string bars, int code)
    {
        // Mu = 264 kN·m lies between the two beams' As·fy·(d − a/2).
        Assert.Equal(code, Sections.Design("web-plates", span, bars).Code);
    }

    [Fact]
    public void A_load_that_the_chosen_concrete_law_does_not_carry_fails()
    {
        // So soft a concrete crushes long before the peak of Hognestad's parabola.
        string[] load = ["loads.1.type=uniform", "loads.1.intensity=50"];
        Assert.Equal(0, Sections.DesignFile(Sections.Input("section"), load).Code);

        var ran = Sections.DesignFile(Sections.Input("section"), [.. load, "concrete.modulus=4000"]);
        Assert.True(ran.Number("flexure.chosen_law.nominal_moment") < ran.Number("flexure.factored_moment"));
        Assert.Equal("The beam fails: Mn with the hognestad law of concrete is short of Mu.", ran.Text("verdict"));
    }

    [Fact]
    public void A_beam_that_needs_a_plate_of_unknown_strength_does_not_pass()
    {
        string[] plate = ["plate.thickness=1", "plate.width=100", "plate.modulus=165 GPa"];
        Assert.True((bool)Sections.Design("web-plates", plate).At("passed")!);

        var ran = Sections.Design("web-plates", [.. plate, "bars.1.area=1500"]);
        Assert.Null(ran.At("passed"));
        Assert.StartsWith("The beam is not fully checked: it needs its plate", ran.Text("verdict"));
    }

    [Theory]
    [InlineData(0.99, 0)]
    [InlineData(1.01, 1)]
    public void The_failure_modes_alone_hold_their_moment_against_the_loads(double share, int code)
    {
        using var scratch = new Scratch();
        string text = File.ReadAllText(Sections.Input("section")).Replace("strength=30", "cube_strength=40");
        string path = scratch.Write("cube.toml", text);
        double q = share * Sections.DesignFile(path).Number("modes.full_bond.moment") * 8 / (3000 * 3000);

        var ran = Sections.DesignFile(path, "loads.1.type=uniform", Invariant($"loads.1.intensity={q:R}"));
        Assert.Null(ran.At("flexure"));
        Assert.Equal(code, ran.Code);
    }

    [Fact]
    public void No_check_passes_on_a_number_that_is_not_one()
    {
        var loading = new Loading(6000, [new UniformLoad(double.NaN)]);
        var flexure = Sections.Flexure(Sections.Plain(), fc: 30, Sections.Carbon);
        Assert.Throws<ArithmeticException>(() => new FlexureCheck(flexure with { Loading = loading }, diagrams: false));
        Assert.Throws<ArithmeticException>(() => new FlexureCheck(flexure with { Concrete = new(double.NaN) }, false));

        var shear = new ShearInput(Sections.Plain(), 30, 1500) { Loading = new(6000, [new UniformLoad(1)]) };
        Assert.True(new ShearCheck(shear).Passed);
        Assert.False(new ShearCheck(shear with { Loading = loading }).Passed);
        Assert.False(new ShearCheck(shear with { Stirrups = new(double.NaN, 200, 200e3, 400) }).Passed);
    }

    [Fact]
    public void A_root_that_is_not_there_is_an_error()
    {
        Expect.Near(Math.Sqrt(2), Roots.Rising(x => (x * x) - 2, 0, 2), 1e-12);
        Assert.Throws<ArithmeticException>(() => Roots.Rising(x => x + 1, 0, 1));
        Assert.Throws<ArithmeticException>(() => Roots.Rising(x => x - 2, 0, 1));
        Assert.Throws<ArithmeticException>(() => Roots.Rising(x => x is 0 or 1 ? x - 0.5 : double.NaN, 0, 1));
        Assert.Throws<ArithmeticException>(() => Roots.RisingOverDecades(_ => double.NaN, 1, 10));
        Assert.Throws<ArithmeticException>(() => Roots.Quadratic(1, 0, 1));
        Assert.Throws<ArithmeticException>(() => Roots.SmallestPositive(1, 1, 1, 1));
    }

    private static double MomentAt(double plateStrain)
    {
        double plate = 100 * 165_000 * plateStrain;
        double a = (180e3 + plate) / (0.85 * 30 * 200);
        return (180e3 * (260 - (a / 2))) + (plate * (300 - (a / 2)));
    }
}
