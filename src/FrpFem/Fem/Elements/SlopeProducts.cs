using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Elements;

/// <summary>
/// The integrals ∫ ∂Ni/∂r · ∂Nj/∂s, where r and s are each the first or the second of two axes. Rows 2i and 2i + 1
/// belong to node i's slopes along the two axes, and so do the columns.
/// </summary>
internal static class SlopeProducts
{
    /// <summary>The rows and columns of the matrix, padded to whole tiles.</summary>
    public static int Size(int nodes) => Dense.WholeTiles(2 * nodes);

    /// <summary>Adds the sums over some samples to the upper triangle of the products.</summary>
    /// <param name="products">A square matrix of <see cref="Size"/>.</param>
    /// <param name="weights">Each sample's weight.</param>
    /// <param name="slopes">A row for each sample, with the columns of the products.</param>
    public static void Integrate(MatrixSpan products, ReadOnlySpan<double> weights, MatrixSpan slopes)
    {
        int size = products.Stride;
        var weighted = new MatrixSpan(stackalloc double[Dense.Tile * weights.Length], Dense.Tile);
        for (int row = 0; row < size; row += Dense.Tile)
        {
            for (int k = 0; k < weights.Length; k++)
            {
                weighted.Fours(k, 0, Dense.Tile)[0] = weights[k] * slopes.Fours(k, row, Dense.Tile)[0];
            }

            Dense.AddProduct(products.From(row, row), 1, weighted, slopes.From(0, row), weights.Length, size - row);
        }
    }
}
