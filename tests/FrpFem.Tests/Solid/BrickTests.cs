using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;
using FrpFem.Solid;
using MathNet.Numerics.LinearAlgebra;

namespace FrpFem.Tests.Solid;

/// <summary>The bricks against exact solutions on a unit cube of orthotropic material.</summary>
public sealed class BrickTests
{
    private const double E1 = 9000;
    private const double E2 = 2000;
    private const double G12 = 900;
    private const double Poisson = 0.3;

    private static readonly SolidRegion[] Regions = [new("cube", new(E1, E2, G12, Poisson))];

    // The compliance that joins the normal stresses, from the engineering constants.
    private static readonly Matrix<double> Compliance = CreateMatrix.DenseOfRowArrays<double>(
        [1 / E1, -Poisson / E1, -Poisson / E1],
        [-Poisson / E1, 1 / E2, -Poisson / E2],
        [-Poisson / E1, -Poisson / E2, 1 / E2]
    );

    [Theory]
    [InlineData(LinearSolver.Dissection)]
    [InlineData(LinearSolver.CSparse)]
    public void Unequal_bricks_of_mixed_orders_pass_the_patch_test(LinearSolver solver)
    {
        var stress = new SolidStress(10, -4, 3, 5, -2, 7);
        double[][] lines =
        [
            [0, 0.01, 0.4, 1],
            [0, 0.7, 0.75, 1],
            [0, 0.2, 0.9, 1],
        ];
        var grid = new BrickGrid(lines, _ => 0, (low, _) => BrickOrder.Of(1 + (int)(2 * (low.X + low.Y + low.Z))));
        var solution = Solve(grid, _ => stress, bodyForce: null, solver);

        Assert.InRange(StressError(solution, _ => stress), 0, 1e-9);
        var strain = Compliance * CreateVector.Dense([stress.Xx, stress.Yy, stress.Zz]);
        Expect.Near(strain[0], Moved(solution, new(1, 0, 0)).X, 1e-9);
        Expect.Near(strain[1], Moved(solution, new(0, 1, 0)).Y, 1e-9);
        Expect.Near(strain[2], Moved(solution, new(0, 0, 1)).Z, 1e-9);
        Expect.Near(stress.Xy / G12, Moved(solution, new(0, 1, 0)).X, 1e-9);
    }

    // The displacement is a·sin(k·x), so the stress is an amplitude times cos(k·x).
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void The_stress_of_a_manufactured_wave_converges_at_the_order_of_the_bricks(int order)
    {
        var a = new Triple(1, -0.6, 0.8);
        var k = new Triple(1.1, 0.7, -0.9);
        var normal = Compliance.Solve(CreateVector.Dense([a.X * k.X, a.Y * k.Y, a.Z * k.Z]));
        var amplitude = new SolidStress(
            normal[0],
            normal[1],
            normal[2],
            Xy: G12 * ((a.X * k.Y) + (a.Y * k.X)),
            Yz: E2 / (2 * (1 + Poisson)) * ((a.Y * k.Z) + (a.Z * k.Y)),
            Zx: G12 * ((a.Z * k.X) + (a.X * k.Z))
        );
        double Phase(Triple at) => (k.X * at.X) + (k.Y * at.Y) + (k.Z * at.Z);
        SolidStress Exact(Triple at) => Math.Cos(Phase(at)) * amplitude;
        double Error(int divisions)
        {
            double[] lines = Grid.Lines(0, 1, divisions);
            var grid = new BrickGrid([lines, lines, lines], _ => 0, (_, _) => BrickOrder.Of(order));
            return StressError(Solve(grid, Exact, at => Math.Sin(Phase(at)) * amplitude.On(k)), Exact);
        }

        Assert.InRange(Math.Log2(Error(2) / Error(4)), order - 0.2, order + 0.5);
    }

    // The stress's tractions act on all six faces, and three corners stop rigid-body motion.
    private static BrickSolution Solve(
        BrickGrid grid,
        Func<Triple, SolidStress> stress,
        Func<Triple, Triple>? bodyForce,
        LinearSolver solver = LinearSolver.Dissection
    )
    {
        Triple[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        int last = grid.Lines[0].Length - 1;
        List<FaceLoad> loads = [];
        foreach (var (index, brick) in grid.Bricks.Index())
        {
            foreach (var (axis, normal) in axes.Index())
            {
                if (brick.Line(axis) == 0)
                {
                    loads.Add(new(index, axis, 0, at => stress(at).On(-1 * normal)));
                }

                if (brick.Line(axis) == last - 1)
                {
                    loads.Add(new(index, axis, 1, at => stress(at).On(normal)));
                }
            }
        }

        var modes = new BrickModes(grid);
        int origin = 3 * modes.NodeAt(0, 0, 0);
        int alongX = 3 * modes.NodeAt(last, 0, 0);
        int alongY = 3 * modes.NodeAt(0, last, 0);
        var model = new BrickModel(grid, modes, Regions)
        {
            Loads = loads,
            BodyForce = bodyForce,
            Held = [origin, origin + 1, origin + 2, alongX + 1, alongX + 2, alongY + 2],
        };
        return BrickSolution.Solve(model, BrickSolution.Plan(model, solver), null, CancellationToken.None);
    }

    private static Triple Moved(BrickSolution solution, Triple point)
    {
        var (brick, local) = solution.Model.Grid.Find(point, region: 0).First();
        return solution.Displacement(brick, local);
    }

    // The root mean square of all six components' errors, at Gauss points.
    private static double StressError(BrickSolution solution, Func<Triple, SolidStress> exact)
    {
        var grid = solution.Model.Grid;
        var rule = Quadrature.Gauss(solution.Model.Modes.HighestOrder + 1);
        double sum = 0;
        foreach (var (index, brick) in grid.Bricks.Index())
        {
            for (int point = 0; point < rule.Length * rule.Length * rule.Length; point++)
            {
                var x = rule[point % rule.Length];
                var y = rule[point / rule.Length % rule.Length];
                var z = rule[point / (rule.Length * rule.Length)];
                var local = new Triple(x.At, y.At, z.At);
                var error = solution.Stress(index, local) + (-1 * exact(grid.At(brick, local)));
                double[] parts = [error.Xx, error.Yy, error.Zz, error.Xy, error.Yz, error.Zx];
                sum += x.Weight * y.Weight * z.Weight * parts.Sum(part => part * part);
            }
        }

        return Math.Sqrt(sum / grid.Bricks.Count);
    }
}
