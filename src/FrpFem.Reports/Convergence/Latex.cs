using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Convergence;

/// <summary>Tables as LaTeX that needs no package.</summary>
internal static class Latex
{
    public static OutputFile File(string name, Func<IEnumerable<Table>> tables) => OutputFile.Text(name, writer =>
        {
            foreach (var table in tables())
            {
                writer.WriteLine($"\\begin{{table}}\n\\centering\\small\n\\caption{{{Escape(table.Caption)}}}");
                writer.WriteLine(
                    $"\\begin{{tabular}}{{{string.Concat(table.Columns.Select(column => column.Numeric ? 'r' : 'l'))}}}\n\\hline"
                );
                writer.WriteLine(Row(table.Columns.Select(column => column.Header)) + "\n\\hline");
                foreach (var row in table.Rows)
                {
                    writer.WriteLine(Row(row));
                }

                writer.WriteLine("\\hline\n\\end{tabular}\n\\end{table}");
            }
        });

    public static string Escape(string text) =>
        string.Concat(
            text.Select(c =>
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
                }
            )
        );

    private static string Row(IEnumerable<string> cells) => string.Join(" & ", cells.Select(Escape)) + @" \\";
}
