using FrpFem.Beams;
using FrpFem.PlateEnd;
using FrpFem.Verification;

namespace FrpFem.Tests.PlateEnd;

/// <summary>Other hosts and loads. The `plate-end` suite holds four such beams against an independent solver.</summary>
public class WiderModelTests
{
    private static readonly MeshSpec Fifth = new(5, 1, 2);

    [Fact]
    public void Equal_expansions_give_no_stress()
    {
        var beam = Repo.Beam("tee-bearing");
        var warm = beam with
        {
            Concrete = beam.Concrete with { Expansion = 1e-5 },
            Adhesive = beam.Adhesive with { Expansion = 1e-5, Fillet = 3 },
            Plate = beam.Plate with { Expansion = 1e-5 },
            Loads = [new TemperatureLoad(40)],
        };

        var fe = FeResult.Solve(warm);

        Assert.True(fe.Converged);
        Assert.StartsWith("The adhesive carries no stress", fe.Warnings.Single());
        double[] stresses =
        [
            .. fe.Profile.Shear,
            .. fe.Profile.Peel,
            .. fe.Profile.PlateStress,
            fe.ConcreteStress.Value,
        ];
        Assert.InRange(stresses.Max(Math.Abs), 0, 1e-5);
    }

    [Fact]
    public void Loads_that_cancel_settle_at_once()
    {
        var beam = Repo.Beam("cfrp-udl") with { Loads = [new UniformLoad(50), new UniformLoad(-50)] };

        var fe = FeResult.Solve(beam);

        Assert.True(fe.Converged);
        Assert.Equal(3, fe.Steps.Count);
        Assert.StartsWith("The adhesive carries no stress", fe.Warnings.Single());
    }

    [Fact]
    public void Load_cases_superpose()
    {
        Load[] loads =
        [
            new TemperatureLoad(-25),
            new PrestressLoad(40e3),
            new EndMoments(-8e6, 5e6),
            new UniformLoad(-12) { From = 200, To = 1700 },
            new PointLoad(30e3, 2100, 80),
        ];
        var section = new CutoffSection(Repo.Beam("cfrp-warm") with { Loads = loads }, BeamEnd.Left);
        var grid = new BeamGrid(section);
        PlateEndField Under(params Load[] some) => PlateEndField.Solve(section.WithLoads(some), new(3), grid);

        var together = Under(loads);
        var apart = Array.ConvertAll(loads, load => Under(load));

        foreach (double x in (double[])[0.5, 3, 40])
        {
            Expect.Near(apart.Sum(field => field.Shear(x)), together.Shear(x), 1e-6);
            Expect.Near(apart.Sum(field => field.Peel(x)), together.Peel(x), 1e-6);
            Expect.Near(apart.Sum(field => field.PlateStress(x)), together.PlateStress(x), 1e-6);
        }
    }

    [Fact]
    public void An_upward_load_turns_the_shear_round_and_moves_the_peel_inside()
    {
        var beam = Repo.Beam("cfrp-udl") with { Loads = [new UniformLoad(-50)] };

        var fe = FeResult.Solve(beam);

        // The independent solver, under the downward load: shear 2.4761 MPa, and peel −0.2279 MPa near its least at 15
        // mm.
        Assert.True(fe.Converged);
        Expect.Near(-2.4761, fe.PeakShear.Value, 2e-4);
        Assert.InRange(fe.PeakPeel.Value, 0.2279, 0.235);
        Assert.InRange(fe.PeakPeelAt, 15, 20);
    }

    [Theory]
    [InlineData("steel-i-beam")]
    [InlineData("tee-bearing")]
    public void Under_end_moments_the_plate_follows_beam_theory(string example)
    {
        var beam = Repo.Beam(example) with { Loads = [new EndMoments(-30e6, 90e6)] };
        var section = new CutoffSection(beam, BeamEnd.Left);
        double n = beam.Plate.Modulus / beam.Concrete.Modulus;

        var field = PlateEndField.Solve(section, Fifth);

        double atMidspan = n * 30e6 * section.PlateOffset / section.TransformedInertia;
        Expect.Near(atMidspan, field.PlateStress((beam.Span / 2) - beam.Plate.Cutoff), 0.005);
    }

