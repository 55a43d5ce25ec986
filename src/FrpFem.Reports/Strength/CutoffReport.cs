using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

/// <summary>The check for local failure at the plate's ends.</summary>
internal sealed class CutoffReport(PlateEndCheck check, Loading? loading, Display display) : ICheckReport
{
    private readonly CutoffCheck shown = check.Shown;
    private readonly double ftu = check.TensileStrength;

    public string Finding
    {
        get
        {
            string Say(CutoffCheck end, string name) => $"{name}: {Principal(end)}.";
            return check.Other is null
                ? Say(shown, "Plate end")
                : string.Join(' ', check.Ends.Select(end => Say(end, $"Plate's {end.Side} end")));
        }
    }

    public string Assumption =>
        "Plate end: the beam is linear and uncracked there, "
        + "and only what is added after bonding stresses the adhesive.";

    private bool HasHeldLoads => check.Input.Beam.Loads.Any(Loading.IsHeld);

    public IEnumerable<Block> Blocks()
    {
        yield return new Heading($"Plate end, {shown.Side} (Malek and Saadatmanesh, 1998)");
        yield return Section();
        yield return Stresses(shown, "Stresses in the concrete at the cut-off");
        foreach (string note in Notes())
        {
            yield return new Paragraph(note);
        }

        yield return new Paragraph(string.Join(' ', Governing()), !shown.Passed);
        if (check.Other is { } other)
        {
            yield return new Paragraph($"At the {other.Side} end, {Principal(other)}.", !other.Passed);
            yield return Stresses(other, $"Stresses at the {other.Side} cut-off") with
            {
                PageOnly = other.Passed,
            };
        }
    }

    private string StressText(double stress) => display.Quantity(stress, Dimension.Stress, 3);

    /// <summary>σ1 against ftu, by each method whose verdict differs.</summary>
    private string Principal(CutoffCheck end)
    {
        double principal = end.Reported.Principal;
        string method = end.ClosedForm is null ? " by finite elements" : "";
        string relation = principal <= ftu ? "is within" : "exceeds";
        string text = $"σ1 = {StressText(principal)}{method} {relation} ftu = {StressText(ftu)}";
        if (end.OnlyTwinFails)
        {
            return $"{text}, but the finite elements give {StressText(end.Twin!.Principal.Value)}";
        }

        return end.OnlyGeneralFails ? $"{text}, but Eq. 2–4 give {StressText(end.General!.Principal)}" : text;
    }

    private Table Section()
    {
        var section = shown.Section;
        var sheet = new Worksheet(display);
        if (shown.Uniform is not null)
        {
            sheet.Add("q", section.Intensity, Dimension.LineLoad, "factored load added after bonding");
        }
        else if (section.Statics.Patches.Length > 0)
        {
            sheet.Add("ΣP", shown.AddedForce, Dimension.Force, "sum of the factored loads added after bonding");
        }

        if (HasHeldLoads)
        {
            sheet.AddNumber("Δε", section.MismatchStrain, "mismatch strain from prestress and temperature");
        }

        if (shown.ClosedForm is not null)
        {
            sheet.Add("ȳ", section.PlateOffset, Dimension.Length, "uncracked section: centroid to the plate's centre");
            sheet.Add("ys", shown.ToSoffit, Dimension.Length, "uncracked section: centroid to soffit");
            sheet.Add("Itr", section.TransformedInertia, Dimension.Inertia, "uncracked section: second moment of area");
        }

        sheet.Add("M", shown.Moment, Dimension.Moment, "moment at the cut-off from all factored loads");
        sheet.Add("ftu", ftu, Dimension.Stress, "tensile strength of the concrete (Kupfer)", eq: "23");
        return sheet.ToTable();
    }

