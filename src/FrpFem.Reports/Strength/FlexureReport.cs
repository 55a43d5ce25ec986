using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

internal sealed class FlexureReport(FlexureCheck check, Display display)
{
    private readonly FlexureInput input = check.Input;
    private readonly FlexuralCapacity capacity = check.Capacity;

    public string Finding =>
        $"Flexure: φMn = {Moment(check.DesignMoment)}"
        + (
            check.FactoredMoment is { } Mu
                ? $" {(check.CarriesLoad ? "carries" : "is short of")} Mu = {Moment(Mu)}"
                : ""
        )
        + (check.WithinLargestRatio ? "." : ", and the plate ratio exceeds ρp,max.");

    public IEnumerable<Block> Blocks() =>
        [
            new Heading("Flexure (Malek and Saadatmanesh, 1998)"),
            Strength(Ratios(Start(new(display)))).ToTable(""),
            new Paragraph(Governing(), !check.Passed),
            Twins(),
            .. Figures(),
        ];

    private static string Mode(bool crushes) => crushes ? "the concrete crushes" : "the plate ruptures";

    private string Moment(double moment) => display.Quantity(moment, Dimension.Moment);

    private Worksheet Start(Worksheet sheet) =>
        sheet
            .Add(
                "As",
                input.Section.Tension.Area,
                Dimension.Area,
                "",
                $"tension bars, at d = {display.Given(input.Section.Tension.Depth, Dimension.Length)}"
            )
            .Add(
                "A′s",
                input.Section.Compression.Area is > 0 and var area ? area : null,
                Dimension.Area,
                "",
                $"compression bars, at d′ = {display.Given(input.Section.Compression.Depth, Dimension.Length)}"
            )
            .Add("β1", input.Concrete.Beta1, "", "depth of the stress block over c (ACI 318)")
            .Add(
                "Ms",
                input.Cracked is null ? null : input.ServiceMoment,
                Dimension.Moment,
                "",
                "service moment while the plate is bonded"
            )
            .Add("ȳ", input.Cracked?.ToSoffit, Dimension.Length, "", "cracked section: neutral axis to soffit")
            .Add("Itr", input.Cracked?.Inertia, Dimension.Inertia, "", "cracked section: second moment of area")
            .Add(
                "εpo",
                input.InitialStrain,
                "9",
                input.Cracked is null ? "initial strain: no service loads are given" : "initial strain at the soffit"
            );

    private Worksheet Ratios(Worksheet sheet) =>
        sheet
            .Add("ρp", check.Ratios.Plate, "", "plate ratio, Ap/(b·d)")
            .Add(
                "ρp,b",
                check.Ratios.Balanced,
                check.Ratios.TopBarsYieldAtBalance ? "6, 8" : "7, 8",
                "balanced ratio: above it the tension bars do not yield"
            )
            .Add("ρp,max", check.Ratios.Largest, "", "largest ratio, 0.75·ρp,b")
            .Add("ρp,bb", check.Ratios.Rupture, "17", "below it the plate ruptures; above it the concrete crushes")
            .Add(
                "ρp,cy",
                check.Ratios.TopBarsYield,
                capacity.ClosedForm.Ruptures ? "18" : "19",
                "above it the compression bars yield"
            );

    private Worksheet Strength(Worksheet sheet)
    {
        var (depth, moment) = capacity.FromTwin
            ? ("twin", "twin")
            : capacity.ClosedForm.Case switch
            {
                'a' => ("10", "10"),
                'b' => ("12", "11"),
                'c' => ("14", "13"),
                _ => ("16", "15"),
            };
        return sheet
            .Add("c", capacity.State.NeutralAxis, Dimension.Length, depth, "depth of the neutral axis")
            .Add("Mn", capacity.State.Moment, Dimension.Moment, moment, "nominal moment")
            .Add("φMn", check.DesignMoment, Dimension.Moment, "", "design moment, with φ = 0.9")
            .Add(
                "φMn,0",
                FlexureCheck.Phi * check.UnplatedMoment,
                Dimension.Moment,
                "",
                "the same before strengthening"
            )
            .Add("Mu", check.FactoredMoment, Dimension.Moment, "", LoadCase())
            .Add("tp,min", check.ThinnestPlate, Dimension.Length, "", "thinnest plate of this width that carries Mu")
            .Add("tp,max", check.ThickestPlate, Dimension.Length, "", "thickest plate of this width within ρp,max");
    }

