using FrpFem.Reports.Documents;
using ScottPlot;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>
/// A patch plot's polygons and lines as one plottable, with one path for many polygons of a colour.
/// A plottable for each polygon would take seconds on a mesh.
/// </summary>
internal sealed class PatchLayer(PatchPlot picture, Frame frame) : IPlottable
{
    // Skia's time for one path grows faster than the path's length.
    private const int ShapesPerPath = 400;

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    /// <summary>The count of vertices in view.</summary>
    public int Vertices =>
        picture
            .Patches.Select(patch => patch.Points)
            .Concat(picture.Lines)
            .Where(InView)
            .Sum(points => points.Length / 2);

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        Color[]? bands = picture.Scale is null ? null : Palette.Bands(picture.Scale);

        // A thin outline in the fill's colour closes the seams that smoothing leaves between neighbours.
        using var paint = new SKPaint
        {
            IsAntialias = true,
            Style = SKPaintStyle.StrokeAndFill,
            StrokeWidth = 0.8f,
            StrokeJoin = SKStrokeJoin.Bevel,
        };
        foreach (
            var group in picture
                .Patches.Where(patch => !double.IsNaN(patch.Value))
                .GroupBy(patch => ColourIndex(patch.Value))
                .OrderBy(group => group.Key)
        )
        {
            paint.Color = (bands?[group.Key] ?? Palette.Area(group.Key)).ToSKColor();
            Draw(rp, group.Select(patch => patch.Points), paint, closed: true);
        }

        (paint.Style, paint.StrokeWidth, paint.Color) = (
            SKPaintStyle.Stroke,
            0.4f,
            new SKColor(0, 0, 0, bands is null ? (byte)200 : (byte)120)
        );
        Draw(rp, picture.Lines, paint, closed: false);
    }

    private int ColourIndex(double value) =>
        picture.Scale is { Levels: var levels }
            ? Math.Clamp(levels.Count(level => level <= value) - 1, 0, Math.Max(0, levels.Count - 2))
            : Math.Max(0, (int)value);

    private void Draw(RenderPack rp, IEnumerable<double[]> shapes, SKPaint paint, bool closed)
    {
        foreach (double[][] batch in shapes.Where(InView).Chunk(ShapesPerPath))
        {
            using var path = new SKPath();
            foreach (double[] shape in batch)
            {
                var corners = new SKPoint[shape.Length / 2];
                for (int i = 0; i < corners.Length; i++)
                {
                    corners[i] = frame.Place(shape[2 * i], shape[(2 * i) + 1]);
                }

                path.AddPoly(corners, closed);
            }

            rp.Canvas.DrawPath(path, paint);
        }
    }

    private bool InView(double[] shape)
    {
        double left = double.MaxValue,
            right = double.MinValue,
            bottom = double.MaxValue,
            top = double.MinValue;
        for (int i = 0; i + 1 < shape.Length; i += 2)
        {
            double across = frame.X.Fraction(shape[i]),
                up = frame.Y.Fraction(shape[i + 1]);
            (left, right, bottom, top) = (
                Math.Min(left, across),
                Math.Max(right, across),
                Math.Min(bottom, up),
                Math.Max(top, up)
            );
        }

        return left <= 1 && right >= 0 && bottom <= 1 && top >= 0;
    }
}
