using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace FrpFem.Formats.Tables.Workbooks;

/// <summary>An xlsx sheet's errors and uncalculated formulas, which ExcelDataReader reads as empty or 0.</summary>
internal static class XlsxFailures
{
    private const long MaxUnpackedBytes = 500_000_000;

    public static void RequireReadableSize(byte[] bytes, string source)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        long size = zip.Entries.Sum(entry => entry.Length);
        if (size > MaxUnpackedBytes)
        {
            throw new InputException(
                Invariant($"{source}: the workbook unpacks to {size / 1e6:F0} MB, ")
                    + Invariant($"and the limit is {MaxUnpackedBytes / 1e6:F0} MB. Save the one sheet as CSV.")
            );
        }
    }

    public static List<FailedCell> Find(byte[] bytes, string sheetName)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var workbook = Load(zip, "xl/workbook.xml");

        // Libraries that cannot calculate store 0 for every formula, and ask Excel to calculate on opening.
        bool neverCalculated = Named(workbook, "calcPr")
            .Any(setting => Value(setting, "fullCalcOnLoad") is "1" or "true");

        List<FailedCell> failed = [];
        int row = -1;
        foreach (var rowElement in RowElements(Open(zip, SheetPath(zip, workbook, sheetName))))
        {
            // A row or a cell with no address follows the one before it.
            int? number = (int?)rowElement.Attribute("r");
            row = number is null ? row + 1 : number.Value - 1;
            int column = -1;
            foreach (var cell in Named(rowElement, "c"))
            {
                column = Value(cell, "r") is { } address ? ColumnOf(address) : column + 1;
                if (Failure(cell, neverCalculated) is { } text)
                {
                    failed.Add(new(row, column, text));
                }
            }
        }

        return failed;
    }

    private static string? Failure(XElement cell, bool neverCalculated)
    {
        string? type = Value(cell, "t");
        string value = Named(cell, "v").FirstOrDefault()?.Value ?? "";
        if (type == "e")
        {
            return CellText.IsFailed(value) ? value : "#VALUE!";
        }

        if (!Named(cell, "f").Any())
        {
            return null;
        }

        // A formula may rightly give empty text, as =IF(A1>0, A1, "") does.
        bool hasNoValue = value.Length == 0 && (type != "str" || neverCalculated);
        return hasNoValue || (neverCalculated && value == "0") ? CellText.Uncalculated : null;
    }

    private static string SheetPath(ZipArchive zip, XElement workbook, string sheetName)
    {
        string? id = Value(Named(workbook, "sheet").First(sheet => Value(sheet, "name") == sheetName), "id");
        var relation = Named(Load(zip, "xl/_rels/workbook.xml.rels"), "Relationship")
            .First(each => Value(each, "Id") == id);
        string target = Value(relation, "Target") ?? "";
        return target.StartsWith('/') ? target[1..] : "xl/" + target;
    }

    // Rows are taken one at a time, since a sheet may be far larger than the table in it.
    private static IEnumerable<XElement> RowElements(Stream sheet)
    {
        using var reader = XmlReader.Create(sheet, new XmlReaderSettings { CloseInput = true });
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.LocalName == "row" && reader.Depth == 2)
            {
                yield return (XElement)XNode.ReadFrom(reader);
            }
            else
            {
                reader.Read();
            }
        }
    }

    private static int ColumnOf(string address)
    {
        int number = 0;
        foreach (char letter in address.TakeWhile(char.IsAsciiLetterUpper))
        {
            number = (26 * number) + (letter - 'A' + 1);
        }

        return number - 1;
    }

    private static Stream Open(ZipArchive zip, string path)
    {
        bool IsWanted(ZipArchiveEntry entry) =>
            entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase);
        return zip.Entries.First(IsWanted).Open();
    }

    private static XElement Load(ZipArchive zip, string path)
    {
        using var stream = Open(zip, path);
        using var reader = XmlReader.Create(stream);
        return XElement.Load(reader);
    }

    // Strict and transitional workbooks use the same names in different namespaces.
    private static IEnumerable<XElement> Named(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private static string? Value(XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value;
}
