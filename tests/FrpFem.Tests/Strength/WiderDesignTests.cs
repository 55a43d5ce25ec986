using FrpFem.Strength;

namespace FrpFem.Tests.Strength;

/// <summary>Every host, load and shape is taken into the checks, or declined with its reason.</summary>
public class WiderDesignTests
{
    private static readonly string Section = Sections.Input("section");

    private static readonly string[] Expansions = ["concrete.expansion=1e-5", "plate.expansion=0"];

    [Theory]
    [InlineData("steel-i-beam", "steel")]
    [InlineData("timber-end-moments", "timber")]
    public void Every_check_says_that_it_needs_concrete(string example, string host)
    {
        var ran = Sections.Design(example, "host.strength=40", "plate.strength=2000");
        Assert.Null(ran.At("passed"));
        Assert.Equal(5, ran.At("declined")!.AsObject().Count);
        Assert.Contains($"need a concrete beam, and this host is {host}", ran.Text("verdict"));
        Assert.Contains("need a concrete beam", ran.Error);
    }

    [Theory]
    [InlineData("prestress", "force=49.5 kN", 0.003)]
    [InlineData("temperature", "change=40 K", 0.0004)]
    [InlineData("temperature", "change=-40 K", -0.0004)]
    public void A_mismatch_strain_adds_to_the_plate_s_own(string type, string size, double mismatch)
    {
        // 0.85·f′c·β1·b·c = As·fy + Ep·Ap·(0.003·(h − c)/c + Δε)
        double beta1 = 0.85 - (0.05 * 2 / 7);
        double block = 0.85 * 30 * beta1 * 200;
        double linear = 180e3 + (16.5e6 * (mismatch - 0.003));
        double c = (linear + Math.Sqrt((linear * linear) + (4 * block * 16.5e6 * 0.003 * 300))) / (2 * block);
        double plate = (block * c) - 180e3;
        double Mn = (180e3 * (260 - (beta1 * c / 2))) + (plate * (300 - (beta1 * c / 2)));

        var ran = Sections.DesignFile(Section, [.. Expansions, $"loads.1.type={type}", $"loads.1.{size}"]);
        Expect.Near(Mn, ran.Number("flexure.nominal_moment"), 1e-9);
        Expect.Near(Mn, ran.Number("flexure.twin.nominal_moment"), 1e-9);
        Assert.Contains("prestress or temperature", ran.Text("declined.modes"));
    }

    [Fact]
    public void A_prestress_that_spends_the_plate_and_heat_without_expansions_are_refused()
    {
        var spent = Sections.DesignFile(Section, "loads.1.type=prestress", "loads.1.force=230 kN");
        Expect.Refused(spent, "plate.strength", "2300 MPa");
        var warm = Sections.DesignFile(Section, "loads.1.type=temperature", "loads.1.change=30");
        Expect.Refused(warm, "concrete.expansion", "plate.expansion");
    }

    [Fact]
    public void Finite_elements_decide_a_prestressed_end_and_the_load_factor_holds_the_prestress()
    {
        var ran = Sections.Design("prestressed-strip", "concrete.strength=200");
        Assert.Equal("fe", ran.Text("plate_end.source"));
        Assert.Contains("the finite elements alone decide", ran.Error);
        var solved = FeResult.Solve(Repo.Beam("prestressed-strip"));
        Expect.Near(solved.ConcreteStress.Value, ran.Number("plate_end.fe.axial_stress"), 1e-9);

        string load = Invariant($"loads.2.intensity={20 * ran.Number("plate_end.load_factor"):R}");
        var atFailure = Sections.Design("prestressed-strip", "concrete.strength=200", load);
        Expect.Near(ran.Number("plate_end.tensile_strength"), atFailure.Number("plate_end.principal_stress"), 1e-3);
    }

    [Fact]
    public void The_live_load_after_strengthening_does_not_displace_a_prestress()
    {
        var ran = Sections.Design("design-example", "loads.2.type=prestress", "loads.2.force=100 kN");
        Expect.Near(100e3 / (37_230 * 3600.0), ran.Number("flexure.mismatch_strain"), 1e-12);
        Expect.Near(1170e6, ran.Number("flexure.factored_moment"), 1e-12);
        Assert.Equal("fe", ran.Text("plate_end.source"));
        Assert.DoesNotContain("are not used", ran.Error);
    }

    [Fact]
    public void Part_loads_upward_loads_and_end_moments_give_their_extremes()
    {
        // 10 N/mm over the left half: the reaction is 3·q·L/8, and the moment peaks at 9·q·L²/128.
        var half = new Loading(4000, [new UniformLoad(10) { To = 2000 }]);
        Expect.Near(9 * 10 * 4000.0 * 4000 / 128, half.FactoredMoment, 1e-12);
        Expect.Near(15_000, half.FactoredShear, 1e-12);
        Assert.Null(half.Hogging);

        // Opposite forces at the quarter points: the reactions are P/2, and the moments ±P·L/8.
        var opposed = new Loading(4000, [new PointLoad(1000, 1000, 1e-3), new PointLoad(-1000, 3000, 1e-3)]);
        Expect.Near(500e3, opposed.FactoredMoment, 1e-6);
        Expect.Near(-500e3, opposed.Hogging!.Value.Moment, 1e-6);

        // A propped cantilever: −q·L²/8 at the wall, 9·q·L²/128 in the span and 5·q·L/8 of shear.
        var propped = new Loading(4000, [new UniformLoad(10), new EndMoments(-20e6, 0)]);
        Expect.Near(11.25e6, propped.FactoredMoment, 1e-12);
        Expect.Near(25_000, propped.FactoredShear, 1e-12);
        Assert.Equal(new MomentAt(0, -20e6), propped.Hogging);
    }

