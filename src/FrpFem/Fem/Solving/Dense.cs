using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FrpFem.Fem.Solving;

/// <summary>The vector kernels that take most of a solve's time. They hold for any processor's vector length.</summary>
internal static class Dense
{
    /// <summary>Matrices are worked on in square tiles of this size.</summary>
    public const int Tile = 4;

    /// <summary>The columns that <see cref="AddProduct"/> takes at once: whole tiles, and vectors in threes.</summary>
    public static int Strip => 3 * Math.Max(Tile, Lanes);

    private static int Lanes => Vector<double>.Count;

    /// <summary>A count rounded up to a multiple of the tile's size.</summary>
    public static int WholeTiles(int count) => (count + Tile - 1) & -Tile;

    /// <summary>target += factor·source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        ref double to = ref MemoryMarshal.GetReference(target);
        ref double from = ref MemoryMarshal.GetReference(source[..target.Length]);
        var factors = Vector256.Create(factor);
        int i = 0;
        for (; i <= target.Length - Tile; i += Tile)
        {
            var old = Vector256.LoadUnsafe(ref to, (nuint)i);
            var added = Vector256.LoadUnsafe(ref from, (nuint)i);
            Vector256.MultiplyAddEstimate(factors, added, old).StoreUnsafe(ref to, (nuint)i);
        }

