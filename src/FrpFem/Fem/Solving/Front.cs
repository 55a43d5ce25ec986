using System.Runtime.CompilerServices;

namespace FrpFem.Fem.Solving;

/// <summary>
/// A substructure's dense matrix, in its place in the workspace. Only the upper triangle is kept; entries below the
/// diagonal are scratch. It lies at the far end of the substructure's workspace, so the small fronts come back to the
/// same memory again and again, and find it in the cache.
/// </summary>
internal readonly struct Front(Substructure part, NativeBlock workspace, long start)
{
    private const int RowsAtOnce = 12;

    public FrontShape Shape { get; } = part.Shape;

    public MatrixSpan Matrix =>
        new(workspace.Slice(start + part.Workspace - Shape.Length, checked((int)Shape.Length)), Shape.Stride);

    private int[] Border => part.Border;

    /// <summary>Part of the workspace before the matrix, which is free while no half is kept there.</summary>
    public Span<double> Scratch(int offset, int length) => workspace.Slice(start + offset, length);

    /// <summary>Clears a range of rows, which is of whole tiles.</summary>
    public void Clear(int from, int to)
    {
        var matrix = Matrix;
        int size = Shape.Size;
        for (int row = from; row < to; row += Dense.Tile)
        {
            var row0 = matrix.Fours(row, row, size - row);
            var row1 = matrix.Fours(row + 1, row, size - row);
            var row2 = matrix.Fours(row + 2, row, size - row);
            var row3 = matrix.Fours(row + 3, row, size - row);
            for (int i = 0; i < row0.Length; i++)
            {
                row0[i] = default;
                row1[i] = default;
                row2[i] = default;
                row3[i] = default;
            }
        }

        for (int padding = Math.Max(from, Shape.Pivots); padding < Math.Min(to, Shape.BorderStart); padding++)
        {
            matrix[padding, padding] = 1;
        }
    }

    /// <summary>Replaces each of a cell's equations with its row here. Held unknowns stay as they are.</summary>
    public void ToRows(Span<int> equations)
    {
        int firstPivot = part.FirstPivot;
        int pivots = Shape.Pivots;
        int borderStart = Shape.BorderStart;
        ReadOnlySpan<int> border = Border;
        int place = 0;
        foreach (ref int equation in equations)
        {
            if (equation >= firstPivot + pivots)
            {
                // An equation mostly follows the one before it.
                bool follows = place + 1 < border.Length && border[place + 1] == equation;
                place = follows ? place + 1 : border.IndexOf(equation);
                equation = borderStart + place;
            }
            else if (equation != Equations.Held)
            {
                equation -= firstPivot;
            }
        }
    }

    /// <summary>Adds a cell's whole matrix, whose unknowns have these rows here.</summary>
    public void AddCell(ReadOnlySpan<int> rows, ReadOnlySpan<double> cell)
    {
        Span<Entry> entries = stackalloc Entry[rows.Length];
        entries = entries[..SortByRow(rows, entries)];
        var matrix = Matrix;
        int first = 0;
        foreach (var entry in entries)
        {
            // Tied unknowns of one cell share a row, and each adds to it the columns of all.
            while (entries[first].InFront < entry.InFront)
            {
                first++;
            }

            var source = cell.Slice(entry.InCell * rows.Length, rows.Length);
            AddRow(matrix.Row(entry.InFront, 0, Shape.Size), source, entries[first..]);
        }
    }

    /// <summary>Adds the stiffness that a condensed half has on its border, to a range of rows.</summary>
    public void AddHalf(Front half, int from, int to)
    {
        int[] border = half.Border;
        if (border.Length == 0)
        {
            return;
        }

        Span<int> rows = stackalloc int[border.Length];
        FindRows(border, rows);
        Span<Run> runs = stackalloc Run[border.Length];
        runs = runs[..FindRuns(rows, runs)];

        // Both fronts list their equations in rising order, so upper triangle maps to upper triangle.
        var matrix = Matrix;
        var condensed = half.Matrix.From(half.Shape.BorderStart, half.Shape.BorderStart);
        for (int index = 0; index < runs.Length; index++)
        {
            var run = runs[index];
            int end = Math.Min(run.Length, to - run.InFront);
            for (int done = Math.Max(0, from - run.InFront); done < end; done += RowsAtOnce)
            {
                int height = Math.Min(RowsAtOnce, end - done);
                var target = matrix.From(run.InFront + done, 0);
                var source = condensed.From(run.InHalf + done, 0);
                var rest = new Run(run.InFront + done, run.InHalf + done, run.Length - done);
                AddBlock(target, source, height, rest);
                foreach (var later in runs[(index + 1)..])
                {
                    AddBlock(target, source, height, later);
                }
            }
        }
    }

    // A block on the diagonal brings some scratch with it, which lands below the diagonal again.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddBlock(MatrixSpan target, MatrixSpan source, int height, Run columns) =>
        Dense.Add(target.From(0, columns.InFront), source.From(0, columns.InHalf), height, columns.Length);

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
        int firstPivot = part.FirstPivot;
        int pivots = Shape.Pivots;
        int borderStart = Shape.BorderStart;
        int[] border = Border;
        int place = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            int equation = risingEquations[i];
            if (equation < firstPivot + pivots)
            {
                rows[i] = equation - firstPivot;
                continue;
            }

            while (border[place] != equation)
            {
                place++;
            }

            rows[i] = borderStart + place;
        }
    }

    // A counting sort of a cell's unknowns by their rows. Returns how many are not held.
    private int SortByRow(ReadOnlySpan<int> rows, Span<Entry> entries)
    {
        Span<int> starts = stackalloc int[Shape.Size + 1];
        foreach (int row in rows)
        {
            if (row != Equations.Held)
            {
                starts[row + 1]++;
            }
        }

        for (int row = 1; row < starts.Length; row++)
        {
            starts[row] += starts[row - 1];
        }

        for (int i = 0; i < rows.Length; i++)
        {
            if (rows[i] != Equations.Held)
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
