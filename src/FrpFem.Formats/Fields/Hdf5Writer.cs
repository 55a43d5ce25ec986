using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using PureHDF;

namespace FrpFem.Formats.Fields;

/// <summary>Writes a plane field as HDF5, and the XDMF file that tells a viewer what its datasets are.</summary>
internal sealed class Hdf5Writer(string name, FieldGrid grid)
{
    // XDMF's codes, which lead each cell of a mixed list.
    private const int Triangle = 4;
    private const int Quadrilateral = 5;

    private readonly bool isMixed = grid.Cells.Any(cell => cell.Length != grid.Cells[0].Length);

    private ulong[] CellsShape =>
        isMixed
            ? [(ulong)grid.Cells.Sum(cell => cell.Length + 1L)]
            : [(ulong)grid.Cells.Count, (ulong)grid.Cells[0].Length];

    private string Topology
    {
        get
        {
            if (isMixed)
            {
                return "Mixed";
            }

            return grid.Cells[0].Length == 3 ? "Triangle" : "Quadrilateral";
        }
    }

    public OutputFile File(string title, Values input, Profile? profile) =>
        new(name, stream => Contents(title, input, profile).Write(stream));

    public OutputFile Xdmf(string xdmfName) => OutputFile.Text(xdmfName, WriteXdmf);

    private static ulong[] Shape(PointArray array) =>
        array.Components > 1 ? [(ulong)array.Rows, (ulong)array.Components] : [(ulong)array.Rows];

    private static H5Dataset Dataset(PointArray array) =>
        new(array.Values, fileDims: Shape(array)) { Attributes = { ["units"] = array.Unit } };

    private static H5Group Group(IEnumerable<PointArray> members)
    {
        var group = new H5Group();
        foreach (var array in members)
        {
            group[array.Name] = Dataset(array);
        }

        return group;
    }

    private H5File Contents(string title, Values input, Profile? profile)
    {
        var file = new H5File
        {
            Attributes =
            {
                ["format"] = Product.Format,
                ["version"] = Product.Version,
                ["title"] = title,
                ["units"] = "N, mm, MPa",
            },
            ["input"] = CaseWriter.ToToml(input),
            ["mesh"] = new H5Group
            {
                ["points"] = Dataset(grid.Points),
                ["cells"] = new H5Dataset(CellList(), fileDims: CellsShape)
                {
                    Attributes = { ["topology"] = Topology },
                },
                ["region"] = grid.CellRegions,
                ["region_names"] = grid.RegionNames.ToArray(),
            },
            ["fields"] = Group(grid.Arrays),
        };
        if (profile is not null)
        {
            file["profiles"] = Group([
                new("x", "mm", 1, [.. profile.X]),
                PointArray.Stress("shear", profile.Shear),
                PointArray.Stress("peel", profile.Peel),
                PointArray.Stress("plate_stress", profile.PlateStress),
            ]);
        }

        return file;
    }

    private int[] CellList()
    {
        List<int> list = [];
        foreach (int[] cell in grid.Cells)
        {
            if (isMixed)
            {
                list.Add(cell.Length == 3 ? Triangle : Quadrilateral);
            }

            list.AddRange(cell);
        }

        return [.. list];
    }

    private void WriteXdmf(TextWriter writer)
    {
        string points = Reals("/mesh/points", grid.Points);
        string cells = Integers("/mesh/cells", CellsShape);
        string regions = Integers("/mesh/region", [(ulong)grid.Cells.Count]);
        string values = string.Join("\n      ", grid.Arrays.Select(Attribute));
        writer.WriteLine(
            Invariant(
                $"""
                <?xml version="1.0" encoding="utf-8"?>
                <!-- FrpFem {Product.Version}, format {Product.Format}. Keep this file beside {name}. -->
                <Xdmf Version="3.0">
                  <Domain>
                    <Grid Name="fields" GridType="Uniform">
                      <Geometry GeometryType="XYZ">{points}</Geometry>
                      <Topology TopologyType="{Topology}" NumberOfElements="{grid.Cells.Count}">{cells}</Topology>
                      <Attribute Name="region" AttributeType="Scalar" Center="Cell">{regions}</Attribute>
                      {values}
                    </Grid>
                  </Domain>
                </Xdmf>
                """
            )
        );
    }

    private string Attribute(PointArray array)
    {
        string type = array.Components > 1 ? "Vector" : "Scalar";
        string item = Reals("/fields/" + array.Name, array);
        return $"""<Attribute Name="{array.Name}" AttributeType="{type}" Center="Node">{item}</Attribute>""";
    }

    private string Reals(string path, PointArray array) =>
        Item(path, "DataType=\"Float\" Precision=\"8\"", Shape(array));

    private string Integers(string path, ulong[] shape) => Item(path, "DataType=\"Int\" Precision=\"4\"", shape);

    private string Item(string path, string type, ulong[] shape) =>
        $"""<DataItem Format="HDF" {type} Dimensions="{string.Join(' ', shape)}">{name}:{path}</DataItem>""";
}
