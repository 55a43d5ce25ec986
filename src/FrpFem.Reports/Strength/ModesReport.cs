using FrpFem.Formats.Input;
using FrpFem.Reports.Documents;
using FrpFem.Strength;

namespace FrpFem.Reports.Strength;

/// <summary>One limit on the plate's stress, under the name that the report gives it.</summary>
internal sealed record NamedBond(string Name, BondModes Modes);

internal sealed class ModesReport(ModesCheck check, Display display) : ICheckReport
{
    private const string Caption =
        "Moment at failure against the plate's modulus, at constant strength, from the fibre section. "
        + "A code shows C for crushed concrete, R for yielded bars and P for a ruptured or yielded plate.";

    private readonly ModesInput input = check.Input;

    public string Finding
    {
        get
        {
            var mode = check.FullBond.Mode;
            string finding = $"Mode with full bond: {mode.Code} ({mode.Description}).";
            if (check.LeastPeeling is { Mode.PeelsOff: true } least)
            {
                finding += $" The plate may peel off from {Moment(least.Failure)}.";
            }

            return finding;
        }
    }

    public string Assumption =>
        "Failure modes: BS 8110's concrete without a material factor, elastic compression bars and no initial strain.";

    public IEnumerable<Block> Blocks()
    {
        var sheet = new Worksheet(display);
        sheet.Add("fcu", input.Concrete.CubeStrength, Dimension.Stress, "cube strength");
        sheet.AddNumber("β", input.Concrete.Beta, "strain at the start of BS 8110's plateau");
        sheet.Add("D", input.PlateDepth, Dimension.Length, "top face to the plate's centre");
        sheet.AddModulus("Ep", input.Plate.Modulus, "the plate's modulus");
        List<Block> blocks = [new Heading("Failure modes (Hassanen and Raoof, 2007)"), sheet.ToTable()];

        List<NamedBond> reached = [];
        foreach (var bond in Bonds())
        {
            if (bond.Modes == check.FullBond || bond.Modes.Peels)
            {
                reached.Add(bond);
                blocks.Add(Moduli(bond));
                blocks.Add(Governing(bond.Modes));
            }
            else
            {
                string gives = input.Plate.Yields ? "yields" : "ruptures";
                blocks.Add(
                    new Paragraph($"{bond.Name}: the plate {gives} before it can peel off, so full bond governs.")
                );
            }
        }

        blocks.Add(new Figure("failure-modes", Caption, new ModesChart(reached, input.Plate.Modulus, display).Chart()));
        return blocks;
    }

    private IEnumerable<NamedBond> Bonds()
    {
        yield return new NamedBond("Full bond", check.FullBond);
        if (check is { GreatestPeeling: { } greatest, LeastPeeling: { } least })
        {
            yield return new NamedBond("Peeling, upper bound", greatest);
            yield return new NamedBond("Peeling, lower bound", least);
        }
    }

    private string Moment(ModeFailure failure) => display.Quantity(failure.State.Moment, Dimension.Moment);

    private string Modulus(double? modulus) =>
        Display.Digits(modulus is { } value ? display.ConvertModulus(value) : null);

    private Paragraph Governing(BondModes bond)
    {
        string kind = bond.Class.Name().Replace("-before-", " before ");
        string text =
            $"Governs: {bond.Mode.Code}, {bond.Mode.Description}, at {Moment(bond.Failure)}. The beam is {kind}.";

        var yielding = bond.WithYieldingTopBars;
        bool momentDiffers = Math.Abs((yielding.State.Moment / bond.Failure.State.Moment) - 1) > 5e-4;
        if (momentDiffers || yielding.Mode != bond.Failure.Mode)
        {
            text += " The paper keeps the compression bars elastic; ";
            text += $"letting them yield gives {yielding.Mode.Code} at {Moment(yielding)}.";
        }

        if (!check.CarriesLoad(bond))
        {
            text += $" That is short of Mu = {display.Quantity(input.FactoredMoment!.Value, Dimension.Moment)}.";
        }

        return new Paragraph(text, Alert: !check.CarriesLoad(bond));
    }

    private Table Moduli(NamedBond bond)
    {
        string strength = input.Plate.Yields ? "fpy" : "fpu";
        string symbol = bond.Modes.Peels ? "σs" : strength;
        Column[] columns =
        [
            new("Symbol", false),
            new($"Value ({display.ModulusUnit})"),
            new($"Fibres ({display.ModulusUnit})"),
            new(display.Label("y", Dimension.Length)),
            new("Eq.", false),
            new("Above it", false),
        ];
        string caption = $"{bond.Name}: {symbol} = {display.Quantity(bond.Modes.Stress, Dimension.Stress)}";
        return new Table(caption, columns, [.. bond.Modes.Peels ? PeelingRows(bond.Modes) : FullBondRows(bond.Modes)]);
    }

    private IEnumerable<string[]> FullBondRows(BondModes bond)
    {
        yield return Row(bond, "E(A)", bond.A, "1, 2");
        if (check.Simplified is { } simplified)
        {
            string depth = display.Number(simplified.Depth, Dimension.Length);
            yield return ["E(A)", Modulus(simplified.Modulus), "", depth, "3–5", "(simplified)"];
        }

        if (bond.B is not null)
        {
            yield return Row(bond, "E(B)", bond.B, bond.BOnParabola ? "12, 13" : "10, 13");
        }

        yield return Row(bond, "E(C)", bond.C, "6, 7");
        if (bond.D is not null)
        {
            yield return Row(bond, "E(D)", bond.D, "8, 9");
        }
    }

    private IEnumerable<string[]> PeelingRows(BondModes bond)
    {
        yield return Row(bond, "E(a)", bond.A, "14, 15");
        if (bond.B is not null)
        {
            yield return Row(bond, "E(b)", bond.B, bond.BOnParabola ? "20, 21" : "18, 21");
        }

        yield return Row(bond, "E(C)", bond.C, "6, 7");
        if (bond.D is not null)
        {
            yield return Row(bond, "E(d)", bond.D, "16, 17");
        }
    }

    private string[] Row(BondModes bond, string symbol, CriticalModulus critical, string equations)
    {
        string above = "(no change of mode)";
        if (critical.Value is { } modulus && bond.Changes.Contains(modulus))
        {
            var mode = bond.ModeAt(modulus * (1 + 1e-9));
            above = $"{mode.Code}: {mode.Description}";
        }

        string depth = critical.LeavesFlange ? "" : display.Number(critical.ClosedForm.Depth, Dimension.Length);
        string source = critical.LeavesFlange ? "fibres" : equations;
        return [symbol, Modulus(critical.Value), Modulus(critical.Twin), depth, source, above];
    }
}
