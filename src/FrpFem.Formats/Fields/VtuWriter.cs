using System.Runtime.InteropServices;
using System.Text;
using System.Xml;
using FrpFem.Fem.Fields;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Fields;

/// <summary>Writes VTK's XML unstructured grid, with its arrays in base64.</summary>
internal static class VtuWriter
{
    private const byte Triangle = 5,
        Quadrilateral = 9;

    public static OutputFile File(
        string name,
        SampledField field,
        PointArray points,
        IReadOnlyList<PointArray> arrays
    ) => new(name, stream =>
        {
            using var xml = XmlWriter.Create(
                stream,
                new()
                {
                    Indent = true,
                    NewLineChars = "\n",
                    Encoding = new UTF8Encoding(false),
                }
            );
            xml.WriteComment(Invariant($" FrpFem {Product.Version}, format {Product.Format}. Units: mm and MPa. "));
            Open(
                xml,
                "VTKFile",
                ("type", "UnstructuredGrid"),
                ("version", "1.0"),
                ("byte_order", BitConverter.IsLittleEndian ? "LittleEndian" : "BigEndian"),
                ("header_type", "UInt64")
            );
            Open(xml, "UnstructuredGrid");
            Part(xml, "FieldData", () =>
            {
                foreach (int region in field.CellRegions.Distinct().Order())
                {
                    Array<int>(
                        xml,
                        "region " + string.Concat(field.RegionNames[region].Where(XmlConvert.IsXmlChar)),
                        "Int32",
                        [region],
                        ("NumberOfTuples", 1)
                    );
                }
            });
            Open(xml, "Piece", ("NumberOfPoints", field.Points.Count), ("NumberOfCells", field.Cells.Length));
            Part(xml, "Points", () => Array(xml, points));
            Part(xml, "Cells", () => Cells(xml, field.Cells));
            Open(xml, "PointData", ("Vectors", arrays[0].Name));
            foreach (var array in arrays)
            {
                Array(xml, array);
            }

            xml.WriteEndElement();
            Part(xml, "CellData", () => Array<int>(xml, "region", "Int32", field.CellRegions));
            xml.WriteEndDocument();
        });

    private static void Cells(XmlWriter xml, int[][] cells)
    {
        int end = 0;
        Array<int>(xml, "connectivity", "Int32", [.. cells.SelectMany(cell => cell)]);
        Array<int>(xml, "offsets", "Int32", [.. cells.Select(cell => end += cell.Length)]);
        Array<byte>(xml, "types", "UInt8", [.. cells.Select(cell => cell.Length == 3 ? Triangle : Quadrilateral)]);
    }

    private static void Array(XmlWriter xml, PointArray array) =>
        Array<double>(
            xml,
            array.Name,
            "Float64",
            array.Values,
            array.Components > 1 ? [("NumberOfComponents", array.Components)] : []
        );

    // The data follow their length in bytes.
    private static void Array<T>(
        XmlWriter xml,
        string name,
        string type,
        ReadOnlySpan<T> values,
        params (string, object)[] attributes
    )
        where T : struct
    {
        var data = MemoryMarshal.AsBytes(values);
        Open(xml, "DataArray", [("type", type), ("Name", name), ("format", "binary"), .. attributes]);
        xml.WriteRaw(Convert.ToBase64String([.. BitConverter.GetBytes((long)data.Length), .. data]));
        xml.WriteEndElement();
    }

    private static void Part(XmlWriter xml, string name, Action fill)
    {
        Open(xml, name);
        fill();
        xml.WriteEndElement();
    }

    private static void Open(XmlWriter xml, string name, params (string Name, object Value)[] attributes)
    {
        xml.WriteStartElement(name);
        foreach (var attribute in attributes)
        {
            xml.WriteAttributeString(attribute.Name, Invariant($"{attribute.Value}"));
        }
    }
}
