using FrpFem.Fem;
using FrpFem.Fem.Solving;
using MathNet.Numerics;

namespace FrpFem.Tests.Fem;

/// <summary>The ordering and the factorisation alone, on made-up matrices with three unknowns to a node.</summary>
public class FactorisationTests
{
    // The largest lattice has fronts that are cut into bands, and halves that are condensed side by side.
    [Theory]
    [InlineData(1, LinearSolver.Dissection)]
    [InlineData(4, LinearSolver.Dissection)]
    [InlineData(13, LinearSolver.Dissection)]
    [InlineData(4, LinearSolver.CSparse)]
    public void Known_displacements_are_found_again_from_their_forces(int cellsASide, LinearSolver method)
    {
        var lattice = new Lattice(cellsASide);
        int last = lattice.NodeCount - 1;
        int[] held = [0, 1, 5];
        Tie[] ties = [new(2, 3, 0), new(3, last, 0), new(last, 0, 1), new(4, 5, 2)];
        double[] known = [.. Enumerable.Range(0, 3 * lattice.NodeCount).Select(i => Math.Sin(i))];
        foreach (int unknown in held)
        {
            known[unknown] = 0;
        }

        // What the ties ask for.
        known[6] = known[3 * last];
        known[9] = known[3 * last];
        known[(3 * last) + 1] = known[1];
        known[14] = known[17];

        using var factor = new FactorPlan(lattice, held, ties, method).Factorise(null, default);
        double[] found = factor.Solve(lattice.Times(known));

        Assert.InRange(Distance.Chebyshev(known, found), 0, 1e-11);
    }

    [Fact]
    public void One_core_and_many_give_the_same_bits()
    {
        var lattice = new Lattice(12);
        double[] forces = [.. Enumerable.Range(0, 3 * lattice.NodeCount).Select(i => Math.Cos(i))];
        double[] Solve()
        {
            using var factor = new FactorPlan(lattice, [], [], LinearSolver.Dissection).Factorise(null, default);
            return factor.Solve(forces);
        }

        Assert.Equal(SideBySide.Alone(Solve), Solve());
    }

    [Theory]
    [InlineData(LinearSolver.Dissection)]
    [InlineData(LinearSolver.CSparse)]
    public void Progress_rises_to_one_and_the_work_can_be_stopped(LinearSolver method)
    {
        var plan = new FactorPlan(new Lattice(6), [], [], method);
        List<double> fractions = [];
        using var stop = new CancellationTokenSource();

        plan.Factorise(new Listener(fractions.Add), default).Dispose();

        Assert.Equal(fractions.Order(), fractions);
        Assert.Equal(1, fractions[^1]);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            plan.Factorise(new Listener(_ => stop.Cancel()), stop.Token)
        );
    }

    [Fact]
    public void A_factor_beyond_any_memory_is_refused_before_a_cell_is_filled()
    {
        var plan = new FactorPlan(new OneHugeCell(), [], [], LinearSolver.Dissection);

        var refusal = Assert.Throws<InputException>(() => plan.Factorise(null, default));

        Assert.False(plan.FitsInMemory);
        Assert.Contains("GB", refusal.Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(12)]
    [InlineData(53)]
    public void The_product_kernel_holds_for_any_width(int width)
    {
        const int Depth = 5;
        double[] Filled(int count) => [.. Enumerable.Range(0, count).Select(i => (double)(i * i % 11))];
        var left = new MatrixSpan(Filled(4 * Depth), 4);
        var right = new MatrixSpan(Filled(Depth * width), width);
        var target = new MatrixSpan(Filled(4 * width), width);
        double[] expected = Filled(4 * width);
        for (int entry = 0; entry < expected.Length; entry++)
        {
            for (int k = 0; k < Depth; k++)
            {
                expected[entry] -= 2 * left[k, entry / width] * right[k, entry % width];
            }
        }

        Dense.AddProduct(target, -2, left, right, Depth, width);

        Assert.Equal(expected, target.Row(0, 0, 4 * width).ToArray());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(12)]
    public void Adding_a_block_changes_nothing_beside_it(int width)
    {
        const int Stride = 13;
        var target = new MatrixSpan(new double[3 * Stride], Stride);
        var source = new MatrixSpan(Generate.LinearRange(1, 3 * Stride), Stride);

        Dense.Add(target, source, height: 2, width);

        for (int row = 0; row < 3; row++)
        {
            for (int column = 0; column < Stride; column++)
            {
                bool inBlock = row < 2 && column < width;
                Assert.Equal(inBlock ? source[row, column] : 0, target[row, column]);
            }
        }
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }

    // A cube of eight-node cells. Each cell's matrix is full, and positive definite by its heavy diagonal.
    private sealed class Lattice(int side) : IStiffness
    {
        private const int Size = 24;

        public int Dimensions => 3;

        public int NodeCount => (side + 1) * (side + 1) * (side + 1);

        public int CellCount => side * side * side;

        public int[] NodesOf(int cell)
        {
            int row = side + 1;
            int first = Place(cell, 0) + (row * Place(cell, 1)) + (row * row * Place(cell, 2));
            int[] face = [first, first + 1, first + row, first + row + 1];
            return [.. face, .. face.Select(node => node + (row * row))];
        }

        public double Centre(int cell, int axis) => Place(cell, axis);

        public void Fill(int cell, Span<double> matrix)
        {
            for (int i = 0; i < Size; i++)
            {
                for (int j = 0; j < Size; j++)
                {
                    matrix[(i * Size) + j] = i == j ? Size : (((cell + (i * j)) % 7) - 3) / 3.0;
                }
            }
        }

        public double[] Times(double[] displacements)
        {
            var forces = new double[displacements.Length];
            var matrix = new double[Size * Size];
            for (int cell = 0; cell < CellCount; cell++)
            {
                int[] nodes = NodesOf(cell);
                int Unknown(int local) => (3 * nodes[local / 3]) + (local % 3);
                Fill(cell, matrix);
                for (int entry = 0; entry < matrix.Length; entry++)
                {
                    forces[Unknown(entry / Size)] += matrix[entry] * displacements[Unknown(entry % Size)];
                }
            }

            return forces;
        }

        private int Place(int cell, int axis) => cell / (int)Math.Pow(side, axis) % side;
    }

    // Its matrix alone would take 18 TB.
    private sealed class OneHugeCell : IStiffness
    {
        private readonly int[] nodes = [.. Enumerable.Range(0, 500_000)];

        public int Dimensions => 3;

        public int NodeCount => nodes.Length;

        public int CellCount => 1;

        public int[] NodesOf(int cell) => nodes;

        public double Centre(int cell, int axis) => 0;

        public void Fill(int cell, Span<double> matrix) => Assert.Fail("No cell should be filled.");
    }
}
