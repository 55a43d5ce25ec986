using FrpFem.Fem;
using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.Verification;
using MathNet.Numerics.LinearAlgebra;

namespace FrpFem.Tests.Fem;

public class SolverTests
{
    private static readonly Material Steel = Material.Isotropic(200e3, 0.3);

    public static TheoryData<string> Elements => ["T3", "T6", "T15", "Q4", "Q8", "Q9", "Q25", "Q81"];

    [Theory]
    [MemberData(nameof(Elements))]
    public void A_distorted_cell_has_exactly_three_rigid_body_modes(string name)
    {
        var element = TestMeshes.ElementNamed(name);
        var model = TestMeshes.Distorted(element.IsTriangle).Refined(element).Model(Steel);
        int size = 2 * element.Nodes.Length;
        var entries = new double[size * size];
        new ModelStiffness(model).Fill(5, entries);
        var stiffness = Matrix<double>.Build.Dense(size, size, entries);

        double[] eigenvalues = stiffness.Evd(Symmetricity.Symmetric).EigenValues.Real().ToArray();
        Array.Sort(eigenvalues);

        Assert.All(eigenvalues[..3], value => Assert.InRange(value / eigenvalues[^1], -1e-12, 1e-12));
        Assert.True(eigenvalues[3] / eigenvalues[^1] > 1e-6);
    }

