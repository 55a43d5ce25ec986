using FrpFem.Reports.Documents;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>
/// A picture laid out with ScottPlot. The colour bar and the legend go under the axes, never over the data.
/// </summary>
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
        this.picture = picture;
        Width = width;
        Lettering = lettering;
        frame = Frame.Of(picture, series, lettering, width);
        legend = Legends.Of(plot, patches?.Legend ?? [], series, lettering, width);
        legendTop = frame.Box.Bottom + AxisHeight + (patches?.Scale is null ? 0 : ColourBar.Height);
        Height = MathF.Ceiling(legendTop + LegendHeight());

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
            scatter.LineStyle = Palette.Line(curve);
            scatter.MarkerStyle = Palette.Points(curve);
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

    private static ScottPlot.TickGenerators.NumericManual Ticks(Graduation[] marks, AxisScale scale)
    {
        Tick TickOf(Graduation mark) =>
            new(Math.Clamp(mark.Position, scale.Min, scale.Max), mark.Label ?? "", isMajor: mark.Label is not null);
        return new(Array.ConvertAll(marks, TickOf));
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
        plot.Grid.IsVisible = grid;
        plot.Grid.MajorLineColor = Color.FromHex("#E4E4E4");
        plot.Grid.MajorLineWidth = 0.7f;
        foreach (var axis in plot.Axes.GetAxes())
        {
            Lettering.Apply(axis.TickLabelStyle, Lettering.TickSize);
            axis.FrameLineStyle.AntiAlias = true;
        }
    }

    private float LegendHeight() =>
        legend.ManualItems.Count == 0 ? 0 : legend.GetLayout(new(Width, 10_000), paint).LegendRect.Height + 2;

    private void DrawAxisLabels(SKCanvas canvas)
    {
        var box = frame.Box;
        float roomAcross = 2 * Math.Min(box.HorizontalCenter, Width - box.HorizontalCenter);
        var xLabel = Lettering.Label(picture.X.Label, Lettering.LabelSize, roomAcross, Alignment.UpperCenter);
        xLabel.Render(canvas, new(box.HorizontalCenter, box.Bottom + 24), paint);

        // A long label runs on down beside the x axis's labels.
        float roomDown = box.Bottom + AxisHeight - 4;
        var yLabel = Lettering.Label(picture.Y.Label, Lettering.LabelSize, roomDown, Alignment.LowerCenter);
        yLabel.Rotation = -90;
        yLabel.OffsetX = yLabel.OffsetY;
        yLabel.OffsetY = 0;
        float middle = Math.Max(box.VerticalCenter, 2 + (Lettering.Width(yLabel.Text, yLabel.FontSize) / 2));
        yLabel.Render(canvas, new(box.Left - frame.LabelOffset, middle), paint);
    }
}
