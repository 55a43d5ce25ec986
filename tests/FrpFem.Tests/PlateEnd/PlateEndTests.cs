using FrpFem.PlateEnd;
using FrpFem.Verification;

namespace FrpFem.Tests.PlateEnd;

public class PlateEndTests
{
    private static readonly MeshSpec Fifth = new(5, 1, 2);

    [Fact]
    public void The_two_ends_of_a_symmetric_beam_mirror_each_other()
    {
        var beam = Repo.Beam("gfrp-four-point");
        var half = PlateEndField.Solve(new(beam), Fifth);
        foreach (bool whole in (bool[])[false, true])
        {
            var section = new CutoffSection(beam, BeamEnd.Right);
            var right = PlateEndField.Solve(section, Fifth, new BeamGrid(section, whole));

            // A whole beam has other grid lines, so it agrees only as far as both have converged.
            double slack = whole ? 1e-3 : 1e-7;
            Expect.Near(half.PeakShear.Value, right.PeakShear.Value, slack);
            Expect.Near(half.PeakPeel.Value, right.PeakPeel.Value, slack);
            Expect.Near(half.ConcreteStress(20).Xy, right.ConcreteStress(20).Xy, 10 * slack);
            Expect.Near(half.PlateStress(50), right.PlateStress(50), slack);
        }
    }

    [Fact]
    public void Turning_a_beam_round_swaps_its_ends()
    {
        var beam = Repo.Beam("tee-bearing");
        var turned = beam with { Loads = [new UniformLoad(20), new PointLoad(120_000, 4000 - 1400, 150)] };

        var original = FeResult.Solve(beam);
        var mirrored = FeResult.Solve(turned);

        Assert.Equal(BeamEnd.Left, original.End);
        Assert.Equal(BeamEnd.Right, mirrored.End);
        Expect.Near(original.PeakShear.Value, mirrored.PeakShear.Value, 1e-6);
        Expect.Near(original.PeakPeel.Value, mirrored.PeakPeel.Value, 1e-6);
        Expect.Near(original.AddedMoment.Value, mirrored.AddedMoment.Value, 1e-5);

        var milderEnd = FeResult.Solve(beam, new() { End = BeamEnd.Right });
        Assert.True(milderEnd.PeakShear.Value < 0.9 * original.PeakShear.Value);
    }

    [Theory]
    [InlineData("cfrp-udl")]
    [InlineData("tee-bearing")]
    public void The_integral_of_the_shear_is_the_force_under_the_mid_plane(string example)
    {
        var beam = Repo.Beam(example);
        var fe = FeResult.Solve(beam);
        var profile = fe.Profile;
        var field = fe.Field;
        double ta = beam.Adhesive.Thickness;
        double integral = 0;
        for (int i = 1; i < profile.X.Count; i++)
        {
            integral += (profile.X[i] - profile.X[i - 1]) * (profile.Shear[i] + profile.Shear[i - 1]) / 2;
            if (profile.X[i] > 20)
            {
                // Eq. 1 leaves out the adhesive's own axial force, of which the lower half counts here.
                var onPlate = field.At(profile.X[i], -ta);
                var onMidPlane = field.At(profile.X[i], -ta / 2);
                double adhesive = field.Solution.Integrate(onPlate, onMidPlane, Layer.Adhesive).Integral.Xx;
                Expect.Near((profile.PlateStress[i] * beam.Plate.Thickness) + adhesive, integral, 0.003);
            }
        }
    }

    [Fact]
    public void Far_from_its_end_the_plate_follows_beam_theory()
    {
        var beam = Repo.Beam("gfrp-four-point");
        var section = new CutoffSection(beam);
        double x = 1000;
        double moment = 100e3 * (x + beam.Plate.Cutoff);
        double n = beam.Plate.Modulus / beam.Concrete.Modulus;

        double expected = n * moment * section.PlateOffset / section.TransformedInertia;

        Expect.Near(expected, PlateEndField.Solve(section, Fifth).PlateStress(x), 0.003);
    }

