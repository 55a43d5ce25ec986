using FrpFem.Formats;
using FrpFem.Strength;
using FrpFem.Studies;

namespace FrpFem.Tests.Strength;

public class FlexureTests
{
    [Fact]
    public void Each_case_agrees_with_the_fibre_section_on_random_sections()
    {
        List<char> cases = [];
        foreach (var input in RandomInputs(1, 3000))
        {
            var capacity = FlexuralCapacity.Of(input);
            var twin = capacity.Twin.State;
            bool twinYields = twin.StrainAt(input.Section.Tension.Depth) >= input.Section.Tension.YieldStrain;
            Assert.Equal(!twinYields, capacity.Broken.Contains("the tension steel would not yield"));
            if (!capacity.FromTwin)
            {
                cases.Add(capacity.ClosedForm.Case);
                Expect.Near(twin.Moment, capacity.ClosedForm.State.Moment, 1e-8);
                Expect.Near(twin.NeutralAxis, capacity.ClosedForm.State.NeutralAxis, 1e-8);
                Assert.Equal(capacity.Twin.Crushes, capacity.ClosedForm.Case is 'c' or 'd');
                var top = input.Section.Compression;
                Assert.Equal(
                    top.Area > 0 && -twin.StrainAt(top.Depth) >= top.YieldStrain,
                    capacity.ClosedForm.Case is 'a' or 'c'
                );
            }
        }

        Assert.All("abcd", name => Assert.True(cases.Count(found => found == name) >= 20, $"case ({name})"));
    }

    [Fact]
    public void Each_bounding_ratio_brings_about_the_state_that_defines_it()
    {
        int balanced = 0,
            simultaneous = 0,
            topYields = 0;
        foreach (var input in RandomInputs(2, 600))
        {
            var ratios = FlexuralCapacity.Of(input).ClosedForm.Ratios;
            SteelLayer bars = input.Section.Tension,
                top = input.Section.Compression;
            if (At(ratios.Balanced, double.PositiveInfinity) is { } atBalance)
            {
                balanced++;
                Expect.Near(bars.YieldStrain, atBalance.State.StrainAt(bars.Depth), 1e-8);
            }

            if (
                At(ratios.Rupture, input.Plate.Strength) is { } both
                && both.State.StrainAt(bars.Depth) > bars.YieldStrain
            )
            {
                simultaneous++;
                Expect.Near(0.003, both.State.TopStrain, 1e-8);
                Expect.Near(input.Plate.Strength, both.PlateStress, 1e-8);
            }

            if (
                At(ratios.TopBarsYield, input.Plate.Strength) is { } third
                && third.State.StrainAt(bars.Depth) > bars.YieldStrain
                && third.Crushes == ratios.Plate > ratios.Rupture
            )
            {
                topYields++;
                Expect.Near(top.YieldStrain, -third.State.StrainAt(top.Depth), 1e-8);
            }

            FibreFailure? At(double ratio, double strength) =>
                ratio is > 0 and < double.PositiveInfinity
                    ? FlexuralCapacity
                        .Of(
                            input with
                            {
                                Plate = input.Plate with
                                {
                                    Thickness = input.Plate.Thickness * ratio / ratios.Plate,
                                    Strength = strength,
                                },
                            }
                        )
                        .Twin
                    : null;
        }

        Assert.True(Math.Min(balanced, Math.Min(simultaneous, topYields)) >= 50);
    }

    [Fact]
    public void The_thinnest_plate_just_carries_the_factored_moment()
    {
        var ran = Sections.Design("design-example");
        double thinnest = ran.Number("flexure.thinnest_plate");
        Expect.Near(1170e6, ran.Number("flexure.factored_moment"), 1e-12);
        Expect.Near(
            1170e6,
            Sections
                .Design("design-example", Invariant($"plate.thickness={thinnest:R}"))
                .Number("flexure.design_moment"),
            1e-8
        );
        Assert.Equal(
            0,
            Sections.Design("design-example", "design.live_load_after=80").Number("flexure.thinnest_plate")
        );
        Assert.Null(Sections.Design("design-example", "design.live_load_after=400").At("flexure.thinnest_plate"));
    }

    [Fact]
    public void Elastic_tension_steel_hands_over_to_the_twin()
    {
        // With the bars and the plate both elastic: 0.85·f′c·β1·b·c² = εu·[Es·As·(d − c) + Ep·Ap·(h − c)].
        double block = 0.85 * 28 * 0.85 * 300,
            bars = 0.003 * 200e3 * 6000,
            plate = 0.003 * 150e3 * 400;
        double c =
            (-(bars + plate) + Math.Sqrt(Math.Pow(bars + plate, 2) + (4 * block * ((bars * 450) + (plate * 500)))))
            / (2 * block);
        double moment = (bars * (450 - c) / c * (450 - (0.425 * c))) + (plate * (500 - c) / c * (500 - (0.425 * c)));

        var check = new FlexureCheck(
            new(Sections.Plain(6000), new(28), new(2, 200, 150e3, 2500), new ParabolaRectangle(28)),
            diagrams: false
        );
        Expect.Near(moment, check.Capacity.State.Moment, 1e-9);
        Assert.Contains("tension steel would not yield", Assert.Single(check.Warnings()));
        Assert.False(check.Passed);
    }

