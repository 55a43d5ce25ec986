using FrpFem.Fem.Solving;

namespace FrpFem.Fem.Elements;

/// <summary>The integrals ∫ ∂Ni/∂r · ∂Nj/∂s, where r and s are each the first or the second of two axes.</summary>
internal readonly ref struct SlopeProducts(Span<double> values, int nodes)
{
    private readonly MatrixSpan all = new(values[..Length(nodes)], Dense.WholeTiles(nodes));

    public int Nodes => nodes;

    public MatrixSpan FirstFirst => all;

    public MatrixSpan FirstSecond => all.From(all.Stride, 0);

    public MatrixSpan SecondFirst => all.From(2 * all.Stride, 0);

    public MatrixSpan SecondSecond => all.From(3 * all.Stride, 0);

    /// <summary>The numbers that the four matrices take.</summary>
    public static int Length(int nodes) => 4 * Dense.WholeTiles(nodes) * Dense.WholeTiles(nodes);

    /// <summary>Sums over samples. The slopes have a row for each sample, and a column for each node.</summary>
    public void Integrate(ReadOnlySpan<double> weights, MatrixSpan alongFirst, MatrixSpan alongSecond)
    {
        int size = all.Stride;
        int depth = weights.Length;
        all.Row(0, 0, Length(nodes)).Clear();
        var weighted = new MatrixSpan(stackalloc double[2 * Dense.Tile * depth], 2 * Dense.Tile);
        var weightedSecond = weighted.From(0, Dense.Tile);
        for (int row = 0; row < size; row += Dense.Tile)
        {
            for (int k = 0; k < depth; k++)
            {
                weighted.Fours(k, 0, Dense.Tile)[0] = weights[k] * alongFirst.Fours(k, row, Dense.Tile)[0];
                weightedSecond.Fours(k, 0, Dense.Tile)[0] = weights[k] * alongSecond.Fours(k, row, Dense.Tile)[0];
            }

            Dense.AddProduct(FirstFirst.From(row, row), 1, weighted, alongFirst.From(0, row), depth, size - row);
            Dense.AddProduct(FirstSecond.From(row, 0), 1, weighted, alongSecond, depth, size);
            var secondSecond = SecondSecond.From(row, row);
            Dense.AddProduct(secondSecond, 1, weightedSecond, alongSecond.From(0, row), depth, size - row);
        }

        FillBySymmetry();
    }

    private void FillBySymmetry()
    {
        var firstFirst = FirstFirst;
        var firstSecond = FirstSecond;
        var secondFirst = SecondFirst;
        var secondSecond = SecondSecond;
        for (int i = 0; i < nodes; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                firstFirst[i, j] = firstFirst[j, i];
                secondSecond[i, j] = secondSecond[j, i];
                secondFirst[i, j] = firstSecond[j, i];
                secondFirst[j, i] = firstSecond[i, j];
            }
        }
    }
}
