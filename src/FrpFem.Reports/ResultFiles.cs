using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports;

/// <summary>
/// Writes a result's folder as the command does: report.html, figures, tables, field files and results.json.
/// There is one <c>Write</c> for each kind of result. Each returns the result's warnings and any from drawing.
/// </summary>
public static partial class ResultFiles
{
    private static List<string> Write(Func<Display, Outcome> present, string folder, ReportOptions? options)
    {
        var display = options?.Display ?? Display.Si;
        var outcome = present(display);
        var report = outcome.Report();
        report = report with { Title = options?.Title ?? report.Title };
        return Write(outcome, report, folder, display, commandLine: "", CancellationToken.None);
    }

    internal static List<string> Write(
        Outcome outcome,
        Report report,
        string folder,
        Display display,
        string commandLine,
        CancellationToken cancel
    )
    {
        List<string> warnings = [.. outcome.Warnings];
        string input = outcome.Input is null ? "" : CaseWriter.ToToml(outcome.Input);
        var page = ReportFiles.Of(report, new Provenance(commandLine, input, outcome.Warnings), display, warnings.Add);

        // results.json comes last, so that it holds any warning from drawing the figures.
        var json = new OutputFile("results.json", stream =>
            Envelope.Around(outcome.Json, outcome.Command, outcome.Input, warnings).WriteTo(stream)
        );
        var files = outcome.Files().Concat(page).Append(json);
        ResultsFolder.Write(folder, files, outdated: FigureStamps.FiguresIn(folder), cancel);
        return warnings;
    }
}
