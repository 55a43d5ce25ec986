using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;
using FrpFem.Studies.Sweeps;
using MathNet.Numerics.Statistics;
using PureHDF;

namespace FrpFem.Tests.Sweeps;

public sealed class SweepTests : SweepFixture
{
    private static readonly string TypedMalek = Repo.Example("models/malek-typed");

    [SkippableFact]
    public void A_row_holds_the_reference_values_of_its_beam_and_the_figures_are_drawn()
    {
        Programs.RequireFont();
        const string Grid = "--vary plate.thickness=2:4:2 --vary adhesive.thickness=1,2";
        Assert.Equal(0, SweepOf(Cfrp, Grid, "--model", TypedMalek, "--out", Scratch["out"]).Code);
        var rows = Rows("out");
        Assert.Equal(["2", "2", "4", "4"], rows.Select(row => row["plate.thickness (mm)"]));
        Assert.Equal(["1", "2", "1", "2"], rows.Select(row => row["adhesive.thickness (mm)"]));

        var reference = Repo.Reference("cfrp-udl");
        double shear = (double)reference["fe"]!["peak_shear"]!;
        double peel = (double)reference["fe"]!["peak_peel"]!;
        double smithTengPeel = (double)reference["models"]!["smith-teng"]!["peak_peel"]!;
        double Cell(int row, string name) => SweepColumn.Number(rows[row][name]);
        Expect.Near(shear, Cell(3, "fe.peak_shear (MPa)"), 1e-3);
        Expect.Near(smithTengPeel / peel, Cell(3, "smith-teng.peel_ratio"), 1e-3);
        Expect.Near(Cell(0, "malek.shear_l2_error"), Cell(0, "malek-typed.shear_l2_error"), 1e-9);

        string[] figures = ["error-shear.png", "error-peel.svg", "map-malek-shear.png", "map-malek-typed-peel.svg"];
        Assert.All([.. figures, "report.html"], name => Assert.True(File.Exists(Scratch["out/" + name]), name));
        Assert.Contains("malek-typed", File.ReadAllText(Scratch["out/error-shear.svg"]));
    }

    [Theory]
    [InlineData("wrap.thickness=0.1:0.5:5", "wrap.thickness", new[] { 0.1, 0.2, 0.3, 0.4, 0.5 })]
    [InlineData("Wrap.Modulus=10GPa:1000 GPa:3:log", "wrap.modulus", new[] { 1e4, 1e5, 1e6 })]
    [InlineData("wrap.depth=20cm, 0.1 m", "wrap.depth", new[] { 200.0, 100 })]
    [InlineData("bars.1.area/beam.width/beam.depth=0.01,0.02", "bars.1.area", new[] { 607.5, 1215 })]
    public void Levels_are_those_asked_for(string vary, string column, double[] expected) =>
        Assert.Equal(expected, Column(Sweep(Wrapped, "--design", "--vary", vary, "--json"), column));

