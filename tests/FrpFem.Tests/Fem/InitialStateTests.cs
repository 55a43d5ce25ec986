using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.Verification;

namespace FrpFem.Tests.Fem;

public class InitialStateTests
{
    private const double E = 200e3;
    private const double Nu = 0.3;

    private static readonly Material Steel = Material.Isotropic(E, Nu);
    private static readonly Mesh Square = TestMeshes.Distorted(false).Refined(Element.Quadrilateral(3));
    private static readonly Point Inside = new(0.7, 0.6);

    // Rollers on the left and the bottom, which leave the square free to grow.
    private static Restraint[] Rollers =>
        [.. Square.Hold("left", _ => default, 0), .. Square.Hold("bottom", _ => default, 1)];

    private static Restraint[] Clamped => [.. Rollers, .. Square.Hold("right", _ => default, 0)];

    [Fact]
    public void A_free_body_and_its_bars_expand_without_stress()
    {
        var model = Of(new("all", Steel, 2) { InitialStrain = new(1e-3, 4e-4, 0) }, Rollers) with
        {
            Bars = [.. Square.Sides("top").Select(side => new BarElement(side, 5e5) { InitialStrain = 1e-3 })],
        };

        var solution = Solver.Solve(model);

        var moved = solution.Displacement(solution.Find(Inside, 0)[0]);
        Expect.Near(1e-3 * Inside.X, moved.X, 1e-9);
        Expect.Near(4e-4 * Inside.Y, moved.Y, 1e-9);
        Assert.InRange(solution.Stress(Inside, 0)!.Value.VonMises, 0, 1e-7);
    }

    [Fact]
    public void A_body_that_cannot_lengthen_is_compressed_by_its_expansion()
    {
        var solution = Solver.Solve(Of(new("all", Steel, 2) { InitialStrain = new(1e-3, 1e-3, 0) }, Clamped));

        Expect.Near(-E * 1e-3, solution.Stress(Inside, 0)?.Xx, 1e-9);
    }

    [Fact]
    public void A_released_prestress_shortens_the_body_and_gives_up_its_energy()
    {
        var solution = Solver.Solve(Of(new("all", Steel, 2) { InitialStress = new(100, 0, 0) }, Rollers));

        Expect.Near(-100 / E, solution.Strain(solution.Find(Inside, 0)[0]).Xx, 1e-9);
        Assert.InRange(solution.Stress(Inside, 0)!.Value.VonMises, 0, 1e-7);
        Expect.Near(-2 * 100 * 100 / (2 * E), solution.PotentialEnergy(), 1e-9);
    }

    [Fact]
    public void In_plane_strain_a_body_held_two_ways_has_the_textbook_thermal_stress()
    {
        var held = new PlaneStrain(E, null, null, Nu);
        var region = new Region("all", held.Material, 1) { InitialStrain = held.InitialStrain(1e-3, 1e-3) };

        var stress = Solver.Solve(Of(region, Clamped)).Stress(Inside, 0)!.Value;

        Expect.Near(-E * 1e-3 / (1 - Nu), stress.Xx, 1e-9);
        Expect.Near(-E * 1e-3 / (1 - Nu), held.StressZz(stress, 1e-3), 1e-9);
    }

    [Fact]
    public void Plane_strain_has_the_stiffness_of_the_solid()
    {
        double lambda = E * Nu / ((1 + Nu) * (1 - (2 * Nu)));
        double mu = E / (2 * (1 + Nu));

        var material = new PlaneStrain(E, null, null, Nu).Material;

        Expect.Near(lambda + (2 * mu), material.Q11, 1e-12);
        Expect.Near(lambda + (2 * mu), material.Q22, 1e-12);
        Expect.Near(lambda, material.Q12, 1e-12);
        Expect.Near(mu, material.Q66, 1e-12);
        Assert.False(new PlaneStrain(E, null, null, 0.6).IsStable);
    }

    [Theory]
    [InlineData(LinearSolver.Dissection)]
    [InlineData(LinearSolver.CSparse)]
    public void Load_cases_share_one_factorisation(LinearSolver method)
    {
        var warm = Of(new("all", Steel, 2) { InitialStrain = new(1e-3, 1e-3, 0) }, Clamped);
        var pressed = Of(new("all", Steel, 2), Clamped) with { Loads = Square.Load("top", (_, _) => new(0, -80)) };

        var solutions = Solver.SolveAll([warm, pressed, warm with { Loads = pressed.Loads }], method);

        Expect.Near(-E * 1e-3, solutions[0].Stress(Inside, 0)?.Xx, 1e-9);
        Expect.Near(-Nu * 40, solutions[1].Stress(Inside, 0)?.Xx, 1e-9);
        Expect.Near((-E * 1e-3) - (Nu * 40), solutions[2].Stress(Inside, 0)?.Xx, 1e-9);
    }

    [Fact]
    public void Load_cases_of_different_stiffness_are_refused()
    {
        Model[] cases = [Of(new("all", Steel, 2), Rollers), Of(new("all", Steel, 3), Rollers)];

        Assert.Throws<ArgumentException>(() => Solver.SolveAll(cases, LinearSolver.Dissection));
    }

    private static Model Of(Region region, Restraint[] restraints) =>
        new(Square, [region], new int[Square.Cells.Length]) { Restraints = restraints };
}
