using System.Runtime.CompilerServices;

namespace FrpFem.Fem;

/// <summary>Plane stresses, tension positive.</summary>
internal readonly record struct Stress(double Xx, double Yy, double Xy)
{
    public double MaxPrincipal => ((Xx + Yy) / 2) + double.Hypot((Xx - Yy) / 2, Xy);

    /// <summary>In plane stress, where nothing acts across the plane.</summary>
    public double VonMises => Math.Sqrt((Xx * Xx) - (Xx * Yy) + (Yy * Yy) + (3 * Xy * Xy));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Stress operator +(Stress a, Stress b) => new(a.Xx + b.Xx, a.Yy + b.Yy, a.Xy + b.Xy);

    public static Stress operator *(double factor, Stress a) => new(factor * a.Xx, factor * a.Yy, factor * a.Xy);

    /// <summary>The traction on a face with this normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point On(Point normal) => new((Xx * normal.X) + (Xy * normal.Y), (Xy * normal.X) + (Yy * normal.Y));
}

/// <summary>Plane strains; <paramref name="Xy"/> is the engineering shear strain γ.</summary>
internal readonly record struct Strain(double Xx, double Yy, double Xy)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Strain operator -(Strain a, Strain b) => new(a.Xx - b.Xx, a.Yy - b.Yy, a.Xy - b.Xy);

    /// <summary>From the gradients of the displacements u and v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Strain Of(Point ofU, Point ofV) => new(ofU.X, ofV.Y, ofU.Y + ofV.X);
}
