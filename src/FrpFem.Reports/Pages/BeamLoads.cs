using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Pages;

/// <summary>
/// The forces and moments on a beam's side view. Distributed loads stand in tiers on the top face, point loads reach
/// down through them, and no label covers another.
/// </summary>
internal sealed class BeamLoads(Elevation view, IReadOnlyList<Load> loads, Display display)
{
    private const double ArrowLength = 18;
    private const double TierHeight = 42;

    private readonly SvgPen pen = view.Pen;
    private readonly PointLoad[] points =
    [
        .. loads.OfType<PointLoad>().Where(load => load.Force != 0).OrderBy(load => load.Position),
    ];

    private readonly List<Occupied> labels = [];

    /// <summary>Draws the loads, and returns the top of their labels.</summary>
    public double Draw()
    {
        int tiers = DistributedLoads();
        double tail = tiers == 0 ? -30 : -2 - (tiers * TierHeight);
        foreach (var load in points)
        {
            Point(load, tail);
        }

        double momentRow = tiers == 0 && points.Length == 0 ? -10 : tail - 5;
        Moment(loads.OfType<EndMoments>().Sum(load => load.Left), BeamEnd.Left, momentRow);
        Moment(loads.OfType<EndMoments>().Sum(load => load.Right), BeamEnd.Right, momentRow);
        return labels.Count == 0 ? -6 : labels.Min(label => label.Row) - 13;
    }

    private string Length(double length) => display.Given(length, Dimension.Length);

    /// <summary>The loads on each stretch, added up, with the longest stretch first.</summary>
    private IEnumerable<LoadPatch> Patches()
    {
        var patches = loads.OfType<UniformLoad>().Select(load => load.Patch(view.Span));
        var stretches = patches.GroupBy(patch => (patch.From, patch.To));
        foreach (var same in stretches.OrderByDescending(same => same.Key.To - same.Key.From))
        {
            double intensity = same.Sum(patch => patch.Intensity);
            if (intensity != 0)
            {
                yield return new LoadPatch(same.Key.From, same.Key.To, intensity);
            }
        }
    }

    /// <summary>
    /// Puts each load in the lowest tier that has room for it and its label, and returns the number of tiers.
    /// </summary>
    private int DistributedLoads()
    {
        List<Occupied> placed = [];
        int tiers = 0;
        foreach (var patch in Patches())
        {
            string text = PatchText(patch);
            var label = Extent(text, LabelPlace(patch), TextAnchor.Middle);
            var room = new Occupied(0, Math.Min(label.From, view.X(patch.From)), Math.Max(label.To, view.X(patch.To)));
            while (placed.Exists(room.Overlaps))
            {
                room = room with { Row = room.Row + 1 };
            }

            placed.Add(room);
            tiers = Math.Max(tiers, (int)room.Row + 1);

            double foot = -room.Row * TierHeight;
            Arrows(patch, foot);
            Label(text, LabelPlace(patch), foot - ArrowLength - 6, TextAnchor.Middle);
        }

        return tiers;
    }

    private string PatchText(LoadPatch patch)
    {
        string size = display.Given(Math.Abs(patch.Intensity), Dimension.LineLoad);
        bool wholeSpan = patch.From == 0 && patch.To == view.Span;
        double from = display.Convert(patch.From, Dimension.Length);
        return wholeSpan ? size : Invariant($"{size}, {from:G5} to {Length(patch.To)}");
    }

    /// <summary>The middle of the widest gap between the point loads' arrows within a stretch.</summary>
    private double LabelPlace(LoadPatch patch)
    {
        var within = points.Select(load => load.Position).Where(x => x > patch.From && x < patch.To);
        double[] stops = [patch.From, .. within, patch.To];
        int widest = Enumerable.Range(1, stops.Length - 1).MaxBy(i => stops[i] - stops[i - 1]);
        return view.X((stops[widest - 1] + stops[widest]) / 2);
    }

