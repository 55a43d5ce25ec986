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
    private readonly SweepSummary summary;
    private readonly Display display;
    private readonly bool nothingElseVaries;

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
        nothingElseVaries = varied.Count == 1 && varied[0] == First;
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

        var group = BeamGroup.All.Find(group => group.Name == column.Name);
        return group?.Formula ?? display.Label(column.Name, column.Dimension);
    }

    public Axis AxisOf(SweepColumn column) => new(Label(column), Log: column.Log);

    /// <summary>
    /// Whether beams at these values of the first axis lie on one curve, so that their points may be joined.
    /// </summary>
    public bool IsCurve(double[] x) => nothingElseVaries && x.Distinct().Count() == x.Length;

    private static bool IsModulus(SweepColumn column) =>
        column.Dimension == Dimension.Stress
        && column.Name.EndsWith("modulus", StringComparison.Ordinal)
        && !column.Name.Contains('/');

    private bool IsVaried(SweepColumn column) =>
        column.Role == ColumnRole.Parameter && Values(column).Where(double.IsFinite).Distinct().Count() > 1;

    // Where a table leaves a cell empty, that beam could not be placed.
    private bool PlacesEveryBeam(SweepColumn column) =>
        Values(column).Count(double.IsNaN) <= summary.Count(RowStatus.Error);
}
