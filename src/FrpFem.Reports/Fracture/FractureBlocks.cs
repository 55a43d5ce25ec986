using FrpFem.Reports.Documents;

namespace FrpFem.Reports.Fracture;

/// <summary>What a beam's flexural cracks and its debond add to the report of a plate end.</summary>
internal static class FractureBlocks
{
    private const string StillBonded = "The stresses above are those of the plate bonded right to its end.";

    /// <summary>Nothing for a beam that has neither.</summary>
    public static List<Block> Of(FeResult fe, Display display)
    {
        List<Block> blocks = [.. CrackBlocks.Of(fe, display)];
        if (fe.Debond is { } debond)
        {
            blocks.Add(new Paragraph($"{FractureText.Debond(debond, display)} {StillBonded}"));
            blocks.Add(new Paragraph(FractureText.Limits, Alert: true));
        }

        return blocks;
    }

    /// <summary>A finding, followed by the crack with the most shear if the beam has any.</summary>
    public static string WithWorstCrack(string finding, FeResult fe, Display display) =>
        $"{finding} {CrackBlocks.Finding(fe, display)}".TrimEnd();
}
