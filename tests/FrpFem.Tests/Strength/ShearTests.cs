using FrpFem.Strength;

namespace FrpFem.Tests.Strength;

public class ShearTests
{
    private const string Sheet = "khalifa-bt2";
    private const string Strips = "khalifa-bt4";
    private static readonly double WebLimit = 2 * Math.Sqrt(35) * 150 * 357 / 3;

    [Theory]
    [InlineData("u", 0.165, "debonding", 0.2663)]
    [InlineData("sides", 0.165, "debonding", 0.1554)]
    [InlineData("u-anchored", 0.165, "fracture", 0.3081)]
    [InlineData("full", 0.165, "fracture", 0.3081)]
    [InlineData("full", 0.1, "strain-limit", 0.006 * 228_000 / 3790)]
    public void The_least_of_three_limits_governs(string scheme, double thickness, string governs, double R)
    {
        var ran = Sections.Design(Sheet, $"wrap.scheme={scheme}", Invariant($"wrap.thickness={thickness}"));
        Assert.Equal(governs, ran.Text("shear.reduction.governs"));
        Expect.Near(2 * thickness * R * 3790 * 255, ran.Number("shear.frp_shear"), 5e-4);
        Assert.Empty(ran.Error);
    }

    [Fact]
    public void Inclined_strips_gain_sine_plus_cosine() =>
        Expect.Near(Math.Sqrt(2) * FrpShear(Strips), FrpShear(Strips, "wrap.angle=45"), 1e-12);

    [Fact]
    public void An_inclined_sheet_is_strips_that_touch_and_a_horizontal_one_carries_nothing()
    {
        double touching = FrpShear(Sheet, "wrap.angle=30", "wrap.width=50", "wrap.spacing=100");
        Expect.Near(touching, FrpShear(Sheet, "wrap.angle=30"), 1e-12);
        Assert.Equal(0, FrpShear(Sheet, "wrap.angle=0"));
    }

    [Fact]
    public void An_inclined_sheet_says_what_the_other_reading_would_give()
    {
        // Debonding governs and does not depend on wf/sf, so the readings differ by 1/sin β.
        var ran = Sections.Design(Sheet, "wrap.angle=45");
        Expect.Near(Math.Sqrt(0.5), ran.Number("shear.width_over_spacing"), 1e-12);
        Assert.Contains("With wf = sf, Vf would be 1.41 times", ran.Error);
        Assert.Empty(Sections.Design(Strips, "wrap.angle=45").Error);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(135)]
    [InlineData(180)]
    public void Strips_that_add_nothing_to_the_truss_carry_nothing(int angle)
    {
        var ran = Sections.Design(Strips, $"wrap.angle={angle}");
        Assert.Equal((0, 0), (ran.Number("shear.frp_shear"), ran.Number("shear.eurocode.frp_shear")));
    }

    [Fact]
    public void Stirrups_add_their_share_and_leave_the_wrap_what_the_web_can_take()
    {
        var ran = Sections.Design(Sheet, "stirrups.area=157", "stirrups.spacing=125", "stirrups.yield_strength=350");
        double Vs = 157 * 350 * 357.0 / 125;
        double Vc = ran.Number("shear.concrete_shear");
        Expect.Near(Vs, ran.Number("shear.stirrup_shear"), 1e-12);
        Expect.Near(WebLimit - Vs, ran.Number("shear.frp_shear"), 1e-12);
        Expect.Near(Vc + WebLimit, ran.Number("shear.nominal_shear"), 1e-12);
        Expect.Near((0.85 * (Vc + Vs)) + (0.7 * (WebLimit - Vs)), ran.Number("shear.design_shear"), 1e-12);
        Assert.Contains("web-crushing", ran.Error);
    }

    [Fact]
    public void The_concrete_s_share_keeps_to_both_of_its_limits()
    {
        double web = 150 * 357;
        var light = Sections.Design(Sheet, "design.shear_span=100");
        var heavy = Sections.Design(Sheet, "design.shear_span=100", "bars.1.area=4000");
        Expect.Near((0.158 * Math.Sqrt(35) * web) + (17.2 * 1232), light.Number("shear.concrete_shear"), 1e-12);
        Expect.Near(0.3 * Math.Sqrt(35) * web, heavy.Number("shear.concrete_shear"), 1e-12);
    }

