using System.Globalization;
using System.Xml.Linq;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;

namespace FrpFem.Tests.Reports;

public class BeamDrawingTests
{
    private static readonly Beam Plain = Repo.Beam("cfrp-udl");

    [Theory]
    [InlineData("steel-i-beam", "bottom flange 150 × 10.7 mm")]
    [InlineData("steel-i-beam", "steel")]
    [InlineData("timber-end-moments", "timber")]
    [InlineData("cfrp-warm", "30 K warmer than at bonding")]
    [InlineData("prestressed-strip", "prestress 30 kN")]
    public void What_the_case_gives_is_written_on_the_drawing(string example, string text) =>
        Assert.Contains(text, Texts(Draw(Repo.Beam(example))));

    [Fact]
    public void A_host_that_is_not_concrete_is_not_called_so()
    {
        var sketch = BeamSketch.Of(Repo.Beam("steel-i-beam"));
        Assert.StartsWith("The steel beam", BeamDrawing.Caption(sketch));
        Assert.DoesNotContain("concrete", BeamDrawing.Html(sketch, Display.Si));
    }

    [Fact]
    public void The_plate_and_the_cracks_lie_where_the_case_puts_them()
    {
        var drawing = Draw(Plain with { Plate = Plain.Plate with { RightCutoff = 750 }, Cracks = [new(1500, 100)] });
        var host = Points(drawing, "concrete");
        double Position(double x) => 3000 * (x - host.Min(p => p.X)) / (host.Max(p => p.X) - host.Min(p => p.X));

        Assert.Equal(300, Position(Points(drawing, "plate").Min(p => p.X)), 1.0);
        Assert.Equal(2250, Position(Points(drawing, "plate").Max(p => p.X)), 1.0);
        var tip = Points(drawing, "crack")[^1];
        Assert.Equal(1500, Position(tip.X), 1.0);
        Assert.Equal(2.0 / 3, tip.Y / host.Max(p => p.Y), 0.01);
        Assert.Contains("750 mm", Texts(drawing));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void An_arrow_points_the_way_that_its_load_acts(int sign)
    {
        var drawing = Draw(Plain with { Loads = [new PointLoad(sign * 1000, 1000, 10)] });
        var head = Points(Shapes(drawing, "load").Last());
        Assert.Equal(sign, Math.Sign(head[0].Y - head[1].Y));
    }

    [Fact]
    public void Crowded_loads_each_keep_a_label_of_their_own()
    {
        Load[] loads =
        [
            new UniformLoad(10),
            new UniformLoad(-5) { From = 200, To = 900 },
            new UniformLoad(7) { From = 800 },
            new PointLoad(2e4, 100, 40),
            new PointLoad(-3e4, 300, 40),
            new EndMoments(-2e7, 1e7),
        ];
        string[] expected =
        [
            "10 kN/m",
            "5 kN/m, 200 to 900 mm",
            "7 kN/m, 800 to 3000 mm",
            "20 kN at 100 mm",
            "30 kN at 300 mm",
            "20 kN·m hogging",
            "10 kN·m sagging",
        ];
        Assert.Empty(expected.Except(Texts(Draw(Plain with { Loads = loads }))));
    }

    [Fact]
    public void Features_too_small_for_the_side_view_get_a_detail()
    {
        var shaped = Plain with
        {
            Plate = Plain.Plate with { TaperLength = 50, TipThickness = 1 },
            Adhesive = Plain.Adhesive with { Fillet = 6 },
        };
        Assert.Equal(2, Draw(Plain).Elements().Count());
        Assert.Equal(["fillet 6 mm", "taper 50 mm, tip 1 mm"], Texts(Draw(shaped).Elements().Last()));
        Assert.Equal(["debond 20 mm"], Texts(Draw(Plain with { DebondLength = 20 }).Elements().Last()));
    }

    private static XElement Draw(Beam beam) => XElement.Parse(BeamDrawing.Html(BeamSketch.Of(beam), Display.Si));

    private static List<string> Texts(XElement drawing) => [.. drawing.Descendants("text").Select(text => text.Value)];

    private static IEnumerable<XElement> Shapes(XElement drawing, string style) =>
        drawing.Elements().First().Elements("path").Where(path => (string?)path.Attribute("class") == style);

    private static List<(double X, double Y)> Points(XElement drawing, string style) =>
        Points(Shapes(drawing, style).Single());

    private static List<(double X, double Y)> Points(XElement path)
    {
        List<(double X, double Y)> points = [];
        foreach (string point in path.Attribute("d")!.Value.Trim('M', 'Z').Split('L'))
        {
            double[] pair = [.. point.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
            points.Add((pair[0], pair[1]));
        }

        return points;
    }
}
