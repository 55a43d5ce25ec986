using System.Runtime.InteropServices;
using System.Text;
using System.Xml;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Fields;

/// <summary>Writes VTK's XML unstructured grid, with its arrays in base64.</summary>
internal sealed class VtuWriter(XmlWriter xml, FieldGrid grid)
{
    // VTK's codes for the shapes of cells.
    private const byte Triangle = 5;
    private const byte Quadrilateral = 9;
    private const byte Hexahedron = 12;

    public static OutputFile File(string name, FieldGrid grid) => new(name, stream => Write(stream, grid));

    private static void Write(Stream stream, FieldGrid grid)
    {
        var settings = new XmlWriterSettings
        {
            Indent = true,
            NewLineChars = "\n",
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };
        using var xml = XmlWriter.Create(stream, settings);
        new VtuWriter(xml, grid).WriteDocument();
    }

    private static byte ShapeOf(int[] cell) =>
        cell.Length switch
        {
            3 => Triangle,
            4 => Quadrilateral,
            _ => Hexahedron,
        };

    private void WriteDocument()
    {
        xml.WriteComment(Invariant($" FrpFem {Product.Version}, format {Product.Format}. Units: mm and MPa. "));
        xml.WriteStartElement("VTKFile");
        xml.WriteAttributeString("type", "UnstructuredGrid");
        xml.WriteAttributeString("version", "1.0");
        xml.WriteAttributeString("byte_order", BitConverter.IsLittleEndian ? "LittleEndian" : "BigEndian");
        xml.WriteAttributeString("header_type", "UInt64");
        xml.WriteStartElement("UnstructuredGrid");
        WriteRegionNames();

        xml.WriteStartElement("Piece");
        WriteAttribute("NumberOfPoints", grid.Points.Rows);
        WriteAttribute("NumberOfCells", grid.Cells.Count);
        xml.WriteStartElement("Points");
        WriteArray(grid.Points);
        xml.WriteEndElement();
        WriteCells();
        WriteValues();
        xml.WriteEndDocument();
    }

    private void WriteRegionNames()
    {
        xml.WriteStartElement("FieldData");
        foreach (int region in grid.CellRegions.Distinct().Order())
        {
            StartArray("region " + string.Concat(grid.RegionNames[region].Where(XmlConvert.IsXmlChar)), "Int32");
            WriteAttribute("NumberOfTuples", 1);
            EndArray<int>([region]);
        }

        xml.WriteEndElement();
    }

    private void WriteCells()
    {
        var offsets = new int[grid.Cells.Count];
        int end = 0;
        for (int cell = 0; cell < offsets.Length; cell++)
        {
            end += grid.Cells[cell].Length;
            offsets[cell] = end;
        }

        xml.WriteStartElement("Cells");
        StartArray("connectivity", "Int32");
        EndArray<int>([.. grid.Cells.SelectMany(cell => cell)]);
        StartArray("offsets", "Int32");
        EndArray<int>(offsets);
        StartArray("types", "UInt8");
        EndArray<byte>([.. grid.Cells.Select(ShapeOf)]);
        xml.WriteEndElement();
    }

    private void WriteValues()
    {
        xml.WriteStartElement("PointData");
        xml.WriteAttributeString("Vectors", grid.Arrays[0].Name);
        foreach (var array in grid.Arrays)
        {
            WriteArray(array);
        }

        xml.WriteEndElement();
        xml.WriteStartElement("CellData");
        StartArray("region", "Int32");
        EndArray<int>(grid.CellRegions);
        xml.WriteEndElement();
    }

    private void WriteArray(PointArray array)
    {
        StartArray(array.Name, "Float64");
        if (array.Components > 1)
        {
            WriteAttribute("NumberOfComponents", array.Components);
        }

        EndArray<double>(array.Values);
    }

    private void StartArray(string name, string type)
    {
        xml.WriteStartElement("DataArray");
        xml.WriteAttributeString("type", type);
        xml.WriteAttributeString("Name", name);
        xml.WriteAttributeString("format", "binary");
    }

    // The data follow their length in bytes.
    private void EndArray<T>(ReadOnlySpan<T> values)
        where T : struct
    {
        var data = MemoryMarshal.AsBytes(values);
        xml.WriteRaw(Convert.ToBase64String([.. BitConverter.GetBytes((long)data.Length), .. data]));
        xml.WriteEndElement();
    }

    private void WriteAttribute(string name, int value) => xml.WriteAttributeString(name, XmlConvert.ToString(value));
}
