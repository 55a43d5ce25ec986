using ExcelDataReader;

namespace FrpFem.Tests.Sweeps;

/// <summary>Tables of beams in the layouts that users bring.</summary>
public sealed class UsersTableTests : SweepFixture
{
    private static readonly string Section = Input("section.toml");

    [Fact]
    public void Merged_cells_give_their_value_to_every_row()
    {
        var ran = Design("merged.xlsx");
        Assert.Equal(0, ran.Code);
        Assert.Equal(
            [210.7, 210.7, 287.4],
            Column(ran, "flexure.nominal_moment").Select(Mn => Math.Round(Mn / 1e6, 1))
        );
    }

    [Fact]
    public void A_note_beside_the_table_costs_no_row()
    {
        var ran = Design("side-notes.xlsx");
        Assert.Equal(0, ran.Code);
        Assert.Equal([300, 250], Column(ran, "beam.width"));
        Assert.Single(ran.At("warnings")!.AsArray(), warning => $"{warning}".Contains("side-notes.xlsx"));
    }

    [Fact]
    public void Rows_of_symbols_and_units_are_not_beams()
    {
        var ran = Design("symbol-row.xlsx");
        Assert.Equal(0, ran.Code);
        Assert.Equal([165_000, 230_000], Column(ran, "plate.modulus"));
        Assert.Equal([1.2, 2.4], Column(ran, "plate.thickness"));
    }

    [Fact]
    public void A_sweep_says_which_columns_set_keys_and_how_to_map_the_others()
    {
        var ran = Design("symbols.csv");
        Assert.Equal(
            ["passed-through", "key", "passed-through", "passed-through", "passed-through"],
            ran.At("table_columns")!.AsArray().Select(column => (string?)column!["use"])
        );
        Assert.Contains("change no result: tf (mm), Ef (GPa), fc (MPa).", ran.Error);
        Assert.Contains(
            "--column \"tf=plate.thickness\" --column \"Ef=plate.modulus\" --column \"fc=concrete.strength\"",
            ran.Error
        );
    }

    [Fact]
    public void Mapped_columns_give_what_the_same_keys_give_design()
    {
        string[] columns = Typed("--column tf=plate.thickness --column Ef=plate.modulus --column #5=concrete.strength");
        var ran = Design("symbols.csv", columns);
        string[] plate = Typed("--set plate.thickness=0.2 --set plate.modulus=70GPa");
        string[] section = Typed("--set beam.width=300 --set concrete.strength=20");
        var alone = Ran.Frpfem(["design", Section, "--json", .. plate, .. section]);
        Assert.Equal(alone.Number("flexure.nominal_moment"), Column(ran, "flexure.nominal_moment")[1]);
        Assert.DoesNotContain("set no key", ran.Error);
    }

    [Fact]
    public void Ditto_marks_swallow_no_beam()
    {
        var ran = Sweep(Cfrp, "--table", Input("ditto.csv"), "--tolerance", "0.1", "--json");
        Assert.Equal([2, 3, 4, 5], Column(ran, "plate.thickness"));
    }

    [Theory]
    [InlineData("error-cell.xls", "#DIV/0!")]
    [InlineData("unsaved-formula.xlsx", "C2")]
    public void A_failed_cell_is_a_bad_row_that_names_it(string name, string phrase)
    {
        var ran = Sweep(Cfrp, "--table", Input(name), "--tolerance", "0.1", "--json");
        Assert.Equal(2, ran.Code);
        Assert.Matches(@"bad row \d+: .*cell [A-Z]\d+", ran.Error);
        Assert.Contains(phrase, ran.Error);
    }

    [Fact]
    public void The_published_database_route_runs_as_the_manual_gives_it()
    {
        string[] sweep =
        [
            Repo.Example("sweeps/tested-beams"),
            "--table",
            Repo.File("examples/tables/tested-beams.csv"),
            "--json",
        ];
        Expect.Refused(
            Sweep([.. sweep, "--design"]),
            "no column is headed by a case key",
            "--column \"E_f=plate.modulus\""
        );

        string columns = Repo.File("examples/tables/tested-beams.columns");
        var ran = Sweep([.. sweep, "--columns", columns, "--test", "tested=flexure.nominal_moment"]);
        Assert.Equal((0, 8), (ran.Code, ran.Number("ratios.0.count")));

        // C1 fails by rupture with its bars yielded. The lever arms lie between those of no stress block and the
        // deepest.
        double steel = 157 * 420;
        double plate = 100 * 460;
        double block = (steel + plate) / (0.85 * 27 * 120);
        double Moment(double depth) => (steel * (170 - (depth / 2))) + (plate * (200.5 - (depth / 2)));
        Assert.InRange(Column(ran, "flexure.nominal_moment")[6], 0.85 * Moment(block), Moment(0));
        Assert.Equal(16.9e6, Column(ran, "tested")[6], 1e-3);
    }

