using System.Globalization;
using System.Xml.Linq;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using SkiaSharp;

namespace FrpFem.Tests.Reports;

public class FigureTests
{
    private static readonly FigureRenderer Renderer = new();

    [SkippableFact]
    public void A_png_is_160_mm_wide_at_300_dpi_and_an_svg_keeps_its_words()
    {
        Programs.RequireFont();
        var (svg, png) = Renderer.Render(
            new Chart(new("ν β (mm²)"), new("I (mm⁴) ± 1·2"), [new("<b>a & b\u0001</b>", [0, 1], [-1, 1])])
        );

        using var bitmap = SKBitmap.Decode(png);
        int chunk = png.AsSpan().IndexOf("pHYs"u8);
        double dotsPerMetre = System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(chunk + 4));
        Expect.Near(300, dotsPerMetre * 0.0254, 1e-4);
        Expect.Near(0.160, bitmap.Width / dotsPerMetre, 1e-3);
        Assert.Superset(
            new HashSet<string> { "ν β (mm²)", "I (mm⁴) ± 1·2", "<b>a & b </b>", "−1.0" },
            Texts(svg).Select(text => text.Value).ToHashSet()
        );
        Assert.All(Texts(svg), text => Assert.EndsWith("sans-serif", text.Attribute("font-family")!.Value));
    }

    [SkippableFact]
    public void Ten_legend_entries_lie_below_the_axes_and_on_the_sheet()
    {
        Programs.RequireFont();
        List<Series> series = [];
        for (int i = 0; i < 10; i++)
        {
            series.Add(new(Invariant($"a model with a long name {i}"), [0, 1], [0, i]) { Colour = i });
        }

        var chart = new Chart(new("x"), new("y"), series);

        var lettering = Lettering.For(chart.Texts, Lettering.InstalledTypefaces);
        using var sheet = new Sheet(chart, FigureRenderer.PaperWidth, lettering);
        var entries = Texts(Renderer.Svg(chart))
            .FindAll(text => text.Value.Contains("model", StringComparison.Ordinal));
        double[] heights = [.. entries.Select(HeightOf)];

        Assert.Equal(10, heights.Length);
        Assert.All(heights, height => Assert.InRange(height, sheet.DataArea.Bottom + 40, sheet.Height));
    }

    [SkippableTheory]
    [InlineData(10, 10)]
    [InlineData(30, 4)]
    [InlineData(2, 9)]
    public void Geometry_is_not_stretched(double width, double height)
    {
        Programs.RequireFont();
        var plot = new PatchPlot(new("x"), new("y"), [new([0, 0, width, 0, width, height, 0, height], 2)]);

        using var bitmap = SKBitmap.Decode(Renderer.Render(plot).Png);
        var pixels = bitmap.Pixels;
        var fill = Palette.Area(2).ToSKColor();
        int first = Array.IndexOf(pixels, fill);
        int last = Array.LastIndexOf(pixels, fill);

        double across = (last % bitmap.Width) - (first % bitmap.Width);
        double down = (last / bitmap.Width) - (first / bitmap.Width);
        Expect.Near(width / height, across / down, 0.01);
    }

    [Theory]
    [InlineData(0, 1, false, "0 0.2 0.4 0.6 0.8 1.0")]
    [InlineData(-2e7, 2e7, false, "−2×10⁷ −1×10⁷ 0 1×10⁷ 2×10⁷")]
    [InlineData(2.4711, 2.4749, false, "2.472 2.473 2.474")]
    [InlineData(0.01, 100, true, "0.01 0.1 1 10 100")]
    [InlineData(1e-7, 1e-4, true, "10⁻⁷ 10⁻⁶ 10⁻⁵ 10⁻⁴")]
    [InlineData(15, 600, true, "20 50 100 200 500")]
    [InlineData(2, 5, true, "2 3 4 5")]
    public void Axes_are_labelled_at_round_values(double min, double max, bool log, string labels)
    {
        var marks = AxisScale.Fit(new("", min, max, log), [], 0).Marks(5);

        Assert.Equal(labels, string.Join(' ', marks.Select(mark => mark.Label).OfType<string>()));
    }

    [SkippableFact]
    public void A_large_mesh_gives_a_small_svg()
    {
        Programs.RequireFont();
        List<double[]> cells = [];
        for (int i = 0; i < 200; i++)
        {
            for (int j = 0; j < 100; j++)
            {
                cells.Add([i, j, i + 1, j, i + 1, j + 1, i, j + 1]);
            }
        }

        var plot = new PatchPlot(new("x"), new("y"), [.. cells.Select(cell => new Patch(cell, cell[0]))])
        {
            Lines = cells,
            Scale = new("σ (MPa)", [0, 100, 200]),
        };

        string svg = Renderer.Svg(plot);

        Assert.InRange(svg.Length, 1, 500_000);
        Assert.Contains("σ (MPa)", Texts(svg).Select(text => text.Value));
    }

    [SkippableFact]
    public void Any_numbers_give_the_same_well_formed_drawing_twice()
    {
        Programs.RequireFont();
        var random = new Random(7);
        double[] odd = [double.NaN, double.PositiveInfinity, 0, 0, -1, 1, 1 + 1e-15, 1e-30, 1e30, 3.5];
        for (int trial = 0; trial < 150; trial++)
        {
            int count = random.Next(5);
            Series[] series =
            [
                new("s", random.GetItems(odd, count), random.GetItems(odd, count))
                {
                    Stroke = (Stroke)random.Next(7),
                    Marker = (Marker)random.Next(6),
                },
            ];
            Picture picture = trial % 2 == 0 ? Chart(series) : Patches(series, count);

            string svg = Renderer.Svg(picture);

            Assert.NotEmpty(Texts(svg));
            Assert.DoesNotMatch("(?i)nan|inf", svg);
            Assert.Equal(svg, Renderer.Svg(picture));
        }

        double Odd() => odd[random.Next(odd.Length)];
        bool OneInThree() => random.Next(3) == 0;
        Axis Axis() => new("a", OneInThree() ? 0 : null, OneInThree() ? 2 : null, OneInThree());
        Chart Chart(Series[] series) => new(Axis(), Axis(), series) { Annotations = [new("note", Odd(), 1)] };
        PatchPlot Patches(Series[] series, int count) =>
            new(Axis(), Axis(), [new(random.GetItems(odd, 2 * count), Odd())])
            {
                Series = series,
                Scale = new("c", [.. random.GetItems(odd[2..], count).Order()], 0),
            };
    }

    // The y of "translate(x y)".
    private static double HeightOf(XElement text)
    {
        string[] parts = text.Attribute("transform")!.Value.Split(' ', ')');
        return double.Parse(parts[1], CultureInfo.InvariantCulture);
    }

    private static List<XElement> Texts(string svg) =>
        [.. XDocument.Parse(svg).Descendants().Where(element => element.Name.LocalName == "text")];
}
