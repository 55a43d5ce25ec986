using FrpFem.Reports.Documents;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>A picture laid out with ScottPlot: the axes on top, then the colour bar and the legend, which so can never cover the data.</summary>
internal sealed class Sheet : IDisposable
{
    private const float AxisHeight = 48;

    private readonly Plot plot = new();
    private readonly Paint paint = Paint.NewDisposablePaint();
    private readonly Picture picture;
    private readonly Frame frame;
    private readonly Legend legend;
    private readonly float legendTop;

    public Sheet(Picture picture, float width, Lettering lettering)
    {
        var patches = picture as PatchPlot;
        var series = patches?.Series ?? ((Chart)picture).Series;
        (this.picture, Width, Lettering) = (picture, width, lettering);
        frame = Frame.Of(picture, series, Lettering, width);
        legend = NewLegend(patches?.Legend ?? [], series);
        legendTop = frame.Box.Bottom + AxisHeight + (patches?.Scale is null ? 0 : ColourBar.Height);
        Height = MathF.Ceiling(
            legendTop
                + (
                    legend.ManualItems.Count == 0
                        ? 0
                        : legend.GetLayout(new(width, 10_000), paint).LegendRect.Height + 2
                )
        );

        SetUpAxes(grid: patches is null);
        if (patches is not null)
        {
            var layer = new PatchLayer(patches, frame);
            plot.Add.Plottable(layer);
            Vertices += layer.Vertices;
        }

        // Grey series are background, and go under the others.
        foreach (var curve in series.OrderBy(curve => curve.Colour != Series.Grey))
        {
            var points = Curves.Visible(curve, frame.X, frame.Y, frame.Box);
            var scatter = plot.Add.Scatter(points);
            (scatter.LineStyle, scatter.MarkerStyle) = (Palette.Line(curve), Palette.Points(curve));
            Vertices += points.Count * (curve.Marker == Marker.None ? 1 : 8);
        }
    }

    public float Width { get; }

    public float Height { get; }

    public Lettering Lettering { get; }

    /// <summary>A measure of how large the data would be as vectors.</summary>
    public int Vertices { get; }

    public SKRect DataArea => frame.Box.ToSKRect();

    /// <summary>Draws the sheet. A bitmap, if given, stands in for everything inside the axes.</summary>
    public void Draw(SKCanvas canvas, SKImage? data = null)
    {
        plot.PlottableList.ForEach(plottable => plottable.IsVisible = data is null);
        plot.RenderManager.EnableRendering = true;
        plot.Render(canvas, new PixelRect(0, Width, Height, 0));
        if (data is not null)
        {
            canvas.DrawImage(data, DataArea);
        }
        else if (picture is Chart chart)
        {
            Annotations.Draw(canvas, paint, chart, frame, Lettering);
        }

        DrawAxisLabels(canvas);
        if (picture is PatchPlot { Scale: { } scale })
        {
            ColourBar.Draw(canvas, paint, scale, Lettering, Width, frame.Box.Bottom + AxisHeight);
        }

        legend.Render(canvas, paint, new PixelRect(0, Width, Height, legendTop), Alignment.UpperCenter);
    }

    public void Dispose()
    {
        plot.Dispose();
        paint.Dispose();
    }

    private void SetUpAxes(bool grid)
    {
        // ScottPlot draws a new plot twice over, which would double the time and the SVG.
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
        plot.RenderManager.Remove<ScottPlot.Rendering.RenderActions.ClearCanvas>();
        plot.Layout.Fixed(frame.Box);
        plot.Axes.SetLimits(frame.X.Min, frame.X.Max, frame.Y.Min, frame.Y.Max);
        plot.Axes.Bottom.TickGenerator = Ticks(frame.XMarks, frame.X);
        plot.Axes.Left.TickGenerator = Ticks(frame.YMarks, frame.Y);
        (plot.Grid.IsVisible, plot.Grid.MajorLineColor, plot.Grid.MajorLineWidth) = (
            grid,
            Color.FromHex("#E4E4E4"),
            0.7f
        );
        foreach (var axis in plot.Axes.GetAxes())
        {
            Lettering.Apply(axis.TickLabelStyle, Lettering.TickSize);
            axis.FrameLineStyle.AntiAlias = true;
        }

        static ScottPlot.TickGenerators.NumericManual Ticks(Graduation[] marks, AxisScale scale) =>
            new([
                .. marks.Select(mark => new Tick(
                    Math.Clamp(mark.Position, scale.Min, scale.Max),
                    mark.Label ?? "",
                    mark.Label is not null
                )),
            ]);
    }

    private Legend NewLegend(IReadOnlyList<string> areas, IReadOnlyList<Series> series)
    {
        var items = areas
            .Select(
                (label, index) =>
                    new LegendItem
                    {
                        LabelText = label,
                        FillColor = Palette.Area(index),
                        OutlineColor = Colors.Gray,
                        OutlineWidth = 0.5f,
                    }
            )
            .Concat(
                series.Select(curve => new LegendItem
                {
                    LabelText = curve.Label,
                    LineStyle = Palette.Line(curve),
                    MarkerStyle = Palette.Points(
                        curve.Stroke == Stroke.None ? curve with { Weight = Math.Max(curve.Weight, 0.9) } : curve
                    ),
                })
            )
            .Where(item => item.LabelText.Length > 0)
            .ToList();
        foreach (var item in items)
        {
            item.LabelText = Lettering.Fit(item.LabelText, Lettering.TickSize, Width - 60);
            Lettering.Apply(item.LabelStyle, Lettering.TickSize);
        }

        // Entries stand in columns, unless they fit on one line or one of them is too long for that.
        float[] widths = [.. items.Select(item => Lettering.Width(item.LabelText, Lettering.TickSize) + 56)];
        return new(plot)
        {
            ManualItems = items,
            DisplayPlottableLegendItems = false,
            Orientation = Orientation.Horizontal,
            TightHorizontalWrapping = widths.Sum() < Width || widths.Max() > Width / 2,
            SymbolWidth = 34,
            Padding = new(6, 3),
            InterItemPadding = new(0, 16, 3, 0),
            OutlineWidth = 0,
            ShadowColor = Colors.Transparent,
        };
    }

    private void DrawAxisLabels(SKCanvas canvas)
    {
        var box = frame.Box;
        Lettering
            .Label(
                picture.X.Label,
                Lettering.LabelSize,
                2 * Math.Min(box.HorizontalCenter, Width - box.HorizontalCenter),
                Alignment.UpperCenter
            )
            .Render(canvas, new(box.HorizontalCenter, box.Bottom + 24), paint);

        // A long label runs on down beside the x axis's labels.
        float room = box.Bottom + AxisHeight;
        var label = Lettering.Label(picture.Y.Label, Lettering.LabelSize, room - 4, Alignment.LowerCenter);
        (label.Rotation, label.OffsetX, label.OffsetY) = (-90, label.OffsetY, 0);
        label.Render(
            canvas,
            new(
                box.Left - frame.LabelOffset,
                Math.Max(box.VerticalCenter, 2 + (Lettering.Width(label.Text, label.FontSize) / 2))
            ),
            paint
        );
    }
}
