using System.Runtime.CompilerServices;

namespace FrpFem.Fem;

/// <summary>A point or vector in the plane.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);

    public static Point Between(Point a, Point b, double fraction) => a + (fraction * (b - a));

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    public double Cross(Point other) => (X * other.Y) - (Y * other.X);

    public override string ToString() => Invariant($"({X:G6}, {Y:G6})");
}

/// <summary>An axis-aligned rectangle.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public static Box Empty =>
        new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public static Box Around(IEnumerable<Point> points)
    {
        var box = Empty;
        foreach (var point in points)
        {
            box = box.With(point);
        }

        return box;
    }

    /// <summary>The distance between the nearest points of two boxes; zero if they meet.</summary>
    public double DistanceTo(Box other)
    {
        double gapX = Math.Max(0, Math.Max(Left - other.Right, other.Left - Right));
        double gapY = Math.Max(0, Math.Max(Bottom - other.Top, other.Bottom - Top));
        return new Point(gapX, gapY).Length;
    }

    public Box With(Point point) => With(new Box(point.X, point.Y, point.X, point.Y));

    public Box With(Box other) =>
        new(
            Math.Min(Left, other.Left),
            Math.Min(Bottom, other.Bottom),
            Math.Max(Right, other.Right),
            Math.Max(Top, other.Top)
        );

    public bool Meets(Box other) =>
        Left <= other.Right && other.Left <= Right && Bottom <= other.Top && other.Bottom <= Top;
}
