using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using PureHDF;
using PureHDF.Selections;

namespace FrpFem.Studies.Sweeps;

/// <summary>A finished journal as CSV and HDF5. Both are written as the rows are read, so neither holds them all.</summary>
internal static class SweepFiles
{
    public const string CsvName = "sweep.csv";

    private const int BlockRows = 1024;

    public static IEnumerable<OutputFile> Of(Journal journal) =>
        [
            Csv.File(CsvName, journal.Manifest.Columns.Select(column => column.Header), journal.Rows),
            new("sweep.h5", stream => WriteHdf5(journal, stream)),
        ];

    // One dataset a column, so that h5py and MATLAB read each by its name.
    private static void WriteHdf5(Journal journal, Stream stream)
    {
        var manifest = journal.Manifest;
        ulong[] shape = [(ulong)manifest.Rows];
        var file = new H5File
        {
            Attributes =
            {
                ["format"] = Product.Format,
                ["version"] = manifest.Version,
                ["title"] = manifest.Title,
                ["input"] = manifest.Input,
                ["sweep"] = string.Join('\n', manifest.Description),
            },
        };
        H5Dataset[] datasets =
        [
            .. manifest.Columns.Select(
                H5Dataset (column) => column.IsText ? new H5Dataset<string[]>(shape) : new H5Dataset<double[]>(shape)
            ),
        ];
        foreach (var (column, dataset) in manifest.Columns.Zip(datasets))
        {
            (dataset.Attributes["header"], dataset.Attributes["units"]) = (column.Header, Units.Base(column.Dimension));

            // A slash would start a group, and a lone dot means the current one.
            string name = column.Name == "." ? "_" : column.Name.Replace("/", "_over_");
            while (!file.TryAdd(name, dataset))
            {
                name += "_";
            }
        }

        using var writer = file.BeginWrite(stream);
        ulong start = 0;
        foreach (object?[][] block in journal.Rows.Chunk(BlockRows))
        {
            foreach (var (index, dataset) in datasets.Index())
            {
                var rows = new HyperslabSelection(start, (ulong)block.Length);
                if (dataset is H5Dataset<string[]> texts)
                {
                    writer.Write(
                        texts,
                        Array.ConvertAll(block, cells => cells[index] as string ?? ""),
                        fileSelection: rows
                    );
                }
                else
                {
                    writer.Write(
                        (H5Dataset<double[]>)dataset,
                        Array.ConvertAll(block, cells => SweepColumn.Number(cells[index])),
                        fileSelection: rows
                    );
                }
            }

            start += (ulong)block.Length;
        }
    }
}
