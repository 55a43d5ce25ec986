namespace FrpFem.Fem.Solving;

/// <summary>
/// The layout of a substructure's dense matrix, its front: the pivots, then the border. Each is padded to whole tiles
/// with equations that touch nothing.
/// </summary>
internal readonly struct FrontShape(int pivots, int border)
{
    public int Pivots { get; } = pivots;

    /// <summary>The first row and column of the border.</summary>
    public int BorderStart { get; } = Dense.WholeTiles(pivots);

    public int Size { get; } = Dense.WholeTiles(pivots) + Dense.WholeTiles(border);

    /// <summary>A small front lies in the cache whole. The work on a large one is shared among the cores.</summary>
    public bool IsSmall => Size <= 400;

    /// <summary>Rows whose distance apart is a multiple of 512 bytes would crowd each other out of the cache.</summary>
    public int Stride => Size % 64 == 0 ? Size + 8 : Size;

    public long Length => (long)Size * Stride;

    /// <summary>The numbers in the pivots' rows, from the diagonal tiles on.</summary>
    public long FactorLength => BorderStart * ((2L * Size) - BorderStart + Dense.Tile) / 2;

    public double Operations => OperationsFor(0, BorderStart);

    /// <summary>The floating-point operations that eliminate a range of rows.</summary>
    public double OperationsFor(int from, int to)
    {
        double before = Size - from;
        double after = Size - to;
        return ((before * before * before) - (after * after * after)) / 3;
    }
}
