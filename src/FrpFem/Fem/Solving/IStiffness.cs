namespace FrpFem.Fem.Solving;

/// <summary>
/// A stiffness matrix as a sum of cells' matrices: all that the ordering and the factorisation know of a model.
/// A node's unknowns are numbered Dimensions·node + direction.
/// </summary>
internal interface IStiffness
{
    /// <summary>2 or 3: the number of axes, and of unknowns at a node.</summary>
    int Dimensions { get; }

    int NodeCount { get; }

    int CellCount { get; }

    int[] NodesOf(int cell);

    /// <summary>The nodes that are counted to compare the lengths of cuts. Fewer make the ordering quicker.</summary>
    ReadOnlySpan<int> CornersOf(int cell) => NodesOf(cell);

    /// <summary>Where a cell lies along an axis. Cuts are made across these axes.</summary>
    double Centre(int cell, int axis);

    /// <summary>
    /// Writes the whole of a cell's symmetric matrix, by rows, over whatever the span holds. Its unknowns follow
    /// <see cref="NodesOf"/>. Several threads may call this at once.
    /// </summary>
    void Fill(int cell, Span<double> matrix);

    /// <summary>
    /// A short cut past <see cref="Fill"/>: adds a cell's matrix straight to the upper triangle of a larger one.
    /// Returns false, having changed nothing, if this cell cannot take it.
    /// </summary>
    /// <param name="cell">The cell.</param>
    /// <param name="rows">Each of its unknowns' row in the larger matrix, or <see cref="Equations.Held"/>.</param>
    /// <param name="matrix">The larger matrix. Its entries below the diagonal may be spoilt.</param>
    bool TryAddTo(int cell, ReadOnlySpan<int> rows, MatrixSpan matrix) => false;
}
