using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FrpFem.Fem.Solving.Dense;

namespace FrpFem.Fem.Solving;

/// <summary>
/// Eliminates a front's pivots. Their rows become those of U in K = UᵀU, with the reciprocals of U's diagonal in
/// place of it, and the rest becomes the stiffness as seen from the border. Rows go a panel at a time.
/// </summary>
internal static class PartialCholesky
{
    private const int SmallPanel = 64;
    private const int LargePanel = 144;

    // A large front is cut into bands of columns that lie in the cache.
    private const int StripsInABand = 16;

    /// <summary>The numbers that a front needs beside its own, for a packed copy of one panel.</summary>
    public static int ScratchLength(FrontShape shape) => shape.IsSmall ? 0 : LargePanel * (shape.Size + Strip);

    /// <summary>Throws <see cref="Solver.Singular"/> at a pivot that is not positive.</summary>
    public static void Eliminate(Front front, WorkMeter meter)
    {
        var shape = front.Shape;
        int panel = shape.IsSmall ? SmallPanel : LargePanel;
        for (int first = 0; first < shape.BorderStart; first += panel)
        {
            int last = Math.Min(shape.BorderStart, first + panel);
            if (shape.IsSmall)
            {
                EliminateWhole(front.Matrix.From(first, first), last - first, shape.Size - first);
            }
            else
            {
                EliminateInBands(front, first, last);
            }

            meter.Add(shape.OperationsFor(first, last));
        }
    }

    private static void EliminateWhole(MatrixSpan matrix, int pivots, int size)
    {
        for (int row = 0; row < size; row += Tile)
        {
            var diagonal = matrix.From(row, row);
            var above = matrix.From(0, row);
            AddProduct(diagonal, -1, above, above, Math.Min(row, pivots), size - row);
            if (row < pivots)
            {
                FactorTile(diagonal);
                DivideRows(diagonal, matrix.From(row, row + Tile), size - row - Tile);
            }
        }
    }

    private static void EliminateInBands(Front front, int first, int last)
    {
        EliminateWhole(front.Matrix.From(first, first), last - first, last - first);

        // The widest work, in the last band, is handed out first.
        int bandWidth = StripsInABand * Strip;
        int bands = (front.Shape.Size - last + bandWidth - 1) / bandWidth;
        Band BandOf(int job)
        {
            int start = last + ((bands - 1 - job) * bandWidth);
            return new(first, last, start, Math.Min(start + bandWidth, front.Shape.Size));
        }

        SideBySide.For(bands, job => FinishPanel(front, BandOf(job)));
        SideBySide.For(bands, job => UpdateBelowPanel(front, BandOf(job)));
    }

    // The panel's rows lie far apart, so each strip is worked on as a packed copy, which is kept for the update.
    private static void FinishPanel(Front front, Band band)
    {
        var pivots = front.Matrix.From(band.FirstPivot, band.FirstPivot);
        for (int column = band.Start; column < band.End; column += Strip)
        {
            int width = Math.Min(Strip, band.End - column);
            var inFront = front.Matrix.From(band.FirstPivot, column);
            var packed = Packed(front, band, column);
            Copy(inFront, packed, band.Depth, width);
            for (int row = 0; row < band.Depth; row += Tile)
            {
                AddProduct(packed.From(row, 0), -1, pivots.From(0, row), packed, row, width);
                DivideRows(pivots.From(row, row), packed.From(row, 0), width);
            }

            Copy(packed, inFront, band.Depth, width);
        }
    }

    // A strip's worth of rows at a time, so that both packed strips of a product stay in the nearest cache.
    private static void UpdateBelowPanel(Front front, Band band)
    {
        var matrix = front.Matrix;
        for (int top = band.LastPivot; top < band.End; top += Strip)
        {
            var left = Packed(front, band, top);
            int height = Math.Min(Strip, band.End - top);
            for (int column = Math.Max(top, band.Start); column < band.End; column += Strip)
            {
                var right = Packed(front, band, column);
                int width = Math.Min(Strip, band.End - column);
                for (int row = 0; row < height; row += Tile)
                {
                    AddProduct(matrix.From(top + row, column), -1, left.From(0, row), right, band.Depth, width);
                }
            }
        }
    }

