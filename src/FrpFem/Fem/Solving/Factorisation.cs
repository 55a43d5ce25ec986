using FrpFem.Fem.Elements;

namespace FrpFem.Fem.Solving;

/// <summary>
/// The Cholesky factor of a model's stiffness. Substructures are condensed with dense kernels, side by side; the skeleton
/// that joins them is assembled as a sparse matrix and factorised by CSparse. Restrained unknowns come out as zero.
/// </summary>
internal sealed class Factorisation : IDisposable
{
    private const int NodesWorthAThread = 2000;

    private readonly Model model;
    private readonly Dissection dissection;
    private readonly CancellationToken cancel;
    private readonly ILookup<int, BarElement> bars;
    private readonly bool[] restrained;
    private readonly List<Substructure> tops = [],
        condensed = [];
    private readonly List<int> skeletonNodes = [];
    private readonly double[] factor;
    private readonly Skeleton skeleton;

    /// <summary>Factorises the stiffness. The skeleton is made of the dissection's first few levels of cuts.</summary>
    public Factorisation(Model model, int skeletonLevels, CancellationToken cancel)
    {
        (this.model, this.cancel, dissection) = (model, cancel, new(model.Mesh));
        bars = model.Bars.ToLookup(bar => bar.Side.Cell);
        restrained = new bool[model.Dofs];
        foreach (var restraint in model.Restraints)
        {
            restrained[(2 * dissection.Ranks[restraint.Node]) + restraint.Direction] = true;
        }

        Gather(dissection.Root, skeletonLevels);
        long length = 0;
        foreach (var part in condensed)
        {
            part.FactorStart = (int)length;
            length += part.Inner * ((4L * part.Front.Length) - (2 * part.Inner) + 1);
        }

        factor = MatrixPool.Rent(
            length <= Array.MaxLength
                ? (int)length
                : throw new InputException("This mesh's factor would need over 17 GB. Use a coarser mesh.")
        );
        skeleton = new(skeletonNodes, tops, CondenseAll(tops));
    }

    /// <summary>The displacements under the given nodal forces.</summary>
    public double[] Solve(double[] forces)
    {
        int[] ranks = dissection.Ranks;
        double[] x = new double[forces.Length],
            result = new double[forces.Length];
        for (int dof = 0; dof < forces.Length; dof++)
        {
            int ranked = (2 * ranks[dof / 2]) + (dof % 2);
            x[ranked] = restrained[ranked] ? 0 : forces[dof];
        }

        // The result doubles as scratch space until the end.
        foreach (var part in condensed)
        {
            Substitute(part, x, result, forward: true);
        }

        skeleton.Solve(x);
        for (int i = condensed.Count - 1; i >= 0; i--)
        {
            Substitute(condensed[i], x, result, forward: false);
        }

        for (int dof = 0; dof < forces.Length; dof++)
        {
            result[dof] = x[(2 * ranks[dof / 2]) + (dof % 2)];
        }

        return result;
    }

    public void Dispose() => MatrixPool.Return(factor);

    // Adds a half's Schur complement to its parent's matrix. Both list nodes by rising rank, so upper triangle maps to upper triangle.
    private static void ExtendAdd(Substructure half, double[] source, Substructure part, double[] matrix)
    {
        var border = half.Border;
        int stride = Dense.Stride(2 * part.Front.Length),
            sourceStride = Dense.Stride(2 * half.Front.Length),
            offset = 2 * half.Inner;
        var slots = new int[border.Length];
        for (int i = 0, slot = 0; i < border.Length; i++)
        {
            while (part.Front[slot] != border[i])
            {
                slot++;
            }

            slots[i] = 2 * slot;
        }

        // Neighbouring nodes mostly stay neighbours, so whole runs of columns are added at once.
        for (int start = 0, end; start < slots.Length; start = end)
        {
            for (end = start + 1; end < slots.Length && slots[end] == slots[end - 1] + 2; end++) { }

            for (int row = 0; row < 2 * end; row++)
            {
                int column = Math.Max(start, row / 2);
                Dense.AddScaled(
                    matrix.AsSpan(((slots[row / 2] + (row % 2)) * stride) + slots[column], 2 * (end - column)),
                    1,
                    source.AsSpan(((offset + row) * sourceStride) + offset + (2 * column))
                );
            }
        }
    }

