using System.Buffers;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace FrpFem.Formats.Output;

/// <summary>Writes CSV with invariant numbers at full precision, and text that a spreadsheet will not run.</summary>
internal static class Csv
{
    // Spreadsheets in many countries split at semicolons and tabs too.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>Cells are doubles, ints, strings or null; NaN and null are left empty.</summary>
    public static OutputFile File(string name, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows) =>
        OutputFile.Text(name, writer => Write(writer, rows.Prepend(header)));

    public static OutputFile Columns(string name, IReadOnlyList<(string Header, IReadOnlyList<double> Values)> columns)
    {
        var rows = Enumerable.Range(0, columns[0].Values.Count).Select(Row);
        return File(name, columns.Select(column => column.Header), rows);

        IEnumerable<object?> Row(int row) => columns.Select(object? (column) => column.Values[row]);
    }

    private static void Write(TextWriter writer, IEnumerable<IEnumerable<object?>> rows)
    {
        var style = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            ShouldQuote = args => args.Field.AsSpan().ContainsAny(NeedQuotes),
        };
        using var csv = new CsvWriter(writer, style, leaveOpen: true);
        foreach (var row in rows)
        {
            foreach (object? cell in row)
            {
                csv.WriteField(Field(cell));
            }

            csv.NextRecord();
        }
    }

    private static string Field(object? cell) =>
        cell switch
        {
            double number => double.IsFinite(number) ? number.ToString("R", CultureInfo.InvariantCulture) : "",
            string text when LooksLikeFormula(text) => "'" + text,
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };

    private static bool LooksLikeFormula(string text)
    {
        bool startsLikeOne = text.TrimStart() is ['=' or '+' or '-' or '@', ..];
        bool isNumber =
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number);
        return startsLikeOne && !isNumber;
    }
}
