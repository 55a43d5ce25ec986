using System.Text.RegularExpressions;
using FrpFem.Reports;
using FrpFem.Studies;
using FrpFem.Tests.Tables;

namespace FrpFem.Tests.Convergence;

public sealed class GciTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The changes 0.12 and 0.02 give the order log2(6), and the limit 2.48 − 0.02/5.
    [Fact]
    public void A_markdown_table_is_read()
    {
        var ran = Ran.Frpfem("gci", Inputs.File("gci-markdown.txt"), "--json");
        Assert.Equal(0, ran.Code);
        Expect.Near(Math.Log2(6), ran.Number("quantities.stress.order"), 1e-9);
        Expect.Near(2.476, ran.Number("quantities.stress.extrapolated"), 1e-9);
    }

    [Theory]
    [InlineData("Max stress")]
    [InlineData("max stress (MPa)")]
    [InlineData("#5")]
    public void Bookkeeping_draws_a_hint_and_quantity_leaves_it_out(string name)
    {
        string path = Inputs.File("gci-bookkeeping.csv");
        Assert.Contains("--quantity \"Max stress\"", Ran.Frpfem("gci", path, "--json").Error);

        var ran = Ran.Frpfem("gci", path, "--quantity", name, "--json");
        Assert.Equal((0, ""), (ran.Code, ran.Error));
        Assert.Equal("Max stress", Assert.Single(ran.At("quantities")!.AsObject()).Key);
    }

    [Fact]
    public void A_slow_series_does_not_pass()
    {
        var ran = Ran.Frpfem("gci", Inputs.File("gci-slow.csv"), "--dimension", "2", "--json");
        Assert.Equal((1, "not-converged"), (ran.Code, ran.Text("quantities.stress.verdict")));
        Assert.Contains("no usable convergence", ran.Error);
        Expect.Near(Math.Log2(16 / 14.0), ran.Number("quantities.stress.order"), 1e-9);
    }

    [Theory]
    [InlineData(false, 1, 0.6, 0.5)]
    [InlineData(false, 1, 0.3, 0.1)]
    [InlineData(true, 1, 0.3, 0.001)]
    [InlineData(true, 0, 2, 0.5)]
    public void A_series_is_of_use_if_its_gci_is_small_or_its_limit_is_zero(
        bool passes,
        double limit,
        double order,
        double error
    )
    {
        double[] h = [1, 2, 4];
        var study = GciStudy.Run(h, [.. h.Select(size => limit + (error * Math.Pow(size, order)))]);
        Assert.Equal((passes, passes), (study.Passed, study.Warnings.Count == 0));
    }

    [Theory]
    [InlineData("cells,a\n400,2.62\n1.600,2.5\n6.400,2.48\n")]
    [InlineData("cells\ta\n400\t2.62\n1,600\t2.5\n6,400\t2.48\n")]
    [InlineData("cells;a\n400;2,62\n1.600;2,5\n6.400;2,48\n")]
    [InlineData("Elements,a\n4e2,2.62\n1.6e3,2.5\n6400.0,2.48\n", "--column", "Elements=cells")]
    [InlineData("400 2.62\n1600 2.5\n6400 2.48\n", "--column", "#1=cells", "--column", "#2=a")]
    public void A_count_of_cells_is_a_whole_number(string table, params string[] options)
    {
        var ran = Ran.Frpfem(["gci", scratch.Write("t.csv", table), "--dimension", "2", "--json", .. options]);
        Expect.Near(Math.Log2(6), ran.Number("quantities.a.order"), 1e-9);
    }

    [Theory]
    [InlineData("| h | a |\n|---|---|\n| 4 mm | 2.62 MPa |\n| 2 mm | 2.5 MPa |\n| 1 mm | 2.48 MPa |\n")]
    [InlineData("Results:\n\nh | a\n--|--\n4 | 2.62\n2 | 2.5\n1 | 2.48\n\nThe limit is about 2.476.\n")]
    [InlineData("┌───┬──────┐\n│ h │ a    │\n├───┼──────┤\n│ 4 │ 2.62 │\n│ 2 │ 2.5  │\n│ 1 │ 2.48 │\n└───┴──────┘\n")]
    [InlineData("h  a\n1/4  2.62\n1/8  2.5\n1/16  2.48\n")]
    [InlineData("cells,a\n20x20,2.62\n40 x 40,2.5\n80×80,2.48\n", "--dimension", "2")]
    [InlineData("Mesh,coarse,medium,fine\nh (mm),4,2,1\na,2.62,2.5,2.48\n")]
    [InlineData("mesh        h    a\nvery fine   1    2.48\nfine        2    2.5\ncoarse      4    2.62\n")]
    public void A_table_is_read_as_a_paper_prints_it(string table, params string[] options)
    {
        var ran = Ran.Frpfem(["gci", scratch.Write("t.txt", table), "--json", .. options]);
        Assert.True(ran.Code == 0, ran.Error);
        Expect.Near(2.476, ran.Number("quantities.a.extrapolated"), 1e-9);
    }

    [Theory]
    [InlineData("h,a,change\n4,2.62,-\n2,2.5,4.6\n1,2.48,0.8", "--quantity \"a\"")]
    [InlineData("h,a\n4 mm,1\n0.2 cm,2\n1 mm,3", "Put the unit in the header")]
    [InlineData("cells,a\n2x2,1\n4x4,2\n8x8,3", "the grid has 2 sides", "--dimension", "3")]
    [InlineData("cells,a\n0.5,1\n2,2\n4,3", "a count of cells is a whole number", "--dimension", "2")]
    [InlineData("Mesh,Element size,a\n1,1,1\n2,2,2\n3,4,3", "--column \"Element size=h\"")]
    [InlineData("Mesh,Elements,a\n1,1,1\n2,2,2\n3,4,3", "--column \"Elements=cells\" --dimension 2")]
    [InlineData("h,a\n1,1\n2,2\n4,3", "has no quantity \"b\". It has \"a\"", "--quantity", "b")]
    public void A_refusal_shows_the_option_that_mends_it(string table, string message, params string[] options) =>
        Expect.Refused(Ran.Frpfem(["gci", scratch.Write("t.csv", table), .. options]), message);

    [Fact]
    public void The_finding_says_what_can_be_trusted()
    {
        string table = "h,steady,swinging,coarse,corner\n4,2.62,3.02,12,1\n2,2.5,2.999,10.8,2\n1,2.48,3.001,10.3,4\n";
        string said = Regex.Replace(Ran.Frpfem("gci", scratch.Write("t.csv", table)).Out, @"\s+", " ");

        Assert.Contains("Trust steady = 2.4800 ± 0.0050 and swinging = 3.001 ± 0.021.", said);
        Assert.Contains("Refine further for coarse", said);
        Assert.Contains("Do not quote corner", said);
    }

    [Fact]
    public void The_library_refuses_meshes_of_one_size_and_writes_the_commands_files()
    {
        Assert.Throws<InputException>(() => GciStudy.Run([1, 1, 2], [1, 2, 3]));
        ResultFiles.Write(GciStudy.Run([1, 2, 4], [2.48, 2.5, 2.62]), scratch["out"]);
        Assert.StartsWith(
            "quantity,value,verdict,order,extrapolated,gci,asymptotic,growth,reason,bound,",
            File.ReadAllText(scratch["out/convergence.csv"])
        );
    }
}
