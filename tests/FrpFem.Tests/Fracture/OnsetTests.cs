using FrpFem.Fem.Fields;
using FrpFem.Fracture;
using FrpFem.PlateEnd;

namespace FrpFem.Tests.Fracture;

public class OnsetTests
{
    private static readonly BondInterface Bond = new(TensileStrength: 3, ShearStrength: 4, Toughness: 0.1);

    // The interface's shear is all that loads the plate and the adhesive, which itself carries about 1% of the force.
    [Theory]
    [InlineData("cfrp-udl", 75)]
    [InlineData("gfrp-four-point", 100)]
    public void The_mean_shear_balances_the_plate_force_of_another_solver(string example, double length)
    {
        var beam = Repo.Beam(example);
        var profile = Repo.Reference(example)["fe"]!["profile"]!.AsArray();
        double plateStress = (double)profile.Single(point => (double)point!["x"]! == length)!["plate_stress"]!;
        CutoffSection[] sections = [new(beam, BeamEnd.Left)];

        var bonded = InterfaceStresses.Solve(sections, new(5, 1, 3), LinearSolver.Dissection, CancellationToken.None);

        double force = bonded[0].MeanUpTo(length).Shear * length;
        Assert.InRange(force / (plateStress * beam.Plate.Thickness), 1, 1.02);
        Assert.InRange(bonded[0].MeanUpTo(length).Peel, -0.03, 0.03);
    }

    [Theory]
    [InlineData(5, 3, 4, 0.1)]
    [InlineData(-10, 40, 40, 0.1)]
    public void Both_conditions_just_hold_at_the_onset_with_the_temperature_held(
        double warming,
        double tensileStrength,
        double shearStrength,
        double toughness
    )
    {
        var bond = new BondInterface(tensileStrength, shearStrength, toughness);
        Beam Loaded(double factor) =>
            Repo.Beam("cfrp-warm") with
            {
                Loads = [new TemperatureLoad(warming), new UniformLoad(50 * factor)],
                Interface = bond,
            };

        var onset = DebondResult.Solve(Loaded(1), [], Ends.Right).Onset!;

        // The beam is solved afresh under the factored load, bonded and debonded, and the definitions applied directly.
        double length = onset.Length.Value;
        var section = new CutoffSection(Loaded(onset.LoadFactor.Value), BeamEnd.Left);
        var line = new BondLine(section);
        var mesh = line.MeshGradedAt([0, length], Math.Min(length, 2) / 20, new MeshSpec(7, 1, 6));
        Solution Solve(Slit? slit) =>
            LoadCases.Solve([section], mesh, slit, LinearSolver.Dissection, CancellationToken.None)[0];
        var bonded = Solve(null);
        var debonded = Solve(new Slit(Slit.Snap(mesh, line.At(0)), Slit.Snap(mesh, line.At(length))));
        double released = bonded.PotentialEnergy() - debonded.PotentialEnergy();

        Expect.Near(toughness, released / (length * section.Beam.Plate.Width), 0.01);
        Expect.Near(1, StressCondition(bonded, line, length, bond), 0.01);
    }

    [Fact]
    public void Energy_alone_governs_a_weak_tough_interface()
    {
        var beam = Repo.Beam("cfrp-udl") with { Interface = new(0.1, 0.1, 1) };

        var onset = DebondResult.Solve(beam, []).Onset!;

        Assert.Equal(beam.Depth, onset.Length.Value, 0.01);
        Assert.True(onset.IsLongest);
    }

    [Fact]
    public void Prestress_alone_may_start_a_debond()
    {
        var result = DebondResult.Solve(Repo.Beam("prestressed-strip") with { Interface = Bond }, []);

        // Releasing the force gives G = P²/(2·Ep·tp·bp²) = 0.23 N/mm, and shear far above the strength.
        Assert.True(result.Onset!.StartsWithoutForces);
        Assert.Contains(result.Warnings, warning => warning.Contains("alone start a debond", StringComparison.Ordinal));
    }

    // These strengths are reached only over lengths below those of the usual curve, which starts at 0.137 mm.
    [Fact]
    public void A_brittle_interface_is_searched_down_to_shorter_debonds()
    {
        var result = DebondResult.Solve(Repo.Beam("cfrp-warm") with { Interface = new(8.6, 11.5, 0.001) }, []);

        Assert.True(result.Onset!.StartsWithoutForces);
        Assert.InRange(result.Onset.Length.Value, 0.002, 0.137);
    }

    [Fact]
    public void A_harmless_temperature_with_no_force_has_no_load_factor()
    {
        var result = DebondResult.Solve(Repo.Beam("cfrp-warm") with { Interface = Bond }, []);

        Assert.Null(result.Onset);
        Assert.True(result.Converged);
    }

    [Fact]
    public void The_other_end_is_named_when_it_debonds_first()
    {
        var symmetric = Repo.Beam("cfrp-debond");
        var beam = symmetric with { Plate = symmetric.Plate with { Cutoff = 100, RightCutoff = 300 } };

        var result = DebondResult.Solve(beam, [], new() { End = BeamEnd.Left });

        // The right end is that of the symmetric beam, for which FreeFEM gives this factor.
        Expect.Near(2.8141, result.OtherEndOnset?.LoadFactor.Value, 0.005);
        Assert.Contains(result.Warnings, warning => warning.Contains("right end debonds", StringComparison.Ordinal));
    }

    // (max(σ, 0)/ft)² + (τ/fs)², with the means taken over x = a·t⁴ to smooth the singularity.
    private static double StressCondition(Solution bonded, BondLine line, double length, BondInterface bond)
    {
        const int Parts = 2000;
        double peel = 0;
        double shear = 0;
        for (int part = 0; part < Parts; part++)
        {
            double t = (part + 0.5) / Parts;
            var stress = bonded.Stress(line.At(length * Math.Pow(t, 4)), Layer.Adhesive)!.Value;
            double share = 4 * Math.Pow(t, 3) / Parts;
            peel += share * stress.Yy;
            shear += share * stress.Xy;
        }

        return Math.Pow(Math.Max(peel, 0) / bond.TensileStrength, 2) + Math.Pow(shear / bond.ShearStrength, 2);
    }
}
