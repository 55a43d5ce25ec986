using FrpFem.Strength;

namespace FrpFem.Tests.Strength;

public class FibreSectionTests
{
    [Fact]
    public void The_block_gives_the_textbook_moment_of_a_rectangle()
    {
        double a = 1500 * 400 / (0.85 * 28 * 300);
        var state = Sections.Plain().Fibres(new AciBlock(28)).Failure();
        Expect.Near(a / 0.85, state.NeutralAxis, 1e-9);
        Expect.Near(1500 * 400 * (450 - (a / 2)), state.Moment, 1e-9);
    }

    [Fact]
    public void The_block_gives_the_textbook_moment_of_a_tee()
    {
        double wings = 0.85 * 28 * 500 * 60;
        double web = (4000 * 400) - wings;
        double a = web / (0.85 * 28 * 300);
        var state = Sections.Plain(4000, new(800, 60)).Fibres(new AciBlock(28)).Failure();
        Expect.Near((wings * (450 - 30)) + (web * (450 - (a / 2))), state.Moment, 1e-9);
    }

    [Fact]
    public void The_parabola_and_rectangle_have_their_tabulated_fullness_and_lever()
    {
        double x = 1500 * 400 / (17.0 / 21 * 30 * 300);
        var state = Sections.Plain().Fibres(new ParabolaRectangle(30)).Failure();
        Expect.Near(x, state.NeutralAxis, 1e-9);
        Expect.Near(1500 * 400 * (450 - (99.0 / 238 * x)), state.Moment, 1e-9);
    }

    [Fact]
    public void Hognestad_s_law_has_the_area_of_its_parabola_and_line()
    {
        double mean = 30 * ((2.0 / 3 * 0.002) + (0.001 * (1 - (0.15 * 0.0005 / 0.0018)))) / 0.003;
        var state = Sections.Plain().Fibres(new Hognestad(30, 30_000)).Failure();
        Expect.Near(1500 * 400 / (mean * 300), state.NeutralAxis, 1e-9);
    }

    [Theory]
    [InlineData(20, 0.85)]
    [InlineData(35, 0.80)]
    [InlineData(80, 0.65)]
    public void Beta_one_follows_ACI_318(double strength, double beta1) =>
        Expect.Near(beta1, new AciBlock(strength).Beta1, 1e-12);

    [Fact]
    public void The_cracked_section_of_a_tee_balances_its_first_moments()
    {
        // 500·60·(x − 30) + 300·x²/2 = 8·4000·(450 − x)
        double x = (-62_000 + Math.Sqrt((62_000.0 * 62_000) + (600 * 15.3e6))) / 300;
        double inertia = (800 * Math.Pow(x, 3) / 3) - (500 * Math.Pow(x - 60, 3) / 3) + (32_000 * Math.Pow(450 - x, 2));
        var cracked = CrackedSection.Of(Sections.Plain(4000, new(800, 60)), 25_000);
        Expect.Near(x, cracked.NeutralAxis, 1e-9);
        Expect.Near(inertia, cracked.Inertia, 1e-9);
    }

    [Fact]
    public void Deflections_start_along_the_elastic_cracked_beam()
    {
        // So strong a concrete is linear up to the bars' yield.
        var section = Sections.Plain();
        var input = new FlexureInput(section, new AciBlock(30), Sections.Carbon, new Hognestad(1e7, 25_000))
        {
            Loading = new(6000, [new UniformLoad(20)]),
        };
        var response = BeamResponse.Of(input);
        var withPlate = new ReinforcedSection(section.Outline, [.. section.Bars, new(400, 500, 150e3, 1e9)]);

        Expect.Near(Flexibility(section), response.Before!.Deflection[5] / response.Before.Load[5], 1e-3);
        Expect.Near(Flexibility(withPlate), response.After!.Deflection[5] / response.After.Load[5], 1e-3);

        static double Flexibility(ReinforcedSection of) =>
            5 * Math.Pow(6000, 3) / (384 * 25_000 * CrackedSection.Of(of, 25_000).Inertia);
    }

    [Fact]
    public void The_diagrams_end_where_the_weakest_section_fails()
    {
        double unplated = 1500 * 400 * (450 - (99.0 / 238 * 1500 * 400 / (17.0 / 21 * 30 * 300)));
        var input = new FlexureInput(Sections.Plain(), new(30), new(4, 300, 150e3, 2500), new ParabolaRectangle(30))
        {
            Loading = new(6000, [new PointLoad(1e5, 3000, 0.01)]),
        };
        var response = BeamResponse.Of(input);
        Expect.Near(4 * unplated / 6000, response.Before!.Load[^1], 1e-4);
        Expect.Near(4 * response.SectionAfter.PeakMoment / 6000, response.After!.Load[^1], 1e-4);

        // A short plate leaves the bare section at its cut-off to fail first.
        var withShortPlate = BeamResponse.Of(input with { Layout = new(2400, 2400) });
        Expect.Near(2 * unplated / 2400, withShortPlate.After!.Load[^1], 0.01);
    }

    [Fact]
    public void A_plate_joins_in_only_beyond_its_initial_strain()
    {
        var input = Sections.Flexure(Sections.Plain(), fc: 30, Sections.Carbon);
        var bare = input.Unplated(input.Law).AtCurvature(3e-6);
        var plated = input.Plated(input.Law, bare.StrainAt(500));
        Expect.Near(bare.Moment, plated.AtCurvature(3e-6).Moment, 1e-9);
        Assert.True(plated.AtCurvature(4e-6).Moment > 1.02 * input.Unplated(input.Law).AtCurvature(4e-6).Moment);
    }
}