    [Theory]
    [MemberData(nameof(Elements))]
    public void A_rigid_motion_of_one_edge_moves_the_body_without_stress(string name)
    {
        static Point Rigid(Point at) => new(0.3 - (0.01 * at.Y), -0.2 + (0.01 * at.X));
        var element = TestMeshes.ElementNamed(name);
        var mesh = TestMeshes.Distorted(element.IsTriangle).Refined(element);

        var solution = Solver.Solve(mesh.Model(Steel) with { Restraints = [.. mesh.Hold("left", Rigid, 0, 1)] });

        for (int node = 0; node < mesh.Nodes.Length; node++)
        {
            Assert.InRange((solution.Displacements[node] - Rigid(mesh.Nodes[node])).Length, 0, 1e-10);
        }

        Assert.InRange(solution.Stress(new Point(0.7, 0.6), 0)!.Value.VonMises, 0, 1e-4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void Condensing_substructures_does_not_change_the_answer(int divisions)
    {
        var mesh = TestMeshes.Distorted(false).Refined(Element.Quadrilateral(3), divisions);
        var model = mesh.Model(Steel) with
        {
            Restraints = [.. mesh.Hold("left", _ => default, 0, 1)],
            Loads = mesh.Load("top", (at, _) => new(at.X, -100)),
        };

        var usual = Solver.Solve(model);
        var other = Solver.Solve(model, LinearSolver.CSparse);

        for (int node = 0; node < mesh.Nodes.Length; node++)
        {
            Assert.InRange((usual.Displacements[node] - other.Displacements[node]).Length, 0, 1e-12);
        }
    }

    // Refinement would hide a small fault, so these are solved without it.
    [Theory]
    [MemberData(nameof(Elements))]
    public void Cells_added_straight_to_a_front_agree_with_cells_assembled_by_CSparse(string name) =>
        Assert.InRange(SolverAgreement.OnSquare(TestMeshes.ElementNamed(name), divisions: 1), 0, 1e-9);

    [Theory]
    [MemberData(nameof(Elements))]
    public void A_linear_field_and_its_slopes_are_interpolated_exactly(string name)
    {
        static Point Field(Point at) => new(1 + (2 * at.X) - (3 * at.Y), 4 + (5 * at.X) + (7 * at.Y));
        var element = TestMeshes.ElementNamed(name);
        int[] nodes = [.. Enumerable.Range(0, element.Nodes.Length)];
        var local = new Point(0.21, 0.43);

        var found = element.Interpolate(nodes, Array.ConvertAll(element.Nodes, Field), local);

        Assert.InRange((found.Value - Field(local)).Length, 0, 1e-12);
        Assert.InRange((found.ByXi - new Point(2, 5)).Length, 0, 1e-12);
        Assert.InRange((found.ByEta - new Point(-3, 7)).Length, 0, 1e-12);
    }

    [Fact]
    public void Bars_and_layers_of_different_widths_share_a_pull_by_stiffness()
    {
        var mesh = TestMeshes.UnitSquare(3, 2, false).Refined(Element.Quadrilateral(2));
        Region[] layers = [new("soft", Material.Isotropic(1000, 0), 4), new("stiff", Material.Isotropic(9000, 0), 2)];
        var regions = new int[mesh.Cells.Length];
        for (int cell = 0; cell < regions.Length; cell++)
        {
            regions[cell] = mesh.Map(cell).At(new(0.5, 0.5)).Y > 0.5 ? 1 : 0;
        }

        Restraint[] stretched = [.. mesh.Hold("right", _ => new(0.01, 0), 0)];
        var model = new Model(mesh, layers, regions)
        {
            Bars = [.. mesh.Sides("top").Select(side => new BarElement(side, 5000))],
            Restraints = [.. mesh.Hold("left", _ => default, 0, 1), .. stretched],
        };

        var solution = Solver.Solve(model);

        double pull = stretched.Sum(restraint => solution.Reactions[restraint.Node].X);
        Expect.Near(0.01 * ((1000 * 4 * 0.5) + (9000 * 2 * 0.5) + 5000), pull, 1e-10);
        Expect.Near(10, solution.Stress(new Point(0.4, 0.5), 0)?.Xx, 1e-10);
        Expect.Near(90, solution.Stress(new Point(0.4, 0.5), 1)?.Xx, 1e-10);
        Assert.Null(solution.Stress(new Point(0.4, 0.2), 1));
    }

    [Fact]
    public void A_load_on_part_of_a_side_keeps_its_force_and_its_centre()
    {
        var mesh = TestMeshes.UnitSquare(1, 1, false).Refined(Element.Quadrilateral(4));
        var load = new EdgeLoad(mesh.Sides("bottom")[0], (_, _) => new(0, 10), From: 0.2, To: 0.5);

        var forces = NodalForces.AsPoints(NodalForces.Applied(mesh.Model(Steel) with { Loads = [load] }));

        double force = 0;
        double moment = 0;
        for (int node = 0; node < forces.Length; node++)
        {
            force += forces[node].Y;
            moment += mesh.Nodes[node].X * forces[node].Y;
        }

        Expect.Near(3, force, 1e-13);
        Expect.Near(3 * 0.35, moment, 1e-13);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Corner_layers_keep_the_mesh_whole_and_its_groups_complete(bool triangles)
    {
        var layered = TestMeshes.UnitSquare(2, 2, triangles);
        Point[] corners = [new(0.5, 0), new(1, 1), new(0.5, 0.5)];
        foreach (var corner in corners)
        {
            layered = CornerLayers.Add(layered, corner, layers: 3, fraction: 0.25);
        }

        var fine = Remesh.Of(layered, 2, element => element.WithOrder(3));

        double Length(IEnumerable<Side> sides) =>
            sides.Sum(side => (fine.Ends(side).End - fine.Ends(side).Start).Length);
        Expect.Near(1, Enumerable.Range(0, fine.Cells.Length).Sum(cell => fine.Map(cell).Area), 1e-12);
        Expect.Near(4, Length(fine.Boundary()), 1e-12);
        Assert.All(fine.Groups, group => Expect.Near(1, Length(group.Sides.Intersect(fine.Boundary())), 1e-12));
    }

    [Fact]
    public void A_load_that_nothing_holds_is_refused()
    {
        var mesh = TestMeshes.UnitSquare(4, 4, false).Refined(Element.Quadrilateral(2));
        var model = mesh.Model(Steel) with { Loads = mesh.Load("top", (_, _) => new(0, -1)) };

        Assert.Throws<InputException>(() => Solver.Solve(model));
    }
}
