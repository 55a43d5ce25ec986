using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

internal sealed class ShearReport(ShearCheck check, double? flexuralShear, Display display)
{
    private readonly ShearInput input = check.Input;

    public string Finding =>
        $"Shear: φVn = {Force(check.Design)}"
        + (input.FactoredShear is { } Vu ? $" {(check.CarriesLoad ? "carries" : "is short of")} Vu = {Force(Vu)}" : "")
        + (check.SpacingHolds ? "." : ", and the strips are too far apart.");

    public IEnumerable<Block> Blocks() =>
        [
            new Heading("Shear (Khalifa and Nanni, 2000)"),
            Totals(Wrap(Start(new(display)))).ToTable("ACI form"),
            new Paragraph(Governing(), !check.Passed),
            new Worksheet(display)
                .Add("VRd1", check.Eurocode.Concrete, Dimension.Force, "", "concrete, with γc = 1.5")
                .Add("Vwd", check.Eurocode.Stirrups, Dimension.Force, "", "stirrups, with γs = 1.15")
                .Add(
                    "Vfd",
                    check.Eurocode.Frp,
                    Dimension.Force,
                    "9",
                    "wrap, with γf = 1.3; at most VRd2 − (VRd1 + Vwd)"
                )
                .Add("VRd2", check.Eurocode.Crushing, Dimension.Force, "", "web crushing")
                .Add("VRd", check.Eurocode.Resistance, Dimension.Force, "", "design shear resistance")
                .ToTable("Eurocode form (ENV 1992-1-1)"),
        ];

    private static string Scheme(WrapScheme scheme) =>
        scheme switch
        {
            WrapScheme.Sides => "side bonding",
            WrapScheme.U => "a U-wrap",
            WrapScheme.AnchoredU => "an anchored U-wrap",
            _ => "a full wrap",
        };

    private string Force(double force) => display.Quantity(force, Dimension.Force);

    private Worksheet Start(Worksheet sheet) =>
        sheet
            .Add("d", input.Section.Tension.Depth, Dimension.Length, "", "depth of the tension bars")
            .Add("a", input.ShearSpan, Dimension.Length, "", "shear span, M/V")
            .Add("Vc", check.Concrete, Dimension.Force, "", "concrete (ACI 318-95)")
            .Add(
                "Vs",
                check.Stirrups,
                Dimension.Force,
                "",
                input.Stirrups is null ? "no [stirrups] are given" : "stirrups, Av·fy·d/s"
            );

    private Worksheet Wrap(Worksheet sheet) =>
        check.Reduction is not { } R
            ? sheet
            : sheet
                .Add(
                    "tf",
                    input.Wrap!.Thickness,
                    Dimension.Length,
                    "",
                    $"on each face of the web, as {Scheme(input.Wrap.Scheme)}"
                )
                .Add("β", input.Wrap.Angle, Dimension.Angle, "", "the fibres' angle to the beam's axis")
                .Add("df", input.Wrap.Depth, Dimension.Length, "", "the wrap's effective depth")
                .Add(
                    "wf/sf",
                    input.Wrap.WidthOverSpacing,
                    "",
                    input.Wrap.Strips is null
                        ? "a continuous sheet has wf = sf·sin β"
                        : "the strips' width over their spacing"
                )
                .Add("εfu", input.Wrap.RuptureStrain, "", "rupture strain, ffu/Ef")
                .Line("ρf·Ef", R.Rigidity, "GPa", "", "the wrap's rigidity")
                .Add("R1", R.Fracture, "6", "limit for fracture")
                .Line("Ef·tf", R.Debonding is null ? null : R.Stiffness, "GPa·mm", "", "the wrap's stiffness")
                .Add(
                    "wfe",
                    R.EffectiveWidth,
                    Dimension.Length,
                    input.Wrap.Scheme == WrapScheme.U ? "7a" : "7b",
                    "effective width, with Le = 75 mm"
                )
                .Add("R2", R.Debonding, "8", "limit for debonding")
                .Add("R3", R.Strain, "", "limit on strain, 0.006/εfu")
                .Add("R", R.R, "", "the least of these limits")
                .Add("ffe", R.EffectiveStress, Dimension.Stress, "5", "effective stress, R·ffu");

    private Worksheet Totals(Worksheet sheet) =>
        sheet
            .Add("sf,max", check.LargestSpacing, Dimension.Length, "4", "largest spacing of strips")
            .Add(
                "Vf,max",
                input.Wrap is null ? null : check.CrushingLimit - check.Stirrups,
                Dimension.Force,
                "3",
                "limit for web crushing"
            )
            .Add("Vf", check.Frp, Dimension.Force, "3", input.Wrap is null ? "no [wrap] is given" : "wrap")
            .Add("Vn", check.Nominal, Dimension.Force, "1", "nominal shear")
            .Add("φVn", check.Design, Dimension.Force, "2", "design shear, 0.85·(Vc + Vs) + 0.7·Vf")
            .Add("Vu", input.FactoredShear, Dimension.Force, "", "factored shear at the support")
            .Add("Mn/a", flexuralShear, Dimension.Force, "", "shear at which the beam fails in flexure");

    private string Governing()
    {
        string limit = check.WebCrushes
            ? "crushing of the web"
            : check.Reduction?.Governing switch
            {
                not null when input.Wrap!.Inclination == 0 =>
                    "the beam without its wrap, whose fibres add nothing at this angle",
                WrapLimit.Fracture => "fracture of the wrap (Eq. 6)",
                WrapLimit.Debonding => "debonding of the wrap (Eq. 8)",
                WrapLimit.Strain => "the limit on the wrap's strain",
                _ => input.Stirrups is null ? "the concrete alone" : "the concrete and stirrups",
            };
        return $"Governs: {limit}."
            + (
                input.Wrap?.Scheme is WrapScheme.AnchoredU or WrapScheme.Full
                    ? " An anchored or full wrap is taken not to debond."
                    : ""
            )
            + (input.FactoredShear is { } Vu ? $" φVn/Vu = {Display.Digits(check.Design / Vu)}." : "")
            + (flexuralShear < check.Nominal ? " The beam fails in flexure before it reaches Vn." : "")
            + (check.SpacingHolds ? "" : " The strips are further apart than Eq. 4 allows.");
    }
}
