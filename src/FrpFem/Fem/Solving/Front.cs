using System.Runtime.CompilerServices;

namespace FrpFem.Fem.Solving;

/// <summary>
/// A substructure's dense matrix, in its place in the workspace. Only the upper triangle is kept; entries below the
/// diagonal are scratch.
/// </summary>
internal readonly struct Front(Substructure part, NativeBlock workspace, long start)
{
    public FrontShape Shape { get; } = part.Shape;

    public MatrixSpan Matrix => new(workspace.Slice(start, checked((int)Shape.Length)), Shape.Stride);

    private int[] Border => part.Border;

    public void Clear()
    {
        var matrix = Matrix;
        int size = Shape.Size;
        for (int row = 0; row < size; row++)
        {
            int diagonalTile = row & -Dense.Tile;
            foreach (ref var entries in matrix.Fours(row, diagonalTile, size - diagonalTile))
            {
                entries = default;
            }
        }

        for (int padding = Shape.Pivots; padding < Shape.BorderStart; padding++)
        {
            matrix[padding, padding] = 1;
        }
    }

    /// <summary>Adds a cell's whole matrix, whose rows belong to these equations.</summary>
    public void AddCell(ReadOnlySpan<int> equations, ReadOnlySpan<double> cell)
    {
        Span<Entry> entries = stackalloc Entry[equations.Length];
        entries = entries[..SortByRow(equations, entries)];
        var matrix = Matrix;
        int first = 0;
        foreach (var entry in entries)
        {
            // Tied unknowns of one cell share a row, and each adds to it the columns of all.
            while (entries[first].InFront < entry.InFront)
            {
                first++;
            }

            var source = cell.Slice(entry.InCell * equations.Length, equations.Length);
            AddRow(matrix.Row(entry.InFront, 0, Shape.Size), source, entries[first..]);
        }
    }

    /// <summary>Adds the stiffness that a condensed half has on its border.</summary>
    public void AddHalf(Front half)
    {
        int[] border = half.Border;
        Span<int> rows = stackalloc int[border.Length];
        FindRows(border, rows);
        Span<Run> runs = stackalloc Run[border.Length];
        runs = runs[..FindRuns(rows, runs)];

        // Both fronts list their equations in rising order, so upper triangle maps to upper triangle.
        var matrix = Matrix;
        var condensed = half.Matrix.From(half.Shape.BorderStart, 0);
        int offset = half.Shape.BorderStart;
        for (int index = 0; index < runs.Length; index++)
        {
            var run = runs[index];
            for (int i = 0; i < run.Length; i++)
            {
                var target = matrix.Row(run.InFront + i, 0, Shape.Size);
                var source = condensed.Row(run.InHalf + i, offset, border.Length);
                Dense.AddScaled(target.Slice(run.InFront + i, run.Length - i), 1, source[(run.InHalf + i)..]);
                foreach (var later in runs[(index + 1)..])
                {
                    Dense.AddScaled(target.Slice(later.InFront, later.Length), 1, source[later.InHalf..]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void AddRow(Span<double> target, ReadOnlySpan<double> source, ReadOnlySpan<Entry> columns)
    {
        foreach (var column in columns)
        {
            target[column.InFront] += source[column.InCell];
        }
    }

    // Neighbouring equations mostly stay neighbours, so whole runs of columns are added at once.
    private static int FindRuns(ReadOnlySpan<int> rows, Span<Run> runs)
    {
        int count = 0;
        int first = 0;
        for (int next = 1; next <= rows.Length; next++)
        {
            if (next == rows.Length || rows[next] != rows[next - 1] + 1)
            {
                runs[count++] = new(rows[first], first, next - first);
                first = next;
            }
        }

        return count;
    }

    private void FindRows(int[] risingEquations, Span<int> rows)
    {
        int place = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = risingEquations[i] - part.FirstPivot;
            if (rows[i] >= part.Pivots)
            {
                while (Border[place] != risingEquations[i])
                {
                    place++;
                }

                rows[i] = Shape.BorderStart + place;
            }
        }
    }

    // A counting sort of a cell's unknowns by their rows. Returns how many are not held.
    private int SortByRow(ReadOnlySpan<int> equations, Span<Entry> entries)
    {
        Span<int> rows = stackalloc int[equations.Length];
        Span<int> starts = stackalloc int[Shape.Size + 1];
        for (int i = 0; i < equations.Length; i++)
        {
            if (equations[i] != Equations.Held)
            {
                int pivot = equations[i] - part.FirstPivot;
                rows[i] = pivot < part.Pivots ? pivot : Shape.BorderStart + Border.AsSpan().IndexOf(equations[i]);
                starts[rows[i] + 1]++;
            }
        }

        for (int row = 1; row < starts.Length; row++)
        {
            starts[row] += starts[row - 1];
        }

        for (int i = 0; i < equations.Length; i++)
        {
            if (equations[i] != Equations.Held)
            {
                entries[starts[rows[i]]++] = new(rows[i], i);
            }
        }

        return starts[^1];
    }

    // One unknown's row in the front and in its cell's matrix.
    private readonly record struct Entry(int InFront, int InCell);

    // Equations that follow one another both in the front and in a half's border.
    private readonly record struct Run(int InFront, int InHalf, int Length);
}