        for (; i < target.Length; i++)
        {
            Unsafe.Add(ref to, i) += factor * Unsafe.Add(ref from, i);
        }
    }

    /// <summary>target += source, on a block of the two matrices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(MatrixSpan target, MatrixSpan source, int height, int width)
    {
        ref double to = ref target.Start(height, width);
        ref double from = ref source.Start(height, width);
        nuint columns = (uint)width;
        for (int row = 0; row < height; row++)
        {
            ref double toRow = ref Unsafe.Add(ref to, row * target.Stride);
            ref double fromRow = ref Unsafe.Add(ref from, row * source.Stride);
            nuint i = 0;
            for (; i + 4 <= columns; i += 4)
            {
                (Vector256.LoadUnsafe(ref toRow, i) + Vector256.LoadUnsafe(ref fromRow, i)).StoreUnsafe(ref toRow, i);
            }

            if (i + 2 <= columns)
            {
                (Vector128.LoadUnsafe(ref toRow, i) + Vector128.LoadUnsafe(ref fromRow, i)).StoreUnsafe(ref toRow, i);
                i += 2;
            }

            if (i < columns)
            {
                Unsafe.Add(ref toRow, i) += Unsafe.Add(ref fromRow, i);
            }
        }
    }

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var left = MemoryMarshal.Cast<double, Vector256<double>>(a);
        var right = MemoryMarshal.Cast<double, Vector256<double>>(b[..a.Length]);
        var sums = Vector256<double>.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            sums = Vector256.MultiplyAddEstimate(left[i], right[i], sums);
        }

        double sum = Vector256.Sum(sums);
        for (int i = Tile * left.Length; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>
    /// target += scale·leftᵀ·right, on four rows of the target. So left has four columns, right has the target's
    /// width, and both have the same number of rows: the depth.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(
        in MatrixSpan target,
        double scale,
        in MatrixSpan left,
        in MatrixSpan right,
        int depth,
        int width
    )
    {
        if (depth == 0)
        {
            return;
        }

        ref double targetStart = ref target.Start(Tile, width);
        ref double leftStart = ref left.Start(depth, Tile);
        ref double rightStart = ref right.Start(depth, width);
        nint leftStride = left.Stride;
        nint rightStride = right.Stride;
        nint targetStride = target.Stride;
        nint column = 0;

        // Four rows by three vectors of sums stay in registers while left and right stream past.
        for (; column + (3 * Lanes) <= width; column += 3 * Lanes)
        {
            Sums first = default;
            Sums second = default;
            Sums third = default;
            ref double factors = ref leftStart;
            ref double entries = ref Unsafe.Add(ref rightStart, column);
            for (int k = depth; k > 0; k--)
            {
                var a = Vector.LoadUnsafe(ref entries);
                var b = Vector.LoadUnsafe(ref entries, (nuint)Lanes);
                var c = Vector.LoadUnsafe(ref entries, (nuint)(2 * Lanes));
                Accumulate(factors, a, b, c, ref first.Row0, ref second.Row0, ref third.Row0);
                Accumulate(Unsafe.Add(ref factors, 1), a, b, c, ref first.Row1, ref second.Row1, ref third.Row1);
                Accumulate(Unsafe.Add(ref factors, 2), a, b, c, ref first.Row2, ref second.Row2, ref third.Row2);
                Accumulate(Unsafe.Add(ref factors, 3), a, b, c, ref first.Row3, ref second.Row3, ref third.Row3);
                factors = ref Unsafe.Add(ref factors, leftStride);
                entries = ref Unsafe.Add(ref entries, rightStride);
            }

            first.AddTo(ref Unsafe.Add(ref targetStart, column), targetStride, scale);
            second.AddTo(ref Unsafe.Add(ref targetStart, column + Lanes), targetStride, scale);
            third.AddTo(ref Unsafe.Add(ref targetStart, column + (2 * Lanes)), targetStride, scale);
        }

        for (; column + Lanes <= width; column += Lanes)
        {
            Sums sums = default;
            ref double factors = ref leftStart;
            ref double entries = ref Unsafe.Add(ref rightStart, column);
            for (int k = depth; k > 0; k--)
            {
                var a = Vector.LoadUnsafe(ref entries);
                sums.Row0 = Vector.MultiplyAddEstimate(new(factors), a, sums.Row0);
                sums.Row1 = Vector.MultiplyAddEstimate(new(Unsafe.Add(ref factors, 1)), a, sums.Row1);
                sums.Row2 = Vector.MultiplyAddEstimate(new(Unsafe.Add(ref factors, 2)), a, sums.Row2);
                sums.Row3 = Vector.MultiplyAddEstimate(new(Unsafe.Add(ref factors, 3)), a, sums.Row3);
                factors = ref Unsafe.Add(ref factors, leftStride);
                entries = ref Unsafe.Add(ref entries, rightStride);
            }

            sums.AddTo(ref Unsafe.Add(ref targetStart, column), targetStride, scale);
        }

        for (; column < width; column++)
        {
            AddColumn(target.From(0, (int)column), scale, left, right.From(0, (int)column), depth);
        }
    }

    // For a column that fills no vector.
    private static void AddColumn(MatrixSpan target, double scale, MatrixSpan left, MatrixSpan right, int depth)
    {
        for (int row = 0; row < Tile; row++)
        {
            double sum = 0;
            for (int k = 0; k < depth; k++)
            {
                sum += left[k, row] * right[k, 0];
            }

            target[row, 0] += scale * sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(
        double factor,
        Vector<double> a,
        Vector<double> b,
        Vector<double> c,
        ref Vector<double> sumA,
        ref Vector<double> sumB,
        ref Vector<double> sumC
    )
    {
        var factors = new Vector<double>(factor);
        sumA = Vector.MultiplyAddEstimate(factors, a, sumA);
        sumB = Vector.MultiplyAddEstimate(factors, b, sumB);
        sumC = Vector.MultiplyAddEstimate(factors, c, sumC);
    }

    // One vector of sums for each of a tile's four rows.
    private struct Sums
    {
        public Vector<double> Row0;
        public Vector<double> Row1;
        public Vector<double> Row2;
        public Vector<double> Row3;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(ref double target, nint stride, double scale)
        {
            var scales = new Vector<double>(scale);
            Add(ref target, scales, Row0);
            Add(ref Unsafe.Add(ref target, stride), scales, Row1);
            Add(ref Unsafe.Add(ref target, 2 * stride), scales, Row2);
            Add(ref Unsafe.Add(ref target, 3 * stride), scales, Row3);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Add(ref double target, Vector<double> scales, Vector<double> sums) =>
            Vector.MultiplyAddEstimate(scales, sums, Vector.LoadUnsafe(ref target)).StoreUnsafe(ref target);
    }
}
