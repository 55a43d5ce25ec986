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
                bool topBarsYield = top.Area > 0 && -twin.StrainAt(top.Depth) >= top.YieldStrain;
                Assert.Equal(topBarsYield, capacity.ClosedForm.Case is 'a' or 'c');
            }
        }

        Assert.All("abcd", name => Assert.True(cases.Count(found => found == name) >= 20, $"case ({name})"));
    }

    [Fact]
    public void Each_bounding_ratio_brings_about_the_state_that_defines_it()
    {
        int balanced = 0;
        int simultaneous = 0;
        int topYields = 0;
        foreach (var input in RandomInputs(2, 600))
        {
            var ratios = FlexuralCapacity.Of(input).ClosedForm.Ratios;
            var bars = input.Section.Tension;
            var top = input.Section.Compression;
            bool BarsYield(FibreFailure failure) => failure.State.StrainAt(bars.Depth) > bars.YieldStrain;

            var unbreakable = input with { Plate = input.Plate with { Strength = double.PositiveInfinity } };
            var atBalance = FailureAtRatio(unbreakable, ratios.Balanced);
            if (atBalance is not null)
            {
                balanced++;
                Expect.Near(bars.YieldStrain, atBalance.State.StrainAt(bars.Depth), 1e-8);
            }

            var atRupture = FailureAtRatio(input, ratios.Rupture);
            if (atRupture is not null && BarsYield(atRupture))
            {
                simultaneous++;
                Expect.Near(0.003, atRupture.State.TopStrain, 1e-8);
                Expect.Near(input.Plate.Strength, atRupture.PlateStress, 1e-8);
            }

            var atTopYield = FailureAtRatio(input, ratios.TopBarsYield);
            bool crushes = ratios.Plate > ratios.Rupture;
            if (atTopYield is not null && BarsYield(atTopYield) && atTopYield.Crushes == crushes)
            {
                topYields++;
                Expect.Near(top.YieldStrain, -atTopYield.State.StrainAt(top.Depth), 1e-8);
            }
        }

        Assert.All([balanced, simultaneous, topYields], count => Assert.True(count >= 50));
    }

    [Fact]
    public void The_thinnest_plate_just_carries_the_factored_moment()
    {
        var ran = Sections.Design("design-example");
        double thinnest = ran.Number("flexure.thinnest_plate");
        var withThinnest = Sections.Design("design-example", Invariant($"plate.thickness={thinnest:R}"));
        Expect.Near(1170e6, ran.Number("flexure.factored_moment"), 1e-12);
        Expect.Near(1170e6, withThinnest.Number("flexure.design_moment"), 1e-8);

        var light = Sections.Design("design-example", "design.live_load_after=80");
        var heavy = Sections.Design("design-example", "design.live_load_after=400");
        Assert.Equal(0, light.Number("flexure.thinnest_plate"));
        Assert.Null(heavy.At("flexure.thinnest_plate"));
    }

    [Fact]
    public void Elastic_tension_steel_hands_over_to_the_twin()
    {
        // With the bars and the plate both elastic: 0.85·f′c·β1·b·c² = εu·[Es·As·(d − c) + Ep·Ap·(h − c)].
        double block = 0.85 * 28 * 0.85 * 300;
        double bars = 0.003 * 200e3 * 6000;
        double plate = 0.003 * 150e3 * 400;
        double discriminant = Math.Pow(bars + plate, 2) + (4 * block * ((bars * 450) + (plate * 500)));
        double c = (Math.Sqrt(discriminant) - (bars + plate)) / (2 * block);
        double moment = (bars * (450 - c) / c * (450 - (0.425 * c))) + (plate * (500 - c) / c * (500 - (0.425 * c)));

        var check = new FlexureCheck(Sections.Flexure(Sections.Plain(6000), fc: 28, Sections.Carbon), diagrams: false);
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
        var tee = Sections.Plain(3500, new Flange(800, flangeDepth));
        var plate = new SoffitPlate(Thickness: 1, Width: 200, Modulus: 200e3, Strength: 600);
        var frp = FlexuralCapacity.Of(Sections.Flexure(tee, fc: 28, plate));
        var steel = FlexuralCapacity.Of(Sections.Flexure(tee, fc: 28, plate with { Yields = true }));

        double tension = (3500 * 400) + (200 * 600);
        double wings = leaves ? 0.85 * 28 * 500 * flangeDepth : 0;
        double block = tension - wings;
        double a = block / (0.85 * 28 * (leaves ? 300 : 800));
        double moment = (3500 * 400 * 450.0) + (200 * 600 * 500) - (wings * flangeDepth / 2) - (block * a / 2);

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
        var tee = Sections.Plain(area, new Flange(800, 100));
        var capacity = FlexuralCapacity.Of(Sections.Flexure(tee, fc: 28, Sections.Carbon));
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
        var strong = new SteelLayer(Area: 500, Depth: 460, Modulus: 200e3, Yield: 600);
        var weak = strong with { Depth = 360, Yield = 250 };
        var section = new ReinforcedSection(Sections.Plain().Outline, [strong, weak]);
        var plate = new SoffitPlate(Thickness: 1, Width: 100, Modulus: 150e3, Strength: 900);
        var capacity = FlexuralCapacity.Of(Sections.Flexure(section, fc: 28, plate));

        double tension = (500 * 850) + (100 * 900);
        double a = tension / (0.85 * 28 * 300);
        double moment = (500 * 600 * 460) + (500 * 250 * 360) + (100 * 900 * 500) - (tension * a / 2);
        Assert.Equal(["the layers of bars do not act as two groups"], capacity.Broken);
        Expect.Near(moment, capacity.State.Moment, 1e-9);
    }

    /// <summary>The fibre section's failure with a plate of this ratio, or null if no plate has it.</summary>
    private static FibreFailure? FailureAtRatio(FlexureInput input, double ratio)
    {
        if (ratio is not (> 0 and < double.PositiveInfinity))
        {
            return null;
        }

        double area = ratio * input.Section.TopWidth * input.Section.Tension.Depth;
        return FlexuralCapacity.Of(input.WithThickness(area / input.Plate.Width)).Twin;
    }

    /// <summary>One in four is a T-beam, and two in three carry a load while the plate is bonded.</summary>
    private static IEnumerable<FlexureInput> RandomInputs(int seed, int count)
    {
        var random = new Random(seed);
        for (int i = 0; i < count; i++)
        {
            var section = random.Rectangle();
            if (i % 4 == 0)
            {
                var web = section.Outline;
                var flange = new Flange(web.Width * random.Between(1.2, 4), web.Depth * random.Between(0.08, 0.3));
                section = new ReinforcedSection(web with { Flange = flange }, section.Bars);
            }

            double fc = random.Between(20, 70);
            double span = 12 * section.Outline.Depth;
            var bars = section.Tension;
            double serviceMoment = random.NextDouble() * 0.7 * bars.Area * bars.Yield * bars.Depth;
            var unloaded = Sections.Flexure(section, fc, random.Plate(section.Outline));
            yield return unloaded with
            {
                Loading = new Loading(span, []) { Dead = 8 * serviceMoment / (span * span) },
                ConcreteModulus = i % 3 == 0 ? null : 4700 * Math.Sqrt(fc),
            };
        }
    }
}
