using FrpFem.Tests.Tables;
using MathNet.Numerics.Statistics;

namespace FrpFem.Tests.Sweeps;

public sealed class BeamTableTests : SweepFixture
{
    private static readonly string Bare = Repo.Example("khalifa-bt1");
    private static readonly string Database = Repo.File("examples/tables/khalifa-nanni.csv");

    [SkippableFact]
    public void Tested_beams_give_the_ratios_of_their_paper()
    {
        Programs.RequireFont();
        // Table 2 of Khalifa and Nanni, without BT6, whose printed prediction does not follow from its equations.
        double[] printed = [90 / 57.0, 155 / 141.8, 157.5 / 141.8, 162 / 90.7, 121.5 / 76.7];
        string table = Scratch.Write("five.csv", string.Join('\n', File.ReadLines(Database).SkipLast(1)));
        var ran = SweepOf(Bare, "--test v_test=shear.nominal_shear --json", "--table", table, "--out", Scratch["out"]);
        Assert.Equal(0, ran.Code);
        Expect.Near(printed.Average(), ran.Number("ratios.0.mean"), 0.005);
        Expect.Near(printed.StandardDeviation() / printed.Average(), ran.Number("ratios.0.cov"), 0.01);
        Assert.Equal((5, 0), (ran.Number("ratios.0.count"), ran.Number("ratios.0.below_one")));
        Assert.Equal(("BT4", "162000"), (Rows("out")[3]["beam"], Rows("out")[3]["V_test (N)"]));
        Assert.True(File.Exists(Scratch["out/test-shear-nominal-shear.png"]));
    }

    [Fact]
    public void A_test_with_nothing_to_compare_it_with_is_a_bad_row()
    {
        var ran = Sweep(Bare, "--table", Database, "--test", "V_test=shear.frp_shear", "--json");
        Assert.Equal((2, 5), (ran.Code, ran.Number("ratios.0.count")));
        Assert.Contains("bad row 1: V_test: this beam has no shear.frp_shear", ran.Error);
    }

    [Fact]
    public void Bad_rows_are_named_by_row_and_key_and_the_rest_go_on()
    {
        string table = Scratch.Write(
            "t.csv",
            "Series A\nid;Wrap thickness [mm];bars_1_depth (cm)\na;0,165;35,7\nb;thick;35,7\n\nc;0,2;90\nd;-1;\ne;;\n"
        );
        var ran = Sweep(Wrapped, "--design", "--table", table, "--json");
        Assert.Equal((2, 3), (ran.Code, ran.Number("bad_rows")));
        Assert.Contains($"row 2: {table}:4: wrap.thickness:", ran.Error);
        Assert.Contains($"row 3: {table}:6: bars.1.depth:", ran.Error);
        Assert.Contains($"row 4: {table}:7: wrap.thickness:", ran.Error);
        double[] shears = Column(ran, "shear.frp_shear");
        Assert.Equal([true, false, false, false, true], shears.Select(double.IsFinite));
        Expect.Near(84_800, shears[0], 0.005);
        Expect.Near(84_800, shears[4], 0.005);
    }

    [Fact]
    public void Other_columns_pass_through_as_text_under_names_of_their_own()
    {
        File.WriteAllBytes(
            Scratch["t.xlsx"],
            InputTableTests.Xlsx([
                ["wrap.thickness", "=note", "status", "status", "id", "load (kN)"],
                [0.2, "=1+1", "old", "x", "007", -1.5],
                [0.3, "@a, \"b\"", "new", "y", "008", "2,5"],
            ])
        );
        Assert.Equal(0, Sweep(Wrapped, "--design", "--table", Scratch["t.xlsx"], "--out", Scratch["out"]).Code);
        string[] headers = ["'=note", "table.status", "table.table.status", "id", "load (kN)", "status"];
        var rows = Rows("out");
        Assert.Equal(2, rows.Count);
        Assert.Equal(["'=1+1", "old", "x", "007", "-1.5", "ok"], headers.Select(name => (string)rows[0][name]));
        Assert.Equal(["'@a, \"b\"", "new", "y", "008", "2.5", "ok"], headers.Select(name => (string)rows[1][name]));
    }

    [Theory]
    [InlineData("id,wrap.thicknes\na,1\n", "t.csv:1: wrap.thicknes: unknown key. Did you mean wrap.thickness?")]
    [InlineData("wrap.depth,wrap.t\n200,1\n", "t.csv:1: wrap.t: unknown key")]
    [InlineData("wrap.depth,wrap thikness\n200,1\n", "Did you mean wrap.thickness?")]
    [InlineData("id,wrap.depth\nTotal,200\n", "looks like a summary")]
    [InlineData("wrap.thickness (kN)\n1\n", "measures a force")]
    [InlineData("wrap.depth,WRAP.DEPTH\n1,2\n", "two columns")]
    [InlineData("a,b\n1,2\n", "no column is headed by a case key")]
    [InlineData("id\twrap.thickness\na\t1,250\n", "row 1: ", "\"1,250\" is ambiguous")]
    public void A_faulty_table_is_refused(string text, params string[] messages) =>
        Expect.Refused(Sweep(Wrapped, "--design", "--table", Scratch.Write("t.csv", text), "--json"), messages);

    [Fact]
    public void A_damaged_table_gives_results_or_a_message()
    {
        var random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            File.WriteAllBytes(Scratch["t.csv"], InputTableTests.Damage(File.ReadAllBytes(Database), random));
            var ran = SweepOf(Bare, "--test V_test=shear.nominal_shear --json --quiet", "--table", Scratch["t.csv"]);
            Assert.DoesNotContain("the program failed", ran.Error);
            if (ran.Code == 2)
            {
                Assert.NotEmpty(ran.Error);
                refused++;
            }
            else
            {
                Assert.Equal(0, ran.Number("bad_rows"));
                Assert.True(Column(ran, "shear.nominal_shear").All(double.IsFinite), ran.Error);
            }
        }

        Assert.InRange(refused, 30, 149);
    }
}
