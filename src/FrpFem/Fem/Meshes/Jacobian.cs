using System.Runtime.CompilerServices;

namespace FrpFem.Fem.Meshes;

/// <summary>The slopes of a vector field along a cell's two local axes. For the position, this is the Jacobian.</summary>
internal readonly record struct Jacobian(Point ByXi, Point ByEta)
{
    public double Determinant => ByXi.Cross(ByEta);

    public Point GradientOfXi
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 1 / Determinant * new Point(ByEta.Y, -ByEta.X);
    }

    public Point GradientOfEta
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 1 / Determinant * new Point(-ByXi.Y, ByXi.X);
    }

    /// <summary>The strain of a displacement field with the given local slopes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Strain StrainOf(Jacobian displacement)
    {
        var xi = GradientOfXi;
        var eta = GradientOfEta;
        var byX = (xi.X * displacement.ByXi) + (eta.X * displacement.ByEta);
        var byY = (xi.Y * displacement.ByXi) + (eta.Y * displacement.ByEta);
        return new(byX.X, byY.Y, byX.Y + byY.X);
    }
}
