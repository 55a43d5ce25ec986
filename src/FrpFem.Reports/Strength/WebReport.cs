using FrpFem.Reports.Documents;
using FrpFem.Strength;
using static FrpFem.Formats.Input.Dimension;

namespace FrpFem.Reports.Strength;

internal sealed class WebReport(WebCheck check, Display display) : ICheckReport
{
    private static readonly Axis FibreAxis = new("Fibre angle (°)", 0, 180);
    private static readonly Axis ShareAxis = new("The laminate's share of the shear (%)");

    private readonly WebInput input = check.Input;
    private readonly FieldState ultimate = check.Web.Ultimate;

    public string Finding =>
        $"Web plates, if they do not debond: Vn = {display.Quantity(check.NominalShear, Force)} "
        + $"with cracks at {Display.Digits(check.CrackAngle, 3)}°.";

    public string Assumption =>
        "Web plates: the laminate is linear and stays bonded, and a plate under the soffit is left out.";

    public IEnumerable<Block> Blocks()
    {
        string limit = check.StrutsCrush
            ? "the struts reach f′c"
            : "the strain across the cracks reaches the laminate's rupture strain";
        string governing =
            $"Governs: {limit}. This analysis ignores debonding and the concrete's own shear strength, "
            + "so the shear check above decides.";

        yield return new Heading("Web plates (Malek and Saadatmanesh, 1998)");
        yield return Linear();
        yield return Field();
        yield return new Paragraph(governing);
        if (check.UncrackedTwin is { } twin)
        {
            yield return CrackAngle();
            yield return UltimateShare();
            yield return LinearShare(twin);
        }
    }

    private static void AddShare(Worksheet sheet, string state, WebShare share)
    {
        sheet.AddPercent("V1/V", share.Coupling, $"{state}: share from the bending strain");
        sheet.AddPercent("V2/V", share.Gradient, $"{state}: share from the moment's gradient");
        sheet.AddPercent("Vp/V", share.Total, $"{state}: the laminate's share");
    }

    private Table Linear()
    {
        var laminate = input.Laminate;
        var Q = laminate.Rotated(check.Web.Angle);
        string faces = laminate.Wrap.Strips is null ? "laminate on both faces" : "strips on both faces, smeared";

        var sheet = new Worksheet(display);
        sheet.Add("tp", laminate.Thickness, Length, faces);
        sheet.Add("h", input.LaminateHeight, Length, "the laminate's height");
        sheet.AddModulus("Q11", Q.Q11, "rotated stiffness along the beam");
        sheet.AddModulus("Q16", Q.Q16, "rotated coupling of stretch and shear");
        sheet.AddModulus("Q66", Q.Q66, "rotated stiffness in shear");
        AddShare(sheet, "uncracked", check.Web.Uncracked);
        if (check.UncrackedTwin is { } twin)
        {
            string verdict = twin.Verdict == Verdict.Converged ? "" : $" ({twin.Verdict.Name()})";
            string uncertainty = Display.Digits(100 * twin.Uncertainty, 2);
            sheet.AddPercent("Vp/V", twin.Value, $"the same by finite elements, ± {uncertainty}%{verdict}");
        }

        AddShare(sheet, "cracked in flexure", check.Web.Cracked);
        string lever = display.Given(input.MomentOverShear, Length);
        return sheet.ToTable($"Linear beam, in the middle of the shear span, where M/V = {lever}");
    }

    private Table Field()
    {
        var sheet = new Worksheet(display);
        sheet.Add("hv", input.FieldHeight, Length, "depth of the field");
        sheet.Add("θ0", check.Elastic.Degrees, Angle, "crack angle while the steel is elastic");
        sheet.Add("θu", check.UnderLoad?.Degrees, Angle, "crack angle under Vu");
        sheet.Add("θc", ultimate.Degrees, Angle, "crack angle at failure");
        sheet.Add("σn", ultimate.NormalStress, Stress, "the laminate's stress normal to the crack at failure");
        sheet.Add("Vs", check.StirrupShear, Force, "stirrups, hv·Fy·Av/(S·tan θc)", eq: "5");
        sheet.Add("Vp", check.LaminateShear, Force, "laminate, h·σn·tp/tan θc", eq: "5");
        sheet.Add("Vn", check.NominalShear, Force, "nominal shear", eq: "5");
        sheet.Add("V", ultimate.Shear, Force, "shear that the field itself carries within hv");
        sheet.AddPercent("Fp/V", ultimate.LaminateShare, "the laminate's share of it");
        return sheet.ToTable("Compression field");
    }

    private Figure CrackAngle()
    {
        const string Caption =
            "The compression field's crack angle at failure against the fibres' angle to the beam's axis.";
        var curve = Curve("Crack angle", web => web.Ultimate.Degrees, colour: 1);
        var own = Mark("This laminate", ultimate.Degrees);
        return new Figure("crack-angle", Caption, new Chart(FibreAxis, new Axis("Crack angle (°)"), [curve, own]));
    }

    private Figure UltimateShare()
    {
        const string Caption = "The laminate's share of the shear force in the compression field at failure.";
        var curve = Curve("Compression field", web => 100 * web.Ultimate.LaminateShare, colour: 1);
        var own = Mark("This laminate", 100 * ultimate.LaminateShare);
        var fromZero = ShareAxis with { Min = 0 };
        return new Figure("laminate-share", Caption, new Chart(FibreAxis, fromZero, [curve, own]));
    }

    private Figure LinearShare(Estimate twin)
    {
        const string Caption =
            "The laminate's share of the shear force before shear cracks form, in the middle of the shear span.";
        var cracked = Curve("Cracked in flexure", web => 100 * web.Cracked.Total, colour: 1);
        var uncracked = Curve("Uncracked", web => 100 * web.Uncracked.Total, colour: 2) with { Stroke = Stroke.Dashed };
        var own = Mark("Uncracked, by finite elements", 100 * twin.Value);
        return new Figure("laminate-share-linear", Caption, new Chart(FibreAxis, ShareAxis, [cracked, uncracked, own]));
    }

    private Series Curve(string label, Func<WebAtAngle, double> value, int colour) =>
        new(label, [.. check.ByAngle.Select(web => web.Angle)], [.. check.ByAngle.Select(value)]) { Colour = colour };

    private Series Mark(string label, double value) =>
        new(label, [check.Web.Angle], [value]) { Stroke = Stroke.None, Marker = Marker.Cross };
}
