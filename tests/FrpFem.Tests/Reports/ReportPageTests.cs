using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Reports;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Figures;
using FrpFem.Reports.Pages;

namespace FrpFem.Tests.Reports;

public sealed class ReportPageTests : IDisposable
{
    private static readonly Chart Line = new(new("x (mm)"), new("y (MPa)"), [new("line", [0, 1], [0, 1])]);

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [SkippableFact]
    public void The_page_has_its_parts_in_order_and_fetches_nothing()
    {
        Programs.RequireFont();
        var peaks = OneCell("Peaks", "Shear", "2.5");
        var figure = new Figure("shear", "Along the glue.", Line);
        var report = new Report("Title", "The finding.", [peaks, figure])
        {
            Sketch = BeamSketch.Of(Repo.Beam("cfrp-udl")),
            Assumptions = ["Bond is perfect."],
        };

        string html = Write(report, new("frpfem compare a.toml", "span = 3000", ["Take care."]));

        string[] parts =
        [
            "The finding.",
            "50 kN/m",
            "span 3000 mm",
            "Peaks",
            "data:image/svg",
            "Along the glue.",
            "Bond is perfect.",
            "Take care.",
            Product.Version + " made",
            "frpfem compare a.toml",
            "span = 3000",
        ];
        Assert.Matches(string.Join(@"[\s\S]*", parts.Select(Regex.Escape)), html);
        Assert.DoesNotMatch("""(src|href)="(?!data:|#)|url\(|@import|<script""", html);
        Assert.Equal(["report.html", "shear.png", "shear.svg"], Written());
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_comparison_carries_the_formulas_that_repeat_it()
    {
        string model = Repo.Example("models/malek-typed");

        var ran = Ran.Frpfem("compare", Repo.Example("cfrp-udl"), "--model", model, "--quiet", "--out", scratch.Folder);

        Assert.Equal(0, ran.Code);
        var listings = Regex.Matches(File.ReadAllText(scratch["report.html"]), "<pre>([^<]*)</pre>");
        string listed = WebUtility.HtmlDecode(listings[^1].Groups[1].Value);
        Assert.Equal(FormulaModel.Load(model).Values.All, FormulaModel.Parse(listed, "listed").Values.All);
    }

    [Fact]
    public void A_folder_that_may_not_be_written_to_is_not_called_full()
    {
        var denied = new UnauthorizedAccessException("Access denied.", new IOException("Permission denied"));

        string message = ResultsFolder.CannotWrite("out", denied).Message;

        Assert.Equal("out: cannot write here. Permission denied. Choose a place that you may write to.", message);
    }

    [SkippableFact]
    public void Markup_in_any_text_stays_text()
    {
        Programs.RequireFont();
        const string Text = "\"><u>&amp;";
        var figure = new Figure("f", Text, Line with { X = new(Text) });
        Block[] blocks = [new Heading(Text), new Paragraph(Text), OneCell(Text, Text, Text), figure];
        var report = new Report(Text, Text, blocks) { Assumptions = [Text] };

        string html = Write(report, new(Text, Text, [Text]));

        Assert.DoesNotContain("<u>", html);
        Assert.Equal(14, html.Split("&quot;&gt;&lt;u&gt;&amp;amp;").Length - 1);
    }

    [Fact]
    public void Without_a_font_the_page_is_written_and_one_warning_names_the_remedy()
    {
        var report = new Report("Title", "The finding.", [new Figure("a", "", Line), new Figure("b", "", Line)])
        {
            Sketch = BeamSketch.Of(Repo.Beam("cfrp-udl")),
        };

        string html = Write(report, new("", "", []), new FigureRenderer([]));

        Assert.Contains("fonts-dejavu-core", Assert.Single(warnings));
        Assert.Contains("fonts-dejavu-core", html);
        Assert.Contains("span 3000 mm", html);
        Assert.Equal(["report.html"], Written());
    }

    [Theory]
    [InlineData(false, "120 kN at 1400 mm", "800 mm", "plate 3600 mm", "bars 1473 mm² at 450 mm")]
    [InlineData(true, "26.977 kip at 55.118 in", "31.496 in", "plate 141.73 in", "1.3704 kip/ft")]
    public void The_beam_is_dimensioned_in_the_chosen_units(bool us, params string[] labels)
    {
        var sketch = BeamSketch.Of(Repo.Beam("tee-bearing"));

        var drawing = XElement.Parse(BeamDrawing.Html(sketch, new Display(us)));

        Assert.Superset(labels.ToHashSet(), drawing.Descendants("text").Select(text => text.Value).ToHashSet());
    }

    [Theory]
    [InlineData("cfrp-udl", "plate.thickness=2,4", "plate 2400 mm")]
    [InlineData("u-wrap-shear", "wrap.thickness=0.2,0.3", "Cross-section, 150 mm wide", "--design")]
    public void A_sweep_shows_the_beam_that_it_starts_from(
        string example,
        string varied,
        string drawn,
        params string[] options
    )
    {
        Ran.Frpfem(["sweep", Repo.Example(example), "--vary", varied, "--out", scratch.Folder, .. options]);

        Assert.Contains(drawn, File.ReadAllText(scratch["report.html"]));
    }

    [SkippableFact]
    public void Drawing_markers_on_dashed_lines_prints_nothing()
    {
        Programs.RequireFont();
        // Skia writes its complaints straight to the process's standard error.
        string[] sweep = ["sweep", Repo.Example("cfrp-udl"), "--vary", "plate.thickness=2,4", "--quiet"];
        var ran = Programs.Run("dotnet", [Programs.FrpfemDll, .. sweep, "--out", scratch.Folder]);

        Assert.Equal((0, "", ""), (ran.Code, ran.Out, ran.Error));
        Assert.NotEmpty(Directory.GetFiles(scratch.Folder, "*.svg"));
    }

    private static Table OneCell(string caption, string header, string cell)
    {
        string[] row = [cell];
        return new Table(caption, [new Column(header)], [row]);
    }

    private string[] Written() =>
        [.. Directory.GetFiles(scratch.Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    private string Write(Report report, Provenance provenance, FigureRenderer? renderer = null)
    {
        ResultsFolder.Write(scratch.Folder, ReportFiles.Of(report, provenance, Display.Si, warnings.Add, renderer));
        return File.ReadAllText(scratch["report.html"]);
    }
}
