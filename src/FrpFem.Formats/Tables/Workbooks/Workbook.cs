using System.Text;
using ExcelDataReader;

namespace FrpFem.Formats.Tables.Workbooks;

/// <summary>A sheet of a workbook, counted from 0.</summary>
internal sealed record Sheet(int Index, string Name, bool IsVisible);

/// <summary>An Excel workbook, in xlsx or xls, whose cells are read as they show on screen.</summary>
internal sealed class Workbook
{
    private const int MaxSheetsListed = 20;

    private readonly byte[] bytes;
    private readonly string source;
    private readonly List<Sheet> sheets;

    public Workbook(byte[] bytes, string source)
    {
        this.bytes = bytes;
        this.source = source;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        sheets = Guard(ListSheets);
    }

    private bool IsXlsx => bytes.AsSpan().StartsWith(XlsxSignature);

    private static ReadOnlySpan<byte> XlsxSignature => [0x50, 0x4B, 3, 4];

    private static ReadOnlySpan<byte> XlsSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool Is(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(XlsxSignature) || bytes.StartsWith(XlsSignature);

    /// <summary>The sheet with this name, or else at this position from 1.</summary>
    public Sheet Find(string name) =>
        sheets.Find(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? sheets.Find(sheet => Invariant($"{sheet.Index + 1}") == name.TrimStart('#'))
        ?? throw new InputException($"--sheet: {source} has no sheet \"{name}\". It has {Names(sheets)}.");

    /// <summary>The first visible sheet with numbers under an expected header, or else with any numbers.</summary>
    public Sheet Likeliest(Func<string, bool> isExpected, List<string> warnings)
    {
        List<Sheet> withNumbers = [];
        Sheet? withHeader = null;
        foreach (var sheet in sheets.Where(sheet => sheet.IsVisible && sheets.Count > 1))
        {
            var firstRows = Read(sheet, []).Where(row => row.Width > 0).Take(HeaderSearch.Depth);
            List<object> cells = [.. firstRows.SelectMany(row => row.Cells)];
            if (cells.Exists(NumberStyle.IsNumber))
            {
                withNumbers.Add(sheet);
                withHeader ??= cells.OfType<string>().Select(HeaderText.Tidy).Any(isExpected) ? sheet : null;
            }
        }

        var chosen = withHeader ?? withNumbers.FirstOrDefault() ?? sheets[0];
        withNumbers.Remove(chosen);
        if (withNumbers.Count > 0)
        {
            warnings.Add(
                $"{source}: the sheet \"{chosen.Name}\" is read, and not {Names(withNumbers)}. "
                    + $"Choose with --sheet \"{withNumbers[0].Name}\"."
            );
        }

        return chosen;
    }

    /// <summary>A sheet's rows. A failed cell is text, since an empty one would mean the case's own value.</summary>
    public IEnumerable<TableRow> Rows(Sheet sheet)
    {
        var failed = Guard(() => IsXlsx ? XlsxFailures.Find(bytes, sheet.Name) : XlsFailures.Find(bytes, sheet.Index));
        return Read(sheet, failed);
    }

    private static string Names(List<Sheet> sheets) =>
        HeaderText.List(sheets.Select(sheet => sheet.Name), MaxSheetsListed);

    private static object Cell(IExcelDataReader reader, int column)
    {
        string? format = reader.GetNumberFormatString(column);
        return reader.GetValue(column) switch
        {
            null => "",
            double number when double.IsFinite(number) => NumberFormat.Apply(number, format),
            int whole => NumberFormat.Apply(whole, format),
            DateTime date when date.TimeOfDay == TimeSpan.Zero => Invariant($"{date:yyyy-MM-dd}"),
            DateTime date => Invariant($"{date:s}"),
            object other => Invariant($"{other}").Trim(),
        };
    }

    private List<Sheet> ListSheets()
    {
        if (IsXlsx)
        {
            XlsxFailures.RequireReadableSize(bytes, source);
        }

        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<Sheet> found = [];
        do
        {
            string name = reader.Name ?? throw new InvalidDataException();
            found.Add(new(found.Count, name, reader.VisibleState == "visible"));
        } while (reader.NextResult());
        return found;
    }

    private IEnumerable<TableRow> Read(Sheet sheet, List<FailedCell> failed)
    {
        using var reader = Guard(() => ExcelReaderFactory.CreateReader(new MemoryStream(bytes)));
        for (int i = 0; i < sheet.Index; i++)
        {
            Guard(reader.NextResult);
        }

        var failedByRow = failed.ToLookup(cell => cell.Row);
        var merged = new MergedRanges(reader.MergeCells ?? []);
        for (int row = 0; Guard(reader.Read); row++)
        {
            yield return Guard(() => ReadRow(reader, row, failedByRow[row], merged));
        }
    }

    private static TableRow ReadRow(
        IExcelDataReader reader,
        int row,
        IEnumerable<FailedCell> failed,
        MergedRanges merged
    )
    {
        var cells = new object[reader.FieldCount];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = Cell(reader, column);
        }

        foreach (var cell in failed.Where(cell => cell.Column < cells.Length))
        {
            cells[cell.Column] = cell.Text;
        }

        return merged.Fill(row, cells);
    }

    // A damaged workbook can fail in the zip, XML or sheet layer, each with exceptions of its own.
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (OutOfMemoryException or InputException))
        {
            throw new InputException(
                $"{source}: cannot be read as an Excel workbook. It may be damaged, have a password or be in another "
                    + "format. Save it again as xlsx or CSV."
            );
        }
    }
}

/// <summary>A cell that holds an error, or a formula never calculated. Rows and columns count from 0.</summary>
internal sealed record FailedCell(int Row, int Column, string Text);
