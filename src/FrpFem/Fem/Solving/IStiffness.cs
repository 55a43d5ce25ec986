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
}
