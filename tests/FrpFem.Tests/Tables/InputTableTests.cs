using System.Text;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Tests.Tables;

public class InputTableTests
{
    [Theory]
    [InlineData("x,y\n1.5,2000\n3,0.25\n")]
    [InlineData("x;y\r\n1,5;2000\r\n3;0,25")]
    [InlineData("x\ty\n1,5\t2000\n3\t0,25\n")]
    [InlineData("sep=;\nx;y\n1.5;2000\n3;0.25\n")]
    [InlineData("Beams, series 2\nTested in Leeds, UK\n\nx;y\n\n1,5;2000\n;\n3;0,25\n\n")]
    [InlineData("Beams,\nYear,2024\n,\nx,y\n1.5,2000\n3,0.25\n")]
    [InlineData("\"x\", \"y\"\n\"1,5\", \"2.000,0\"\n3, \"0,25\"\n")]
    [InlineData("x,y,\n1.5,\"2,000.0\",\n3,2.5E-01,\n")]
    [InlineData("x;y\n1,500;2 000\n3;0,25\n")]
    [InlineData("x (cm),y [m]\n0.15,2\n0.3,0.25 mm\n")]
    [InlineData("x / cm;y in m\n0,15;2\n0,3;0,00025\n")]
    [InlineData("Title\nx,y\ncm,[m]\n0.15,2\n0.3,0.00025\n")]
    [InlineData("x (cm),y (m)\ncm,m\n0.15,2\n0.3,0.00025\n```\n")]
    [InlineData("| x | y |\n|:--|--:|\n| 1.5 | **2000** |\n| 3 | 0.25 |\n")]
    [InlineData("x y\n0.15D+01 2.0D3\n# 9 9\n3. 0.25d0\n")]
    [InlineData("x,y\n1.5,2000\n# a remark, with a comma\nx,y\n3,0.25\n")]
    [InlineData("# x y\n# cm m\n0.15 2\n0.3 0.00025\n")]
    [InlineData("# x (mm)   y (mm)\n  1.5   2.0e+03\n  3   0.25\n")]
    public void Every_way_of_saving_a_table_gives_the_same_numbers(string text)
    {
        using var scratch = new Scratch();
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 })
        {
            File.WriteAllText(scratch["t.csv"], text, encoding);
            AssertSample(InputTable.Load(scratch["t.csv"]));
        }
    }

    [Fact]
    public void A_workbook_is_read_like_text()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(
            scratch["t.xlsx"],
            Xlsx([
                ["Series 2"],
                [],
                ["x (cm)", "y"],
                [0.15, 2000],
                [],
                [0.3, "0,25"],
            ])
        );
        var table = InputTable.Load(scratch["t.xlsx"]);
        AssertSample(table);
        Assert.Equal([4, 6], table.Rows.Select(row => row.Line));
    }

    [Fact]
    public void A_workbooks_failed_cells_are_not_taken_for_empty_ones()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(
            scratch["t.xlsx"],
            Xlsx([
                ["x"],
                ["<c t='e'><v>#DIV/0!</v></c>"],
                ["<c><f>1+1</f><v/></c>"],
                ["<c><f>1+2</f><v>3</v></c>"],
            ])
        );
        Assert.Equal(
            ["#DIV/0!", "a formula saved without its value", 3.0],
            InputTable.Load(scratch["t.xlsx"], name => name == "x").Rows.Select(row => row[0])
        );
    }

    [Fact]
    public void Full_width_digits_are_digits() =>
        Assert.Equal([-1.25], Lengths(InputTable.Parse("x,y\n1,－１．２５\n", "t"))[1]);

    [Fact]
    public void One_column_keeps_its_decimal_commas() =>
        Assert.Equal([1.5, 2.25], Lengths(InputTable.Parse("x\n1,5\n2,25\n", "t"))[0]);

    [Fact]
    public void A_table_may_have_no_header()
    {
        var table = InputTable.Parse("0,1\n2,3\n", "t");
        Assert.False(table.HasHeader);
        Assert.Equal(
            [
                [0, 2],
                [1, 3],
            ],
            Lengths(table)
        );
    }

    [Theory]
    [InlineData("x\ty\n1\t1,250\n", "t:2: y: \"1,250\" is ambiguous")]
    [InlineData("x,y\n1.5,\"1,250\"\n", "t:2: y: \"1,250\" is ambiguous")]
    [InlineData("x;y\n1,5;1.250\n", "t:2: y: \"1.250\" is ambiguous")]
    [InlineData("x,y\n1,2\n\n1,5,2\n", "t:4: the row has 3 cells")]
    [InlineData("x,y\n1,2\n3,\n", "t:3: y: the cell is empty")]
    [InlineData("x,y\n1,2\n3,NaN\n", "t:3: y: \"NaN\" is not a number")]
    [InlineData("x,y (kN)\n1,2\n", "measures a force")]
    [InlineData("x,y\n1,2\n3,\"4\n5,6\n", "t:3: a quotation mark")]
    [InlineData("x,y\n1,\"2\n3,4\"\n5,6\n", "t:2: a quotation mark")]
    [InlineData("x,y\n1,2\n3,#DIV/0!\n", "t:3: y: the cell holds the error #DIV/0!")]
    [InlineData("x,y\n1,2\n\ny,x\n3,4\n", "t:4: this looks like the header of another table")]
    [InlineData("x,y\nmm,mm\n1,2\nx,y\nin,in\n3,4\n", "t:5: this looks like the header of another table")]
    [InlineData("x (mm),y\n1,2\nx (cm),y\n3,4\n", "t:3: this looks like the header of another table")]
    [InlineData("x,y\n", "no rows")]
    [InlineData("", "no rows")]
    public void A_fault_is_named_with_its_line(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Lengths(InputTable.Parse(text, "t"))).Message);

    [Theory]
    [InlineData("x,y\n1,7\n2,\"\n3,\"\n")]
    [InlineData("x;y\n1;7\n2;\"\"\"\"\n3;ditto\n")]
    [InlineData("x\ty\tz\n1\t7\t5\n2\t\"\t\"\n3\t〃\t5\n")]
    [InlineData("x y z\n1 7 5\n2 \" \"\n3 '' 5\n")]
    public void A_ditto_mark_is_the_cell_above(string text)
    {
        var table = InputTable.Parse(text, "t");
        Assert.Equal([7, 7, 7], Lengths(table)[1]);
        Assert.Contains("t:3: a ditto mark", Assert.Single(table.Warnings([])));
    }

    [Fact]
    public void Ditto_marks_swallow_no_beam() =>
        Assert.Equal(
            ["B1 series 1", "B2 series 1", "B3 series 1", "B4 series 2"],
            InputTable.Load(Inputs.File("ditto.csv")).Rows.Select(row => $"{row[0]} {row[3]}")
        );

    [Fact]
    public void A_quoted_cell_may_still_hold_separators_and_lines() =>
        Assert.Equal(
            [", and so on", "two\nlines, here"],
            InputTable.Parse("x,note\n1,\", and so on\"\n2,\"two\nlines, here\"\n", "t").Rows.Select(row => row[1])
        );

    [Fact]
    public void A_note_beside_a_text_table_is_left_out()
    {
        var table = InputTable.Parse("x,y,,\n1,2,,see [1]\n3,4,odd,\n,,,[1] a paper\n", "t");
        Assert.Equal([2, 4], Lengths(table)[1]);
        Assert.Contains("(lines 2, 3, 4)", Assert.Single(table.Warnings([])));
    }

    [Theory]
    [InlineData("id,x\na,thick\nb,1\n")]
    [InlineData("id,x,y\na,-,-\nb,1,2\n")]
    [InlineData("id,x,y\na,tbd,tbd\nb,1,2\n")]
    [InlineData("id,x,y\nC,,\nb,1,2\n")]
    [InlineData("id,x,y\na,#N/A,#REF!\nb,1,2\n")]
    public void A_first_row_without_numbers_is_not_taken_for_symbols(string text)
    {
        using var scratch = new Scratch();
        Assert.Equal(2, InputTable.Load(scratch.Write("t.csv", text), name => name == "x").Count);
    }

    [Fact]
    public void A_row_that_numbers_the_columns_holds_no_values()
    {
        var table = InputTable.Parse("a,b,c,d,e (cm)\n1,2,3,4,5\n9,9,9,9,9\n", "t");
        Assert.Equal([90], Lengths(table)[4]);
        Assert.StartsWith("t:2:", Assert.Single(table.Warnings([])));
    }

    [Fact]
    public void Semicolons_settle_an_ambiguous_comma_with_a_warning()
    {
        var table = InputTable.Parse("x;y\n1;6,063\n2;5,972\n", "t");
        Assert.Equal([6.063, 5.972], Lengths(table)[1]);
        Assert.Contains("t:2: y: \"6,063\" is ambiguous", Assert.Single(table.Warnings(table.Columns)));
    }

    [Fact]
    public void A_damaged_table_gives_finite_numbers_or_a_message()
    {
        using var scratch = new Scratch();
        var random = new Random(1);
        byte[][] samples =
        [
            Encoding.UTF8.GetBytes("Title\nx (mm);y\n1,5;2000\n\"3\";0,25\n"),
            Xlsx([
                ["x", "y"],
                [1, 2],
            ]),
        ];
        int refused = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            File.WriteAllBytes(scratch["t"], Damage(samples[trial % 2], random));
            try
            {
                var numbers = Lengths(InputTable.Load(scratch["t"])).SelectMany(column => column);
                Assert.True(numbers.All(double.IsFinite));
            }
            catch (InputException error)
            {
                Assert.StartsWith(scratch["t"], error.Message);
                refused++;
            }
        }

        Assert.InRange(refused, 100, 399);
    }

    internal static byte[] Damage(byte[] sample, Random random)
    {
        bool isCutShort = random.Next(4) == 0;
        int length = isCutShort ? random.Next(1, sample.Length) : sample.Length;
        byte[] bytes = sample[..length];
        var telling = "\",;\n()[]^-.e0 "u8;
        for (int i = random.Next(1, 4); i > 0; i--)
        {
            int at = random.Next(bytes.Length);
            bytes[at] = random.Next(2) == 0 ? (byte)random.Next(256) : random.GetItems(telling, 1)[0];
        }

        return bytes;
    }

    internal static byte[] Xlsx(object[][] rows) => TestWorkbook.Of(new TestSheet("A", rows));

    private static double[][] Lengths(InputTable table) => table.Numbers(table.Columns, Dimension.Length);

    private static void AssertSample(InputTable table)
    {
        Assert.Equal(["x", "y"], table.Columns.Select(column => column.Name));
        Assert.Equal(
            [1.5, 3, 2000, 0.25],
            Lengths(table).SelectMany(column => column).Select(value => Math.Round(value, 9))
        );
        Assert.Empty(table.Warnings(table.Columns));
    }
}
