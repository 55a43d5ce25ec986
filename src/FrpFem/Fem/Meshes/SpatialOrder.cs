using FrpFem.Fem.Fields;

namespace FrpFem.Fem.Meshes;

/// <summary>An order that keeps neighbours together, which <see cref="Locator"/> needs to be quick.</summary>
internal static class SpatialOrder
{
    /// <summary>The points' indices, sorted by halving their box's longer side again and again.</summary>
    public static int[] Of(Point[] points)
    {
        int[] order = [.. Enumerable.Range(0, points.Length)];
        Halve(points, order, new double[points.Length]);
        return order;
    }

    private static void Halve(Point[] points, Span<int> order, Span<double> keys)
    {
        if (order.Length <= 4)
        {
            return;
        }

        var box = Box.Empty;
        foreach (int index in order)
        {
            box = box.With(points[index]);
        }

        for (int i = 0; i < order.Length; i++)
        {
            keys[i] = box.Width > box.Height ? points[order[i]].X : points[order[i]].Y;
        }

        keys[..order.Length].Sort(order);
        Halve(points, order[..(order.Length / 2)], keys);
        Halve(points, order[(order.Length / 2)..], keys);
    }
}
