namespace FrpFem.Fem.Meshes;

/// <summary>What a mesh file says of a group beside its members.</summary>
/// <param name="Dimension">0 for points, 1 for curves, 2 for surfaces.</param>
/// <param name="Number">Its number, which is unique only within its dimension.</param>
/// <param name="Strays">How many of its points or lines lie on no cell, and are left out.</param>
internal sealed record GroupLabel(int Dimension, int Number, int Strays)
{
    public const int Points = 0;
    public const int Curves = 1;
    public const int Surfaces = 2;

    public string Kind => KindOf(Dimension);

    public static string KindOf(int dimension) =>
        dimension switch
        {
            Points => "point",
            Curves => "curve",
            Surfaces => "surface",
            _ => "volume",
        };
}
