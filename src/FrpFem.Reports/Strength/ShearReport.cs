using FrpFem.Reports.Documents;
using FrpFem.Strength;
using static FrpFem.Formats.Input.Dimension;

namespace FrpFem.Reports.Strength;

internal sealed class ShearReport(ShearCheck check, Display display) : ICheckReport
{
    private readonly ShearInput input = check.Input;

    public string Finding
    {
        get
        {
            string finding = $"Shear: φVn = {display.Quantity(check.DesignShear, Force)}";
            if (check.FactoredShear is { } Vu)
            {
                finding += $" {(check.CarriesLoad ? "carries" : "is short of")} Vu = {display.Quantity(Vu, Force)}";
            }

            return finding + ".";
        }
    }

    public string Assumption =>
        "Shear: cracks run at 45°. The limits on R were fitted to tests of carbon sheets. "
        + "A plate under the soffit, its prestress and any change of temperature neither add to Vn nor take from it.";

    private string BendingBeam => check.LeavesOutPlate ? "the beam without its plate" : "the beam";

    public IEnumerable<Block> Blocks() =>
        [
            new Heading("Shear (Khalifa and Nanni, 2000)"),
            AciForm(),
            new Paragraph(string.Join(' ', Governing()), !check.Passed),
            EurocodeForm(),
        ];

    private static string Scheme(WrapScheme scheme) =>
        scheme switch
        {
            WrapScheme.Sides => "side bonding",
            WrapScheme.U => "a U-wrap",
            WrapScheme.AnchoredU => "an anchored U-wrap",
            _ => "a full wrap",
        };

    private static void AddWrap(Worksheet sheet, Wrap wrap, KhalifaReduction reduction)
    {
        string strips = wrap.Strips is null
            ? "a continuous sheet has wf = sf·sin β"
            : "the strips' width over their spacing";
        string fracture = reduction.FractureIsHeld
            ? "limit for fracture, held at ρf·Ef = 0.7 GPa"
            : "limit for fracture";
        sheet.Add("tf", wrap.Thickness, Length, $"on each face of the web, as {Scheme(wrap.Scheme)}");
        sheet.Add("β", wrap.Angle, Angle, "the fibres' angle to the beam's axis");
        sheet.Add("df", wrap.Depth, Length, "the wrap's effective depth");
        sheet.AddNumber("wf/sf", wrap.WidthOverSpacing, strips);
        sheet.AddNumber("εfu", wrap.RuptureStrain, "rupture strain, ffu/Ef");
        sheet.AddInUnit("ρf·Ef", reduction.Rigidity, "GPa", "the wrap's rigidity");
        sheet.AddNumber("R1", reduction.Fracture, fracture, eq: "6");
        if (reduction.Debonding is not null)
        {
            string equation = wrap.Scheme == WrapScheme.U ? "7a" : "7b";
            sheet.AddInUnit("Ef·tf", reduction.Stiffness, "GPa·mm", "the wrap's stiffness");
            sheet.Add("wfe", reduction.EffectiveWidth, Length, "effective width, with Le = 75 mm", equation);
            sheet.AddNumber("R2", reduction.Debonding, "limit for debonding", eq: "8");
        }

        sheet.AddNumber("R3", reduction.Strain, "limit on strain, 0.006/εfu");
        sheet.AddNumber("R", reduction.R, "the least of these limits");
        sheet.Add("ffe", reduction.EffectiveStress, Stress, "effective stress, R·ffu", eq: "5");
    }

    private Table AciForm()
    {
        var sheet = new Worksheet(display);
        sheet.Add("d", input.Section.Tension.Depth, Length, "depth of the tension bars");
        sheet.Add("a", input.ShearSpan, Length, "shear span, M/V");
        sheet.Add("Vc", check.ConcreteShear, Force, "concrete (ACI 318-95)");
        string stirrups = input.Stirrups is null ? "no [stirrups] are given" : "stirrups, Av·fy·d/s";
        sheet.Add("Vs", check.StirrupShear, Force, stirrups);
        if (input.Wrap is { } wrap && check.Reduction is { } reduction)
        {
            AddWrap(sheet, wrap, reduction);
            sheet.Add("sf,max", check.LargestSpacing, Length, "largest spacing of strips", eq: "4");
            sheet.Add("Vf,max", check.CrushingLimit - check.StirrupShear, Force, "limit for web crushing", eq: "3");
        }

        sheet.Add("Vf", check.FrpShear, Force, input.Wrap is null ? "no [wrap] is given" : "wrap", eq: "3");
        sheet.Add("Vn", check.NominalShear, Force, "nominal shear", eq: "1");
        sheet.Add("φVn", check.DesignShear, Force, "design shear, 0.85·(Vc + Vs) + 0.7·Vf", eq: "2");
        sheet.Add("Vu", check.FactoredShear, Force, "largest factored shear");
        sheet.Add("Mn/a", check.FlexuralShear, Force, $"shear at which {BendingBeam} fails in flexure");
        return sheet.ToTable("ACI form");
    }

    private Table EurocodeForm()
    {
        var eurocode = check.Eurocode;
        var sheet = new Worksheet(display);
        sheet.Add("VRd1", eurocode.Concrete, Force, "concrete, with γc = 1.5");
        sheet.Add("Vwd", eurocode.Stirrups, Force, "stirrups, with γs = 1.15");
        sheet.Add("Vfd", eurocode.Frp, Force, "wrap, with γf = 1.3; at most VRd2 − (VRd1 + Vwd)", eq: "9");
        sheet.Add("VRd2", eurocode.Crushing, Force, "web crushing");
        sheet.Add("VRd", eurocode.Resistance, Force, "design shear resistance");
        return sheet.ToTable("Eurocode form (ENV 1992-1-1)");
    }

    private IEnumerable<string> Governing()
    {
        yield return $"Governs: {Limit()}.";
        if (input.Wrap?.Scheme is WrapScheme.AnchoredU or WrapScheme.Full)
        {
            yield return "An anchored or full wrap is taken not to debond.";
        }

        if (check.FactoredShear is double Vu and > 0)
        {
            yield return $"φVn/Vu = {Display.Digits(check.DesignShear / Vu)}.";
        }

        if (check.CarriesLoad && check.Eurocode.Resistance < check.FactoredShear)
        {
            yield return "The Eurocode form, whose load factors differ and which does not decide, gives less than Vu.";
        }

        if (check.FlexuralShear < check.NominalShear)
        {
            yield return $"Before it reaches Vn, {BendingBeam} fails in flexure.";
        }

        if (!check.SpacingHolds)
        {
            yield return "The strips are further apart than Eq. 4 allows.";
        }
    }

    private string Limit()
    {
        if (check.WebCrushes)
        {
            return "crushing of the web";
        }

        if (input.Wrap is null)
        {
            return input.Stirrups is null ? "the concrete alone" : "the concrete and stirrups";
        }

        if (input.Wrap.Inclination == 0)
        {
            return "the beam without its wrap, whose fibres add nothing at this angle";
        }

        return check.Reduction?.Governing switch
        {
            WrapLimit.Fracture => "fracture of the wrap (Eq. 6)",
            WrapLimit.Debonding => "debonding of the wrap (Eq. 8)",
            _ => "the limit on the wrap's strain",
        };
    }
}
