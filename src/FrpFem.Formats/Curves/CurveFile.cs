using FrpFem.ClosedForms;
using FrpFem.Formats.Curves;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats;

/// <summary>
/// A profile along the plate from another program or from a test: x, and any of the shear, the peel and the plate's
/// stress or strain.
/// </summary>
public sealed class CurveFile
{
    private CurveFile(TabulatedModel model, IReadOnlyList<string> warnings)
    {
        Model = model;
        Warnings = warnings;
    }

    /// <summary>The curve as a model, named after its file. A comparison warns if its units look wrong.</summary>
    public IPlateEndModel Model { get; }

    /// <summary>What was assumed or left out in reading the file.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a table, or a path exported from Abaqus, ANSYS, COMSOL, ParaView or WebPlotDigitizer.</summary>
    /// <param name="path">The file.</param>
    /// <param name="beam">The beam that the curve belongs to.</param>
    /// <param name="table">The sheet, and the names of columns that are headed otherwise.</param>
    /// <param name="origin">The file's x at the plate's end, in mm. Most of the curve lies on the plate.</param>
    /// <exception cref="InputException">The file cannot be read, or holds no curve.</exception>
    public static CurveFile Load(string path, Beam beam, TableOptions? table = null, double? origin = null) =>
        LoadAll([path], beam, table ?? new(), origin)[0];

    /// <summary>Reads several files with the same options, each of which need apply to only one of them.</summary>
    internal static List<CurveFile> LoadAll(IReadOnlyList<string> paths, Beam beam, TableOptions table, double? origin)
    {
        var mappings = new ColumnMappings(table.Columns);
        var isExpected = InputTable.Recogniser(mappings, name => CurveNames.Find(name) is not null);
        var sources = InputException.Gather(paths, path => TableSource.Open(path, table.Sheet, isExpected));
        TableSource.RequireWorkbook(table.Sheet, sources);
        var listings = InputException.Gather(sources, source => new CurveListing(source, mappings, isExpected));
        mappings.RequireAllUsed(string.Join(" or ", paths));
        return InputException.Gather(listings, listing => Read(listing, beam, origin));
    }

    private static CurveFile Read(CurveListing listing, Beam beam, double? origin)
    {
        List<string> warnings = [];
        var traces = new CurveReader(listing, beam.Plate, origin, warnings).Read();
        var curves = new CurveOrigin(beam, origin, warnings).Measure(traces);
        Polyline? Points(CurveRole role) => curves.Find(curve => curve.Role == role)?.Points;

        var shear = Points(CurveRole.Shear);
        var peel = Points(CurveRole.Peel);
        var plateStress = Points(CurveRole.PlateStress) ?? Points(CurveRole.PlateStrain);
        List<string> notes = [];
        if (shear is null && plateStress?.X.Length > 2)
        {
            shear = Slope(plateStress, beam.Plate.Thickness);
            notes.Add(
                "its shear is the plate's thickness times the slope of its stress, midway between each pair of points."
            );
        }

        double start = (shear ?? peel)?.X[0] ?? 0;
        if (start > 0)
        {
            notes.Add(
                Invariant($"it starts {start:G4} mm from the cut-off and may miss the peak. ")
                    + "It is scored only where it has points."
            );
        }

        string name = Path.GetFileNameWithoutExtension(listing.Source);
        var model = new TabulatedModel(name, shear, peel, plateStress, notes)
        {
            Doubts = fe => new CurveDoubts(curves, beam, origin, fe.Profile).Find(),
        };
        return new(model, [.. warnings.Distinct()]);
    }

    // Malek's Eq. 1, between neighbouring gauges.
    private static Polyline Slope(Polyline stress, double thickness)
    {
        var x = new double[stress.X.Length - 1];
        var shear = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = (stress.X[i] + stress.X[i + 1]) / 2;
            shear[i] = thickness * (stress.Y[i + 1] - stress.Y[i]) / (stress.X[i + 1] - stress.X[i]);
        }

        return new(x, shear);
    }
}
