using FrpFem.Reports.Documents;
using FrpFem.Strength;
using static FrpFem.Formats.Input.Dimension;

namespace FrpFem.Reports.Strength;

internal sealed class FlexureReport(FlexureCheck check, Display display) : ICheckReport
{
    private readonly FlexureInput input = check.Input;
    private readonly FlexuralCapacity capacity = check.Capacity;

    public string Finding
    {
        get
        {
            string finding = $"Flexure: φMn = {MomentText(check.DesignMoment)}";
            if (check.FactoredMoment is { } Mu)
            {
                finding += $" {(check.CarriesLoad ? "carries" : "is short of")} Mu = {MomentText(Mu)}";
            }

            if (check.Debonding is { IsExceeded: true } debonding)
            {
                finding += $"; at the debonding strain it is {MomentText(FlexureCheck.Phi * debonding.Moment)}";
            }

            finding += ".";
            foreach (var (name, section) in NamedSections().Where(named => !named.Section.Passed))
            {
                string phiMn = MomentText(section.DesignMoment);
                finding += $" At {display.Quantity(section.Position, Length)} ({name}), ";
                finding += $"φMn = {phiMn} is short of {MomentText(section.FactoredMoment)}.";
            }

            return finding;
        }
    }

    public string Assumption =>
        "Flexure: sections stay plane, the plate acts at the soffit, and the concrete carries no tension "
        + "and crushes at a strain of 0.003. The paper's Mn takes the plate to stay bonded.";

    public IEnumerable<Block> Blocks()
    {
        var sheet = new Worksheet(display);
        AddSection(sheet);
        AddRatios(sheet);
        AddStrength(sheet);

        yield return new Heading("Flexure (Malek and Saadatmanesh, 1998)");
        yield return sheet.ToTable();
        yield return new Paragraph(string.Join(' ', Governing()), !check.CarriesLoad || !check.WithinLargestRatio);
        if (check.Debonding is { IsExceeded: true } debonding)
        {
            yield return new Paragraph(Debonding(debonding), !check.CarriesLoadBeforeDebonding);
        }

        if (OtherSections() is { Rows.Count: > 0 } otherSections)
        {
            yield return otherSections;
        }

        yield return Twins();
        foreach (var block in new FlexureFigures(check, display).Blocks())
        {
            yield return block;
        }
    }

    private static string Mode(bool crushes) => crushes ? "the concrete crushes" : "the plate ruptures";

    private string MomentText(double moment) => display.Quantity(moment, Moment);

    private void AddSection(Worksheet sheet)
    {
        var lower = input.Section.Tension;
        var upper = input.Section.Compression;
        sheet.Add("As", lower.Area, Area, $"tension bars, at d = {display.Given(lower.Depth, Length)}");
        if (upper.Area > 0)
        {
            sheet.Add("A′s", upper.Area, Area, $"compression bars, at d′ = {display.Given(upper.Depth, Length)}");
        }

        sheet.AddNumber("β1", input.Concrete.Beta1, "depth of the stress block over c (ACI 318)");
        if (input.Cracked is { } cracked)
        {
            sheet.Add("Ms", input.ServiceMoment, Moment, "service moment while the plate is bonded");
            sheet.Add("ȳ", cracked.ToSoffit, Length, "cracked section: neutral axis to soffit");
            sheet.Add("Itr", cracked.Inertia, Inertia, "cracked section: second moment of area");
            sheet.AddNumber("εpo", input.InitialStrain, "initial strain at the soffit", eq: "9");
        }
        else
        {
            sheet.AddNumber("εpo", 0, "initial strain: no service loads are given", eq: "9");
        }

        if (input.MismatchStrain != 0)
        {
            sheet.AddNumber("Δε", input.MismatchStrain, "prestress and temperature; εpo − Δε replaces εpo", eq: "9");
        }
    }

    private void AddRatios(Worksheet sheet)
    {
        var ratios = check.Ratios;
        string balanced = ratios.TopBarsYieldAtBalance ? "6, 8" : "7, 8";
        string topBarsYield = capacity.ClosedForm.Ruptures ? "18" : "19";
        sheet.AddNumber("ρp", ratios.Plate, "plate ratio, Ap/(b·d)");
        sheet.AddNumber("ρp,b", ratios.Balanced, "balanced ratio: above it the tension bars do not yield", balanced);
        sheet.AddNumber("ρp,max", ratios.Largest, "largest ratio, 0.75·ρp,b");
        sheet.AddNumber("ρp,bb", ratios.Rupture, "below it the plate ruptures; above it the concrete crushes", "17");
        sheet.AddNumber("ρp,cy", ratios.TopBarsYield, "above it the compression bars yield", topBarsYield);
    }

