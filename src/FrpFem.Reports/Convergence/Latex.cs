using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Convergence;

/// <summary>Tables as LaTeX that needs no package.</summary>
internal static class Latex
{
    public static OutputFile File(string name, IReadOnlyList<Table> tables) =>
        OutputFile.Text(name, writer => Write(tables, writer));

    private static void Write(IReadOnlyList<Table> tables, TextWriter writer)
    {
        foreach (var table in tables)
        {
            string alignments = string.Concat(table.Columns.Select(column => column.Numeric ? 'r' : 'l'));
            writer.WriteLine(@"\begin{table}");
            writer.WriteLine(@"\centering\small");
            writer.WriteLine(@"\caption{" + Escape(table.Caption) + "}");
            writer.WriteLine(@"\begin{tabular}{" + alignments + "}");
            writer.WriteLine(@"\hline");
            writer.WriteLine(Row(table.Columns.Select(column => column.Header)));
            writer.WriteLine(@"\hline");
            foreach (var row in table.Rows)
            {
                writer.WriteLine(Row(row));
            }

            writer.WriteLine(@"\hline");
            writer.WriteLine(@"\end{tabular}");
            writer.WriteLine(@"\end{table}");
        }
    }

    private static string Row(IEnumerable<string> cells) => string.Join(" & ", cells.Select(Escape)) + @" \\";

    private static string Escape(string text) => string.Concat(text.Select(Escape));

    private static string Escape(char c) =>
        c switch
        {
            '&' or '%' or '$' or '#' or '_' or '{' or '}' => "\\" + c,

            // Braces keep these from being read as arguments of the line break before them.
            '[' or ']' or '*' => $"{{{c}}}",
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '<' or '>' or '|' => $"${c}$",
            '±' => @"$\pm$",
            '·' => @"$\cdot$",
            '−' => "$-$",
            '–' => "--",
            '²' => "$^2$",
            _ => char.IsControl(c) ? " " : c.ToString(),
        };
}