    private Table Stresses(CutoffCheck end, string caption)
    {
        List<Column> columns = [new("Symbol", false)];
        List<CutoffStress> methods = [];
        void AddMethod(string name, CutoffStress? stress)
        {
            if (stress is not null)
            {
                columns.Add(new Column(name));
                methods.Add(stress);
            }
        }

        AddMethod("Eq. 20–22", end.Uniform);
        AddMethod("Eq. 2–4", end.General);
        AddMethod("Finite elements", end.Twin?.Stress);
        columns.Add(new Column("Unit", false));
        columns.Add(new Column("Meaning", false));

        List<IReadOnlyList<string>> rows = [];
        void AddRow(string symbol, Func<CutoffStress, double?> value, Dimension dimension, string meaning)
        {
            var numbers = methods.Select(stress => display.Number(value(stress), dimension));
            rows.Add([symbol, .. numbers, display.Unit(dimension), meaning]);
        }

        AddRow("τxy", stress => stress.Total.Xy, Dimension.Stress, "shear");
        AddRow("σy", stress => stress.Total.Yy, Dimension.Stress, "peel");
        AddRow("Mm", stress => stress.AddedMoment, Dimension.Moment, "moment added by the plate's end");
        AddRow("σx", stress => stress.Total.Xx, Dimension.Stress, "bending: (M + Mm)·ys/Itr, or averaged");
        AddRow("σ1", stress => stress.Principal, Dimension.Stress, "principal stress");
        AddRow("λ", stress => stress.LoadFactor(ftu), Dimension.None, "factor on the added load at which σ1 = ftu");
        return new Table(caption, columns, rows);
    }

    private IEnumerable<string> Notes()
    {
        if (shown.Twin is { } twin)
        {
            string depth = display.Given(twin.Depth, Dimension.Length);
            string where = twin.AtToe ? " at the fillet's toe, which is worse than the cut-off" : "";
            string principal = $"{display.Number(twin.Principal, Dimension.Stress)} {display.Unit(Dimension.Stress)}";
            yield return $"The corner is singular, so the finite-element stresses are means over the lowest {depth} of "
                + $"concrete{where}. Their σ1 is {principal}, and grows as that depth shrinks.";
        }

        if (shown.Uniform is not null)
        {
            yield return "Eq. 21 gives about twice the peel of Eq. 3, from which it does not follow.";
        }
    }

    private IEnumerable<string> Governing()
    {
        // The paper's own method governs, unless another fails where it passes.
        string method = shown.Uniform is null ? "Eq. 2–4, as in the paper" : "Eq. 20–22, as in the paper";
        var stress = shown.Reported;
        if (shown.OnlyTwinFails || shown.ClosedForm is null)
        {
            method = "finite elements";
            stress = shown.Twin!.Stress;
        }
        else if (shown.OnlyGeneralFails)
        {
            method = "Eq. 2–4";
            stress = shown.General!;
        }

        yield return $"Governs: by {method}, σ1 is {Display.Digits(stress.Principal / ftu, 3)} of ftu.";
        double? factor = stress.LoadFactor(ftu);
        if (factor > 0)
        {
            string held = HasHeldLoads ? ", with prestress and temperature held" : "";
            yield return $"It reaches ftu under {AddedLoad(factor.Value)}{held}.";
        }
        else if (factor == 0)
        {
            yield return HasHeldLoads
                ? "It reaches ftu before any force is added to the plated beam."
                : "The load from before bonding reaches ftu alone.";
        }
    }

    private string AddedLoad(double factor)
    {
        if (loading is { LiveAfter: { } after })
        {
            double live = loading.LiveBefore + (factor * (after - loading.LiveBefore));
            return $"an added load of {display.Quantity(factor * shown.Section.Intensity, Dimension.LineLoad)}, "
                + $"which is a service live load of {display.Quantity(live, Dimension.LineLoad)}";
        }

        if (shown.Uniform is not null)
        {
            return $"an added load of {display.Quantity(factor * shown.Section.Intensity, Dimension.LineLoad)}";
        }

        // Moments and opposed forces have no one sum to speak of.
        var statics = shown.Section.Statics;
        bool allDownward =
            statics is { LeftMoment: 0, RightMoment: 0 } && statics.Patches.All(patch => patch.Force >= 0);
        return allDownward
            ? $"an added load of {display.Quantity(factor * shown.AddedForce, Dimension.Force)} in all"
            : $"{Display.Digits(factor)} times the added forces and moments";
    }
}
