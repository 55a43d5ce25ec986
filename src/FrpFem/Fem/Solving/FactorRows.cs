using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static FrpFem.Fem.Solving.Dense;

namespace FrpFem.Fem.Solving;

/// <summary>
/// A front's rows of the factor U, and substitution with them. They are stored tile after tile, each row of tiles from
/// its diagonal on, so that substitution reads memory straight through.
/// </summary>
internal readonly ref struct FactorRows(Span<double> values, FrontShape shape)
{
    private readonly Span<double> values = values;

    /// <summary>Takes a range of the pivots' rows, which is of whole tiles, from the eliminated front.</summary>
    public void CopyFrom(MatrixSpan front, int from, int to)
    {
        for (int row = from; row < to; row += Tile)
        {
            int width = shape.Size - row;
            var tiles = TilesOf(row);
            var row0 = front.Fours(row, row, width);
            var row1 = front.Fours(row + 1, row, width);
            var row2 = front.Fours(row + 2, row, width);
            var row3 = front.Fours(row + 3, row, width);
            for (int i = 0; i < tiles.Length; i++)
            {
                ref var tile = ref tiles[i];
                tile.Row0 = row0[i];
                tile.Row1 = row1[i];
                tile.Row2 = row2[i];
                tile.Row3 = row3[i];
            }
        }
    }

    /// <summary>Solves with Uᵀ for the pivots, and carries the rest to the border. x has the front's rows.</summary>
    public void Forward(Span<double> x)
    {
        for (int row = 0; row < shape.BorderStart; row += Tile)
        {
            var tiles = TilesOf(row);
            var fours = MemoryMarshal.Cast<double, Vector256<double>>(x[row..])[..tiles.Length];
            ref var u = ref tiles[0];
            double a = x[row] * u.Row0[0];
            double b = (x[row + 1] - (a * u.Row0[1])) * u.Row1[1];
            double c = (x[row + 2] - (a * u.Row0[2]) - (b * u.Row1[2])) * u.Row2[2];
            double d = (x[row + 3] - (a * u.Row0[3]) - (b * u.Row1[3]) - (c * u.Row2[3])) * u.Row3[3];
            fours[0] = Vector256.Create(a, b, c, d);
            for (int i = 1; i < tiles.Length; i++)
            {
                ref var tile = ref tiles[i];
                fours[i] -= (tile.Row0 * a) + (tile.Row1 * b) + (tile.Row2 * c) + (tile.Row3 * d);
            }
        }
    }

    /// <summary>Solves with U for the pivots, once the border is known.</summary>
    public void Backward(Span<double> x)
    {
        for (int row = shape.BorderStart - Tile; row >= 0; row -= Tile)
        {
            var tiles = TilesOf(row);
            var fours = MemoryMarshal.Cast<double, Vector256<double>>(x[row..])[..tiles.Length];
            TileRows sums = default;
            for (int i = tiles.Length - 1; i > 0; i--)
            {
                ref var tile = ref tiles[i];
                var known = fours[i];
                sums.Row0 += tile.Row0 * known;
                sums.Row1 += tile.Row1 * known;
                sums.Row2 += tile.Row2 * known;
                sums.Row3 += tile.Row3 * known;
            }

            ref var u = ref tiles[0];
            double d = (x[row + 3] - Vector256.Sum(sums.Row3)) * u.Row3[3];
            double c = (x[row + 2] - Vector256.Sum(sums.Row2) - (d * u.Row2[3])) * u.Row2[2];
            double b = (x[row + 1] - Vector256.Sum(sums.Row1) - (d * u.Row1[3]) - (c * u.Row1[2])) * u.Row1[1];
            double rest = x[row] - Vector256.Sum(sums.Row0) - (d * u.Row0[3]) - (c * u.Row0[2]) - (b * u.Row0[1]);
            fours[0] = Vector256.Create(rest * u.Row0[0], b, c, d);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<TileRows> TilesOf(int row)
    {
        int start = (int)(row * ((2L * shape.Size) - row + Tile) / 2);
        return MemoryMarshal.Cast<double, TileRows>(values.Slice(start, Tile * (shape.Size - row)));
    }

    private struct TileRows
    {
        public Vector256<double> Row0;
        public Vector256<double> Row1;
        public Vector256<double> Row2;
        public Vector256<double> Row3;
    }
}
