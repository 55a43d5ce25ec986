using System.IO.Compression;
using System.Security;

namespace FrpFem.Tests.Tables;

/// <summary>Small files in the layouts that users bring, and workbooks made to order.</summary>
internal static class Inputs
{
    public static string File(string name) => Repo.File($"tests/FrpFem.Tests/Tables/Inputs/{name}");
}

/// <summary>A number with a number format.</summary>
internal sealed record Styled(double Value, string Format);

/// <summary>Cells, each text, a number, a <see cref="Styled"/> or its own XML, and its merged ranges.</summary>
internal sealed record TestSheet(string Name, object[][] Rows, params string[] Merged);

internal static class TestWorkbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private const int FirstOwnFormat = 164;

    public static byte[] Of(params TestSheet[] sheets)
    {
        List<string> formats = [];
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            string entries = "";
            string links = "";
            foreach (var (i, sheet) in sheets.Index())
            {
                entries += Invariant($"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>");
                links += Invariant(
                    $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i + 1}.xml'/>"
                );
                Add(zip, Invariant($"xl/worksheets/sheet{i + 1}.xml"), Worksheet(sheet, formats));
            }

            Add(
                zip,
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{entries}</sheets></workbook>"
            );
            Add(zip, "xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Package}'>{links}</Relationships>");
            Add(zip, "xl/styles.xml", Styles(formats));
        }

        return bytes.ToArray();
    }

    private static void Add(ZipArchive zip, string name, string xml)
    {
        using var writer = new StreamWriter(zip.CreateEntry(name).Open());
        writer.Write(xml);
    }

    private static string Worksheet(TestSheet sheet, List<string> formats)
    {
        string rows = string.Concat(
            sheet.Rows.Select(row => $"<row>{string.Concat(row.Select(cell => Cell(cell, formats)))}</row>")
        );
        string merged = string.Concat(sheet.Merged.Select(range => $"<mergeCell ref='{range}'/>"));
        return $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData><mergeCells>{merged}</mergeCells></worksheet>";
    }

    private static string Cell(object cell, List<string> formats)
    {
        if (cell is Styled styled)
        {
            formats.Add(styled.Format);
            return Invariant($"<c s='{formats.Count}'><v>{styled.Value}</v></c>");
        }

        return cell switch
        {
            "" => "<c/>",
            string xml when xml.StartsWith('<') => xml,
            string text => $"<c t='inlineStr'><is><t>{text}</t></is></c>",
            _ => Invariant($"<c><v>{cell}</v></c>"),
        };
    }

    private static string Styles(List<string> formats)
    {
        string codes = "";
        string styles = "<xf numFmtId='0'/>";
        foreach (var (i, format) in formats.Index())
        {
            codes += Invariant(
                $"<numFmt numFmtId='{FirstOwnFormat + i}' formatCode='{SecurityElement.Escape(format)}'/>"
            );
            styles += Invariant($"<xf numFmtId='{FirstOwnFormat + i}' applyNumberFormat='1'/>");
        }

        return $"<styleSheet xmlns='{Main}'><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>";
    }
}
