namespace FrpFem.Fem.Solving;

/// <summary>
/// A patch of cells that is condensed onto its border: either a few cells, or two smaller substructures. Its pivots
/// are the equations that no cell outside it has, less those that its halves have already eliminated.
/// </summary>
/// <param name="from">Where its cells begin in <see cref="Dissection.Cells"/>.</param>
/// <param name="to">Where they end.</param>
/// <param name="parent">The substructure that it is half of.</param>
internal sealed class Substructure(int from, int to, Substructure? parent)
{
    public int From => from;

    public int To => to;

    public Substructure? Parent => parent;

    /// <summary>Two, or none in a leaf.</summary>
    public Substructure[] Halves { get; set; } = [];

    public bool IsLeaf => Halves.Length == 0;

    /// <summary>Its pivots are numbered one after another, from this equation on.</summary>
    public int FirstPivot { get; set; }

    public int Pivots { get; set; }

    /// <summary>The equations that it shares with cells outside it, rising. All come after its pivots.</summary>
    public int[] Border { get; private set; } = [];

    public FrontShape Shape { get; private set; }

    /// <summary>Where its rows begin in the factor.</summary>
    public long FactorStart { get; set; }

    /// <summary>The floating-point operations that condense it, its halves included.</summary>
    public double Operations { get; set; }

    /// <summary>The numbers that are held at once while it is condensed.</summary>
    public long Workspace { get; set; }

    /// <summary>True if its halves are condensed on two threads, each in a workspace of its own.</summary>
    public bool HalvesSideBySide { get; set; }

    /// <summary>Settles its shape, once its pivots have been counted.</summary>
    public void SetBorder(int[] border)
    {
        Border = border;
        Shape = new(Pivots, border.Length);
    }
}
