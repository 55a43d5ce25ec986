using FrpFem.Formats;

namespace FrpFem.Studies;

/// <summary>
/// Which beams a sweep runs, and what it does with each. Texts are written as for the command's options.
/// </summary>
public sealed record SweepOptions
{
    /// <summary>
    /// The keys to vary, such as "plate.thickness=1:8:12" (from:to:count), "plate.modulus=70GPa,165GPa" or
    /// "plate.width/beam.width=0.5,1". Several make a grid, in which the last changes fastest.
    /// </summary>
    public IReadOnlyList<string> Vary { get; init; } = [];

    /// <summary>The number of beams to draw by Latin hypercube in place of a grid, or null.</summary>
    public int? Samples { get; init; }

    /// <summary>The seed of the samples. Null means 1.</summary>
    public int? Seed { get; init; }

    /// <summary>The path of a table with one beam a row, whose headers are case keys, or null.</summary>
    public string? Table { get; init; }

    /// <summary>The table's sheet, and other names for its columns.</summary>
    public TableOptions TableOptions { get; init; } = new();

    /// <summary>Columns of test results and their predictions, such as "V_test=shear.nominal_shear".</summary>
    public IReadOnlyList<string> Tests { get; init; } = [];

    /// <summary>True to run the strength checks in place of the comparison. A test of a strength implies it.</summary>
    public bool Design { get; init; }

    /// <summary>
    /// True to add the corner's intensity H. It is added anyway, with G, the load factor or the cracks' stresses, for
    /// beams that have a debond, an interface or cracks.
    /// </summary>
    public bool Fracture { get; init; }

    /// <summary>
    /// How closely to solve each beam in 3D too, or null not to. It is solved at the end that <see cref="Analysis"/>
    /// reports. Such beams run one at a time.
    /// </summary>
    public SolidOptions? Solid { get; init; }

    /// <summary>
    /// Your own models, which join the built-in ones. They are called from several threads at once. A folder knows a
    /// model written in C# by its name alone, so choose another folder when you change one.
    /// </summary>
    public IReadOnlyList<IPlateEndModel> Models { get; init; } = [];

    /// <summary>Which end of each beam to report, and how to solve it.</summary>
    public AnalysisOptions Analysis { get; init; } = new();

    /// <summary>
    /// The largest error to pass, as a fraction, or null. It judges the tests, and your own models or else malek,
    /// malek-uniform and smith-teng.
    /// </summary>
    public double? MaxError { get; init; }

    /// <summary>
    /// The one or two columns that figures are drawn against, as "X" or "X,Y". Null means the first that vary.
    /// </summary>
    public string? Plot { get; init; }

    /// <summary>
    /// The folder that keeps each row as it is finished, so that the same call resumes. Null keeps the rows in memory,
    /// for up to 20,000 beams.
    /// </summary>
    public string? Folder { get; init; }

    /// <summary>The part to run, such as "3/8", or null for all. <see cref="Sweep.Merge"/> joins the parts.</summary>
    public string? Shard { get; init; }
}
