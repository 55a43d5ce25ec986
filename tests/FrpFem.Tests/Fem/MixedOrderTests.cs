using FrpFem.Fem;
using FrpFem.Fem.Fields;
using FrpFem.Fem.Meshes;
using FrpFem.Fem.Solving;
using FrpFem.Formats;
using FrpFem.PlateEnd;
using FrpFem.Verification;

namespace FrpFem.Tests.Fem;

public class MixedOrderTests
{
    // Pure bending has a quadratic displacement. Cells of order 2 and above hold it exactly if they join without gaps.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Cells_of_many_orders_carry_pure_bending_exactly(bool triangles)
    {
        var coarse = TestMeshes.Distorted(triangles);
        int[] orders = [.. Enumerable.Range(0, coarse.Cells.Length).Select(cell => 2 + (cell * cell % 5))];
        var mesh = Remesh.Of(coarse, MixedOrders.Elements(coarse, orders));
        static Stress Bending(Point at) => new(10 * (at.Y - 0.5), 0, 0);
        int[] bottom = mesh.NodesOf(mesh.Sides("bottom")[0]);
        var model = mesh.Model(Material.Isotropic(1000, 0.3)) with
        {
            Loads = [.. mesh.Boundary().Select(side => new EdgeLoad(side, (at, normal) => Bending(at).On(normal)))],
            Restraints = [new(bottom[0], 0), new(bottom[0], 1), new(bottom[^1], 1)],
        };

        var field = new SampledField(Solver.Solve(model));

        Assert.Contains(mesh.Cells, cell => cell.Element.Sides.DistinctBy(side => side.Length).Count() > 1);
        for (int point = 0; point < field.Points.Count; point++)
        {
            var error = field.Stresses[point] + (-1 * Bending(field.Points[point]));
            Assert.InRange(error.VonMises, 0, 1e-9);
        }
    }

    [Fact]
    public void Low_orders_far_away_move_no_result_by_a_hundredth_of_its_tolerance()
    {
        var section = new CutoffSection(Repo.Beam("cfrp-udl"));
        var drawn = MeshFile.Load(Repo.File("meshes/square-end.msh"));
        var split = Remesh.Of(drawn.Mesh, 4, element => element);
        var fine = new ImportedMesh(drawn.Source, split, new long[split.Cells.Length], drawn.Labels);
        var family = new ImportedBeam(section, fine);
        var spec = new MeshSpec(Order: 5, Layers: 2);
        PlateEndField Solve(Mesh mesh) => new(section, spec, Solver.Solve(BeamModel.Of(section, mesh)));

        var mixed = Solve(family.Build(spec));
        var uniform = Solve(Remesh.Of(family.Base(spec), 1, spec.ElementFor));

        Assert.Contains(mixed.Solution.Model.Mesh.Cells, cell => cell.Element.Order <= spec.Order - 2);
        Expect.Near(uniform.PeakShear.Value, mixed.PeakShear.Value, 1e-5);
        Expect.Near(uniform.PeakPeel.Value, mixed.PeakPeel.Value, 1e-5);
        Expect.Near(uniform.ConcreteStress(20).Xx, mixed.ConcreteStress(20).Xx, 1e-4);
        Expect.Near(uniform.PlateStress(1000), mixed.PlateStress(1000), 1e-4);
    }
}
