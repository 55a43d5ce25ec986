using FrpFem.Formats.Input;
using FrpFem.Formats.Results;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

internal sealed class ModesReport(ModesCheck check, Display display)
{
    private const int Samples = 120;
    private readonly ModesInput input = check.Input;

    public string Finding =>
        $"Mode with full bond: {check.FullBond.Mode.Code} ({check.FullBond.Mode.Description})."
        + (
            check.LeastPeeling is { Mode: { Crushed: false, PlateSpent: false } } least
                ? $" The plate may peel off from {Moment(least.Failure)}."
                : ""
        );

    private IEnumerable<(string Name, BondModes Bond)> Bonds =>
        new[]
        {
            ("Full bond", check.FullBond),
            ("Peeling, upper bound", check.GreatestPeeling),
            ("Peeling, lower bound", check.LeastPeeling),
        }
            .Where(entry => entry.Item2 is not null)
            .Select(entry => (entry.Item1, entry.Item2!));

    public IEnumerable<Block> Blocks() =>
        [
            new Heading("Failure modes (Hassanen and Raoof, 2007)"),
            new Worksheet(display)
                .Add("fcu", input.Concrete.CubeStrength, Dimension.Stress, "", "cube strength")
                .Add("β", input.Concrete.Beta, "", "strain at the start of BS 8110's plateau")
                .Add("D", input.PlateDepth, Dimension.Length, "", "top face to the plate's centre")
                .Line("Ep", display.ConvertModulus(input.Plate.Modulus), display.ModulusUnit, "", "the plate's modulus")
                .ToTable(""),
            .. Bonds.SelectMany(entry => Bond(entry.Name, entry.Bond)),
            new Figure(
                "failure-modes",
                "Moment at failure against the plate's modulus, at constant strength, from the fibre section. A code shows C for crushed concrete, R for yielded bars and P for a ruptured or yielded plate.",
                Chart()
            ),
        ];

    private string Moment(ModeFailure failure) => display.Quantity(failure.State.Moment, Dimension.Moment);

    private string Modulus(double? modulus) =>
        Display.Digits(modulus is { } value ? display.ConvertModulus(value) : null);

    private IEnumerable<Block> Bond(string name, BondModes bond)
    {
        if (bond != check.FullBond && !bond.Peels)
        {
            return
            [
                new Paragraph(
                    $"{name}: the plate {(input.Plate.Yields ? "yields" : "ruptures")} before it can peel off, so full bond governs."
                ),
            ];
        }

        string symbol = bond.Peels ? "σs"
            : input.Plate.Yields ? "fpy"
            : "fpu",
            unit = display.ModulusUnit;
        string topBars =
            bond.WithYieldingTopBars is var real
            && (real.Mode != bond.Failure.Mode || Math.Abs((real.State.Moment / bond.Failure.State.Moment) - 1) > 5e-4)
                ? $" The paper keeps the compression bars elastic; letting them yield gives {real.Mode.Code} at {Moment(real)}."
                : "";
        return
        [
            new Table(
                $"{name}: {symbol} = {display.Quantity(bond.Stress, Dimension.Stress)}",
                [
                    new("Symbol", false),
                    new($"Value ({unit})"),
                    new($"Twin ({unit})"),
                    new(display.Label("y", Dimension.Length)),
                    new("Eq.", false),
                    new("Above it", false),
                ],
                [.. Rows(bond)]
            ),
            new Paragraph(
                $"Governs: {bond.Mode.Code}, {bond.Mode.Description}, at {Moment(bond.Failure)}. The beam is {bond.Class.Name().Replace("-before-", " before ")}.{topBars}"
            ),
        ];
    }

