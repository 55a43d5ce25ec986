using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

/// <summary>The check for local failure at the plate's end.</summary>
internal sealed class CutoffReport(PlateEndCheck check, Loading? loading, Display display)
{
    private readonly double ftu = check.TensileStrength;

    public string Finding =>
        $"Plate end: σ1 = {Stress(check.Paper.Principal)} {(check.Passed ? "is within" : "exceeds")} ftu = {Stress(ftu)}.";

    private string PaperEquations => check.Uniform is null ? "Eq. 2–4" : "Eq. 20–22";

    public IEnumerable<Block> Blocks() =>
        [
            new Heading($"Plate end, {check.Section.End.Name()} (Malek and Saadatmanesh, 1998)"),
            new Worksheet(display)
                .Add(
                    "q",
                    check.Uniform is null ? null : check.Section.Intensity,
                    Dimension.LineLoad,
                    "",
                    "factored load added after bonding"
                )
                .Add(
                    "ΣP",
                    check.Uniform is null ? check.AddedForce : null,
                    Dimension.Force,
                    "",
                    "sum of the factored loads added after bonding"
                )
                .Add(
                    "ȳ",
                    check.Section.PlateOffset,
                    Dimension.Length,
                    "",
                    "uncracked section: centroid to the plate's centre"
                )
                .Add("ys", check.ToSoffit, Dimension.Length, "", "uncracked section: centroid to soffit")
                .Add(
                    "Itr",
                    check.Section.TransformedInertia,
                    Dimension.Inertia,
                    "",
                    "uncracked section: second moment of area"
                )
                .Add(
                    "M",
                    check.EarlierMoment + check.Section.Moment,
                    Dimension.Moment,
                    "",
                    "moment at the cut-off from all factored loads"
                )
                .Add("ftu", ftu, Dimension.Stress, "23", "tensile strength of the concrete (Kupfer)")
                .ToTable(""),
            Stresses(),
            .. Notes().Select(note => new Paragraph(note)),
            new Paragraph(Governing(), !check.Passed),
        ];

    private string Stress(double stress) => display.Quantity(stress, Dimension.Stress, 3);

    private Table Stresses()
    {
        var methods = new[]
        {
            ("Eq. 20–22", check.Uniform),
            ("Eq. 2–4", check.General),
            ("Finite elements", check.Twin?.Stress),
        }
            .Where(method => method.Item2 is not null)
            .Select(method => (Name: method.Item1, Stress: method.Item2!))
            .ToList();
        return new(
            "Stresses in the concrete at the cut-off",
            [
                new("Symbol", false),
                .. methods.Select(method => new Column(method.Name)),
                new("Unit", false),
                new("Meaning", false),
            ],
            [
                Row("τxy", stress => stress.Shear, Dimension.Stress, "shear"),
                Row("σy", stress => stress.Peel, Dimension.Stress, "peel"),
                Row("Mm", stress => stress.AddedMoment, Dimension.Moment, "moment added by the plate's end"),
                Row("σx", stress => stress.Axial, Dimension.Stress, "bending: (M + Mm)·ys/Itr, or averaged"),
                Row("σ1", stress => stress.Principal, Dimension.Stress, "principal stress"),
                Row(
                    "λ",
                    stress => stress.LoadFactor(ftu),
                    Dimension.None,
                    "factor on the added load at which σ1 = ftu"
                ),
            ]
        );

        string[] Row(string symbol, Func<CutoffStress, double?> value, Dimension dimension, string meaning) =>
            [
                symbol,
                .. methods.Select(method => display.Number(value(method.Stress), dimension)),
                display.Unit(dimension),
                meaning,
            ];
    }

    private IEnumerable<string> Notes()
    {
        if (check.Twin is { } twin)
        {
            yield return $"The finite-element stresses are means over the lowest {display.Given(twin.Depth, Dimension.Length)} of concrete, since the corner itself is singular. "
                + $"Their σ1 is {display.Number(twin.Principal, Dimension.Stress)} {display.Unit(Dimension.Stress)}, and grows as that depth shrinks.";
        }

        if (check.Uniform is not null)
        {
            yield return "Eq. 21 gives about twice the peel of Eq. 3, from which it does not follow.";
        }
    }

    private string Governing()
    {
        double factor = check.Paper.LoadFactor(ftu);
        string load = check.Uniform is null
            ? display.Quantity(factor * check.AddedForce, Dimension.Force) + " in all"
            : display.Quantity(factor * check.Section.Intensity, Dimension.LineLoad);
        string live = loading is { LiveAfter: { } after }
            ? $", which is a service live load of {display.Quantity(loading.LiveBefore + (factor * (after - loading.LiveBefore)), Dimension.LineLoad)}"
            : "";
        return $"Governs: by {PaperEquations}, as in the paper, σ1 is {Display.Digits(check.Paper.Principal / ftu, 3)} of ftu. "
            + (
                factor > 0
                    ? $"It reaches ftu under an added load of {load}{live}."
                    : "The load from before bonding reaches ftu alone."
            );
    }
}
