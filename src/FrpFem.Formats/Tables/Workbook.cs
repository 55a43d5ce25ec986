using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace FrpFem.Formats.Tables;

/// <summary>Reads the first visible sheet of an Excel workbook that holds numbers.</summary>
internal static class Workbook
{
    public const long MaxUnpackedBytes = 500_000_000;

    public static bool Is(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IEnumerable<TableRow> Rows(byte[] bytes, string source)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] readable = bytes[0] == 0x50 ? Guard(source, () => Prepare(bytes, source)) : bytes;
        return Sheet(readable, source, Guard(source, () => FirstWithNumbers(readable)));
    }

    private static byte[] Prepare(byte[] bytes, string source)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        long size = zip.Entries.Sum(entry => entry.Length);
        return size <= MaxUnpackedBytes
            ? FailedCells.AsText(zip)
            : throw new InputException(
                Invariant(
                    $"{source}: the workbook unpacks to {size / 1e6:F0} MB, and the limit is {MaxUnpackedBytes / 1e6:F0} MB. Save the one sheet as CSV."
                )
            );
    }

    private static int FirstWithNumbers(byte[] bytes)
    {
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        int sheet = 0;
        do
        {
            while (reader.VisibleState == "visible" && reader.Read())
            {
                if (Cells(reader).Any(NumberStyle.IsNumber))
                {
                    return sheet;
                }
            }

            sheet++;
        } while (reader.NextResult());
        return 0;
    }

    private static IEnumerable<TableRow> Sheet(byte[] bytes, string source, int sheet)
    {
        using var reader = Guard(source, () => ExcelReaderFactory.CreateReader(new MemoryStream(bytes)));
        for (int i = 0; i < sheet; i++)
        {
            Guard(source, reader.NextResult);
        }

        for (int line = 1; Guard(source, () => reader.Read() ? Cells(reader) : null) is { } cells; line++)
        {
            yield return new(line, cells);
        }
    }

    private static object[] Cells(IExcelDataReader reader) =>
        [
            .. Enumerable
                .Range(0, reader.FieldCount)
                .Select(
                    object (i) =>
                        reader.GetValue(i) switch
                        {
                            double number when double.IsFinite(number) => number,
                            int whole => (double)whole,
                            DateTime date => date.ToString(
                                date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s",
                                CultureInfo.InvariantCulture
                            ),
                            var other => Invariant($"{other}").Trim(),
                        }
                ),
        ];

    // A damaged workbook can fail in the zip, XML or sheet layer, each with exceptions of its own.
    private static T Guard<T>(string source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (OutOfMemoryException or InputException))
        {
            throw new InputException(
                $"{source}: cannot be read as an Excel workbook. It may be damaged, have a password or be in another format. Save it again as xlsx or CSV."
            );
        }
    }
}
