using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using PureHDF;
using PureHDF.Selections;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// A finished sweep as CSV, a workbook and HDF5. Each is written as the rows are read, and none holds them all.
/// </summary>
internal static class SweepFiles
{
    public const string CsvName = "sweep.csv";

    private const int BlockRows = 1024;

    public static IEnumerable<OutputFile> Of(SweepManifest manifest, IEnumerable<object?[]> rows)
    {
        string[] headers = [.. manifest.Columns.Select(column => column.Header)];
        return
        [
            Csv.File(CsvName, headers, rows),
            Xlsx.File("sweep.xlsx", headers, rows.Select(cells => ForWorkbook(manifest, cells))),
            new("sweep.h5", stream => WriteHdf5(manifest, rows, stream)),
        ];
    }

    // Numbers that pass through from a table are held as they were typed. A workbook must have them as numbers,
    // except for those that it would round, such as a serial number of more than 15 digits.
    private static object?[] ForWorkbook(SweepManifest manifest, object?[] cells)
    {
        object?[] typed = [.. cells];
        for (int index = 0; index < cells.Length; index++)
        {
            if (cells[index] is string text && !manifest.Columns[index].IsText)
            {
                bool isSerial = text.Length > 15 && text.All(char.IsAsciiDigit);
                double number = SweepColumn.Number(text);
                typed[index] = isSerial || !double.IsFinite(number) ? text : number;
            }
        }

        return typed;
    }

    // One dataset a column, so that h5py and MATLAB read each by its name.
    private static void WriteHdf5(SweepManifest manifest, IEnumerable<object?[]> rows, Stream stream)
    {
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
        H5Dataset[] datasets = [.. manifest.Columns.Select(column => AddDataset(file, column, manifest.Rows))];

        using var writer = file.BeginWrite(stream);
        ulong start = 0;
        foreach (object?[][] block in rows.Chunk(BlockRows))
        {
            for (int index = 0; index < datasets.Length; index++)
            {
                var selection = new HyperslabSelection(start, (ulong)block.Length);
                if (datasets[index] is H5Dataset<string[]> dataset)
                {
                    string[] texts = Array.ConvertAll(block, cells => cells[index] as string ?? "");
                    writer.Write(dataset, texts, fileSelection: selection);
                }
                else
                {
                    double[] numbers = Array.ConvertAll(block, cells => SweepColumn.Number(cells[index]));
                    writer.Write((H5Dataset<double[]>)datasets[index], numbers, fileSelection: selection);
                }
            }

            start += (ulong)block.Length;
        }
    }

    private static H5Dataset AddDataset(H5File file, SweepColumn column, int rows)
    {
        ulong[] shape = [(ulong)rows];
        H5Dataset dataset = column.IsText ? new H5Dataset<string[]>(shape) : new H5Dataset<double[]>(shape);
        dataset.Attributes["header"] = column.Header;
        dataset.Attributes["units"] = Units.Base(column.Dimension);

        // A slash would start a group, and a lone dot means the current one.
        string name = column.Name == "." ? "_" : column.Name.Replace("/", "_over_");
        while (!file.TryAdd(name, dataset))
        {
            name += "_";
        }

        return dataset;
    }
}