    [Fact]
    public void A_released_prestress_leaves_what_beam_theory_says()
    {
        var beam = Repo.Beam("prestressed-strip") with { Loads = [new PrestressLoad(30e3)] };
        var plated = Section.Plated(beam);
        var section = new CutoffSection(beam);
        double n = beam.Plate.Modulus / beam.Concrete.Modulus;

        // The force is put back on the whole section, at the plate.
        double loss = n * 30e3 * ((1 / plated.Area) + (section.PlateOffset * section.PlateOffset / plated.Inertia));

        double initial = 30e3 / (100 * 1.2);
        Expect.Near(loss, initial - PlateEndField.Solve(section, Fifth).PlateStress(2000), 0.005);
    }

    [Fact]
    public void Half_of_a_symmetric_beam_stands_for_the_whole_under_every_load()
    {
        Load[] loads =
        [
            new TemperatureLoad(20),
            new PrestressLoad(20e3),
            new EndMoments(9e6, 9e6),
            new UniformLoad(30) { From = 500, To = 2500 },
        ];
        var section = new CutoffSection(Repo.Beam("cfrp-warm") with { Loads = loads });

        var half = PlateEndField.Solve(section, Fifth);
        var whole = PlateEndField.Solve(section, Fifth, new BeamGrid(section, whole: true));

        Assert.True(half.Dofs < whole.Dofs);
        Expect.Near(whole.PeakShear.Value, half.PeakShear.Value, 1e-3);
        Expect.Near(whole.PeakPeel.Value, half.PeakPeel.Value, 1e-3);
    }

    [Fact]
    public void The_cantilever_example_has_a_cantilevers_statics()
    {
        var section = new CutoffSection(Repo.Beam("cantilever"));
        double toTip = 2500 - 150;

        Assert.Equal(BeamEnd.Left, section.End);
        Expect.Near((40e3 * toTip) + (10 * toTip * toTip / 2), section.Moment, 1e-12);
        Expect.Near(-(40e3 + (10 * toTip)), section.Shear, 1e-12);
    }

    [Fact]
    public void The_continuous_example_has_the_support_moment_of_two_equal_spans()
    {
        var section = new CutoffSection(Repo.Beam("continuous-support"));

        // q·L²/8, less what the 300 mm wide reaction rounds off it.
        Expect.Near((40 * 6000.0 * 6000 / 8) - (300e3 * 300 / 8), section.MomentAt(1200), 1e-12);
    }

    [Fact]
    public void The_default_end_has_the_moment_of_larger_size()
    {
        var beam = Repo.Beam("cfrp-udl") with { Loads = [new EndMoments(5e6, -20e6)] };

        Assert.Equal(BeamEnd.Right, new CutoffSection(beam).End);
    }

    [Fact]
    public void Error_bars_hold_in_the_wider_model()
    {
        List<Beam> drawn = [.. new RandomBeams(13).TakeMixed(8)];

        List<Coverage> beams = [Coverage.Of(drawn[3], 0.001), Coverage.Of(drawn[7], 0.001)];

        Assert.True(Coverage.Holds(beams));
        Assert.All(beams, beam => Assert.InRange(beam.ProfileError, 0, 0.01));
    }

    [Fact]
    public void An_error_bar_holds_where_the_peak_barely_changes_by_chance()
    {
        // From order 4 to 6 this beam's peak shear moves by under a third of its error.
        var beam = new RandomBeams(1).TakeMixed(212).Last();

        Assert.True(Coverage.Of(beam, 0.001).PeakShear.Covered);
    }

    [Fact]
    public void An_error_bar_allows_for_errors_that_fade_too_slowly_to_show()
    {
        // This beam's host stress has an error of 8 parts in a million, and its last step changes it by one.
        var beam = new RandomBeams(4242).TakeMixed(29).Last();

        var coverage = Coverage.Of(beam, 0.001);

        Assert.True(coverage.ConcreteStress.Covered);
        Assert.True(coverage.AddedMoment.Covered);
    }
}