    [Fact]
    public void A_flipped_sign_reaches_the_key_and_makes_a_different_sweep()
    {
        string table = Scratch.Write("t.csv", "id,q (kN/m)\na,-20\n");
        Ran Run(string name) =>
            Sweep(Cfrp, "--table", table, "--column", "q=" + name, "--shard", "1/1", "--out", Scratch["out"]);
        Assert.Equal(0, Run("-loads.1.intensity").Code);
        Assert.Equal([20], Column(Sweep("--merge", Scratch["out"], "--json"), "loads.1.intensity"));
        Expect.Refused(Run("loads.1.intensity"), "a different sweep");
    }

    [Fact]
    public void An_area_of_zero_means_that_a_beam_has_no_such_bars()
    {
        string table = Scratch.Write(
            "t.csv",
            "id,bars.2.area,bars.2.depth,bars.2.yield_strength\nzero,0,40,450\nempty,,,\nsome,300,40,450\n"
        );
        double[] moments = Column(Sweep(Section, "--design", "--table", table, "--json"), "flexure.nominal_moment");
        Assert.Equal(moments[1], moments[0]);
        Assert.True(moments[2] > moments[0]);
    }

    [Fact]
    public void The_workbook_keeps_text_as_text_and_numbers_as_numbers()
    {
        string[] labels = ["Müller é 梁", "=1+1", "007", "1-2", "<a & b>", "_x0041_", "bell\a"];
        string rows = string.Concat(labels.Select(label => $"{label},1.50,0.2\n"));
        string table = Scratch.Write("t.csv", "label,mass,wrap.thickness\n" + rows);
        Assert.Equal(0, Sweep(Wrapped, "--design", "--table", table, "--quiet", "--out", Scratch["out"]).Code);

        using var workbook = ExcelReaderFactory.CreateReader(File.OpenRead(Scratch["out/sweep.xlsx"]));
        Assert.True(workbook.Read());
        var csv = Rows("out");
        Assert.Equal(csv[0].Keys, Enumerable.Range(0, workbook.FieldCount).Select(workbook.GetString));
        int shear = csv[0].Keys.ToList().IndexOf("shear.nominal_shear (N)");
        foreach (string label in labels)
        {
            Assert.True(workbook.Read());
            Assert.Equal((label, 1.5), (workbook.GetString(1), workbook.GetDouble(2)));
            Assert.Equal(csv[0]["shear.nominal_shear (N)"], Invariant($"{workbook.GetDouble(shear):R}"));
        }

        Assert.False(workbook.Read());
    }

    [Theory]
    [InlineData("St. dev.,1,9", "error", 2)]
    [InlineData("COV (%),1,9", "error", 2)]
    [InlineData("Max,1.2,80\nMean,1.1,75", "error", 2)]
    [InlineData("Note: all failed by debonding,,", "skipped", 0)]
    public void A_row_of_statistics_or_a_note_enters_no_result(string last, string status, int code)
    {
        string table = Scratch.Write("t.csv", $"id,plate.thickness,Mu (kN*m)\na,1,70\nb,1.2,80\n{last}\n");
        var ran = SweepOf(Section, "--test Mu=flexure.nominal_moment --json", "--table", table);
        Assert.Equal(code, ran.Code);
        Assert.Equal(status, ran.Text("rows.2.status"));
        Assert.Equal(2, ran.Number("ratios.0.count"));
        Assert.Equal(double.NaN, Column(ran, "flexure.nominal_moment")[2]);
    }

    [Fact]
    public void A_specimen_that_is_named_like_a_statistic_runs_with_a_warning()
    {
        var ran = SweepOf(Section, "--design --json", "--table", Scratch.Write("t.csv", "id,plate.thickness\nSD,1\n"));
        Assert.Equal(0, ran.Code);
        Assert.Contains("\"SD\" was run as a beam", ran.Error);
    }

    [Fact]
    public void A_test_without_its_unit_draws_a_warning_whose_option_mends_it()
    {
        string table = Scratch.Write("t.csv", "id,plate.thickness,Mu\na,1,70\nb,1.2,80\n");
        const string Options = "--test Mu=flexure.nominal_moment --json";
        Assert.Contains("--column \"Mu=Mu (UNIT)\"", SweepOf(Section, Options, "--table", table).Error);

        var mended = SweepOf(Section, Options, "--table", table, "--column", "Mu=Mu (kN*m)");
        Assert.Equal([70e6, 80e6], Column(mended, "Mu"));
        Assert.DoesNotContain("its unit", mended.Error);
    }

    [Fact]
    public void A_sheet_is_chosen_only_with_a_table() =>
        Expect.Refused(Sweep(Cfrp, "--vary", "plate.thickness=1,2", "--sheet", "2", "--json"), "Add --table");

    private static string Input(string name) => Repo.File($"tests/FrpFem.Tests/Tables/Inputs/{name}");

    private static Ran Design(string table, params string[] options) =>
        Sweep([Section, "--design", "--table", Input(table), "--json", .. options]);
}
