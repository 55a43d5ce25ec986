using FrpFem.Solid;
using FrpFem.Studies.Validation;

namespace FrpFem.Tests.Solid;

/// <summary>Beams in three dimensions, through the library.</summary>
public sealed class SolidTests
{
    private static readonly SolidOptions Quick = new() { Tolerance = 0.1 };

    [Theory]
    [InlineData("cfrp-udl")]
    [InlineData("narrow-strip")]
    [InlineData("steel-i-beam")]
    public void The_default_matches_the_independent_solver(string example)
    {
        var solid = SolidResult.Solve(Repo.Beam(example));
        Assert.True(solid.Converged);
        Assert.Empty(solid.Warnings);
        Assert.All(SolidSuite.Checks(example, solid), check => Assert.True(check.Agrees, check.ToString()));
    }

    [Theory]
    [InlineData("cfrp-udl", BeamEnd.Left)]
    [InlineData("cfrp-warm", BeamEnd.Right)]
    [InlineData("prestressed-strip", BeamEnd.Left)]
    [InlineData("timber-end-moments", BeamEnd.Right)]
    [InlineData("tee-bearing", BeamEnd.Left)]
    public void Without_coupling_a_full_width_plate_gives_plane_stress_within_the_error_bar(string example, BeamEnd end)
    {
        var beam = Repo.Beam(example);
        beam = beam with { Flange = null, Plate = beam.Plate with { Width = beam.Width } };
        var plane = FeResult.Solve(beam, new() { End = end, SolveOtherEnd = false });
        var solid = SolidResult.Solve(
            beam,
            new()
            {
                End = end,
                Coupled = false,
                Tolerance = 0.03,
            }
        );

        Assert.True(solid.Converged);
        Assert.All(solid.PeakShear.All, peak => Covers(plane.PeakShear, peak));
        Assert.All(solid.PeakPeel.All, peak => Covers(plane.PeakPeel, peak));
    }

    // An upward load presses the plate's end on, and the largest tension lies well inside the plate.
    [Fact]
    public void A_peak_of_peel_inside_the_plate_is_followed()
    {
        var beam = Repo.Beam("cfrp-udl") with { Loads = [new UniformLoad(-50)] };
        var plane = FeResult.Solve(beam);
        var solid = SolidResult.Solve(beam, new() { Coupled = false });
        Assert.True(solid.Converged);
        Covers(plane.PeakShear, solid.PeakShear.Mean);
        Covers(plane.PeakPeel, solid.PeakPeel.Mean);
    }

    [Fact]
    public void Equal_expansions_give_no_stress_even_with_bars()
    {
        var beam = Repo.Beam("cfrp-udl");
        var solid = SolidResult.Solve(
            beam with
            {
                Concrete = beam.Concrete with { Expansion = 1e-5 },
                Adhesive = beam.Adhesive with { Expansion = 1e-5 },
                Plate = beam.Plate with { Expansion = 1e-5 },
                Bars = [new(600, 260, 200e3)],
                Loads = [new TemperatureLoad(40)],
            },
            Quick
        );
        Assert.True(solid.Converged);
        Assert.All([.. solid.PeakShear.All, .. solid.PeakPeel.All], peak => Assert.Equal(0, peak.Value, 1e-6));
    }

    [Fact]
    public void What_boxes_cannot_model_is_refused()
    {
        static string Refusal(Beam beam) => Assert.Throws<InputException>(() => SolidResult.Solve(beam)).Message;
        Assert.Contains("a tapered plate", Refusal(Repo.Beam("cfrp-taper")));
        Assert.Contains("an adhesive fillet", Refusal(Repo.Beam("cfrp-fillet")));
        Assert.Contains("cracks", Refusal(Repo.Beam("cracked-beam")));
        Assert.Contains("a debond", Refusal(Repo.Beam("cfrp-udl") with { DebondLength = 5 }));
    }

    [Fact]
    public void Work_beyond_the_memory_is_refused_before_any_is_done()
    {
        var progress = new Watcher(_ => Assert.Fail("Work was started."));
        var options = new SolidOptions { Memory = 100e6 };
        var error = Assert.Throws<InputException>(() => SolidResult.Solve(Repo.Beam("cfrp-udl"), options, progress));
        Assert.Contains("0.1 GB can be had", error.Message);
    }

    [Fact]
    public void A_tolerance_that_is_missed_is_warned_of()
    {
        // The memory holds order 5 and no more, and its error bar on this beam is just under 1%.
        var beam = Repo.Beam("narrow-strip");
        var options = new SolidOptions { Tolerance = 0.0075 };
        double memory = new SolidStep(new(beam), Spacing.HighOrder, 5, options).Bytes;
        var solid = SolidResult.Solve(beam, options with { Memory = memory });
        Assert.False(solid.Converged);
        Assert.Contains("did not reach the tolerance of 0.75%. The next order would", Assert.Single(solid.Warnings));
    }

    [Fact]
    public void It_reports_progress_and_stops_when_asked()
    {
        using var stop = new CancellationTokenSource();
        double furthest = 0;
        var progress = new Watcher(step =>
        {
            furthest = Math.Max(furthest, step.Fraction);
            if (step.Fraction > 0.1)
            {
                stop.Cancel();
            }
        });
        Assert.ThrowsAny<OperationCanceledException>(() =>
            SolidResult.Solve(Repo.Beam("cfrp-udl"), null, progress, stop.Token)
        );
        Assert.InRange(furthest, 0.1, 0.9);
    }

    private static void Covers(Estimate truth, Estimate solid) =>
        Assert.InRange(truth.Value - solid.Value, -solid.Uncertainty, solid.Uncertainty);

    private sealed class Watcher(Action<SolidProgress> watch) : IProgress<SolidProgress>
    {
        public void Report(SolidProgress value) => watch(value);
    }
}
