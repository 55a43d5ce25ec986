using FrpFem.Formats.Input;
using FrpFem.Formats.Tables.Text;
using FrpFem.Formats.Tables.Workbooks;

namespace FrpFem.Formats.Tables;

/// <summary>The filled rows of a text file or of a workbook's sheet, before any is taken for a header.</summary>
/// <param name="Name">The file's path, for messages.</param>
/// <param name="Rows">Parsed afresh on every pass, so that a large table is never held whole.</param>
/// <param name="Delimiter">What separates the cells of a text file; null for a workbook.</param>
internal sealed record TableSource(string Name, IEnumerable<TableRow> Rows, char? Delimiter)
{
    public const long MaxBytes = 50_000_000;
    public const int MaxColumns = 2000;

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public bool IsWorkbook => Delimiter is null;

    /// <summary>Whether the rows are the file's columns.</summary>
    public bool IsTurned { get; init; }

    /// <summary>Whether spaces separate the cells, so that an empty cell may have left no trace.</summary>
    public bool IsSpaced => Delimiter == ' ';

    /// <param name="path">A CSV, text or Excel file.</param>
    /// <param name="sheet">The sheet to read, if the file is a workbook.</param>
    /// <param name="isExpected">Recognises a header's cell, which helps to choose among sheets.</param>
    public static TableSource Open(string path, string? sheet, Func<string, bool> isExpected)
    {
        byte[] bytes = TextFile.ReadBytes(path, MaxBytes);
        if (!Workbook.Is(bytes))
        {
            return SidewaysTable.Upright(Parse(TextFile.Decode(bytes), path), isExpected);
        }

        var workbook = new Workbook(bytes, path);
        List<string> warnings = [];
        var chosen = sheet is null ? workbook.Likeliest(isExpected, warnings) : workbook.Find(sheet);
        var source = new TableSource(path, Filled(workbook.Rows(chosen), path), null) { Warnings = warnings };
        return SidewaysTable.Upright(source, isExpected);
    }

    public static TableSource Parse(string text, string name)
    {
        var delimited = new DelimitedText(text, name);
        return new(name, Filled(delimited.Rows, name), delimited.Delimiter);
    }

    /// <summary>A sheet that was asked for must belong to one of the files.</summary>
    public static void RequireWorkbook(string? sheet, IReadOnlyList<TableSource> sources)
    {
        if (sheet is not null && !sources.Any(source => source.IsWorkbook))
        {
            throw new InputException($"--sheet: {sources[0].Name} is text, and has no sheets. Leave the option out.");
        }
    }

    private static IEnumerable<TableRow> Filled(IEnumerable<TableRow> rows, string name)
    {
        foreach (var row in rows.Where(row => row.Width > 0))
        {
            if (row.Width > MaxColumns)
            {
                var place = new Place(name, row.Line);
                throw new InputException(
                    Invariant($"{place}: the row has {row.Width} cells, and the limit is {MaxColumns}.")
                );
            }

            yield return row;
        }
    }
}
