namespace FrpFem.Solid;

/// <summary>A point or vector in space: x along the beam, y up, and z across the width.</summary>
internal readonly record struct Triple(double X, double Y, double Z)
{
    public double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Triple operator -(Triple a, Triple b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Triple operator *(double factor, Triple a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>A node's three entries in a list of unknowns.</summary>
    public static Triple At(ReadOnlySpan<double> unknowns, int node) =>
        new(unknowns[3 * node], unknowns[(3 * node) + 1], unknowns[(3 * node) + 2]);

    public void AddTo(Span<double> unknowns, int node)
    {
        unknowns[3 * node] += X;
        unknowns[(3 * node) + 1] += Y;
        unknowns[(3 * node) + 2] += Z;
    }
}

/// <summary>The stress in a solid, tension positive.</summary>
internal readonly record struct SolidStress(double Xx, double Yy, double Zz, double Xy, double Yz, double Zx)
{
    public double VonMises
    {
        get
        {
            double differences = Math.Pow(Xx - Yy, 2) + Math.Pow(Yy - Zz, 2) + Math.Pow(Zz - Xx, 2);
            return Math.Sqrt((differences / 2) + (3 * ((Xy * Xy) + (Yz * Yz) + (Zx * Zx))));
        }
    }

    public static SolidStress operator +(SolidStress a, SolidStress b) =>
        new(a.Xx + b.Xx, a.Yy + b.Yy, a.Zz + b.Zz, a.Xy + b.Xy, a.Yz + b.Yz, a.Zx + b.Zx);

    public static SolidStress operator *(double factor, SolidStress a) =>
        new(factor * a.Xx, factor * a.Yy, factor * a.Zz, factor * a.Xy, factor * a.Yz, factor * a.Zx);

    /// <summary>The traction on a face with this normal.</summary>
    public Triple On(Triple normal) =>
        (normal.X * new Triple(Xx, Xy, Zx)) + (normal.Y * new Triple(Xy, Yy, Yz)) + (normal.Z * new Triple(Zx, Yz, Zz));
}
