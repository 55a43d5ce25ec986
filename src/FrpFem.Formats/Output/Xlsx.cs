using System.Globalization;
using System.IO.Compression;
using System.Text;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Output;

/// <summary>
/// Writes a workbook of one sheet (ECMA-376), row by row. Text is stored as text, so a spreadsheet keeps its accents
/// and never takes it for a number, a date or a formula.
/// </summary>
internal static class Xlsx
{
    private const int LongestCell = 32_767;

    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = Schemas + "/spreadsheetml/2006/main";
    private const string Relations = Schemas + "/officeDocument/2006/relationships";
    private const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private const string ContentTypes = $"""
        <Types xmlns="{Schemas}/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/>
        <Override PartName="/xl/workbook.xml" ContentType="{MediaType}.sheet.main+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="{MediaType}.styles+xml"/>
        <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{MediaType}.worksheet+xml"/>
        </Types>
        """;

    private const string PackageRelations = $"""
        <Relationships xmlns="{Schemas}/package/2006/relationships">
        <Relationship Id="rId1" Type="{Relations}/officeDocument" Target="xl/workbook.xml"/>
        </Relationships>
        """;

    private const string Workbook = $"""
        <workbook xmlns="{Main}" xmlns:r="{Relations}">
        <sheets><sheet name="Results" sheetId="1" r:id="rId1"/></sheets>
        </workbook>
        """;

    private const string WorkbookRelations = $"""
        <Relationships xmlns="{Schemas}/package/2006/relationships">
        <Relationship Id="rId1" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/>
        <Relationship Id="rId2" Type="{Relations}/styles" Target="styles.xml"/>
        </Relationships>
        """;

    // Style 1 has the number format "text", which keeps a cell so even after it has been edited.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}">
        <fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
        <fills count="2"><fill><patternFill patternType="none"/></fill>
        <fill><patternFill patternType="gray125"/></fill></fills>
        <borders count="1"><border/></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="2"><xf numFmtId="0" xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/></cellXfs>
        <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
        </styleSheet>
        """;

    // The header stays in view.
    private const string SheetStart = $"""
        <worksheet xmlns="{Main}">
        <sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView>
        </sheetViews>
        """;

    /// <summary>Cells are doubles, strings or null; NaN and null are left empty.</summary>
    public static OutputFile File(string name, string[] header, IEnumerable<object?[]> rows) => new(name, stream =>
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            AddPart(zip, "[Content_Types].xml", xml => xml.Write(ContentTypes));
            AddPart(zip, "_rels/.rels", xml => xml.Write(PackageRelations));
            AddPart(zip, "xl/workbook.xml", xml => xml.Write(Workbook));
            AddPart(zip, "xl/_rels/workbook.xml.rels", xml => xml.Write(WorkbookRelations));
            AddPart(zip, "xl/styles.xml", xml => xml.Write(Styles));
            AddPart(zip, "xl/worksheets/sheet1.xml", xml => WriteSheet(xml, header, rows));
        });

    private static void AddPart(ZipArchive zip, string name, Action<TextWriter> write)
    {
        // With a fixed date the same rows give the same bytes.
        var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
        entry.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var xml = new StreamWriter(entry.Open(), new UTF8Encoding(false), bufferSize: 1 << 16);
        xml.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        write(xml);
    }

    private static void WriteSheet(TextWriter xml, string[] header, IEnumerable<object?[]> rows)
    {
        xml.Write(SheetStart);
        xml.Write("<cols>");
        for (int column = 1; column <= header.Length; column++)
        {
            int width = Math.Clamp(header[column - 1].Length + 2, 12, 40);
            xml.Write(Invariant($"<col min=\"{column}\" max=\"{column}\" width=\"{width}\" customWidth=\"1\"/>"));
        }

        xml.Write("</cols><sheetData>");
        int count = 0;
        foreach (object?[] cells in rows.Prepend([.. header]))
        {
            count++;
            xml.Write(Invariant($"<row r=\"{count}\">"));
            for (int column = 0; column < cells.Length; column++)
            {
                xml.Write(Cell(CellText.Address(count, column), cells[column]));
            }

            xml.Write("</row>");
        }

        xml.Write("</sheetData></worksheet>");
    }

    private static string Cell(string place, object? value)
    {
        if (value is string text)
        {
            // Some versions of Excel show a long cell in the format "text" as ####.
            string style = text.Length <= 255 ? " s=\"1\"" : "";
            string content = $"<is><t xml:space=\"preserve\">{Escaped(text)}</t></is>";
            return $"<c r=\"{place}\"{style} t=\"inlineStr\">{content}</c>";
        }

        return value is double number && double.IsFinite(number)
            ? string.Create(CultureInfo.InvariantCulture, $"<c r=\"{place}\"><v>{number:R}</v></c>")
            : "";
    }

    // A workbook writes a character that XML cannot hold as _xHHHH_, so a text that looks so has its own _ escaped.
    private static string Escaped(string text)
    {
        var escaped = new StringBuilder();
        for (int i = 0; i < Math.Min(text.Length, LongestCell); i++)
        {
            char c = text[i];
            bool outsideXml = (c < ' ' && c is not ('\t' or '\n')) || c >= '\uFFFE';
            bool looksEscaped = text.AsSpan(i) is ['_', 'x', _, _, _, _, '_', ..];
            escaped.Append(
                c switch
                {
                    '&' => "&amp;",
                    '<' => "&lt;",
                    '>' => "&gt;",
                    _ when outsideXml || looksEscaped => Invariant($"_x{(int)c:X4}_"),
                    _ => c.ToString(),
                }
            );
        }

        return escaped.ToString();
    }
}