    [Fact]
    public void Error_bars_hold_on_random_beams()
    {
        List<Coverage> beams = [.. new RandomBeams(2024).Take(6).Select(beam => Coverage.Of(beam, 0.001))];

        Assert.True(Coverage.Holds(beams));
        Assert.All(beams, beam => Assert.InRange(beam.ProfileError, 0, 0.01));
    }

    [Fact]
    public void Any_valid_beam_gives_finite_results_in_equilibrium()
    {
        foreach (var beam in new RandomBeams(11).Take(60))
        {
            var fe = Comparison.Run(beam, Comparison.BuiltInModels).Fe;

            Assert.True(fe.Converged);
            Assert.InRange(fe.Field.RestraintForce, 0, 1e-6);
            List<double> results = [fe.ConcreteStress.Value, fe.AddedMoment.Uncertainty, fe.CornerExponent];
            results.AddRange(fe.Profile.Peel);
            results.AddRange(fe.Profile.Shear);
            Assert.True(results.TrueForAll(double.IsFinite));
        }
    }

    [Fact]
    public void Thin_corner_layers_at_a_bearing_take_no_extra_load()
    {
        var beam = Repo.Beam("tee-bearing");
        var close = beam with { Plate = beam.Plate with { Cutoff = 60 } };

        Assert.InRange(PlateEndField.Solve(new(close), new(2, 1, 10)).RestraintForce, 0, 1e-7);
    }

    [Fact]
    public void An_added_moment_near_zero_gets_more_steps()
    {
        var beam = Repo.Beam("cfrp-udl");

        var fe = FeResult.Solve(beam with { Plate = beam.Plate with { Cutoff = 2 } });

        Assert.True(fe.Steps.Count > 3);
        Assert.Equal(Verdict.Converged, fe.AddedMoment.Verdict);
    }

    [Fact]
    public void A_coarse_mesh_owns_up_to_its_error()
    {
        var fe = FeResult.OnMesh(new(Repo.Beam("cfrp-udl")), MeshSpec.AtLevel(0, 2), new(), null, default);

        // 2.4761 MPa is the independent solver's value, good to 0.01%.
        Assert.Equal(Verdict.NotConverged, fe.PeakShear.Verdict);
        Assert.InRange(Math.Abs(fe.PeakShear.Value - 2.4761), 0.01, fe.PeakShear.Uncertainty + 0.00025);
    }

    [Fact]
    public void The_corner_exponent_has_the_known_limits()
    {
        // Williams: a 270° notch in one material, and a right angle clamped on one face, with ν = 0.3 in plane stress.
        Expect.Near(1 - 0.5445, CornerExponent.Of(new(Math.PI, 1, 0.3), new(Math.PI / 2, 1, 0.3)), 2e-4);
        double p = 1 - CornerExponent.Of(new(Math.PI, 1e12, 0.2), new(Math.PI / 2, 1, 0.3));
        double kappa = (3 - 0.3) / (1 + 0.3);
        Assert.InRange(p, 0.5, 0.99);
        Assert.Equal(0, (kappa * kappa) + (2 * kappa * Math.Cos(Math.PI * p)) + 1 - (4 * p * p), 1e-8);
    }

    [Fact]
    public void A_users_model_needs_only_a_distribution()
    {
        var result = Comparison.Run(Repo.Beam("cfrp-udl"), [new Hump()]).Models.Single();

        Expect.Near(5 / Math.E, result.PeakShear, 1e-8);
        Assert.Null(result.PeakPeel);
    }

    [Fact]
    public void An_impossible_beam_is_refused_by_the_library_too()
    {
        var beam = Repo.Beam("cfrp-udl");
        var impossible = beam with { Depth = double.NaN, Adhesive = beam.Adhesive with { Thickness = -1 } };

        var error = Assert.Throws<InputException>(() => FeResult.Solve(impossible));

        Assert.Equal(["beam.depth", "adhesive.thickness"], error.Problems.Select(problem => problem.Split(':')[0]));
    }

    private sealed class Hump : IPlateEndModel
    {
        public string Name => "hump";

        public Prediction Predict(CutoffSection section) => new() { Shear = x => x * Math.Exp(-x / 5) };
    }
}