    [Fact]
    public void A_ratio_follows_a_key_that_is_varied_too()
    {
        const string Grid = "--vary bars.1.depth/beam.depth=0.9 --vary beam.depth=400,500 --vary wrap.scheme=U,sides";
        var ran = SweepOf(Wrapped, Grid, "--design", "--json");
        Assert.Equal([360, 360, 450, 450], Column(ran, "bars.1.depth"));
        Assert.Equal("sides", (string?)ran.At("rows.3")!["wrap.scheme"]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(64)]
    [InlineData(2000)]
    public void A_latin_hypercube_has_one_point_in_each_stratum_and_unrelated_axes(int count)
    {
        double[] Axis(int seed, int axis) =>
            [.. Enumerable.Range(0, count).Select(point => new LatinHypercube(count, seed).Coordinate(point, axis))];
        double[][] axes = [Axis(1, 0), Axis(1, 1), Axis(1, 2), Axis(2, 0), Axis(2, 1)];
        Assert.All(axes, axis =>
            Assert.Equal(Enumerable.Range(0, count), axis.Select(value => (int)(value * count)).Order())
        );

        // Independent axes have a correlation whose standard deviation is 1/√(n − 1).
        for (int first = 0; first < axes.Length && count > 1; first++)
        {
            foreach (double[] second in axes.Take(first))
            {
                Assert.InRange(Math.Abs(Correlation.Pearson(axes[first], second)), 0, 4 / Math.Sqrt(count - 1));
            }
        }
    }

    [Fact]
    public void Samples_follow_their_seed_and_spacing()
    {
        const string Options = "--design --vary wrap.thickness=0.1:1.6:log --samples 4 --json";
        double[] Draw(string seed) => Column(SweepOf(Wrapped, Options, "--seed", seed), "wrap.thickness");
        Assert.Equal([0, 1, 2, 3], Draw("5").Select(value => (int)Math.Log2(value / 0.1)).Order());
        Assert.Equal(Draw("5"), Draw("5"));
        Assert.NotEqual(Draw("5"), Draw("6"));
    }

    // Eq. 2 is 4.9% high on this beam, and Eq. 3 5.9% low.
    [Theory]
    [InlineData("6%", 0)]
    [InlineData("5%", 1)]
    public void The_limit_on_the_error_sets_the_exit_code(string limit, int code)
    {
        var ran = SweepOf(Cfrp, "--vary plate.thickness=4 --json", "--model", TypedMalek, "--max-error", limit);
        Assert.Equal(code, ran.Code);
    }

    [Fact]
    public void A_long_sweep_reaches_hdf5_whole_and_is_drawn_from_a_bounded_sample()
    {
        const string Options = "--design --vary concrete.strength=20:49.99:3000 --vary wrap.scheme=u,sides --quiet";
        Assert.Equal(0, SweepOf(Wrapped, Options, "--out", Scratch["out"]).Code);
        using var file = H5File.OpenRead(Scratch["out/sweep.h5"]);
        var rows = Rows("out");
        Assert.Equal(
            rows.Select(row => SweepColumn.Number(row["shear.nominal_shear (N)"])),
            file.Dataset("shear.nominal_shear").Read<double[]>()
        );
        Assert.Equal(rows.Select(row => (string)row["wrap.scheme"]), file.Dataset("wrap.scheme").Read<string[]>());
        Assert.Equal(Enumerable.Range(1, 6000).Select(row => (double)row), file.Dataset("row").Read<double[]>());
        Assert.InRange(
            Summary("out/sweep.journal").Drawn.Count,
            0.95 * SweepSummary.MaxDrawn,
            1.05 * SweepSummary.MaxDrawn
        );
    }

    [Fact]
    public void Every_unit_in_a_header_is_ascii_and_reads_back() =>
        Assert.All(Enum.GetValues<Dimension>().Except([Dimension.None]), dimension =>
        {
            string unit = new SweepColumn("x", dimension).Header["x (".Length..^1];
            Assert.True(System.Text.Ascii.IsValid(unit), unit);
            Assert.Equal((true, 1.0), (Units.Find(unit)!.Measures(dimension), Units.Find(unit)!.Factor));
        });

    [Fact]
    public void A_range_may_hold_one_value() =>
        Assert.Equal(
            [30.0],
            Column(Sweep(Wrapped, "--design", "--vary", "concrete.strength=30:30:1", "--json"), "concrete.strength")
        );

    [Theory]
    [InlineData("", "nothing to sweep")]
    [InlineData("--vary plate.thicknes=1,2", "Did you mean plate.thickness?")]
    [InlineData("--vary plate.thickness=1:8", "a grid needs from:to:count")]
    [InlineData("--vary plate.thickness=1:8:0.5", "is not a count")]
    [InlineData("--vary plate.thickness=1:8:1", "and not a step")]
    [InlineData("--vary format=1,2", "belongs to the file")]
    [InlineData("--vary plate.thickness=0:8:3", "above zero")]
    [InlineData("--vary plate.thickness=1kN:8kN:3", "measures a force")]
    [InlineData("--vary plate.modulus=100:200GPa:3", "a unit with every value or with none")]
    [InlineData("--vary plate.thickness=1,2 --vary plate.thickness=3", "varied twice")]
    [InlineData("--vary plate.width/plate.width=1", "not yet known")]
    [InlineData("--vary plate.thickness=1:8:2000 --vary plate.width=50:200:2000000000", "4,000,000,000,000 beams")]
    [InlineData("--vary plate.thickness=1:8 --samples 1000001", "The limit is 1,000,000")]
    [InlineData("--vary plate.thickness=1,2 --seed 3", "only samples have a seed")]
    [InlineData("--vary plate.thickness=1,2 --plot groups.decy", "Did you mean groups.decay?")]
    [InlineData("--vary plate.thickness=1,2 --shard 0/2", "with I from 1 to N")]
    [InlineData("--vary plate.thickness=1,2 --test a=fe.peak_shear", "Add --table")]
    [InlineData("--vary plate.width=300,400", "row 2: --vary: plate.width:")]
    [InlineData("--vary plate.thickness=1,2 --design", "check needs")]
    public void A_sweep_that_cannot_run_is_refused_and_leaves_the_folder_free(string options, string message)
    {
        Expect.Refused(SweepOf(Cfrp, options, "--out", Scratch["out"]), message);
        Assert.Empty(Directory.EnumerateFiles(Scratch.Folder, "*", SearchOption.AllDirectories));
    }
}
