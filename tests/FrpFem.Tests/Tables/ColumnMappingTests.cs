using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Tests.Tables;

public sealed class ColumnMappingTests : IDisposable
{
    private const string Sample = "id,d,D,Ef (GPa),note,note\nA,260,300,165,1,2\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Ef=E", 165_000)]
    [InlineData("Ef (GPa)=E", 165_000)]
    [InlineData("e_f = E (GPa)", 165_000)]
    [InlineData("#4=-E", -165_000)]
    [InlineData("d=E", 260)]
    [InlineData("D=E (GPa)", 300_000)]
    [InlineData("#6=E", 2)]
    public void A_column_is_read_under_its_new_name_and_keeps_its_unit(string mapping, double megapascals)
    {
        var table = Load(mapping);
        var column = table.Columns.Single(each => each.Name == "E");
        Assert.Equal([megapascals], table.Numbers([column], Dimension.Stress)[0]);
        Assert.Empty(table.Warnings(table.Columns));
    }

    [Theory]
    [InlineData("Ef_GPa", 165_000)]
    [InlineData("E_cm", 165)]
    public void A_unit_may_end_the_header_but_a_subscript_is_none(string header, double megapascals)
    {
        var table = InputTable.Load(
            scratch.Write("t.csv", $"{header}\n165\n"),
            new TableOptions { Columns = ["#1=E"] }
        );
        Assert.Equal([megapascals], table.Numbers(table.Columns, Dimension.Stress)[0]);
    }

    [Fact]
    public void A_later_entry_corrects_the_unit_or_the_sign() =>
        Assert.Equal("a (cm)", Load("d=a", "#2=a (cm)").Columns[1].Header);

    [Fact]
    public void A_stored_file_of_columns_keeps_its_meaning()
    {
        string[] lines = [.. TableOptions.LoadColumns(Repo.File("tests/FrpFem.Tests/Stored/0.2/table.columns"))];
        var table = Load(lines);

        Assert.Equal(
            ["id", "bars.1.depth", "beam.depth (cm)", "plate.modulus (GPa)", "shear (kPa)", "tested (kN*m)"],
            table.Columns.Select(column => column.Header)
        );
        Assert.Equal([-0.001], table.Numbers([table.Columns[4]], Dimension.Stress)[0]);
    }

    [Fact]
    public void A_unit_that_contradicts_the_tables_own_draws_a_warning() =>
        Assert.Contains("the table gives it in GPa", Assert.Single(Load("Ef=E (MPa)").Warnings([])));

    [Theory]
    [InlineData("is not HEADER=NAME", "Ef")]
    [InlineData("is not HEADER=NAME", "Ef=-")]
    [InlineData("Its headers are \"id\", \"d\"", "tf=t")]
    [InlineData("Did you mean \"note\"?", "notes=t")]
    [InlineData("has no such column", "#7=t")]
    [InlineData("columns #5 and #6 have that header", "note=t")]
    [InlineData("already read as a", "d=a", "#2=b")]
    public void A_mapping_that_fits_no_one_column_is_refused(string message, params string[] mappings) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Load(mappings)).Message);

    [Fact]
    public void A_file_of_columns_may_hold_remarks_quotes_and_pasted_options()
    {
        string path = scratch.Write(
            "columns.txt",
            "# HEADER=NAME\n\n#2=a  # the bars\n\"D\" = \"b (cm)\"\n--column \"Ef=-c\"\r\n"
        );
        var table = Load([.. TableOptions.LoadColumns(path)]);
        Assert.Equal(
            ["a", "b (cm)", "c (GPa)"],
            table.Columns.Where(each => each.IsMapped).Select(each => each.Header)
        );
    }

    [Fact]
    public void A_faulty_line_in_a_file_of_columns_is_named()
    {
        string path = scratch.Write("columns.txt", "d=a\nb,width");
        var error = Assert.Throws<InputException>(() => TableOptions.LoadColumns(path));
        Assert.Contains("columns.txt:2: \"b,width\" is not HEADER=NAME", error.Message);
    }

    [Fact]
    public void Table_options_without_a_table_are_refused() =>
        Expect.Refused(
            Ran.Frpfem("compare", Repo.Example("cfrp-udl"), "--column", "a=x", "--curve-origin", "3", "--json"),
            "--column: there is no table",
            "--curve-origin: there is no table"
        );

    private InputTable Load(params string[] mappings) =>
        InputTable.Load(scratch.Write("t.csv", Sample), new TableOptions { Columns = mappings });
}