    private IEnumerable<string[]> Rows(BondModes bond)
    {
        bool peels = bond.Peels,
            under = bond.Class == Reinforcement.Under;
        yield return Row(peels ? "E(a)" : "E(A)", bond.A, peels ? "14, 15" : "1, 2", under);
        if (!peels && check.Simplified is { } simplified)
        {
            yield return
            [
                "E(A)",
                Modulus(simplified.Modulus),
                "",
                display.Number(simplified.Depth, Dimension.Length),
                "3–5",
                "(simplified)",
            ];
        }

        if (bond.B is not null)
        {
            yield return Row(
                peels ? "E(b)" : "E(B)",
                bond.B,
                peels ? (bond.BOnParabola ? "20, 21" : "18, 21") : (bond.BOnParabola ? "12, 13" : "10, 13"),
                true
            );
        }

        yield return Row("E(C)", bond.C, "6, 7", !under);
        if (bond.D is not null)
        {
            yield return Row(peels ? "E(d)" : "E(D)", bond.D, peels ? "16, 17" : "8, 9", true);
        }

        string[] Row(string symbol, CriticalModulus critical, string equations, bool changesMode) =>
            [
                symbol,
                Modulus(critical.Value),
                Modulus(critical.Twin),
                critical.LeavesFlange ? "" : display.Number(critical.ClosedForm.Depth, Dimension.Length),
                critical.LeavesFlange ? "twin" : equations,
                changesMode && critical.Value > 0 && bond.ModeAt(critical.Value.Value * (1 + 1e-9)) is var mode
                    ? $"{mode.Code}: {mode.Description}"
                    : "(no change of mode)",
            ];
    }

    private Chart Chart()
    {
        // Changes beyond any real plate's modulus would squeeze the rest of the picture into a corner.
        var bonds = Bonds.Where(entry => entry.Bond == check.FullBond || entry.Bond.Peels).ToList();
        double last =
            1.3
            * bonds
                .SelectMany(entry => entry.Bond.Changes)
                .Where(modulus => modulus < 1e6)
                .Append(input.Plate.Modulus)
                .Max();
        List<Series> curves = [];
        List<Annotation> codes = [];
        List<ModeFailure> changes = [];
        foreach (var (index, (name, bond)) in bonds.Index())
        {
            double[] edges = [0, .. bond.Changes.Where(modulus => modulus < last), last];
            var moduli = Enumerable
                .Range(0, Samples + 1)
                .Select(i => last * Math.Max(i, 1e-3) / Samples)
                .Concat(edges[1..^1])
                .Order();

            // While the concrete still crushes first, a peeling curve is the full-bond one, and is neither drawn nor labelled again.
            double start = bond.Peels
                ? (bond.D ?? bond.A).Value is > 0 and var first
                    ? first
                    : double.PositiveInfinity
                : 0;
            curves.Add(
                Points(name, [.. moduli.Where(modulus => modulus >= start).Select(bond.FailureAt)]) with
                {
                    Stroke = (Stroke)index,
                    Colour = index + 1,
                }
            );
            changes.AddRange(edges[1..^1].Select(bond.FailureAt));
            codes.AddRange(
                edges
                    .Zip(edges[1..], (from, to) => bond.FailureAt((from + to) / 2))
                    .Where(failure => failure.Modulus >= start)
                    .Select(failure => new Annotation(
                        failure.Mode.Code,
                        display.ConvertModulus(failure.Modulus),
                        display.Convert(failure.State.Moment, Dimension.Moment)
                    ))
            );
        }

        if (changes.Count > 0)
        {
            curves.Add(Points("Change of mode", changes) with { Stroke = Stroke.None, Marker = Marker.Circle });
        }

        curves.Add(
            Points("This plate", [.. bonds.Select(entry => entry.Bond.Failure)]) with
            {
                Stroke = Stroke.None,
                Marker = Marker.Cross,
            }
        );
        return new(
            new($"Plate modulus ({display.ModulusUnit})", 0),
            new(display.Label("Moment at failure", Dimension.Moment)),
            [.. curves.Where(curve => curve.X.Count > 0)]
        )
        {
            Annotations = codes,
        };
    }

    private Series Points(string label, IReadOnlyList<ModeFailure> failures) =>
        new(
            label,
            [.. failures.Select(failure => display.ConvertModulus(failure.Modulus))],
            display.Convert(failures.Select(failure => failure.State.Moment), Dimension.Moment)
        );
}
