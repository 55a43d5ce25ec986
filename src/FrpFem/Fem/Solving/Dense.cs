using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FrpFem.Fem.Solving;

/// <summary>The vector kernels that take most of a solve's time. Matrices are stored by rows.</summary>
internal static class Dense
{
    private const int Panel = 32,
        Block = 4;

    /// <summary>The row length that <see cref="Eliminate"/> needs: whole pairs of vectors.</summary>
    public static int Stride(int size) => (size + (2 * Lanes) - 1) / (2 * Lanes) * (2 * Lanes);

    /// <summary>The array length that <see cref="Eliminate"/> needs, with spare rows for its last block.</summary>
    public static int Length(int size) => checked((size + Block) * Stride(size));

    private static int Lanes => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        ref double to = ref MemoryMarshal.GetReference(target),
            from = ref MemoryMarshal.GetReference(source[..target.Length]);
        int i = 0;
        for (; i <= target.Length - Lanes; i += Lanes)
        {
            Vector
                .MultiplyAddEstimate(
                    new(factor),
                    Vector.LoadUnsafe(ref from, (nuint)i),
                    Vector.LoadUnsafe(ref to, (nuint)i)
                )
                .StoreUnsafe(ref to, (nuint)i);
        }

        for (; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ref double left = ref MemoryMarshal.GetReference(a),
            right = ref MemoryMarshal.GetReference(b[..a.Length]);
        var sums = Vector<double>.Zero;
        int i = 0;
        for (; i <= a.Length - Lanes; i += Lanes)
        {
            sums = Vector.MultiplyAddEstimate(
                Vector.LoadUnsafe(ref left, (nuint)i),
                Vector.LoadUnsafe(ref right, (nuint)i),
                sums
            );
        }

        double sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>
    /// Partial Cholesky on the upper triangle: the first rows become those of U in A = UᵀU, and the rest becomes the Schur
    /// complement. Entries below the diagonal are scratch. Returns false at a pivot that is not positive.
    /// </summary>
    public static bool Eliminate(double[] matrix, int size, int pivots)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(matrix.Length, Length(size));
        int stride = Stride(size);
        for (int first = 0; first < pivots; first += Panel)
        {
            int last = Math.Min(pivots, first + Panel);
            for (int row = first; row < last; row++)
            {
                if (!FactorRow(matrix, stride, row, first))
                {
                    return false;
                }
            }

            for (int row = last; row < size; row += Block)
            {
                UpdateRows(matrix, stride, row, first, last);
            }
        }

        return true;
    }

    // Brings one row up to date with the panel's earlier rows, then divides it by the root of its pivot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool FactorRow(double[] matrix, int stride, int row, int first)
    {
        double pivot = matrix[(row * stride) + row];
        for (int k = first; k < row; k++)
        {
            pivot -= matrix[(k * stride) + row] * matrix[(k * stride) + row];
        }

        if (!(pivot > 0))
        {
            return false;
        }

        var scale = new Vector<double>(1 / Math.Sqrt(pivot));
        nuint next = (nuint)Lanes;
        for (int column = row - (row % (2 * Lanes)); column < stride; column += 2 * Lanes)
        {
            ref double target = ref matrix[(row * stride) + column],
                above = ref matrix[first * stride];
            Vector<double> a = default,
                b = default;
            for (int k = first; k < row; k++, above = ref Unsafe.Add(ref above, stride))
            {
                var factor = new Vector<double>(Unsafe.Add(ref above, row));
                a = Vector.MultiplyAddEstimate(factor, Vector.LoadUnsafe(ref above, (nuint)column), a);
                b = Vector.MultiplyAddEstimate(factor, Vector.LoadUnsafe(ref above, (nuint)column + next), b);
            }

            ((Vector.LoadUnsafe(ref target) - a) * scale).StoreUnsafe(ref target);
            ((Vector.LoadUnsafe(ref target, next) - b) * scale).StoreUnsafe(ref target, next);
        }

        return true;
    }

    // Four rows by two vectors stay in registers while the panel streams past.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UpdateRows(double[] matrix, int stride, int row, int first, int last)
    {
        for (int column = row - (row % (2 * Lanes)); column < stride; column += 2 * Lanes)
        {
            Vector<double> a0 = default,
                b0 = default,
                a1 = default,
                b1 = default,
                a2 = default,
                b2 = default,
                a3 = default,
                b3 = default;
            ref double factors = ref matrix[(first * stride) + row],
                panel = ref matrix[(first * stride) + column];
            for (int k = first; k < last; k++)
            {
                Vector<double> a = Vector.LoadUnsafe(ref panel),
                    b = Vector.LoadUnsafe(ref panel, (nuint)Lanes);
                Accumulate(factors, a, b, ref a0, ref b0);
                Accumulate(Unsafe.Add(ref factors, 1), a, b, ref a1, ref b1);
                Accumulate(Unsafe.Add(ref factors, 2), a, b, ref a2, ref b2);
                Accumulate(Unsafe.Add(ref factors, 3), a, b, ref a3, ref b3);
                factors = ref Unsafe.Add(ref factors, stride);
                panel = ref Unsafe.Add(ref panel, stride);
            }

            Subtract(ref matrix[(row * stride) + column], a0, b0);
            Subtract(ref matrix[((row + 1) * stride) + column], a1, b1);
            Subtract(ref matrix[((row + 2) * stride) + column], a2, b2);
            Subtract(ref matrix[((row + 3) * stride) + column], a3, b3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(
        double factor,
        Vector<double> a,
        Vector<double> b,
        ref Vector<double> sumA,
        ref Vector<double> sumB
    )
    {
        var factors = new Vector<double>(factor);
        sumA = Vector.MultiplyAddEstimate(factors, a, sumA);
        sumB = Vector.MultiplyAddEstimate(factors, b, sumB);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(ref double target, Vector<double> a, Vector<double> b)
    {
        (Vector.LoadUnsafe(ref target) - a).StoreUnsafe(ref target);
        (Vector.LoadUnsafe(ref target, (nuint)Lanes) - b).StoreUnsafe(ref target, (nuint)Lanes);
    }
}
