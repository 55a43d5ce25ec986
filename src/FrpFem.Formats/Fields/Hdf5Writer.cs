using FrpFem.Fem.Fields;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using PureHDF;

namespace FrpFem.Formats.Fields;

/// <summary>Writes a field as HDF5, and the XDMF file that tells a viewer what its datasets are.</summary>
internal sealed class Hdf5Writer(string name, SampledField samples, PointArray points, IReadOnlyList<PointArray> arrays)
{
    // XDMF's codes, which lead each cell of a mixed list.
    private const int Triangle = 4,
        Quadrilateral = 5;

    private readonly bool mixed = samples.Cells.Any(cell => cell.Length != samples.Cells[0].Length);

    private ulong[] CellsShape =>
        mixed
            ? [(ulong)samples.Cells.Sum(cell => cell.Length + 1L)]
            : [(ulong)samples.Cells.Length, (ulong)samples.Cells[0].Length];

    private string Topology =>
        mixed ? "Mixed"
        : samples.Cells[0].Length == 3 ? "Triangle"
        : "Quadrilateral";

    public OutputFile File(string title, Values input, Profile? profile) => new(name, stream =>
        {
            int[] cells =
            [
                .. samples.Cells.SelectMany(cell =>
                    mixed ? [cell.Length == 3 ? Triangle : Quadrilateral, .. cell] : cell
                ),
            ];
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
                    ["points"] = Dataset(points),
                    ["cells"] = new H5Dataset(cells, fileDims: CellsShape) { Attributes = { ["topology"] = Topology } },
                    ["region"] = samples.CellRegions,
                    ["region_names"] = samples.RegionNames.ToArray(),
                },
                ["fields"] = Group(arrays),
            };
            if (profile is not null)
            {
                file["profiles"] = Group([
                    new("x", "mm", 1, [.. profile.X]),
                    new("shear", "MPa", 1, [.. profile.Shear]),
                    new("peel", "MPa", 1, [.. profile.Peel]),
                    new("plate_stress", "MPa", 1, [.. profile.PlateStress]),
                ]);
            }

            file.Write(stream);
        });

    public OutputFile Xdmf(string xdmfName) => OutputFile.Text(xdmfName, writer =>
        {
            string Item(string path, ulong[] shape, bool real) =>
                $"""<DataItem Format="HDF" DataType="{(real ? "Float" : "Int")}" Precision="{(real ? 8 : 4)}" Dimensions="{string.Join(' ', shape)}">{name}:{path}</DataItem>""";
            var attributes = arrays.Select(array =>
                $"""<Attribute Name="{array.Name}" AttributeType="{(array.Components > 1 ? "Vector" : "Scalar")}" Center="Node">{Item("/fields/" + array.Name, Shape(array), true)}</Attribute>"""
            );
            writer.WriteLine(
                Invariant(
                    $"""
                    <?xml version="1.0" encoding="utf-8"?>
                    <!-- FrpFem {Product.Version}, format {Product.Format}. Keep this file beside {name}. -->
                    <Xdmf Version="3.0">
                      <Domain>
                        <Grid Name="fields" GridType="Uniform">
                          <Geometry GeometryType="XYZ">{Item("/mesh/points", Shape(points), true)}</Geometry>
                          <Topology TopologyType="{Topology}" NumberOfElements="{samples.Cells.Length}">{Item(
                        "/mesh/cells",
                        CellsShape,
                        false
                    )}</Topology>
                          <Attribute Name="region" AttributeType="Scalar" Center="Cell">{Item(
                        "/mesh/region",
                        [(ulong)samples.Cells.Length],
                        false
                    )}</Attribute>
                          {string.Join("\n      ", attributes)}
                        </Grid>
                      </Domain>
                    </Xdmf>
                    """
                )
            );
        });

    private static ulong[] Shape(PointArray array) =>
        array.Components > 1
            ? [(ulong)(array.Values.Length / array.Components), (ulong)array.Components]
            : [(ulong)array.Values.Length];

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
}
