using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using FrpFem.Reports.Sweeps;

namespace FrpFem.Tests.Sweeps;

public sealed class SweepFigureTests : SweepFixture
{
    [Fact]
    public void A_map_is_red_where_it_is_unsafe_and_shows_every_unsafe_beam_inside_its_frame()
    {
        double[] x = [1, 2, 3, 4, 5, 6];
        double[] errors = [-3, -1, 20, 40, 80, -2];
        var map = SweepMap.Of(new("x"), x, new("y"), x, "error", errors, centre: 0)!;
        foreach (var (colour, lowerEdge) in Palette.Bands(map.Scale!).Zip(map.Scale!.Levels))
        {
            Assert.Equal(lowerEdge < 0, colour.R > colour.B);
        }

        Assert.Equal([1.0, 2, 6], map.Series.Single().X);
        Assert.True(map.X.Min < 1 && map.X.Max > 6);
        Assert.True(map.Y.Min < 1 && map.Y.Max > 6);
    }

    [Fact]
    public void Peaks_are_drawn_where_every_model_declines_with_a_curve_for_each_value_of_a_second_key()
    {
        const string Options = "--vary adhesive.fillet=3,6 --vary plate.modulus=70GPa,140GPa --tolerance 0.1";
        SweepOf(Cfrp, Options, "--shard", "1/1", "--out", Scratch.Folder);
        var figures = new SweepFigures(Summary("shard-1-of-1.journal"), [], Display.Si).All();
        var curves = ((Chart)figures.Single(figure => figure.Name == "fe-peak-shear").Picture).Series;
        Assert.Equal(["plate.modulus (GPa) = 70", "plate.modulus (GPa) = 140"], curves.Select(curve => curve.Label));
        Assert.All(curves, curve => Assert.Equal([3.0, 6], curve.X));
        Assert.All(curves[0].Y.Zip(curves[1].Y), pair => Assert.True(pair.First < pair.Second));
    }

    [Fact]
    public void Each_varied_choice_has_its_own_curve_of_strength()
    {
        const string Options = "--design --vary wrap.scheme=sides,u --vary concrete.strength=20:50:4 --shard 1/1";
        SweepOf(Wrapped, Options, "--out", Scratch.Folder);
        var summary = Summary("shard-1-of-1.journal");
        var curves = ((Chart)new SweepFigures(summary, [], Display.Si).All().Single().Picture).Series;
        Assert.Equal(["sides", "u"], curves.Select(curve => curve.Label));
        Assert.All(curves, curve => Assert.Equal([20.0, 30, 40, 50], curve.X));
        Assert.All(curves[0].Y.Zip(curves[1].Y), pair => Assert.True(pair.First < pair.Second));
    }
}
