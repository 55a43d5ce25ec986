using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Solid;

namespace FrpFem.Reports.Solid;

/// <summary>The solid's peaks in words and in a table, beside plane stress and the closed forms.</summary>
internal sealed class SolidReport(SolidResult solid, FeResult fe, IReadOnlyList<ModelResult> models, Display display)
{
    // In MPa. A beam that carries no stress gives round-off, which nothing can be said to miss.
    private const double Nothing = 1e-8;

    private int ShearSense => solid.PeakShear.Largest.Value < 0 ? -1 : 1;

    public string Finding()
    {
        string shear = $"{Stress(solid.PeakShear.Largest)}, {Place(solid.MidPlane.Shear)}";
        string peel = $"{Stress(solid.PeakPeel.Largest)}, {Place(solid.MidPlane.Peel)}";
        return $"In 3D the largest shear is {shear}, and the largest peel {peel}. {Judgement()}";
    }

    public Table Peaks()
    {
        var shear = solid.PeakShear;
        var peel = solid.PeakPeel;
        List<string[]> rows =
        [
            SolidRow("solid, centre line", shear.Centre, peel.Centre),
            SolidRow("solid, mean across", shear.Mean, peel.Mean),
            SolidRow("solid, largest", shear.Largest, peel.Largest),
        ];
        foreach (var rival in Rivals())
        {
            rows.Add([rival.Name, .. Cells(rival.Shear, shear, ShearSense), .. Cells(rival.Peel, peel, sense: 1)]);
        }

        Column[] columns = [new("Model", Numeric: false), .. Columns("Peak shear"), .. Columns("Peak peel")];
        string caption = Invariant($"The beam in 3D: bricks up to order {solid.Order}, {solid.Dofs:N0} unknowns");
        return new Table(caption, columns, rows);
    }

    public IReadOnlyList<string> Assumptions()
    {
        List<string> assumptions =
        [
            "In the solid the plate lies on the centre line, and loads and reactions are spread evenly over the width. "
                + "An orthotropic material is the same in all directions across the beam.",
        ];
        if (solid.Section.Beam.Bars.Count > 0)
        {
            assumptions.Add("In the solid a layer of bars is a sheet across the web, stiff along the beam alone.");
        }

        if (!solid.Section.IsSymmetric)
        {
            assumptions.Add($"The solid's peaks are those of the {solid.End.Name()} end alone.");
        }

        return assumptions;
    }

    // The excess over the solid as a fraction of it. It is negative on the unsafe side.
    private static double? Difference(double? value, Estimate truth, int sense) =>
        Math.Abs(truth.Value) < Nothing ? null : sense * (value - truth.Value) / Math.Abs(truth.Value);

    private static bool IsBelow(double? value, Estimate truth, int sense) =>
        Difference(value, truth, sense) < -truth.Uncertainty / Math.Abs(truth.Value);

    private List<Rival> Rivals() =>
        [
            new("plane stress", fe.PeakShear.Value, fe.PeakPeel.Value),
            .. models.Select(model => new Rival(model.Name, model.PeakShear, model.PeakPeel)),
        ];

    private string Judgement()
    {
        var shear = solid.PeakShear.Largest;
        var peel = solid.PeakPeel.Largest;
        List<string> shortfalls = [];
        if (IsBelow(fe.PeakShear.Value, shear, ShearSense))
        {
            double share = -100 * Difference(fe.PeakShear.Value, shear, ShearSense).GetValueOrDefault();
            shortfalls.Add(Invariant($"{share:F1}% below that shear"));
        }

        if (IsBelow(fe.PeakPeel.Value, peel, sense: 1))
        {
            double share = -100 * Difference(fe.PeakPeel.Value, peel, sense: 1).GetValueOrDefault();
            shortfalls.Add(Invariant($"{share:F1}% below that peel"));
        }

        string plane =
            shortfalls.Count == 0 ? "Plane stress is below neither." : $"Plane stress is {Phrase.And(shortfalls)}.";

        // A curve from a table is data, not a design rule.
        bool FallsShort(ModelResult model) =>
            model.Table is null && (IsBelow(model.PeakShear, shear, ShearSense) || IsBelow(model.PeakPeel, peel, 1));
        List<string> names = [.. models.Where(FallsShort).Select(model => model.Name)];
        return names.Count == 0 ? plane : $"{plane} Unsafe against the solid: {Phrase.And(names)}.";
    }

    // A peak very near the side or the centre line is said to be on it.
    private string Place(MidPlaneStress stress)
    {
        var beam = solid.Section.Beam;
        double fromSide = (beam.Plate.Width / 2) - stress.LargestZ;
        if (fromSide < beam.Adhesive.Thickness / 10)
        {
            return "at the plate's side";
        }

        return stress.LargestZ < beam.Plate.Width / 50
            ? "on the centre line"
            : $"{display.Quantity(fromSide, Dimension.Length, 2)} from the plate's side";
    }

    private string[] SolidRow(string name, Estimate shear, Estimate peel) =>
        [name, display.Number(shear, Dimension.Stress), "", "", display.Number(peel, Dimension.Stress), "", ""];

    private string[] Cells(double? value, SolidPeak peak, int sense) =>
        [
            display.Number(value, Dimension.Stress),
            Display.SignedPercent(Difference(value, peak.Mean, sense)),
            Display.SignedPercent(Difference(value, peak.Largest, sense)),
        ];

    private Column[] Columns(string name) =>
        [new(display.Label(name, Dimension.Stress)), new("vs mean"), new("vs largest")];

    private string Stress(Estimate estimate) =>
        $"{display.Number(estimate, Dimension.Stress)} {display.Unit(Dimension.Stress)}";

    private sealed record Rival(string Name, double? Shear, double? Peel);
}
