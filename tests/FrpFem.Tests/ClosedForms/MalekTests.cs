using MathNet.Numerics;

namespace FrpFem.Tests.ClosedForms;

public class MalekTests
{
    [Fact]
    public void The_distributions_start_at_the_peaks_and_satisfy_equation_1()
    {
        var beam = Repo.Beam("cfrp-udl");

        var malek = new Malek().Predict(new(beam));

        Expect.Near(malek.PeakShear!.Value, malek.Shear!(0), 1e-12);
        Expect.Near(malek.PeakPeel!.Value, malek.Peel!(0), 1e-12);
        Expect.Near(
            Integrate.OnClosedInterval(malek.Shear, 0, 150),
            beam.Plate.Thickness * malek.PlateStress!(150),
            1e-8
        );
    }

    [Fact]
    public void The_uniform_load_equations_decline_a_point_load() =>
        Assert.Null(new MalekUniform().Predict(new(Repo.Beam("tee-bearing"))));

    [Fact]
    public void A_load_between_support_and_cutoff_lowers_the_shear_there()
    {
        var beam = Repo.Beam("cfrp-udl") with { Loads = [new PointLoad(30_000, 100, 50)] };

        var section = new CutoffSection(beam);

        Assert.Equal(BeamEnd.Left, section.End);
        Expect.Near(-1000, section.Shear, 1e-12);
        Expect.Near(1000 * 2700, section.Moment, 1e-12);
    }
}
