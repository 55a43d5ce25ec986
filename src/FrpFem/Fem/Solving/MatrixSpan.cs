using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FrpFem.Fem.Solving;

/// <summary>A view of a matrix that is stored by rows, each a stride after the one before.</summary>
internal readonly ref struct MatrixSpan(Span<double> values, int stride)
{
    private readonly Span<double> values = values;

    public int Stride { get; } = stride;

    public ref double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref values[(row * Stride) + column];
    }

    /// <summary>The part of the matrix that has this entry at its top left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixSpan From(int row, int column) => new(values[((row * Stride) + column)..], Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int row, int firstColumn, int count) => values.Slice((row * Stride) + firstColumn, count);

    /// <summary>Part of a row, as vectors of four numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Vector256<double>> Fours(int row, int firstColumn, int count) =>
        MemoryMarshal.Cast<double, Vector256<double>>(Row(row, firstColumn, count));

    /// <summary>The start of a row, as pairs of numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Point> Points(int row, int count) => MemoryMarshal.Cast<double, Point>(Row(row, 0, 2 * count));

    /// <summary>Makes a square matrix, as wide as its stride, symmetric.</summary>
    public void MirrorUpperTriangle()
    {
        for (int row = 1; row < Stride; row++)
        {
            for (int column = 0; column < row; column++)
            {
                this[row, column] = this[column, row];
            }
        }
    }

    /// <summary>The first entry, once it is sure that the view holds a block of this size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Start(int rows, int columns) =>
        ref MemoryMarshal.GetReference(values[..(((rows - 1) * Stride) + columns)]);
}
