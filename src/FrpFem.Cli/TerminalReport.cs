using FrpFem.Reports.Documents;
using Spectre.Console;
using Paragraph = FrpFem.Reports.Documents.Paragraph;
using Table = FrpFem.Reports.Documents.Table;

namespace FrpFem.Cli;

/// <summary>Draws a report's text and tables on the terminal. Nothing in it is read as markup.</summary>
internal static class TerminalReport
{
    private const int PageWidth = 110;

    private static readonly Style Bold = new(decoration: Decoration.Bold);

    public static void Write(Report report, Terminal terminal)
    {
        var console = ConsoleOn(terminal);
        Line(console, report.Title, Bold);
        foreach (var block in report.Blocks.Where(block => !block.PageOnly))
        {
            switch (block)
            {
                case Heading heading:
                    console.WriteLine();
                    Line(console, heading.Text, Bold);
                    break;
                case Paragraph paragraph:
                    Line(console, paragraph.Text, paragraph.Alert ? new Style(Color.Red) : Style.Plain);
                    break;
                case Table table:
                    console.WriteLine();
                    Line(console, table.Caption, Style.Plain);
                    console.Write(Draw(table));
                    break;
            }
        }

        console.WriteLine();
        Line(console, report.Finding, Bold);
    }

    private static IAnsiConsole ConsoleOn(Terminal terminal)
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Out),
            Ansi = terminal.OutIsScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = terminal.OutIsScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        };
        var console = AnsiConsole.Create(settings);
        console.Profile.Width = terminal.OutIsScreen ? Math.Clamp(console.Profile.Width, 60, PageWidth) : PageWidth;
        return console;
    }

    private static void Line(IAnsiConsole console, string text, Style style)
    {
        if (text.Length > 0)
        {
            console.Write(new Text(Terminal.Safe(text), style));
            console.WriteLine();
        }
    }

    private static Grid Draw(Table table)
    {
        var grid = new Grid();
        foreach (var (index, column) in table.Columns.Index())
        {
            var alignment = column.Numeric ? Justify.Right : Justify.Left;
            var padding = new Padding(left: index == 0 ? 2 : 1, top: 0, right: 1, bottom: 0);
            grid.AddColumn(new GridColumn { Alignment = alignment, Padding = padding });
        }

        grid.AddRow([.. table.Columns.Select(column => new Text(Terminal.Safe(column.Header), Bold))]);
        foreach (var row in table.Rows)
        {
            grid.AddRow([.. row.Select(cell => new Text(Terminal.Safe(cell)))]);
        }

        return grid;
    }
}
