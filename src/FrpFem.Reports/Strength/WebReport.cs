using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

internal sealed class WebReport(WebCheck check, Display display)
{
    private readonly WebInput input = check.Input;
    private readonly FieldState ultimate = check.Web.Ultimate;

    public string Finding =>
        $"Web plates, if they do not debond: Vn = {display.Quantity(check.Nominal, Dimension.Force)} with cracks at {Display.Digits(ultimate.Degrees, 3)}°.";

    public IEnumerable<Block> Blocks() =>
        [
            new Heading("Web plates (Malek and Saadatmanesh, 1998)"),
            Linear(),
            Field(),
            new Paragraph(
                $"Governs: {(check.StrutsCrush ? "the struts reach f′c" : "the strain across the cracks reaches the laminate's rupture strain")}. "
                    + "This analysis ignores debonding and the concrete's own shear strength, so the shear check above decides."
            ),
            .. Figures(),
        ];

    private Table Linear()
    {
        var Q = input.Laminate.Rotated(check.Web.Angle);
        return new Worksheet(display)
            .Add(
                "tp",
                input.Laminate.Thickness,
                Dimension.Length,
                "",
                input.Laminate.Wrap.Strips is null ? "laminate on both faces" : "strips on both faces, smeared"
            )
            .Add("h", input.LaminateHeight, Dimension.Length, "", "the laminate's height")
            .Line("Q11", display.ConvertModulus(Q.Q11), display.ModulusUnit, "", "rotated stiffness along the beam")
            .Line(
                "Q16",
                display.ConvertModulus(Q.Q16),
                display.ModulusUnit,
                "",
                "rotated coupling of stretch and shear"
            )
            .Line("Q66", display.ConvertModulus(Q.Q66), display.ModulusUnit, "", "rotated stiffness in shear")
            .Line("V1/V", 100 * check.Web.Uncracked.Coupling, "%", "", "uncracked: share from the bending strain")
            .Line("V2/V", 100 * check.Web.Uncracked.Gradient, "%", "", "uncracked: share from the moment's gradient")
            .Line("Vp/V", 100 * check.Web.Uncracked.Total, "%", "", "uncracked: the laminate's share")
            .Line("Vp/V", 100 * check.UncrackedTwin?.Value, "%", "twin", $"the same by finite elements, {Doubt()}")
            .Line(
                "V1/V",
                100 * check.Web.Cracked.Coupling,
                "%",
                "",
                "cracked in flexure: share from the bending strain"
            )
            .Line(
                "V2/V",
                100 * check.Web.Cracked.Gradient,
                "%",
                "",
                "cracked in flexure: share from the moment's gradient"
            )
            .Line("Vp/V", 100 * check.Web.Cracked.Total, "%", "", "cracked in flexure: the laminate's share")
            .ToTable(
                $"Linear beam, in the middle of the shear span, where M/V = {display.Given(input.MomentOverShear, Dimension.Length)}"
            );
    }

    private string Doubt() =>
        check.UncrackedTwin is { } twin
            ? $"± {Display.Digits(100 * twin.Uncertainty, 2)}%{(twin.Verdict == Verdict.Converged ? "" : $" ({twin.Verdict.Name()})")}"
            : "";

    private Table Field() =>
        new Worksheet(display)
            .Add("hv", input.FieldHeight, Dimension.Length, "", "depth of the field")
            .Add("θ0", check.Elastic.Degrees, Dimension.Angle, "", "crack angle while the steel is elastic")
            .Add("θu", check.UnderLoad?.Degrees, Dimension.Angle, "", "crack angle under Vu")
            .Add("θc", ultimate.Degrees, Dimension.Angle, "", "crack angle at failure")
            .Add(
                "σn",
                ultimate.NormalStress,
                Dimension.Stress,
                "",
                "the laminate's stress normal to the crack at failure"
            )
            .Add("Vs", check.StirrupShear, Dimension.Force, "5", "stirrups, hv·Fy·Av/(S·tan θc)")
            .Add("Vp", check.LaminateShear, Dimension.Force, "5", "laminate, h·σn·tp/tan θc")
            .Add("Vn", check.Nominal, Dimension.Force, "5", "nominal shear")
            .Add("V", ultimate.Shear, Dimension.Force, "twin", "shear that the field itself carries within hv")
            .Line("Fp/V", 100 * ultimate.LaminateShare, "%", "twin", "the laminate's share of it")
            .ToTable("Compression field");

    private IEnumerable<Figure> Figures()
    {
        if (check.ByAngle.Count == 0)
        {
            yield break;
        }

        Axis fibres = new("Fibre angle (°)", 0, 180),
            share = new("The laminate's share of the shear (%)");
        yield return new(
            "crack-angle",
            "The compression field's crack angle at failure against the fibres' angle to the beam's axis.",
            new Chart(
                fibres,
                new("Crack angle (°)"),
                [Curve("Crack angle", web => web.Ultimate.Degrees) with { Colour = 1 }, Own(ultimate.Degrees)]
            )
        );
        yield return new(
            "laminate-share",
            "The laminate's share of the shear force in the compression field at failure.",
            new Chart(
                fibres,
                share with
                {
                    Min = 0,
                },
                [
                    Curve("Compression field", web => 100 * web.Ultimate.LaminateShare) with
                    {
                        Colour = 1,
                    },
                    Own(100 * ultimate.LaminateShare),
                ]
            )
        );
        yield return new(
            "laminate-share-linear",
            "The laminate's share of the shear force before shear cracks form, in the middle of the shear span.",
            new Chart(
                fibres,
                share,
                [
                    Curve("Cracked in flexure", web => 100 * web.Cracked.Total) with
                    {
                        Colour = 1,
                    },
                    Curve("Uncracked", web => 100 * web.Uncracked.Total) with
                    {
                        Colour = 2,
                        Stroke = Stroke.Dashed,
                    },
                    Own(100 * check.UncrackedTwin!.Value.Value) with
                    {
                        Label = "Uncracked, by finite elements",
                    },
                ]
            )
        );

        Series Curve(string label, Func<WebAtAngle, double> value) =>
            new(label, [.. check.ByAngle.Select(web => web.Angle)], [.. check.ByAngle.Select(value)]);

        Series Own(double value) =>
            new("This laminate", [check.Web.Angle], [value]) { Stroke = Stroke.None, Marker = Marker.Cross };
    }
}