    [Theory]
    [InlineData(60, true)]
    [InlineData(200, false)]
    public void A_block_that_leaves_the_flange_hands_over_to_the_twin(double flangeDepth, bool leaves)
    {
        // A steel plate that yields is a second layer of bars, but one that the paper's linear plate cannot follow.
        var tee = Sections.Plain(3500, new(800, flangeDepth));
        var frp = FlexuralCapacity.Of(new(tee, new(28), new(1, 200, 200e3, 600), new ParabolaRectangle(28)));
        var steel = FlexuralCapacity.Of(
            new(tee, new(28), new(1, 200, 200e3, 600, Yields: true), new ParabolaRectangle(28))
        );
        double force = (3500 * 400) + (200 * 600),
            wings = leaves ? 0.85 * 28 * 500 * flangeDepth : 0,
            a = (force - wings) / (0.85 * 28 * (leaves ? 300 : 800));
        double moment =
            (3500 * 400 * 450.0) + (200 * 600 * 500) - (wings * flangeDepth / 2) - ((force - wings) * a / 2);

        Assert.Equal(leaves, frp.Broken.Contains("the stress block leaves the flange"));
        Assert.Contains("the steel plate yields", steel.Broken);
        Expect.Near(moment, frp.State.Moment, 1e-9);
        Expect.Near(moment, steel.State.Moment, 1e-9);
    }

    [Theory]
    [InlineData(6500, false)]
    [InlineData(6700, true)]
    public void A_tee_whose_block_leaves_the_flange_still_says_whether_its_bars_yield(double area, bool elastic)
    {
        // At balance c = 0.6·d = 270 mm, and the concrete's 2829 kN less the plate's 153 kN yield 6688 mm² of bars.
        var capacity = FlexuralCapacity.Of(
            new(Sections.Plain(area, new(800, 100)), new(28), new(2, 200, 150e3, 2500), new ParabolaRectangle(28))
        );
        Assert.Contains("the stress block leaves the flange", capacity.Broken);
        Assert.Equal(elastic, capacity.Broken.Contains("the tension steel would not yield"));
    }

    [Theory]
    [InlineData(1800, false)]
    [InlineData(1870, true)]
    public void A_plate_that_ends_where_the_beam_still_needs_it_is_warned_of(double cutoff, bool tooShort)
    {
        // 260 kN/m brings the moment to the unplated beam's 993 kN·m at 1832 mm from a support.
        var file = CaseFile.Load(Repo.Example("design-example")).With(Invariant($"plate.cutoff={cutoff}"));
        var warnings = StrengthChecks.Run(file, DesignOptions.Quick).Warnings;
        Assert.Equal(tooShort, warnings.Any(warning => warning.Contains("the plate is too short")));
    }

    [Fact]
    public void Layers_that_cannot_be_lumped_hand_over_to_the_twin()
    {
        // Both layers yield, but the stronger one lies deeper, so their force does not act at their centroid.
        var section = new ReinforcedSection(
            new(300, 500, null),
            [new(500, 460, 200e3, 600), new(500, 360, 200e3, 250)]
        );
        var capacity = FlexuralCapacity.Of(new(section, new(28), new(1, 100, 150e3, 900), new ParabolaRectangle(28)));
        double force = (500 * 850) + (100 * 900);
        Assert.Equal(["the layers of bars do not act as two groups"], capacity.Broken);
        Expect.Near(
            (500 * 600 * 460) + (500 * 250 * 360) + (100 * 900 * 500) - (force * force / (2 * 0.85 * 28 * 300)),
            capacity.State.Moment,
            1e-9
        );
    }

    private static IEnumerable<FlexureInput> RandomInputs(int seed, int count)
    {
        var random = new Random(seed);
        for (int i = 0; i < count; i++)
        {
            var section = random.Rectangle();
            if (i % 4 == 0)
            {
                var web = section.Outline;
                section = new(
                    web with
                    {
                        Flange = new(web.Width * random.Between(1.2, 4), web.Depth * random.Between(0.08, 0.3)),
                    },
                    section.Bars
                );
            }

            double fc = random.Between(20, 70),
                span = 12 * section.Outline.Depth;
            double service =
                random.NextDouble() * 0.7 * section.Tension.Area * section.Tension.Yield * section.Tension.Depth;
            yield return new(section, new(fc), random.Plate(section.Outline), new ParabolaRectangle(fc))
            {
                Loading = new(span, []) { Dead = 8 * service / (span * span) },
                ConcreteModulus = i % 3 == 0 ? null : 4700 * Math.Sqrt(fc),
            };
        }
    }
}
