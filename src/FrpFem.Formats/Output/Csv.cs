using System.Globalization;
using CsvHelper;

namespace FrpFem.Formats.Output;

/// <summary>Writes CSV with invariant numbers at full precision, and text that a spreadsheet will not run as a formula.</summary>
internal static class Csv
{
    /// <summary>Cells are doubles, ints, strings or null; NaN and null are left empty.</summary>
    public static OutputFile File(string name, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows) =>
        OutputFile.Text(name, writer =>
        {
            using var csv = new CsvWriter(
                writer,
                new CsvHelper.Configuration.CsvConfiguration(CultureInfo.InvariantCulture)
                {
                    NewLine = "\n",
                    ShouldQuote = args => NeedsQuotes(args.Field),
                },
                leaveOpen: true
            );
            foreach (var row in rows.Prepend(header))
            {
                foreach (object? cell in row)
                {
                    csv.WriteField(Field(cell));
                }

                csv.NextRecord();
            }
        });

    public static OutputFile Columns(
        string name,
        IReadOnlyList<(string Header, IReadOnlyList<double> Values)> columns
    ) =>
        File(
            name,
            columns.Select(column => column.Header),
            Enumerable
                .Range(0, columns[0].Values.Count)
                .Select(row => columns.Select(object? (column) => column.Values[row]))
        );

    // Spreadsheets in many countries split at semicolons and tabs too.
    private static bool NeedsQuotes(string? field) =>
        field?.Any(c => c is ',' or ';' or '\t' or '"' or '\r' or '\n') ?? false;

    private static string Field(object? cell) =>
        cell switch
        {
            double number => double.IsFinite(number) ? number.ToString("R", CultureInfo.InvariantCulture) : "",
            string text
                when text.TrimStart() is ['=' or '+' or '-' or '@', ..]
                    && !(
                        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain)
                        && double.IsFinite(plain)
                    ) => "'" + text,
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };
}
