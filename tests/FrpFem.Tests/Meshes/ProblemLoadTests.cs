using FrpFem.Fem.Meshes;
using FrpFem.Formats;
using FrpFem.Reports;
using FrpFem.Studies;

namespace FrpFem.Tests.Meshes;

/// <summary>Temperature, body forces and plane strain in general problems, on a 4 × 1 strip.</summary>
public sealed class ProblemLoadTests : IDisposable
{
    private const double Modulus = 1000;
    private const double Poisson = 0.25;
    private const double FreeStrain = 1e-5 * 40;

    private const string Strip = """
        mesh = "strip.msh"
        regions = [{ group = "all", modulus = 1000, poisson = 0.25, thickness = 2, expansion = "10 µε/K" }]
        probes = [{ name = "tip", at = [4, 1] }]

        """;

    private const string Free = "restraints = [{ group = \"left\", x = 0 }, { group = \"origin\", y = 0 }]\n";
    private const string Warm = "temperatures = [{ change = \"72 °F\" }]\n";
    private const string PlaneStrain = "plane = \"strain\"\n";

    private static readonly string Held = Free.Replace("}]", "}, { group = \"right\", x = 0 }]");

    private readonly Scratch scratch = new();

    public ProblemLoadTests() => scratch.Write("strip.msh", Samples.Strip22);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_free_body_expands_without_stress_or_energy()
    {
        var result = Solve(Strip + Free + Warm);
        Expect.Near(4 * FreeStrain, result.Probes["tip"].Ux, 1e-9);
        Expect.Near(FreeStrain, result.Probes["tip"].Uy, 1e-9);
        Assert.Equal(0, result.Probes["tip"].Sxx, 1e-10);
        Assert.Equal(0, result.StrainEnergy);
        Assert.Equal(0, Ran.Frpfem("converge", scratch["problem.toml"], "--tolerance", "1e-4", "--json").Code);
    }

    [Fact]
    public void A_bar_held_at_both_ends_takes_the_whole_thermal_stress()
    {
        var result = Solve(Strip + Held + Warm);
        double stress = -Modulus * FreeStrain;
        Expect.Near(stress, result.Probes["tip"].Sxx, 1e-9);
        Expect.Near(-stress * 2, result.Reactions[0].X, 1e-9);
        Expect.Near(stress * stress / (2 * Modulus) * 8, result.StrainEnergy, 1e-9);
    }

    [Fact]
    public void In_plane_strain_the_same_bar_is_held_two_ways()
    {
        var result = Solve(PlaneStrain + Strip + Held + Warm);
        double stress = -Modulus * FreeStrain / (1 - Poisson);
        Expect.Near(stress, result.Probes["tip"].Sxx, 1e-9);
        Expect.Near(stress, result.Probes["tip"].Szz, 1e-9);
        Expect.Near(FreeStrain * (1 + Poisson) / (1 - Poisson), result.Probes["tip"].Uy, 1e-9);
        Expect.Near(-stress * FreeStrain * 8, result.StrainEnergy, 1e-9);
    }

    [Fact]
    public void Plane_strain_stiffens_a_pulled_strip_and_reports_the_stress_across_it()
    {
        string problem = PlaneStrain + Strip + Free + "tractions = [{ group = \"right\", normal = 20 }]";
        var ran = Ran.Frpfem("solve", scratch.Write("problem.toml", problem), "--json");
        Expect.Near(4 * 20 * (1 - (Poisson * Poisson)) / Modulus, ran.Number("probes.tip.ux"), 1e-9);
        Expect.Near(Poisson * 20, ran.Number("probes.tip.szz"), 1e-9);
    }

    // A bar that hangs by its own weight γ stretches by γ·L²/(2·E).
    [Fact]
    public void A_body_force_stretches_a_hanging_bar()
    {
        string problem = Strip.Changed("0.25", "0") + Free + "body_forces = [{ x = \"25 kN/m3\" }]";
        var result = Solve(problem, new() { Order = 2 });
        Expect.Near(25e-6 * 16 / (2 * Modulus), result.Probes["tip"].Ux, 1e-9);
        Expect.Near(-25e-6 * 8, result.Reactions[0].X, 1e-9);
    }

    // Two bars in series, held at both ends: σ = −(α1 + α2)·ΔT/(1/E1 + 1/E2).
    [Fact]
    public void A_problem_stored_by_version_0_2_opens()
    {
        var file = ProblemFile.Load(
            Repo.File("tests/FrpFem.Tests/Stored/0.2/heated-problem.toml"),
            scratch["strip.msh"]
        );
        var result = ProblemResult.Solve(file);
        double stress = -(2e-5 + 1e-5) * 40 / ((1 / 1000.0) + (1 / 3000.0));
        Expect.Near(-stress, result.Reactions[0].X, 1e-4);
        Expect.Near(25e-6 * 4, result.Reactions.Sum(reaction => reaction.Y), 1e-6);
        Expect.Near(-1000 * 3e-5 * 40, result.Probes["inner"].Szz, 1e-6);
    }

