using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;
using FrpFem.Reports.Documents;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Reports.Sweeps;

/// <summary>
/// The columns that a sweep's figures are drawn against, and any column's values in the units that people read.
/// </summary>
internal sealed class SweepAxes
{
    // As many as there are styles of line.
    private const int MostCurves = 5;

    private readonly SweepSummary summary;
    private readonly Display display;
    private readonly List<SweepColumn> others;

    /// <param name="summary">The rows.</param>
    /// <param name="chosen">
    /// The one or two columns to draw against, or none for the first two parameters that change.
    /// </param>
    /// <param name="display">The units.</param>
    public SweepAxes(SweepSummary summary, IReadOnlyList<string> chosen, Display display)
    {
        this.summary = summary;
        this.display = display;
        List<SweepColumn> varied = [.. summary.Manifest.Columns.Where(IsVaried)];
        List<SweepColumn> axes = chosen.Count > 0 ? [.. chosen.Select(Named)] : varied.FindAll(PlacesEveryBeam);
        First = axes.FirstOrDefault() ?? Named(SweepColumn.Row);
        Second = axes.ElementAtOrDefault(1);
        others = varied.FindAll(column => column != First);
    }

    /// <summary>The horizontal axis of every figure.</summary>
    public SweepColumn First { get; }

    /// <summary>The vertical axis of the maps, or null if there are none.</summary>
    public SweepColumn? Second { get; }

    public SweepColumn Named(string name) => summary.Manifest.Columns[summary.Manifest.IndexOf(name)];

    /// <summary>One value for each drawn row; NaN where its cell is empty.</summary>
    public double[] Values(SweepColumn column)
    {
        int index = summary.Manifest.IndexOf(column.Name);
        double factor = IsModulus(column) ? display.ConvertModulus(1) : display.Convert(1, column.Dimension);
        return [.. summary.Drawn.Select(row => factor * row.Numbers[index])];
    }

    public string Label(SweepColumn column)
    {
        if (IsModulus(column))
        {
            return $"{column.Name} ({display.ModulusUnit})";
        }

        var group = BeamGroup.All.Append(BeamGroup.Width).FirstOrDefault(group => group.Name == column.Name);
        return group?.Formula ?? display.Label(column.Name, column.Dimension);
    }

    public Axis AxisOf(SweepColumn column) => new(Label(column), Log: column.Log);

    /// <summary>Whether the first axis is a parameter, and the only number that varies.</summary>
    public bool IsLine => First.Role == ColumnRole.Parameter && others.Count == 0;

    /// <summary>
    /// Each drawn row's curve, such as "plate.width (mm) = 80". Null unless one more key takes a few values.
    /// </summary>
    public string[]? Families()
    {
        if (First.Role != ColumnRole.Parameter || others.Count != 1)
        {
            return null;
        }

        string label = Label(others[0]);
        double[] levels = Values(others[0]);
        bool areFew = levels.Distinct().Count() <= MostCurves && levels.All(double.IsFinite);
        return areFew ? Array.ConvertAll(levels, level => Invariant($"{label} = {level:G6}")) : null;
    }

    private static bool IsModulus(SweepColumn column) =>
        column.Dimension == Dimension.Stress
        && column.Name.EndsWith("modulus", StringComparison.Ordinal)
        && !column.Name.Contains('/');

    private bool IsVaried(SweepColumn column) =>
        column.Role == ColumnRole.Parameter && Values(column).Where(double.IsFinite).Distinct().Count() > 1;

    // Where a table leaves a cell empty, that beam could not be placed.
    private bool PlacesEveryBeam(SweepColumn column) =>
        Values(column).Count(double.IsNaN) <= summary.Count(RowStatus.Error) + summary.Count(RowStatus.Skipped);
}
