using System.Security;
using System.Text;
using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Pages;

/// <summary>The pieces of HTML that report.html and the explorer share.</summary>
internal static class Markup
{
    /// <summary>The style of text, tables and beam drawings.</summary>
    public static string StyleSheet() => Embedded.Text(typeof(Markup), "page.css");

    /// <summary>Text for an element or a quoted attribute, in HTML or SVG.</summary>
    public static string Escape(string text) =>
        SecurityElement.Escape(string.Concat(text.Select(c => char.IsControl(c) && c is not ('\n' or '\t') ? ' ' : c)));

    /// <summary>
    /// An SVG as an image's source. As an image it can run nothing, and its names cannot clash with another's.
    /// </summary>
    public static string DataUri(string svg) =>
        "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(svg));

    public static string Table(Table table)
    {
        bool hasHeaders = table.Columns.Any(column => column.Header.Length > 0);
        string headers = Row(table, "th", table.Columns.Select(column => column.Header));
        string caption = table.Caption.Length > 0 ? $"<caption>{Escape(table.Caption)}</caption>\n" : "";
        string head = hasHeaders ? $"<thead>{headers}</thead>\n" : "";
        string body = string.Concat(table.Rows.Select(row => Row(table, "td", row) + "\n"));
        return $"<div class=\"table\"><table>\n{caption}{head}<tbody>\n{body}</tbody>\n</table></div>";
    }

    private static string Row(Table table, string tag, IEnumerable<string> cells)
    {
        string row = "";
        foreach (var (cell, column) in cells.Zip(table.Columns))
        {
            string style = column.Numeric ? " class=\"number\"" : "";
            row += $"<{tag}{style}>{Escape(cell)}</{tag}>";
        }

        return $"<tr>{row}</tr>";
    }
}
