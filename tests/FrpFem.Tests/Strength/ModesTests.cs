using FrpFem.Strength;

namespace FrpFem.Tests.Strength;

public class ModesTests
{
    [Fact]
    public void Critical_moduli_and_all_eight_modes_agree_with_the_fibre_section_on_random_sections()
    {
        var random = new Random(3);
        List<string> seen = [];
        for (int i = 0; i < 1500; i++)
        {
            var section = random.Rectangle();
            var plate = random.Plate(section.Outline, steel: i % 3 == 0);
            double plateDepth = section.Outline.Depth + 2 + (plate.Thickness / 2);
            var input = new ModesInput(section, new Bs8110(random.Between(25, 80)), plate, plateDepth);
            var bond = new BondModes(input, i % 2 == 0 ? null : plate.Strength * random.Between(0.1, 0.9));
            bool under = bond.Class == Reinforcement.Under;

            foreach (var critical in new[] { under ? bond.A : null, bond.B, bond.C, bond.D }.OfType<CriticalModulus>())
            {
                Assert.Equal(critical.ClosedForm.Modulus > 0, critical.Twin is not null);
                Expect.Near(critical.Twin ?? critical.ClosedForm.Modulus, critical.ClosedForm.Modulus, 1e-6);
            }

            Assert.Equal(bond.Failure.Mode, bond.Mode);
            foreach (double modulus in bond.Changes)
            {
                Assert.NotEqual(bond.FailureAt(0.999 * modulus).Mode, bond.FailureAt(1.001 * modulus).Mode);
            }

            seen.Add(bond.Mode.Code);
            seen.Add(bond.Class.Name());
            if (bond.B is not null)
            {
                seen.Add(bond.BOnParabola ? "cubic" : "quadratic");
            }
        }

        string[] modes = ["C--", "C-P", "CR-", "CRP", "-RP", "--P", "-R-", "---"];
        string[] classes = ["under-reinforced", "over-reinforced", "over-reinforced-before-plating"];
        string[] wanted = [.. modes, .. classes, "cubic", "quadratic"];
        Assert.All(wanted, name => Assert.True(seen.Count(found => found == name) >= 10, name));
    }

    [Fact]
    public void The_simplified_modulus_is_that_of_equation_5()
    {
        double force = (1013 * 456) + (912 * 400);
        double expected = 400 * force / (0.0035 * ((0.9 * 0.67 * 43.75 * 205 * 459.5) - force));
        Expect.Near(expected, Sections.Design("hassanen-bb").Number("modes.e_a_simplified"), 1e-12);
    }

    [Theory]
    [InlineData(60, false)]
    [InlineData(80, true)]
    public void The_simplified_modulus_is_given_only_while_its_block_stays_in_the_flange(int flangeDepth, bool given)
    {
        // By Eq. 3 the block is 826.7 kN / (0.67 · 43.75 MPa · 400 mm) = 70.5 mm deep.
        var ran = Sections.Design("hassanen-bb", "beam.flange_width=400", $"beam.flange_depth={flangeDepth}");
        Assert.Equal(given, ran.At("modes.e_a_simplified") is not null);
    }

    [Fact]
    public void The_moment_at_crushing_follows_from_the_stress_block_of_BS_8110()
    {
        // With a yielded steel plate the tension is known. A parabola over r·y and a plateau above it give the lever.
        var input = new ModesInput(Sections.Plain(), new(40), new(3, 200, 200e3, 275, Yields: true), 503);
        double r = 2.44e-4 * Math.Sqrt(40) / 0.0035;
        double fullness = 1 - (r / 3);
        double lever = 1 - ((0.5 - (r * r / 12)) / fullness);
        double y = ((1500 * 400) + (600 * 275)) / (0.67 * 40 * 300 * fullness);
        var bond = new BondModes(input, null);
        Assert.Equal("CRP", bond.Mode.Code);
        double moment = (1500 * 400 * (450 - (lever * y))) + (600 * 275 * (503 - (lever * y)));
        Expect.Near(moment, bond.Failure.State.Moment, 1e-4);
    }

    [Fact]
    public void Peeling_is_full_bond_with_a_weaker_plate_and_cannot_exceed_the_strength()
    {
        var peeling = Sections.Design("hassanen-bb", "plate.peeling_stress=[150, 500]");
        var weaker = Sections.Design("hassanen-bb", "plate.strength=150");
        Expect.Near(weaker.Number("modes.full_bond.e_a"), peeling.Number("modes.peeling_min.e_a"), 1e-12);
        Expect.Near(weaker.Number("modes.full_bond.e_b"), peeling.Number("modes.peeling_min.e_b"), 1e-12);
        Assert.Equal(("-RP", "-R-"), (weaker.Text("modes.full_bond.mode"), peeling.Text("modes.peeling_min.mode")));
        Assert.Equal(peeling.At("modes.full_bond")!.ToJsonString(), peeling.At("modes.peeling_max")!.ToJsonString());
    }

    [Fact]
    public void A_beam_that_is_over_reinforced_before_plating_is_named_so()
    {
        var ran = Sections.Design("hassanen-aa", "bars.1.area=4000");
        Assert.Equal("over-reinforced-before-plating", ran.Text("modes.full_bond.class"));
        Assert.Equal("C--", ran.Text("modes.full_bond.mode"));
        Assert.Null(ran.At("modes.full_bond.e_b"));
        Assert.Contains("over-reinforced before plating", ran.Error);
    }

    [Fact]
    public void A_tee_takes_its_balanced_modulus_from_the_twin()
    {
        // At balance the flange lies wholly on the plateau, so its wings act like so much less tension steel.
        static BondModes FullBond(ReinforcedSection section) =>
            new(new ModesInput(section, new Bs8110(40), Sections.Carbon, PlateDepth: 503), peelingStress: null);

        var tee = FullBond(Sections.Plain(3000, new Flange(800, 60)));
        var web = FullBond(Sections.Plain(3000 - (0.67 * 40 * 500 * 60 / 400)));
        Assert.True(tee.C.LeavesFlange);
        Expect.Near(web.C.ClosedForm.Modulus, tee.C.Value, 1e-6);
    }
}
