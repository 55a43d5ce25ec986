using System.Text;
using FrpFem.Reports.Documents;
using SkiaSharp;

namespace FrpFem.Reports.Figures;

/// <summary>This machine cannot draw figures. The message says why, and what to do.</summary>
internal sealed class CannotDrawException(string cause, string remedy)
    : Exception($"The figures were not drawn, because {cause}. {remedy}");

/// <summary>Draws pictures as SVG and PNG. It may be used from several threads at once.</summary>
/// <param name="typefaces">The typefaces to choose from, or null for the machine's.</param>
internal sealed class FigureRenderer(IEnumerable<SKTypeface>? typefaces = null)
{
    /// <summary>At three dots a unit and 300 dpi this is 160 mm, the text width of an A4 page.</summary>
    public const int PaperWidth = 630;

    private const int DotsPerUnit = 3;

    /// <summary>Beyond this many vertices an SVG holds its data as a bitmap, under vector axes and text.</summary>
    private const int MostVertices = 30_000;

    // A pHYs chunk for 11811 dots a metre, which is 300 dpi, with its length and checksum.
    private static ReadOnlySpan<byte> Resolution =>
        [0, 0, 0, 9, 0x70, 0x48, 0x59, 0x73, 0, 0, 0x2E, 0x23, 0, 0, 0x2E, 0x23, 1, 0x78, 0xA5, 0x3F, 0x76];

    /// <summary>Loads and compiles the plotting code on a spare core, so that the first real figure is quick.</summary>
    public static void WarmUp() => new Thread(DrawSample) { IsBackground = true }.Start();

    public string Svg(Picture picture, int width = PaperWidth)
    {
        RequireSkia();
        using var sheet = NewSheet(picture, width);
        using var image = sheet.Vertices > MostVertices ? Raster(sheet) : null;
        return Svg(sheet, image);
    }

    public (string Svg, byte[] Png) Render(Picture picture)
    {
        RequireSkia();
        using var sheet = NewSheet(picture, PaperWidth);
        using var image = Raster(sheet);
        return (Svg(sheet, sheet.Vertices > MostVertices ? image : null), Png(image));
    }

    private static void DrawSample()
    {
        var line = new Series("a", [0, 1], [0, 1]) { Stroke = Stroke.Dashed, Marker = Marker.Circle };
        try
        {
            new FigureRenderer().Svg(new Chart(new("x"), new("y"), [line]));
        }
        catch (CannotDrawException)
        {
            // The first real figure reports it.
        }
    }

    // Asked first, because a Skia object that fails half-built would crash the process when it is finalised.
    private static void RequireSkia()
    {
        try
        {
            _ = SkiaSharpVersion.CheckNativeLibraryCompatible(throwIfIncompatible: true);
        }
        catch (Exception error) when (IsFailureToLoad(error))
        {
            throw new CannotDrawException(
                "the graphics library libSkiaSharp did not load",
                "Reinstall frpfem, on 64-bit Windows, macOS or Linux."
            );
        }
    }

    private static bool IsFailureToLoad(Exception error) =>
        error
            is DllNotFoundException
                or BadImageFormatException
                or EntryPointNotFoundException
                or TypeInitializationException
                or InvalidOperationException;

    private static SKImage Raster(Sheet sheet)
    {
        int width = (int)sheet.Width * DotsPerUnit;
        int height = (int)sheet.Height * DotsPerUnit;
        var format = new SKImageInfo(width, height, SKImageInfo.PlatformColorType, SKAlphaType.Opaque);
        using var surface = SKSurface.Create(format);
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale(DotsPerUnit);
        sheet.Draw(surface.Canvas);
        return surface.Snapshot();
    }

    private static string Svg(Sheet sheet, SKImage? raster)
    {
        var dataArea = SKMatrix.CreateScale(DotsPerUnit, DotsPerUnit).MapRect(sheet.DataArea);
        using var data = raster?.Subset(SKRectI.Round(dataArea));
        using var stream = new MemoryStream();
        using (var output = new SKManagedWStream(stream))
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(sheet.Width, sheet.Height), output))
        {
            sheet.Draw(canvas, data);
        }

        return SkiaSvg.Tidy(Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length), sheet);
    }

    private static byte[] Png(SKImage image)
    {
        // Flat colours pack well without the row filters, whose trial takes most of the default encoder's time.
        using var pixels = image.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 3))!;
        const int HeaderEnd = 33;
        return [.. png.AsSpan()[..HeaderEnd], .. Resolution, .. png.AsSpan()[HeaderEnd..]];
    }

    private Sheet NewSheet(Picture picture, int width)
    {
        // The typeface is chosen before ScottPlot is touched, which fails obscurely where there is none.
        var lettering = Lettering.For(picture.Texts, typefaces ?? Lettering.InstalledTypefaces);
        return new(picture, width, lettering);
    }
}
