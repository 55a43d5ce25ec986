using System.Runtime.CompilerServices;

namespace FrpFem.Fem.Meshes;

/// <summary>The slopes of a vector field along a cell's two local axes. The position's are the Jacobian.</summary>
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

    /// <summary>The step in ξ and η that moves a point by an offset.</summary>
    public Point LocalStep(Point offset) => new(GradientOfXi.Dot(offset), GradientOfEta.Dot(offset));

    /// <summary>The strain of a displacement field with the given local slopes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Strain StrainOf(Jacobian displacement)
    {
        var xi = GradientOfXi;
        var eta = GradientOfEta;
        var gradientOfU = (displacement.ByXi.X * xi) + (displacement.ByEta.X * eta);
        var gradientOfV = (displacement.ByXi.Y * xi) + (displacement.ByEta.Y * eta);
        return Strain.Of(gradientOfU, gradientOfV);
    }
}
