using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Tests.Tables;

public sealed class WorkbookTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_merged_range_gives_its_value_to_every_row()
    {
        var table = InputTable.Load(Inputs.File("merged.xlsx"));
        Assert.Equal([500, 500, 500], Column(table, "beam.depth", Dimension.Length));
        Assert.Equal(["S1", "S1", "S1"], table.Rows.Select(row => row[0]));
    }

    [Fact]
    public void A_note_beside_the_table_costs_no_row()
    {
        var table = InputTable.Load(Inputs.File("side-notes.xlsx"));
        Assert.Equal([300, 250], Column(table, "beam.width", Dimension.Length));
        Assert.Contains("notes", Assert.Single(table.Warnings(table.Columns)));
    }

    [Fact]
    public void Rows_of_symbols_and_units_belong_to_the_header()
    {
        var table = InputTable.Load(Inputs.File("symbol-row.xlsx"));
        Assert.Equal([165_000, 230_000], Column(table, "Plate modulus", Dimension.Stress));
        Assert.Empty(table.Warnings(table.Columns));
    }

    [Theory]
    [InlineData("error-cell.xls", "plate.modulus", "holds the error #DIV/0!")]
    [InlineData("unsaved-formula.xlsx", "plate.poisson", "cell C2 holds a formula saved without its value")]
    public void A_failed_cell_is_named(string file, string column, string message)
    {
        var table = InputTable.Load(Inputs.File(file));
        var error = Assert.Throws<InputException>(() => Column(table, column, null));
        Assert.Contains(message, error.Message);
        Assert.Matches(@"cell [A-Z]\d", error.Message);
    }

    [Fact]
    public void A_calculated_formula_may_give_zero_or_nothing()
    {
        var table = Load([
            ["x", "y"],
            [1, "<c><f>1-1</f><v>0</v></c>"],
            [2, "<c t='str'><f>T(1)</f><v></v></c>"],
        ]);
        Assert.Equal([0.0, ""], table.Rows.Select(row => row[1]));
    }

    [Theory]
    [InlineData(165, "0.0 \"GPa\"", 165_000)]
    [InlineData(165, @"0\ \G\P\a", 165_000)]
    [InlineData(165, "General\" GPa\"", 165_000)]
    [InlineData(165, "[Blue]#,##0.00\" kN/mm²\"_);[Red]-0.00", 165_000)]
    [InlineData(165_000, "0.0,\" GPa\"", 165_000)]
    [InlineData(165_000, "#,##0.00_);(#,##0.00)", 165_000)]
    [InlineData(165_000, "_-* #,##0.00_-;\\-* #,##0.00_-;_-* \"-\"??_-;_-@_-", 165_000)]
    [InlineData(165_000, "0.00E+00", 165_000)]
    [InlineData(165_000, "# ?/?", 165_000)]
    [InlineData(165_000, "\"E = \"0", 165_000)]
    public void A_unit_in_a_number_format_is_read_as_it_shows(double stored, string format, double megapascals) =>
        Assert.Equal(
            [megapascals],
            Column(
                Load([
                    ["E"],
                    [new Styled(stored, format)],
                ]),
                "E",
                Dimension.Stress
            )
        );

    [Theory]
    [InlineData("0 \"kg/cm2\"", "not a known unit")]
    [InlineData("0 \"kN\"", "measures a force")]
    [InlineData("yyyy-mm-dd", "not a number")]
    public void Any_other_meaning_in_a_number_format_is_refused(string format, string message)
    {
        var table = Load([
            ["id", "E"],
            [1, new Styled(165, format)],
        ]);
        Assert.Contains(message, Assert.Throws<InputException>(() => Column(table, "E", Dimension.Stress)).Message);
    }

    [Theory]
    [InlineData("E (GPa)")]
    [InlineData("E")]
    public void A_format_that_shows_thousands_follows_its_header(string header)
    {
        var table = Load([
            [header],
            [new Styled(165_000, "0.0,")],
        ]);
        Assert.Equal([165_000], Column(table, "E", Dimension.Stress));
    }

    [Fact]
    public void A_percentage_follows_its_header()
    {
        var table = Load([
            ["a (%)", "b"],
            [new Styled(0.012, "0.0%"), new Styled(0.012, "0.0%")],
        ]);
        Assert.Equal([1.2, 0.012], table.Rows.Single().Cells);
    }

    [Fact]
    public void A_database_is_read_under_its_groups_and_beside_its_references()
    {
        var sheet = new TestSheet(
            "Beams",
            [
                ["Tests on plated beams"],
                ["Series", "Beam", "Section (cm)", "", "Plate", "", "", "References"],
                ["", "", "b", "h", "t_f", "E_f", "", 1, "first paper"],
                ["", "", "", "", "mm", "GPa", "", 2, "second paper"],
                ["S1", "A", 20, 30, 1.2, 165, "", 3, "third paper"],
                ["", "B", 25, "", 1.4, 230],
                ["Second campaign"],
                ["S2", "C", 15, 25, 2.4, 70],
                ["", "", "", "", "", "", "", 4, "fourth paper"],
            ],
            ["A1:F1", "A2:A4", "B2:B4", "C2:D2", "E2:F2", "A5:A6", "C6:D6", "A7:F7"]
        );
        var table = Load(new() { Columns = ["h=depth", "Ef=modulus"] }, sheet);

        Assert.Equal([300, 250, 250], Column(table, "depth", Dimension.Length));
        Assert.Equal([165_000, 230_000, 70_000], Column(table, "modulus", Dimension.Stress));
        Assert.Equal(["Series", "Beam"], table.Columns.Take(2).Select(column => column.Header));
    }

    [Fact]
    public void A_row_that_is_merged_down_whole_is_one_row()
    {
        var sheet = new TestSheet(
            "A",
            [
                ["id", "x"],
                ["A", 1],
                [],
                ["B", 2],
            ],
            "A2:A3",
            "B2:B3"
        );
        Assert.Equal([1, 2], Column(Load(new(), sheet), "x", null));
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData("more", 2)]
    [InlineData("3", 2)]
    public void The_sheet_is_the_one_asked_for_or_else_the_one_with_the_table(string? name, double expected)
    {
        TestSheet[] sheets =
        [
            new(
                "About",
                [
                    ["Year", 2024],
                ]
            ),
            new(
                "Beams",
                [
                    ["x"],
                    [1],
                ]
            ),
            new(
                "More",
                [
                    ["x"],
                    [2],
                ]
            ),
        ];
        var table = Load(new() { Sheet = name }, sheets);

        Assert.Equal([expected], Column(table, "x", null));
        Assert.Equal(
            name is null,
            table.Warnings([]).Any(warning => warning.Contains("--sheet", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_sheet_that_is_not_there_is_refused()
    {
        var options = new TableOptions { Sheet = "Tests" };
        string text = scratch.Write("t.csv", "x\n1\n");
        Assert.Contains(
            "It has \"A\"",
            Assert
                .Throws<InputException>(() =>
                    Load(
                        options,
                        new TestSheet(
                            "A",
                            [
                                ["x"],
                                [1],
                            ]
                        )
                    )
                )
                .Message
        );
        Assert.Contains("has no sheets", Assert.Throws<InputException>(() => InputTable.Load(text, options)).Message);
    }

    [Fact]
    public void A_damaged_xls_gives_rows_or_a_message()
    {
        var random = new Random(2);
        byte[] sample = File.ReadAllBytes(Inputs.File("error-cell.xls"));
        for (int trial = 0; trial < 200; trial++)
        {
            File.WriteAllBytes(scratch["t.xls"], InputTableTests.Damage(sample, random));
            Assert.True(Record.Exception(() => InputTable.Load(scratch["t.xls"])) is null or InputException);
        }
    }

    private static double[] Column(InputTable table, string name, Dimension? dimension) =>
        table.Numbers([table.Columns.Single(column => column.Name == name)], dimension)[0];

    private InputTable Load(object[][] rows) => Load(new(), new TestSheet("A", rows));

    private InputTable Load(TableOptions options, params TestSheet[] sheets)
    {
        File.WriteAllBytes(scratch["t.xlsx"], TestWorkbook.Of(sheets));
        return InputTable.Load(scratch["t.xlsx"], options, name => name == "x");
    }
}
