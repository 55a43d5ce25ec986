using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace FrpFem.Fem.Solving;

/// <summary>The nodes that join the condensed substructures. Their stiffness is assembled sparse and factorised by CSparse.</summary>
internal sealed class Skeleton
{
    private readonly List<int> nodes;
    private readonly SparseCholesky? factor;

    /// <summary>Takes the nodes by rising rank, and each substructure's condensed matrix, which it gives back to the pool.</summary>
    public Skeleton(List<int> nodes, IReadOnlyList<Substructure> parts, double[][] matrices)
    {
        this.nodes = nodes;
        int size = 2 * nodes.Count;
        var entries = new CoordinateStorage<double>(
            size,
            size,
            parts.Sum(part => part.Border.Length * ((2 * part.Border.Length) + 1))
        );
        for (int i = 0; i < parts.Count; i++)
        {
            Assemble(parts[i], matrices[i], entries);
            MatrixPool.Return(matrices[i]);
        }

        try
        {
            // The ranks are already a nested dissection.
            factor =
                size == 0
                    ? null
                    : SparseCholesky.Create(
                        CompressedColumnStorage<double>.OfIndexed(entries, inplace: false),
                        ColumnOrdering.Natural
                    );
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse throws a bare Exception at a pivot that is not positive.
            throw Solver.Singular();
        }
    }

    /// <summary>In a vector ordered by rank, replaces the skeleton's forces with its displacements.</summary>
    public void Solve(double[] x)
    {
        double[] forces = new double[2 * nodes.Count],
            displacements = new double[forces.Length];
        for (int i = 0; i < forces.Length; i++)
        {
            forces[i] = x[(2 * nodes[i / 2]) + (i % 2)];
        }

        factor?.Solve(forces, displacements);
        for (int i = 0; i < forces.Length; i++)
        {
            x[(2 * nodes[i / 2]) + (i % 2)] = displacements[i];
        }
    }

    private void Assemble(Substructure part, double[] matrix, CoordinateStorage<double> entries)
    {
        int[] slots = Array.ConvertAll(part.Border.ToArray(), rank => 2 * nodes.BinarySearch(rank));
        int stride = Dense.Stride(2 * part.Front.Length),
            offset = 2 * part.Inner;
        for (int i = 0; i < 2 * slots.Length; i++)
        {
            for (int j = i; j < 2 * slots.Length; j++)
            {
                entries.At(
                    slots[i / 2] + (i % 2),
                    slots[j / 2] + (j % 2),
                    matrix[((offset + i) * stride) + offset + j]
                );
            }
        }
    }
}