    [Fact]
    public void A_temperature_may_heat_one_region_alone()
    {
        var result = Solve(TwoRegions("temperatures = [{ group = \"stiff\", change = 40 }]"));
        Expect.Near(2 * FreeStrain, result.Probes["tip"].Ux, 1e-9);
    }

    [Theory]
    [InlineData(", expansion = \"10 µε/K\"", "", "regions.1.expansion: missing, and temperatures.1 heats")]
    [InlineData("change = \"72 °F\"", "group = \"all\"", "temperatures.1.change: missing")]
    [InlineData("{ change", "{ group = \"stiff\", change", "only a part of the region \"all\"")]
    [InlineData("0.25", "0.5", "too large for plane strain")]
    [InlineData("temperatures = [{ change = \"72 °F\"", "body_forces = [{ group = \"all\"", "holds no force")]
    [InlineData("temperatures = [{ change = \"72 °F\"", "body_forces = [{ y = \"2 kN\"", "a force per volume")]
    public void A_mistake_is_named_with_its_remedy(string from, string to, string phrase)
    {
        string problem = (PlaneStrain + Strip + Free + Warm).Changed(from, to);
        Expect.Refused(Ran.Frpfem("solve", scratch.Write("problem.toml", problem), "--json"), phrase);
    }

    [Fact]
    public void A_weight_without_its_unit_draws_a_warning()
    {
        var file = ProblemFile.Load(scratch.Write("problem.toml", Strip + Free + "body_forces = [{ y = -25 }]"));
        Assert.Contains("did you mean \"25 kN/m3\"", Assert.Single(file.Warnings));
    }

    [SkippableTheory]
    [InlineData("", "{ change = 40 }")]
    [InlineData("", "{ group = \"stiff\", change = -30 }")]
    [InlineData(PlaneStrain, "{ change = 40 }")]
    public void CalculiX_repeats_heat_and_weight_on_two_materials(string plane, string temperature)
    {
        string loads = $"temperatures = [{temperature}]\nbody_forces = [{{ y = -0.002 }}]";
        string problem = plane + TwoRegions(loads).Changed("poisson = 0,", "poisson = 0.3,");
        problem = problem.Changed("transverse_expansion = 0 },", "transverse_expansion = 3e-5 },");

        // A support at one point has no limit under a load, so the whole edge carries the weight.
        problem = problem.Changed("\"origin\"", "\"left\"");
        var result = Solve(problem, new() { Order = 2, Divisions = 8 });
        ResultFiles.Write(result, scratch["out"]);

        var tip = Calculix.Run(scratch["out"], "DISP").First(node => node is { X: 4, Y: 1 });
        Expect.Near(result.Probes["tip"].Ux, tip.Values[0], 0.002);
        Expect.Near(result.Probes["tip"].Uy, tip.Values[1], 0.002);
    }

    [SkippableTheory]
    [InlineData(2)]
    [InlineData(3)]
    public void The_deck_and_the_mesh_hold_the_order_that_was_solved(int order)
    {
        var curved = MeshFile.Load(Samples.Shipped("le1")).Mesh;
        string linear = scratch.Save(Remesh.Of(curved, 1, element => element.WithOrder(1)));
        var result = ProblemResult.Solve(
            ProblemFile.Load(Repo.Example("general/le1"), linear),
            new() { Order = order }
        );
        ResultFiles.Write(result, scratch["out"]);

        var atD = Calculix.Run(scratch["out"], "STRESS").First(node => node is { X: 2000, Y: 0 });
        Expect.Near(result.Probes["D"].Syy, atD.Values[1], 0.02);
        var again = ProblemResult.Solve(ProblemFile.Load(Repo.Example("general/le1"), scratch["out/model.msh"]));
        Expect.Near(result.Probes["D"].Syy, again.Probes["D"].Syy, 0.02);
    }

    [Fact]
    public void The_library_refuses_options_out_of_range_and_keeps_the_mesh()
    {
        Assert.Throws<InputException>(() => Solve(Strip + Free, new() { Order = 9 }));
        Assert.Throws<InputException>(() => Solve(Strip + Free, new() { Divisions = 0 }));

        var file = ProblemFile.Load(scratch["problem.toml"], scratch.Write("model.msh", Samples.Strip22));
        Assert.Throws<InputException>(() => ResultFiles.Write(ProblemResult.Solve(file), scratch.Folder));
    }

    private static string TwoRegions(string loads) =>
        """
            mesh = "strip.msh"
            probes = [{ name = "tip", at = [4, 1] }]
            regions = [
                { group = "soft part", modulus = 1000, poisson = 0, expansion = 2e-5, transverse_expansion = 0 },
                { group = "stiff", modulus = 3000, poisson = 0, transverse_expansion = 0, expansion = 1e-5 },
            ]

            """
        + Free
        + loads;

    private ProblemResult Solve(string problem, ProblemOptions? options = null) =>
        ProblemResult.Solve(ProblemFile.Load(scratch.Write("problem.toml", problem)), options);
}
