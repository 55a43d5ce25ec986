using FrpFem.Fracture;
using FrpFem.PlateEnd;

namespace FrpFem.Tests.Fracture;

public class ReleaseRateTests
{
    [Theory]
    [InlineData("cfrp-warm", BeamEnd.Left, 1)]
    [InlineData("prestressed-strip", BeamEnd.Left, 8)]
    [InlineData("timber-end-moments", BeamEnd.Right, 30)]
    [InlineData("cfrp-fillet", BeamEnd.Left, 3)]
    [InlineData("cfrp-taper", BeamEnd.Right, 15)]
    public void The_domain_integral_is_the_change_in_energy(string example, BeamEnd end, double length)
    {
        var debond = Solve(Repo.Beam(example), length, end);

        Assert.Equal(Verdict.Converged, debond.Rate.Verdict);
        Expect.Near(debond.RateFromEnergy!.Value, debond.Rate.Value, 0.002);
    }

    [Fact]
    public void A_long_debond_under_heat_prestress_and_bending_reaches_beam_theory()
    {
        Load[] loads = [new TemperatureLoad(30), new PrestressLoad(20e3), new EndMoments(20e6, 20e6)];

        var debond = Solve(Repo.Beam("cfrp-warm") with { Loads = loads }, 900);

        Expect.Near(debond.BeamTheory, debond.Rate.Value, 0.005);
    }

    // Suo and Hutchinson: a stretched film on a deep substrate of its own material has G = σ²·h/(2·E), at 52.1°.
    [Fact]
    public void A_thin_film_gives_the_handbooks_G_and_mode_mix()
    {
        const double E = 10e3;
        const double Strain = 1e-3;
        const double Film = 0.4;
        var beam = Repo.Beam("cfrp-udl") with
        {
            Concrete = new(E, 0.3) { Expansion = 1e-5 },
            Adhesive = new(Film / 2, E, 0.3) { Expansion = 0 },
            Plate = new(Film / 2, 200, 300, E, 0.3) { Expansion = 0 },
            Loads = [new TemperatureLoad(Strain / 1e-5)],
        };

        var debond = Solve(beam, 600);

        Expect.Near(E * Strain * Strain * Film / 2, debond.Rate.Value, 0.01);
        Assert.Equal(52.1, debond.ModeMix, 0.2);
    }

    [Theory]
    [InlineData("cfrp-udl", BeamEnd.Left)]
    [InlineData("timber-end-moments", BeamEnd.Right)]
    public void The_mode_mix_is_that_of_the_stresses_just_ahead_of_the_tip(string example, BeamEnd end)
    {
        const double Length = 20;
        const double Ahead = 1e-4;
        var section = new CutoffSection(Repo.Beam(example), end);
        var field = DebondField.Solve(section, Length, new MeshSpec(8, 1, 9), CancellationToken.None);
        var line = field.Line;
        var stress = field.Solution.Stress(line.At(Length + Ahead), Layer.Adhesive)!.Value;
        double byStresses = double.RadiansToDegrees(Math.Atan2(-line.Direction * stress.Xy, stress.Yy));

        Assert.Equal(byStresses, field.ModeMixAt(Ahead), 0.5);
    }

    [Fact]
    public void A_load_that_presses_the_faces_together_draws_a_warning()
    {
        var sagging = Repo.Beam("cfrp-udl") with { DebondLength = 20 };
        var opened = FeResult.Solve(sagging, Ends.Left);
        var pressed = FeResult.Solve(sagging with { Loads = [new UniformLoad(-50)] }, Ends.Left);

        Assert.Empty(opened.Warnings);
        Assert.Contains(pressed.Warnings, warning => warning.Contains("faces overlap", StringComparison.Ordinal));
        Assert.Equal(opened.Debond!.ModeMix - 180, pressed.Debond!.ModeMix, 0.01);
    }

    [Fact]
    public void Equal_expansions_release_nothing_and_that_counts_as_converged()
    {
        var warm = Repo.Beam("cfrp-warm");
        var beam = warm with
        {
            Adhesive = warm.Adhesive with { Expansion = 1e-5 },
            Plate = warm.Plate with { Expansion = 1e-5, TransverseExpansion = 1e-5 },
        };

        var debond = Solve(beam, 5);

        Assert.Equal(0, debond.Rate.Value, 1e-12);
        Assert.Empty(debond.Warnings());
    }

    [Fact]
    public void A_closed_form_implies_the_energy_in_its_springs()
    {
        var expected = Repo.Reference("cfrp-udl")["models"]!["smith-teng"]!;
        double shear = (double)expected["peak_shear"]!;
        double peel = (double)expected["peak_peel"]!;
        const double Ea = 2000;
        const double Ga = Ea / 2.7;
        const double Ta = 2;

        var implied = ImpliedRate.Of(new SmithTeng(), new CutoffSection(Repo.Beam("cfrp-udl")), out _);

        Expect.Near((shear * shear * Ta / (2 * Ga)) + (peel * peel * Ta / (2 * Ea)), implied!.At(0), 0.001);
    }

    private static ReleaseRate Solve(Beam beam, double length, BeamEnd end = BeamEnd.Left) =>
        ReleaseRate.Solve(new CutoffSection(beam, end), length, Ends.Left, CancellationToken.None);
}
