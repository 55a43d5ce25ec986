using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace FrpFem.Formats.Tables;

/// <summary>
/// ExcelDataReader reads a cell such as #DIV/0!, and a formula that was saved without its value, as empty. In a table of
/// beams that would mean the case's own value, so such cells are first turned into text.
/// </summary>
internal static class FailedCells
{
    public static byte[] AsText(ZipArchive workbook)
    {
        using var bytes = new MemoryStream();
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var entry in workbook.Entries)
            {
                using Stream from = entry.Open(),
                    to = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                if (
                    entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal)
                    && entry.Name.EndsWith(".xml", StringComparison.Ordinal)
                )
                {
                    CopyRows(from, to);
                }
                else
                {
                    from.CopyTo(to);
                }
            }
        }

        return bytes.ToArray();
    }

    private static void CopyRows(Stream from, Stream to)
    {
        using var reader = XmlReader.Create(from);
        using var writer = XmlWriter.Create(to);
        reader.MoveToContent();
        XNamespace space = reader.NamespaceURI;
        writer.WriteStartElement(reader.LocalName, reader.NamespaceURI);
        writer.WriteStartElement("sheetData", reader.NamespaceURI);
        while (
            reader is { NodeType: XmlNodeType.Element, LocalName: "row" }
            || reader.ReadToFollowing("row", space.NamespaceName)
        )
        {
            var row = (XElement)XNode.ReadFrom(reader);
            foreach (var cell in row.Elements(space + "c"))
            {
                string? type = (string?)cell.Attribute("t"),
                    value = (string?)cell.Element(space + "v");
                if (
                    type == "e"
                    || (type != "str" && string.IsNullOrEmpty(value) && cell.Element(space + "f") is not null)
                )
                {
                    cell.SetAttributeValue("t", "str");
                    cell.SetElementValue(space + "v", type == "e" ? value : "a formula saved without its value");
                }
            }

            row.WriteTo(writer);
        }

        writer.WriteEndDocument();
    }
}
