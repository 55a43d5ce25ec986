using System.Text.RegularExpressions;
using FrpFem.Formats.Output;
using FrpFem.Reports;
using FrpFem.Reports.Documents;

namespace FrpFem.Tests.Reports;

public sealed class ResultsFolderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_file_that_cannot_be_replaced_is_named_and_nothing_changes()
    {
        scratch.Write("a.txt", "old");
        scratch.Write("outdated.png", "old");

        // The last file blocks the third only after that one is drafted, as a program that opens it would.
        OutputFile[] files =
        [
            OutputFile.Text("a.txt", "new"),
            OutputFile.Text("b.txt", "new"),
            OutputFile.Text("c.csv", "new"),
            new("d.txt", _ => Directory.CreateDirectory(scratch["c.csv"])),
        ];
        var error = Assert.Throws<InputException>(() =>
            ResultsFolder.Write(scratch.Folder, files, ["outdated.png"], CancellationToken.None)
        );

        Assert.Contains("c.csv: cannot replace this file", error.Message);
        Assert.Equal(["a.txt", "outdated.png"], Files());
        Assert.Equal("old", File.ReadAllText(scratch["a.txt"]));
    }

    [SkippableFact]
    public void Only_the_untouched_figures_of_an_earlier_command_are_removed()
    {
        Programs.RequireFont();
        WriteReport("shear", "peel");
        File.Copy(scratch["shear.svg"], scratch["for-paper.svg"]);
        File.AppendAllText(scratch["peel.png"], "retouched");
        scratch.Write("mesh.png", "a photograph");

        WriteReport("error");

        string[] kept = ["for-paper.svg", "mesh.png", "peel.png"];
        Assert.Equal(["error.png", "error.svg", .. kept, "report.html", "results.json"], Files());
    }

    [SkippableFact]
    public void Figures_beside_a_report_without_stamps_are_removed_too()
    {
        Programs.RequireFont();
        WriteReport("shear");
        string stamped = File.ReadAllText(scratch["report.html"]);
        scratch.Write("report.html", Regex.Replace(stamped, "<meta name=\"figure\".*\n", ""));
        File.Copy(scratch["shear.svg"], scratch["for-paper.svg"]);
        scratch.Write("mesh.svg", "<svg/>");

        WriteReport();

        Assert.Equal(["for-paper.svg", "mesh.svg", "report.html", "results.json"], Files());
    }

    private void WriteReport(params string[] figures)
    {
        var line = new Chart(new("x"), new("y"), [new("line", [0, 1], [0, 1])]);
        var report = new Report("Title", "Finding.", [.. figures.Select(name => new Figure(name, "", line))]);
        var outcome = new Outcome("test", null, [], () => report);
        ResultFiles.Write(outcome, report, scratch.Folder, Display.Si, "", CancellationToken.None);
    }

    private string[] Files() =>
        [.. Directory.GetFiles(scratch.Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];
}
