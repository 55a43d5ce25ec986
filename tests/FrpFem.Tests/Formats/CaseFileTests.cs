using System.Text;
using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Tests.Formats;

public class CaseFileTests
{
    private static readonly string Text = File.ReadAllText(Repo.Example("cfrp-udl"));

    [Theory]
    [InlineData("2GPa", "Stress", 2000)]
    [InlineData("30 N/mm²", "Stress", 30)]
    [InlineData("30 n/mm2", "Stress", 30)]
    [InlineData("200 kN/mm^2", "Stress", 200_000)]
    [InlineData("3e10 Pa", "Stress", 30_000)]
    [InlineData("4000 psi", "Stress", 27.579029)]
    [InlineData("29000 ksi", "Stress", 199_947.96)]
    [InlineData("1,5 cm", "Length", 15)]
    [InlineData("12 in", "Length", 304.8)]
    [InlineData("10 ft", "Length", 3048)]
    [InlineData("2 kips", "Force", 8896.4432)]
    [InlineData("1 kip/ft", "LineLoad", 14.593903)]
    [InlineData("4 kN·m", "Moment", 4e6)]
    [InlineData("1 ft-kip", "Moment", 1_355_817.9)]
    [InlineData("0.1%", "None", 0.001)]
    [InlineData("2 in2", "Area", 1290.32)]
    public void Units_convert_to_newtons_and_millimetres(string text, string dimension, double expected)
    {
        Assert.Null(Units.TryParse(text, Enum.Parse<Dimension>(dimension), out double value));
        Expect.Near(expected, value, 1e-7);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("windows-1252")]
    public void A_file_reads_the_same_however_it_was_saved(string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string typed = Text.Replace("\"30 GPa\"", "\"30000 N/mm²\"")
            .Replace("[beam]", "[Beam]")
            .Replace("span", "SPAN")
            .Replace("\"uniform\"", "\"Uniform\"")
            .Replace("\n", "\r\n");
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["case.toml"], [.. encoding.GetPreamble(), .. encoding.GetBytes(typed)]);

        var read = CaseFile.Load(scratch["case.toml"]);

        var original = CaseFile.Parse(Text, "case");
        Assert.Equal(CaseWriter.ToToml(original.Values), CaseWriter.ToToml(read.Values));
    }

    [Theory]
    [InlineData("cutoff = 300", "cutof = 300", "case.toml:22: plate.cutof: unknown key. Did you mean plate.cutoff?")]
    [InlineData("span = 3000", "span = \"3 kN\"", "case.toml:6: beam.span: \"kN\" measures a force")]
    [InlineData("span = 3000", "span = 3,000", "case.toml:6: span: \"3,000\" is ambiguous")]
    [InlineData("span = 3000", "span = 3 m", "case.toml:6: span: words and units need quotes")]
    [InlineData("span = 3000", "span = nan", "case.toml:6: beam.span: must be a finite number")]
    [InlineData("span = 3000", "span = 3000\nSpan = 4000", "case.toml:7: beam.span: already given on line 6")]
    [InlineData("depth = 300", "", "case.toml:5: beam.depth: missing")]
    [InlineData("thickness = 2", "thickness = 0", "case.toml:15: adhesive.thickness: must be above zero")]
    [InlineData("cutoff = 300", "cutoff = 1500", "case.toml:22: plate.cutoff: this leaves a plate 0 mm long")]
    [InlineData(
        "poisson = 0.35",
        "poisson = 0.35\nshear_modulus = 900",
        "adhesive.shear_modulus: modulus and poisson give 740.7 MPa"
    )]
    [InlineData("[[loads]]", "[loads]", "loads is a list")]
    [InlineData("[plate]", "[plates]", "unknown table. Did you mean plate?")]
    [InlineData(
        "type = \"uniform\"",
        "type = \"uniform\"\nforce = 5000",
        "loads.1.force: a uniform load takes only an intensity"
    )]
    public void A_mistake_is_named_with_its_place_and_remedy(string right, string wrong, string message)
    {
        using var scratch = new Scratch();

        var ran = Ran.Frpfem("solve", scratch.Write("case.toml", Text.Replace(right, wrong)), "--json");

        Expect.Refused(ran, message);
    }

    [Fact]
    public void All_mistakes_are_reported_together()
    {
        string text = Text.Replace("span = 3000", "span = -1")
            .Replace("poisson = 0.17", "poison = 0.17")
            .Replace("thickness = 2\n", "")
            .Replace("width = 200\ncutoff", "width = 900\ncutoff");

        var error = Assert.Throws<InputException>(() => CaseFile.Parse(text, "case").Beam);

        var keys = error.Problems.Select(problem => problem.Split(": ")[1]);
        Assert.Equal(["adhesive.thickness", "beam.span", "concrete.poison", "plate.width"], keys.Order());
    }

    [Fact]
    public void A_likely_slip_of_units_gets_a_suggestion()
    {
        var file = CaseFile.Parse(Text.Replace("\"30 GPa\"", "30"), "case");

        Assert.Contains("did you mean \"30 GPa\"?", file.Warnings.Single());
    }

    [Fact]
    public void Written_values_read_back_unchanged()
    {
        var title = Setting.Parse("title=a \"quoted\" \\ title\twith <b>", new("--set"));
        var file = CaseFile.Open(Repo.Example("tee-bearing")).With([title]);

        var again = CaseFile.Parse(CaseWriter.ToToml(file.Values), "copy");

        Assert.Equal(file.Values.All.OrderBy(pair => pair.Key), again.Values.All.OrderBy(pair => pair.Key));
    }

    [Fact]
    public void Deep_nesting_and_huge_files_are_refused()
    {
        using var scratch = new Scratch();
        string lists = scratch.Write("deep.toml", "a = " + new string('[', 200_000));
        string tables = scratch.Write("deeper.toml", "a = " + string.Concat(Enumerable.Repeat("{b=", 200_000)));
        string huge = scratch.Write("huge.toml", Text + new string('#', 2_000_000));

        Assert.Equal(2, Ran.Frpfem("solve", lists).Code);
        Assert.Equal(2, Ran.Frpfem("solve", tables).Code);
        Assert.Contains("limit", Ran.Frpfem("solve", huge).Error);
    }

    [Fact]
    public void A_damaged_file_gives_a_beam_or_a_message()
    {
        var random = new Random(5);
        string original = File.ReadAllText(Repo.Example("tee-bearing"));
        string[] junk =
        [
            "\"",
            "[",
            "]]",
            "=",
            "\n",
            "{",
            "}",
            ".",
            ",",
            "-",
            "e999",
            "\0",
            "\\u",
            "'''",
            "\uD83D",
            "1979-05-27",
            "true",
            "[1, [2]]",
            "{a = 1}",
            "0x",
            "_",
        ];
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            int at = random.Next(original.Length);
            int longestCut = trial % 3 == 0 ? 400 : 4;
            int resume = Math.Min(original.Length, at + random.Next(longestCut));
            string damaged = original[..at] + junk[random.Next(junk.Length)] + original[resume..];

            var error = Record.Exception(() => CaseFile.Parse(damaged, "case").Beam);

            if (error is not null)
            {
                Assert.IsType<InputException>(error);
                Assert.StartsWith("case:", error.Message);
                refused++;
            }
        }

        Assert.InRange(refused, 2000, 2999);
    }
}