    // Lists the condensed substructures with halves before their whole, and the skeleton's nodes by rising rank.
    private void Gather(Substructure part, int levels)
    {
        foreach (var half in part.Halves)
        {
            Gather(half, levels - 1);
        }

        if (levels > 0 && part.Halves.Length > 0)
        {
            skeletonNodes.AddRange(part.Front.AsSpan(0, part.Inner));
            return;
        }

        condensed.Add(part);
        if (levels >= 0)
        {
            tops.Add(part);
        }
    }

    private double[][] CondenseAll(IReadOnlyList<Substructure> parts)
    {
        var matrices = new double[parts.Count][];
        if (parts.Count > 1 && (parts[0].To - parts[0].From) * model.Mesh.Cells[0].Nodes.Length > NodesWorthAThread)
        {
            SideBySide.For(parts.Count, i => matrices[i] = Condense(parts[i]));
            return matrices;
        }

        for (int i = 0; i < parts.Count; i++)
        {
            matrices[i] = Condense(parts[i]);
        }

        return matrices;
    }

    // Returns the substructure's matrix, whose trailing block is its stiffness as seen from its border.
    private double[] Condense(Substructure part)
    {
        cancel.ThrowIfCancellationRequested();
        double[][] halves = CondenseAll(part.Halves);
        int size = 2 * part.Front.Length,
            stride = Dense.Stride(size);
        double[] matrix = MatrixPool.Rent(Dense.Length(size));
        Array.Clear(matrix, 0, Dense.Length(size));
        for (int i = 0; i < halves.Length; i++)
        {
            ExtendAdd(part.Halves[i], halves[i], part, matrix);
            MatrixPool.Return(halves[i]);
        }

        if (halves.Length == 0)
        {
            Assemble(part, matrix, stride);
        }

        if (!Dense.Eliminate(matrix, size, 2 * part.Inner))
        {
            throw Solver.Singular();
        }

        for (int row = 0, at = part.FactorStart; row < 2 * part.Inner; at += size - row, row++)
        {
            Array.Copy(matrix, (row * stride) + row, factor, at, size - row);
        }

        return matrix;
    }

    private void Assemble(Substructure part, double[] matrix, int stride)
    {
        Span<int> slots = stackalloc int[Element.MaxNodes];
        foreach (int cell in dissection.Cells.AsSpan(part.From..part.To))
        {
            int[] nodes = model.Mesh.Cells[cell].Nodes;
            for (int i = 0; i < nodes.Length; i++)
            {
                slots[i] = 2 * Array.BinarySearch(part.Front, dissection.Ranks[nodes[i]]);
            }

            CellStiffness.Add(model, cell, slots, matrix, stride);
            foreach (var bar in bars[cell])
            {
                CellStiffness.Add(model.Mesh, bar, slots, matrix, stride);
            }
        }

        int size = 2 * part.Front.Length;
        for (int dof = 0; dof < size; dof++)
        {
            if (restrained[(2 * part.Front[dof / 2]) + (dof % 2)])
            {
                for (int other = 0; other < size; other++)
                {
                    matrix[(dof * stride) + other] = matrix[(other * stride) + dof] = other == dof ? 1 : 0;
                }
            }
        }
    }

    // Solves with the substructure's rows of Uᵀ (forward) or of U (backward).
    private void Substitute(Substructure part, double[] x, double[] scratch, bool forward)
    {
        int[] front = part.Front;
        int size = 2 * front.Length,
            pivots = 2 * part.Inner;
        for (int i = 0; i < front.Length; i++)
        {
            (scratch[2 * i], scratch[(2 * i) + 1]) = (x[2 * front[i]], x[(2 * front[i]) + 1]);
        }

        for (int step = 0; step < pivots; step++)
        {
            int row = forward ? step : pivots - 1 - step,
                at = part.FactorStart + (row * ((2 * size) - row + 1) / 2);
            Span<double> rest = scratch.AsSpan((row + 1)..size),
                entries = factor.AsSpan(at + 1, rest.Length);
            scratch[row] = (scratch[row] - (forward ? 0 : Dense.Dot(entries, rest))) / factor[at];
            if (forward)
            {
                Dense.AddScaled(rest, -scratch[row], entries);
            }
        }

        for (int i = 0; i < front.Length; i++)
        {
            (x[2 * front[i]], x[(2 * front[i]) + 1]) = (scratch[2 * i], scratch[(2 * i) + 1]);
        }
    }
}