    // The packed copy of the panel's strip that starts at a column.
    private static MatrixSpan Packed(Front front, Band band, int column) =>
        new(front.Scratch((column - band.LastPivot) * band.Depth, Strip * band.Depth), Strip);

    private static void Copy(MatrixSpan source, MatrixSpan target, int rows, int columns)
    {
        for (int row = 0; row < rows; row++)
        {
            var from = source.Fours(row, 0, columns);
            var to = target.Fours(row, 0, columns);
            for (int i = 0; i < from.Length; i++)
            {
                to[i] = from[i];
            }
        }
    }

    // Cholesky's method on one diagonal tile. Gauss's elimination comes first, so that no step waits for a root.
    private static void FactorTile(MatrixSpan u)
    {
        var row0 = u.Row(0, 0, Tile);
        var row1 = u.Row(1, 0, Tile);
        var row2 = u.Row(2, 0, Tile);
        var row3 = u.Row(3, 0, Tile);
        double a01 = row0[1];
        double a02 = row0[2];
        double a03 = row0[3];
        double inverse0 = InverseOfPivot(row0[0]);
        double a12 = row1[2] - (a01 * a02 * inverse0);
        double a13 = row1[3] - (a01 * a03 * inverse0);
        double inverse1 = InverseOfPivot(row1[1] - (a01 * a01 * inverse0));
        double a23 = row2[3] - (a02 * a03 * inverse0) - (a12 * a13 * inverse1);
        double inverse2 = InverseOfPivot(row2[2] - (a02 * a02 * inverse0) - (a12 * a12 * inverse1));
        double last = row3[3] - (a03 * a03 * inverse0) - (a13 * a13 * inverse1) - (a23 * a23 * inverse2);

        row0[0] = Math.Sqrt(inverse0);
        row0[1] = a01 * row0[0];
        row0[2] = a02 * row0[0];
        row0[3] = a03 * row0[0];
        row1[1] = Math.Sqrt(inverse1);
        row1[2] = a12 * row1[1];
        row1[3] = a13 * row1[1];
        row2[2] = Math.Sqrt(inverse2);
        row2[3] = a23 * row2[2];
        row3[3] = Math.Sqrt(InverseOfPivot(last));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double InverseOfPivot(double pivot) => pivot > 0 ? 1 / pivot : throw Solver.Singular();

    // Replaces four rows with U⁻ᵀ times them, where U is their factorised diagonal tile.
    private static void DivideRows(MatrixSpan u, MatrixSpan rows, int width)
    {
        var row0 = rows.Fours(0, 0, width);
        var row1 = rows.Fours(1, 0, width);
        var row2 = rows.Fours(2, 0, width);
        var row3 = rows.Fours(3, 0, width);
        var u00 = Vector256.Create(u[0, 0]);
        var u01 = Vector256.Create(u[0, 1]);
        var u02 = Vector256.Create(u[0, 2]);
        var u03 = Vector256.Create(u[0, 3]);
        var u11 = Vector256.Create(u[1, 1]);
        var u12 = Vector256.Create(u[1, 2]);
        var u13 = Vector256.Create(u[1, 3]);
        var u22 = Vector256.Create(u[2, 2]);
        var u23 = Vector256.Create(u[2, 3]);
        var u33 = Vector256.Create(u[3, 3]);
        for (int i = 0; i < row0.Length; i++)
        {
            var a = row0[i] * u00;
            var b = (row1[i] - (a * u01)) * u11;
            var c = (row2[i] - (a * u02) - (b * u12)) * u22;
            var d = (row3[i] - (a * u03) - (b * u13) - (c * u23)) * u33;
            row0[i] = a;
            row1[i] = b;
            row2[i] = c;
            row3[i] = d;
        }
    }

    // A range of columns to the right of a panel of pivots.
    private readonly record struct Band(int FirstPivot, int LastPivot, int Start, int End)
    {
        public int Depth => LastPivot - FirstPivot;
    }
}
