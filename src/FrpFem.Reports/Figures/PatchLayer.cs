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
    public int Vertices => picture.Shapes.Where(InView).Sum(points => points.Length / 2);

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
        var byColour = picture.Patches.Where(patch => !double.IsNaN(patch.Value)).GroupBy(ColourIndex);
        foreach (var group in byColour.OrderBy(group => group.Key))
        {
            paint.Color = (bands?[group.Key] ?? Palette.Area(group.Key)).ToSKColor();
            Draw(rp, group.Select(patch => patch.Points), paint, closed: true);
        }

        // Lines are fainter over colour bands than over a mesh's flat fills.
        paint.Style = SKPaintStyle.Stroke;
        paint.StrokeWidth = 0.4f;
        paint.Color = SKColors.Black.WithAlpha(bands is null ? (byte)200 : (byte)120);
        Draw(rp, picture.Lines, paint, closed: false);
    }

    private int ColourIndex(Patch patch)
    {
        if (picture.Scale is not { } scale)
        {
            return Math.Max(0, (int)patch.Value);
        }

        int band = scale.Levels.Count(level => level <= patch.Value) - 1;
        return Math.Clamp(band, 0, Math.Max(0, scale.Levels.Count - 2));
    }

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
        var bounds = Fem.Box.Empty;
        for (int i = 0; i + 1 < shape.Length; i += 2)
        {
            bounds = bounds.With(new Fem.Point(frame.X.Fraction(shape[i]), frame.Y.Fraction(shape[i + 1])));
        }

        return bounds.Meets(new(0, 0, 1, 1));
    }
}
