using FrpFem.Beams;
using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Reports.Pages;

namespace FrpFem.Reports.Fracture;

/// <summary>The report of the debond command.</summary>
internal sealed class DebondReport(DebondResult result, Display display)
{
    private const string CriterionNote =
        "By the coupled criterion a debond appears at once over a length a, when the bonded interface's mean stresses "
        + "over a reach its strength and the mean of G up to a reaches its toughness. The factor is on the forces and "
        + "moments; temperature and prestress are held.";

    private const string AtLongestNote =
        "That length is the longest that is tried. Energy alone governs, so a longer debond might need less load.";

    private const string AskForInterface =
        "Give [interface] its strengths and a toughness to find the load at which a debond starts.";

    private const string ModeMixNote =
        "The mode mix is the angle whose tangent is shear over peel in the tip's field: 0° is pure opening and ±90° "
        + "pure sliding; beyond that the tip is pressed shut. Between unlike materials it turns slowly with the "
        + "distance that it refers to.";

    private static readonly string[] Assumptions =
    [
        "Plane stress, with each layer at its own width. Materials are linear, and the debond is as wide as the plate.",
        "The debond runs along the host's interface from where the adhesive starts. Its faces are free, with no "
            + "contact or friction.",
        "One toughness serves for every mode mix.",
        "Only the loads applied after bonding are included.",
        "An uncertainty covers the mesh and the order of the elements, not the input or these assumptions.",
    ];

    private Beam Beam => result.Fe.Section.Original;

    public Report Build(string title)
    {
        var figures = new DebondFigures(result, display);
        List<Block> blocks = [new Paragraph(FractureText.Limits, Alert: true), CurveTable()];
        if (result.Fe.Debond is { } own)
        {
            blocks.Add(new Paragraph(FractureText.Debond(own, display)));
        }

        blocks.Add(new Paragraph(FractureText.Intensity(result.Fe, display)));
        blocks.Add(new Paragraph(ModeMixNote) { PageOnly = true });
        blocks.Add(figures.ReleaseRate());
        blocks.AddRange(ClosedForms());
        if (figures.Conditions() is { } conditions)
        {
            blocks.Add(new Heading("The onset of debonding") { PageOnly = true });
            blocks.Add(new Paragraph(CriterionNote) { PageOnly = true });
            blocks.Add(conditions);
        }

        blocks.AddRange(CrackBlocks.Of(result.Fe, display));
        return new(title, Finding(), blocks)
        {
            Sketch = BeamSketch.Of(Beam, result.Fe.End),
            Assumptions = [.. Assumptions, .. FractureText.Assumptions(Beam)],
        };
    }

    private string Finding()
    {
        string end = $"the {result.Fe.End.Name()} end";
        if (Beam.Interface is null)
        {
            return $"{RangeOfG(end)} {AskForInterface}";
        }

        string own = result.Onset is { } onset ? Onset(onset, end) : NoOnset(end);
        if (result.OtherEndOnset is not { } other)
        {
            return own;
        }

        string otherEnd = result.Fe.End.Other().Name();
        return result.OtherEndIsFirst
            ? $"The {otherEnd} end debonds first, at a load factor of {other.LoadFactor}; "
                + $"see it with --end {otherEnd}. {own}"
            : $"{own} The {otherEnd} end needs a factor of {other.LoadFactor}.";
    }

    private string RangeOfG(string end)
    {
        string Rate(double rate) => display.Number(rate, Dimension.Toughness, 3);
        string Length(ReleaseRate point) => display.Number(point.Length, Dimension.Length, 3);
        var rates = result.Curve.Select(point => point.Rate.Value);
        return $"At {end}, debonds from {Length(result.Curve[0])} to {Length(result.Curve[^1])} "
            + $"{display.Unit(Dimension.Length)} long release G from {Rate(rates.Min())} to {Rate(rates.Max())} "
            + $"{display.Unit(Dimension.Toughness)}.";
    }

    private string Onset(DebondOnset onset, string end)
    {
        string length = display.Quantity(onset.Length.Value, Dimension.Length, 3);
        if (onset.StartsWithoutForces)
        {
            return $"Temperature and prestress alone start a debond at {end}, about {length} long: "
                + "the load factor is 0.";
        }

        string finding = $"A debond {length} long starts at {end} at {onset.LoadFactor} times the forces and moments.";
        if (onset.LoadFactor.Value < 1)
        {
            finding += " That is below the loads given.";
        }

        return onset.IsLongest ? $"{finding} {AtLongestNote}" : finding;
    }

    private string NoOnset(string end) =>
        result.Fe.Section.Statics.ForceScale > 0
            ? $"No factor on the forces and moments starts a debond at {end}."
            : $"Temperature and prestress do not start a debond at {end}, and there is no force or moment to scale.";

    private Table CurveTable()
    {
        List<IReadOnlyList<string>> rows = [];
        foreach (var point in result.Curve)
        {
            rows.Add([
                display.Number(point.Length, Dimension.Length, 3),
                display.Number(point.Rate, Dimension.Toughness),
                display.Number(point.BeamTheory, Dimension.Toughness),
                Invariant($"{point.ModeMix:F1}°"),
                point.FacesOverlap ? "overlap" : "open",
            ]);
        }

        return new(
            $"Energy release, with the mode mix {FractureText.ModeMixLength(result.Curve[0], display)}",
            [
                new(display.Label("Length", Dimension.Length)),
                new(display.Label("G", Dimension.Toughness)),
                new("Beam theory"),
                new("Mode mix"),
                new("Faces", Numeric: false),
            ],
            rows
        );
    }

    // Each is scored on the longest debond, and on one just long enough for the adhesive to act as springs.
    private IEnumerable<Block> ClosedForms()
    {
        double shortLength = Beam.Adhesive.Fillet + (5 * Beam.Adhesive.Thickness);
        var near = result.Curve.SkipLast(1).MinBy(point => Math.Abs(Math.Log(point.Length / shortLength)))!;
        var longest = result.Curve[^1];
        string Error(ImpliedRate model, ReleaseRate point) =>
            Display.SignedPercent((model.At(point.Length) / point.Rate.Value) - 1);
        Column ErrorAt(ReleaseRate point) => new($"Error at {display.Quantity(point.Length, Dimension.Length, 3)}");

        List<IReadOnlyList<string>> rows = [];
        foreach (var model in result.Models)
        {
            string atEnd = display.Number(model.At(0), Dimension.Toughness);
            rows.Add([model.Name, atEnd, Error(model, near), Error(model, longest)]);
        }

        if (rows.Count > 0)
        {
            yield return new Table(
                "G that each closed form implies: τ²·ta/(2·Ga) + max(σ, 0)²·ta/(2·Ea)",
                [
                    new("Model", Numeric: false),
                    new(display.Label("G with no debond", Dimension.Toughness)),
                    ErrorAt(near),
                    ErrorAt(longest),
                ],
                rows
            );
        }

        foreach (var model in result.Declined)
        {
            yield return new Paragraph(model.ToString()) { PageOnly = true };
        }
    }
}