    [Fact]
    public void The_Eurocode_form_follows_equation_9()
    {
        string[] stirrups = ["stirrups.area=57", "stirrups.spacing=200", "stirrups.yield_strength=460"];
        var ran = Sections.Design(Strips, ["wrap.angle=60", .. stirrups]);
        double beta = Math.PI / 3;
        double ffe = ran.Number("shear.reduction.value") * 3790;
        double Vfd = 2 * 0.165 * 50 * (ffe / 1.3) * 0.9 * 255 * (1 + (1 / Math.Tan(beta))) * Math.Sin(beta) / 125;
        Expect.Near(Vfd, ran.Number("shear.eurocode.frp_shear"), 1e-12);
        Expect.Near(57.0 / 200 * 0.9 * 357 * 400, ran.Number("shear.eurocode.stirrup_shear"), 1e-12);
        Expect.Near(0.5 * 0.525 * (35 / 1.5) * 150 * 0.9 * 357, ran.Number("shear.eurocode.crushing_limit"), 1e-12);

        // The code tabulates τRd = 0.37 MPa for C35.
        Expect.Near(0.37 * 1.243 * 2 * 150 * 357, ran.Number("shear.eurocode.concrete_shear"), 0.015);
    }

    [Theory]
    [InlineData("wrap.thickness=0.3", "Eq. 6")]
    [InlineData("wrap.thickness=0.5", "Eq. 8")]
    [InlineData("wrap.thickness=0.06", "Eq. 8")]
    [InlineData("wrap.depth=70", "Eq. 7")]
    [InlineData("wrap.angle=150", "Eq. 3")]
    public void An_equation_outside_its_range_is_named(string setting, string equation) =>
        Assert.Contains(equation, Sections.Design(Sheet, setting).Error);

    [Fact]
    public void Strips_too_far_apart_miss_the_check()
    {
        Assert.Equal(0, Sections.Design(Strips, "wrap.spacing=139").Code);
        var ran = Sections.Design(Strips, "wrap.spacing=140");
        Assert.Equal(1, ran.Code);
        Assert.Contains("Eq. 4", ran.Error);
    }

    [Fact]
    public void Loads_give_the_shear_span_and_the_shear_to_carry()
    {
        var ran = Sections.Design("web-plates");
        Expect.Near(1200, ran.Number("shear.shear_span"), 1e-9);
        Expect.Near(220e3, ran.Number("shear.factored_shear"), 1e-12);
        Assert.Equal((0, 1), (ran.Code, Sections.Design("web-plates", "loads.2.force=400 kN").Code));
    }

    [Fact]
    public void No_capacity_is_ever_negative()
    {
        var random = new Random(4);
        for (int i = 0; i < 3000; i++)
        {
            var bare = new ShearInput(random.Rectangle(), random.Between(10, 150), random.Between(50, 9000));
            var wrap = RandomWrap(random);
            var stirrups = i % 2 == 0 ? null : RandomStirrups(random);
            var check = new ShearCheck(bare with { Wrap = wrap, Stirrups = stirrups });
            Assert.InRange(check.FrpShear, 0, check.CrushingLimit);
            Assert.InRange(check.Eurocode.Frp, 0, check.Eurocode.Crushing);
            Assert.InRange(check.Reduction!.R, 0, 1);
        }
    }

    private static double FrpShear(string example, params string[] settings) =>
        Sections.Design(example, settings).Number("shear.frp_shear");

    private static Wrap RandomWrap(Random random) =>
        new(
            Scheme: (WrapScheme)random.Next(4),
            Thickness: random.Between(0.02, 10),
            Depth: random.Between(20, 1000),
            Angle: 180 * random.NextDouble(),
            Modulus: random.Between(1e4, 7e5),
            Strength: random.Between(200, 5000)
        );

    private static Stirrups RandomStirrups(Random random) =>
        new(Area: random.Between(20, 2000), Spacing: random.Between(30, 500), Modulus: 200e3, Yield: 500);
}
