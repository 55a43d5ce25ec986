using System.Buffers.Binary;
using OpenMcdf;

namespace FrpFem.Formats.Tables.Workbooks;

/// <summary>
/// Finds an xls sheet's errors and uncalculated formulas, which ExcelDataReader gives as empty. The file is a series of
/// records, named here as in Microsoft's [MS-XLS].
/// </summary>
internal static class XlsFailures
{
    private const int Formula = 0x0006;
    private const int Eof = 0x000A;
    private const int BoundSheet = 0x0085;
    private const int RecalcId = 0x01C1;
    private const int BoolErr = 0x0205;
    private const int Bof = 0x0809;

    // The kinds of a formula's result that is not a number.
    private const byte ErrorResult = 2;
    private const byte EmptyResult = 3;

    public static List<FailedCell> Find(byte[] file, int sheet)
    {
        byte[] stream = WorkbookStream(file);
        List<Record> globals = [.. Records(stream, 0)];

        // A program that has calculated the workbook signs it so.
        bool neverCalculated = !globals.Exists(record => record.Type == RecalcId);

        // ExcelDataReader counts worksheets alone, and not charts.
        var entry = globals.Where(record => record.Type == BoundSheet && record.Data[5] == 0).ElementAt(sheet);
        List<FailedCell> failed = [];
        foreach (var record in Records(stream, BinaryPrimitives.ReadInt32LittleEndian(entry.Data)))
        {
            if (Failure(record, neverCalculated) is { } text)
            {
                failed.Add(new(Word(record.Data, 0), Word(record.Data, 2), text));
            }
        }

        return failed;
    }

    // Each cell's record starts with its row, its column and its style, in two bytes each.
    private static string? Failure(Record record, bool neverCalculated)
    {
        byte[] data = record.Data;
        if (record.Type == BoolErr)
        {
            return data[7] == 1 ? ErrorName(data[6]) : null;
        }

        bool isFormulaWithoutNumber = record.Type == Formula && Word(data, 12) == 0xFFFF;
        if (!isFormulaWithoutNumber)
        {
            return null;
        }

        return data[6] switch
        {
            ErrorResult => ErrorName(data[8]),
            EmptyResult when neverCalculated => CellText.Uncalculated,
            _ => null,
        };
    }

    private static string ErrorName(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            0x2A => "#N/A",
            _ => "#VALUE!",
        };

    private static byte[] WorkbookStream(byte[] file)
    {
        using var storage = RootStorage.Open(new MemoryStream(file));
        bool isExcel97 = storage
            .EnumerateEntries()
            .Any(entry => entry.Name.Equals("Workbook", StringComparison.OrdinalIgnoreCase));
        using var stream = storage.OpenStream(isExcel97 ? "Workbook" : "Book");
        var bytes = new byte[Math.Min(stream.Length, file.Length)];
        stream.ReadExactly(bytes);
        return bytes;
    }

    // From one Bof to its Eof. A chart on a sheet has a pair of its own, and its records are skipped.
    private static IEnumerable<Record> Records(byte[] stream, int start)
    {
        int depth = 0;
        int at = start;
        do
        {
            int type = Word(stream, at);
            int end = at + 4 + Word(stream, at + 2);
            depth += type == Bof ? 1 : 0;
            if (depth == 1)
            {
                yield return new(type, stream[(at + 4)..end]);
            }

            depth -= type == Eof ? 1 : 0;
            at = end;
        } while (depth > 0 && at + 4 <= stream.Length);
    }

    private static int Word(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(at));

    private sealed record Record(int Type, byte[] Data);
}
