using FrpFem.Reports.Documents;
using ScottPlot;

namespace FrpFem.Reports.Figures;

/// <summary>Builds a picture's legend: its filled areas, then those of its curves that have a label.</summary>
internal static class Legends
{
    // An entry's symbol and padding.
    private const float EntryMargin = 56;

    public static Legend Of(
        Plot plot,
        IReadOnlyList<string> areas,
        IReadOnlyList<Series> series,
        Lettering lettering,
        float width
    )
    {
        List<LegendItem> items = [.. areas.Select(OfArea), .. series.Select(OfCurve)];
        items.RemoveAll(item => item.LabelText.Length == 0);
        foreach (var item in items)
        {
            item.LabelText = lettering.Fit(item.LabelText, Lettering.TickSize, width - 60);
            lettering.Apply(item.LabelStyle, Lettering.TickSize);
        }

        // Entries stand in columns, unless they fit on one line or one of them is too long for that.
        var widths = items.ConvertAll(item => lettering.Width(item.LabelText, Lettering.TickSize) + EntryMargin);
        return new(plot)
        {
            ManualItems = items,
            DisplayPlottableLegendItems = false,
            Orientation = Orientation.Horizontal,
            TightHorizontalWrapping = widths.Sum() < width || widths.Max() > width / 2,
            SymbolWidth = 34,
            Padding = new(6, 3),
            InterItemPadding = new(0, 16, 3, 0),
            OutlineWidth = 0,
            ShadowColor = Colors.Transparent,
        };
    }

    private static LegendItem OfArea(string label, int index) =>
        new()
        {
            LabelText = label,
            FillColor = Palette.Area(index),
            OutlineColor = Colors.Gray,
            OutlineWidth = 0.5f,
        };

    private static LegendItem OfCurve(Series curve)
    {
        // The tiny dots of a crowded scatter would be lost in a legend.
        var visible = curve.Stroke == Stroke.None ? curve with { Weight = Math.Max(curve.Weight, 0.9) } : curve;
        return new()
        {
            LabelText = curve.Label,
            LineStyle = Palette.Line(curve),
            MarkerStyle = Palette.Points(visible),
        };
    }
}