    private void Arrows(LoadPatch patch, double foot)
    {
        double head = foot - ArrowLength;
        bool upward = patch.Intensity < 0;
        pen.Line("load", view.X(patch.From), head, view.X(patch.To), head);

        int gaps = Math.Max(1, (int)Math.Round(20 * (patch.To - patch.From) / view.Span));
        for (int arrow = 0; arrow <= gaps; arrow++)
        {
            double x = view.X(double.Lerp(patch.From, patch.To, (double)arrow / gaps));
            pen.Arrow(x, tail: upward ? foot : head, tip: upward ? head : foot, head: 6);
        }
    }

    private void Point(PointLoad load, double top)
    {
        double x = view.X(load.Position);
        double half = Math.Max(1, view.X(load.Width / 2) - view.X(0));
        bool upward = load.Force < 0;
        pen.Box("load", x - half, -2, x + half, 0);
        pen.Arrow(x, tail: upward ? -2 : top, tip: upward ? top : -2, head: 10);

        // A label steps aside from close neighbours, but still starts or ends above its own arrow.
        string text = $"{display.Given(Math.Abs(load.Force), Dimension.Force)} at {Length(load.Position)}";
        var neighbours = points.Where(other => Math.Abs(view.X(other.Position) - x) < SvgPen.WidthOf(text));
        int away = Math.Sign(neighbours.Sum(other => Math.Sign(load.Position - other.Position)));
        var anchor = away switch
        {
            < 0 => TextAnchor.End,
            0 => TextAnchor.Middle,
            > 0 => TextAnchor.Start,
        };
        Label(text, x - (10 * away), top - 5, anchor);
    }

    /// <summary>A half circle beside the beam's end. Its head pushes on the face that the moment compresses.</summary>
    private void Moment(double moment, BeamEnd end, double row)
    {
        if (moment == 0)
        {
            return;
        }

        const double Radius = 15;
        double inward = end == BeamEnd.Left ? 1 : -1;
        double x = end == BeamEnd.Left ? view.Margin - 10 : Elevation.Width - view.Margin + 10;
        double middle = view.Soffit / 2;

        List<(double, double)> arc = [];
        for (int degrees = 0; degrees <= 180; degrees += 10)
        {
            double angle = double.DegreesToRadians(degrees);
            arc.Add((x - (inward * Radius * Math.Sin(angle)), middle - (Radius * Math.Cos(angle))));
        }

        double y = moment > 0 ? middle - Radius : middle + Radius;
        pen.Polyline("moment", [.. arc]);
        pen.Polygon("load", (x + (inward * 7), y), (x - inward, y - 3), (x - inward, y + 3));

        string text = $"{display.Given(Math.Abs(moment), Dimension.Moment)} {(moment > 0 ? "sagging" : "hogging")}";
        Label(text, x - (inward * Radius), row, end == BeamEnd.Left ? TextAnchor.Start : TextAnchor.End);
    }

    /// <summary>Where a text would lie across the drawing, once it has been moved in from the edges.</summary>
    private static Occupied Extent(string text, double x, TextAnchor anchor)
    {
        double width = SvgPen.WidthOf(text);
        double from = Math.Max(0, Math.Min(x - (ShareToTheLeft(anchor) * width), Elevation.Width - width));
        return new Occupied(0, from, from + width);
    }

    private static double ShareToTheLeft(TextAnchor anchor) =>
        anchor switch
        {
            TextAnchor.Start => 0,
            TextAnchor.Middle => 0.5,
            _ => 1,
        };

    /// <summary>Writes a text in a row, or in the first one above it that is free.</summary>
    private void Label(string text, double x, double row, TextAnchor anchor)
    {
        var room = Extent(text, x, anchor) with { Row = row };
        while (labels.Exists(room.Overlaps))
        {
            room = room with { Row = room.Row - SvgPen.LineHeight };
        }

        labels.Add(room);
        pen.Text(text, double.Lerp(room.From, room.To, ShareToTheLeft(anchor)), room.Row, anchor);
    }

    /// <summary>A stretch across the drawing in one row of text or tier of loads.</summary>
    private sealed record Occupied(double Row, double From, double To)
    {
        public bool Overlaps(Occupied other) => other.Row == Row && other.From < To && other.To > From;
    }
}