    [Theory]
    [InlineData(0.99, 0)]
    [InlineData(1.01, 1)]
    public void A_hogging_moment_is_held_against_the_section_turned_over(double share, int code)
    {
        // The bars lie 60 mm below the top, so 240 mm from the face that hogging compresses.
        double phiMn = 0.9 * 180e3 * (240 - (180e3 / (2 * 0.85 * 30 * 200)));
        string moment = Invariant($"loads.1.left={-share * phiMn:R}");
        string[] section = ["bars.1.depth=60", "plate.thickness=0.05", "plate.width=20"];
        var ran = Sections.DesignFile(Section, [.. section, "loads.1.type=moment", moment]);
        Expect.Near(phiMn, ran.Number("flexure.hogging.design_moment"), 1e-9);
        Assert.Equal(code == 0, (bool)ran.At("flexure.hogging.passed")!);
        Assert.Equal(code == 1, ran.Text("verdict")!.Contains("hogging"));
    }

    [Theory]
    [InlineData("hog", "loads.3.type=moment", "loads.3.left=-50 kN*m")]
    [InlineData("bottom flange", "beam.bottom_flange_width=400", "beam.bottom_flange_depth=100")]
    public void A_shear_check_that_declines_leaves_the_verdict_open(string reason, params string[] settings)
    {
        var ran = Sections.Design("web-plates", settings);
        Assert.Null(ran.At("passed"));
        Assert.Contains(reason, ran.Text("declined.shear"));
        Assert.Contains(reason, ran.Text("declined.web"));
        Assert.Contains(reason, ran.Error);
        Assert.StartsWith("The beam is not fully checked", ran.Text("verdict"));
    }

    [Fact]
    public void A_bottom_flange_counts_once_it_is_compressed()
    {
        var outline = Sections.Plain().Outline with { BottomFlange = new(800, 60) };
        var section = new ReinforcedSection(outline, [new(4000, 50, 200e3, 400)]);
        var tee = Sections.Plain(4000, new(800, 60));
        var block = new AciBlock(28);
        Expect.Near(tee.Fibres(block).Failure().Moment, section.TurnedOver().Fibres(block).Failure().Moment, 1e-12);
        Expect.Near((300 * 470) + (500 * 30), section.ConcreteAbove(470).Area, 1e-12);
    }

    [Fact]
    public void The_longer_of_two_cut_offs_is_checked()
    {
        string[] settings = ["plate.right_cutoff=2000", "design.live_load_after=118"];
        var ran = Sections.DesignFile(Sections.Input("short-plate"), settings);
        Assert.Equal((1, 4000), (ran.Code, ran.Number("flexure.beyond_plate.position")));
    }

    [Theory]
    [InlineData(300, 0)]
    [InlineData(1400, 1)]
    public void A_taper_is_checked_at_its_own_thickness(int length, int code)
    {
        // The bare section just carries the moment at the cut-off, and a long taper gains strength too slowly.
        string[] settings = ["design.live_load_after=118", "plate.cutoff=1550", "plate.tip_thickness=0.1"];
        var ran = Sections.DesignFile(Sections.Input("short-plate"), [.. settings, $"plate.taper_length={length}"]);
        Assert.True((bool)ran.At("flexure.beyond_plate.passed")!);
        Assert.Equal(code == 0, (bool)ran.At("flexure.taper.passed")!);
        Assert.Equal(code, ran.Code);
    }

    [Fact]
    public void A_fillet_is_checked_at_its_toe_where_that_is_worse()
    {
        var ran = Sections.Design("cfrp-udl", "concrete.strength=60", "adhesive.fillet=6");
        Assert.Equal("fe", ran.Text("plate_end.source"));
        var square = Repo.Beam("cfrp-udl");
        var cutoff = FeResult.Solve(square with { Adhesive = square.Adhesive with { Fillet = 6 } });
        Assert.Equal("fillet-toe", ran.Text("plate_end.fe.section"));
        Assert.True(ran.Number("plate_end.principal_stress") > cutoff.ConcreteStress.Value);
    }

    [Theory]
    [InlineData("debond.length: not used", "debond.length=20")]
    [InlineData("stresses at these cracks", "cracks.1.position=1500", "cracks.1.height=100")]
    public void What_no_check_reads_is_named(string warning, params string[] settings) =>
        Assert.Contains(warning, Sections.DesignFile(Section, ["plate.cutoff=200", .. settings]).Error);

    [Fact]
    public void A_debond_that_is_said_not_to_be_used_changes_nothing()
    {
        var bonded = Sections.Design("cfrp-udl", "concrete.strength=60");
        var debonded = Sections.Design("cfrp-udl", "concrete.strength=60", "debond.length=20");
        Assert.Equal(bonded.At("plate_end")!.ToJsonString(), debonded.At("plate_end")!.ToJsonString());
    }

    [Fact]
    public void A_prestressed_section_s_diagram_starts_from_the_moment_that_straightens_it()
    {
        // With no curvature, 120 kN in the plate squeezes the section evenly, about 250 mm above the plate.
        var law = new Hognestad(30, 25_000);
        var input = new FlexureInput(Sections.Plain(1e-3), new AciBlock(30), Sections.Carbon, law)
        {
            MismatchStrain = 0.002,
            Loading = new Loading(6000, [new UniformLoad(9)]),
        };
        var response = BeamResponse.Of(input);
        Expect.Near(120e3 * 250, response.SectionAfter.States[0].Moment, 0.02);
        Assert.Null(response.After);
        Assert.Contains("cambers", response.WhyNoDeflection);
    }
}