    private string LoadCase() =>
        input.Loading switch
        {
            { LiveAfter: not null } => "factored moment: 1.4·dead + 1.7·live after",
            { Earlier: 0 } => "largest moment of [[loads]], taken as factored",
            { Applied.Count: 0 } => "factored moment: 1.4·dead + 1.7·live before",
            _ => "factored moment: 1.4·dead + 1.7·live before + [[loads]]",
        };

    private string Governing()
    {
        string governs = capacity.FromTwin
            ? $"Governs: {Mode(capacity.Crushes)}. The paper's cases do not hold, because {string.Join(" and ", capacity.Broken)}, so c and Mn are the fibre section's."
            : $"Governs: case ({capacity.ClosedForm.Case}), {Mode(capacity.Crushes)} after the tension bars yield.";
        string load = check.FactoredMoment is { } Mu ? $" φMn/Mu = {Display.Digits(check.DesignMoment / Mu)}." : "";
        string plate = check.ThinnestPlate switch
        {
            null when check.FactoredMoment is not null => " No plate of this width and material carries Mu.",
            0 => " The beam carries Mu without a plate.",
            var thinnest when thinnest > check.ThickestPlate => " The thinnest plate that carries Mu exceeds ρp,max.",
            _ => "",
        };
        return governs + load + plate + (check.WithinLargestRatio ? "" : " The plate ratio exceeds ρp,max.");
    }

    private Table Twins()
    {
        List<IReadOnlyList<string>> rows = capacity.FromTwin
            ? []
            : [Row($"case ({capacity.ClosedForm.Case})", capacity.Crushes, capacity.State)];
        rows.Add(Row("fibre section, same stress block", capacity.Twin.Crushes, capacity.Twin.State));
        rows.Add(Row($"fibre section, {input.Law.Name}", check.UnderLaw.Crushes, check.UnderLaw.State));
        return new(
            "Checked by strain compatibility",
            [
                new("Method", false),
                new(display.Label("c", Dimension.Length)),
                new(display.Label("Mn", Dimension.Moment)),
                new("Failure", false),
            ],
            rows
        );

        string[] Row(string method, bool crushes, SectionState state) =>
            [
                method,
                display.Number(state.NeutralAxis, Dimension.Length),
                display.Number(state.Moment, Dimension.Moment),
                Mode(crushes),
            ];
    }

    private IEnumerable<Figure> Figures()
    {
        if (check.Response is not { } response)
        {
            yield break;
        }

        // Curvature is per millimetre, so it converts as the inverse of a length.
        double perLength = display.Us ? 25.4 : 1000;
        yield return new(
            "moment-curvature",
            $"Moment against curvature at mid-span, up to failure, from the fibre section with the {input.Law.Name} law and no tension in the concrete.",
            BeforeAndAfter(
                new(display.Us ? "Curvature (1/in)" : "Curvature (1/m)", 0),
                new(display.Label("Moment", Dimension.Moment), 0),
                Section(response.SectionBefore),
                Section(response.SectionAfter)
            )
        );
        if (response is { Before: { } before, After: { } after })
        {
            yield return new(
                "load-deflection",
                "Total load against mid-span deflection, with all loads scaled together until a section fails in flexure. The beam is cracked throughout, and the plate stays bonded.",
                BeforeAndAfter(
                    new(display.Label("Mid-span deflection", Dimension.Length), 0),
                    new(display.Label("Total load", Dimension.Force), 0),
                    Span(before),
                    Span(after)
                )
            );
        }

        Series Section(MomentCurvature curve) =>
            new(
                "",
                [.. curve.States.Select(state => state.Curvature * perLength)],
                display.Convert(curve.States.Select(state => state.Moment), Dimension.Moment)
            );

        Series Span(LoadDeflection curve) =>
            new("", display.Convert(curve.Deflection, Dimension.Length), display.Convert(curve.Load, Dimension.Force));
    }

    private static Chart BeforeAndAfter(Axis x, Axis y, Series before, Series after) =>
        new(
            x,
            y,
            [
                after with
                {
                    Label = "With the plate",
                    Colour = 1,
                },
                before with
                {
                    Label = "Before strengthening",
                    Stroke = Stroke.Dashed,
                },
                new("Failure", [before.X[^1], after.X[^1]], [before.Y[^1], after.Y[^1]])
                {
                    Stroke = Stroke.None,
                    Marker = Marker.Cross,
                },
            ]
        );
}