    private void AddStrength(Worksheet sheet)
    {
        var equations = capacity.ClosedForm.Case switch
        {
            _ when capacity.FromTwin => (Depth: "fibres", Moment: "fibres"),
            'a' => (Depth: "10", Moment: "10"),
            'b' => (Depth: "12", Moment: "11"),
            'c' => (Depth: "14", Moment: "13"),
            _ => (Depth: "16", Moment: "15"),
        };
        sheet.Add("c", check.NeutralAxis, Length, "depth of the neutral axis", equations.Depth);
        sheet.Add("Mn", check.NominalMoment, Moment, "nominal moment", equations.Moment);
        sheet.AddNumber("εp", capacity.PlateStrain, "the plate's strain at Mn");
        sheet.AddNumber("εfd", check.Debonding?.Strain, "debonding strain (ACI 440.2R)");
        if (check.Debonding is { IsExceeded: true })
        {
            sheet.Add("Mn,fd", check.DebondingMoment, Moment, "nominal moment if the plate debonds at εfd");
        }

        sheet.Add("φMn", check.DesignMoment, Moment, "design moment, with φ = 0.9");
        sheet.Add("φMn,0", check.UnplatedDesignMoment, Moment, "the same before strengthening");
        sheet.Add("Mu", check.FactoredMoment, Moment, LoadCase());
        sheet.Add("tp,min", check.ThinnestPlate, Length, "thinnest plate of this width that carries Mu with full bond");
        sheet.Add("tp,max", check.ThickestPlate, Length, "thickest plate of this width within ρp,max");
    }

    private string LoadCase() =>
        input.Loading switch
        {
            { LiveAfter: not null } => "factored moment: 1.4·dead + 1.7·live after",
            { Earlier: 0 } => "largest moment of [[loads]], taken as factored",
            { AddsForce: false } => "factored moment: 1.4·dead + 1.7·live before",
            _ => "factored moment: 1.4·dead + 1.7·live before + [[loads]]",
        };

    private IEnumerable<string> Governing()
    {
        if (capacity.FromTwin)
        {
            yield return $"Governs: {Mode(capacity.Crushes)}.";
            yield return $"The paper's cases do not hold, because {string.Join(" and ", capacity.Broken)},";
            yield return "so c and Mn are the fibre section's.";
        }
        else
        {
            char letter = capacity.ClosedForm.Case;
            yield return $"Governs: case ({letter}), {Mode(capacity.Crushes)} after the tension bars yield.";
        }

        if (check.FactoredMoment is double Mu and > 0)
        {
            yield return $"φMn/Mu = {Display.Digits(check.DesignMoment / Mu)}.";
            if (check.ThinnestPlate is null)
            {
                yield return "No plate of this width and material carries Mu.";
            }
            else if (check.ThinnestPlate == 0)
            {
                yield return "The beam carries Mu without a plate.";
            }
            else if (check.ThinnestPlate > check.ThickestPlate)
            {
                yield return "The thinnest plate that carries Mu exceeds ρp,max.";
            }
        }

        if (!check.WithinLargestRatio)
        {
            yield return "The plate ratio exceeds ρp,max.";
        }
    }

    private string Debonding(DebondingLimit limit)
    {
        string text =
            "Full bond is hopeful here: the plate's strain at Mn exceeds ACI 440.2R's debonding strain, "
            + $"0.41·√(f′c/(Ep·tp)) ≤ 0.9·εfu. At that strain Mn is {MomentText(limit.Moment)}, "
            + $"against the paper's {MomentText(check.NominalMoment)}.";
        if (check.FactoredMoment is null)
        {
            return text;
        }

        return text + (check.CarriesLoadBeforeDebonding ? " φMn still carries Mu." : " φMn is then short of Mu.");
    }

    private IEnumerable<(string Name, SectionCheck Section)> NamedSections()
    {
        if (check.Elsewhere.BeyondPlate is { } bare)
        {
            yield return ("bare, beyond the plate", bare);
        }

        if (check.Elsewhere.Taper is { } tapered)
        {
            yield return ("in the taper", tapered);
        }

        if (check.Elsewhere.Hogging is { } hogging)
        {
            yield return ("hogging, without the plate", hogging);
        }
    }

    private Table OtherSections()
    {
        List<IReadOnlyList<string>> rows = [];
        foreach (var (name, section) in NamedSections())
        {
            string position = display.Number(section.Position, Length);
            string Mu = display.Number(section.FactoredMoment, Moment);
            string phiMn = display.Number(section.DesignMoment, Moment);
            rows.Add([name, position, Mu, phiMn, section.Passed ? "carries it" : "FAILS"]);
        }

        Column[] columns =
        [
            new("Section", false),
            new(display.Label("From the left", Length)),
            new(display.Label("Mu", Moment)),
            new(display.Label("φMn", Moment)),
            new("Verdict", false),
        ];
        return new Table("Other sections", columns, rows);
    }

    private Table Twins()
    {
        List<IReadOnlyList<string>> rows = [];
        void Add(string method, bool crushes, SectionState state) =>
            rows.Add([
                method,
                display.Number(state.NeutralAxis, Length),
                display.Number(state.Moment, Moment),
                Mode(crushes),
            ]);

        if (!capacity.FromTwin)
        {
            Add($"case ({capacity.ClosedForm.Case})", capacity.Crushes, capacity.State);
        }

        Add("fibre section, same stress block", capacity.Twin.Crushes, capacity.Twin.State);
        Add($"fibre section, {input.Law.Name}", check.UnderLaw.Crushes, check.UnderLaw.State);
        Column[] columns =
        [
            new("Method", false),
            new(display.Label("c", Length)),
            new(display.Label("Mn", Moment)),
            new("Failure", false),
        ];
        return new Table("Checked by strain compatibility", columns, rows);
    }
}
