using FrpFem.Reports.Documents;
using Spectre.Console;
using Paragraph = FrpFem.Reports.Documents.Paragraph;
using Table = FrpFem.Reports.Documents.Table;

namespace FrpFem.Cli;

/// <summary>Draws a report's text and tables on the terminal. Nothing in it is read as markup.</summary>
internal static class TerminalReport
{
    private const int PageWidth = 110;

    public static void Write(Report report, Terminal terminal)
    {
        var console = AnsiConsole.Create(
            new()
            {
                Out = new AnsiConsoleOutput(terminal.Out),
                Ansi = terminal.OutIsScreen ? AnsiSupport.Detect : AnsiSupport.No,
                ColorSystem = terminal.OutIsScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Width = terminal.OutIsScreen ? Math.Clamp(console.Profile.Width, 60, PageWidth) : PageWidth;
        var bold = new Style(decoration: Decoration.Bold);

        Line(report.Title, bold);
        foreach (var block in report.Blocks.Where(block => !block.PageOnly))
        {
            switch (block)
            {
                case Heading heading:
                    console.WriteLine();
                    Line(heading.Text, bold);
                    break;
                case Paragraph paragraph:
                    Line(paragraph.Text, paragraph.Alert ? new Style(Color.Red) : Style.Plain);
                    break;
                case Table table:
                    console.WriteLine();
                    Line(table.Caption, Style.Plain);
                    console.Write(Draw(table, bold));
                    break;
            }
        }

        console.WriteLine();
        Line(report.Finding, bold);

        void Line(string text, Style style)
        {
            if (text.Length > 0)
            {
                console.Write(new Text(Terminal.Safe(text), style));
                console.WriteLine();
            }
        }
    }

    private static Grid Draw(Table table, Style header)
    {
        var grid = new Grid();
        foreach (var (index, column) in table.Columns.Index())
        {
            grid.AddColumn(
                new GridColumn
                {
                    Alignment = column.Numeric ? Justify.Right : Justify.Left,
                    Padding = new(index == 0 ? 2 : 1, 0, 1, 0),
                }
            );
        }

        grid.AddRow([.. table.Columns.Select(column => new Text(Terminal.Safe(column.Header), header))]);
        foreach (var row in table.Rows)
        {
            grid.AddRow([.. row.Select(cell => new Text(Terminal.Safe(cell)))]);
        }

        return grid;
    }
}
