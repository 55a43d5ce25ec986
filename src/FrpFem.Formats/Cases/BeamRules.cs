using System.Text;
using FrpFem.Beams;

namespace FrpFem.Formats.Cases;

/// <summary>What is wrong with one value, under its case-file key.</summary>
internal sealed record Fault(string Key, string Message);

/// <summary>
/// Words a beam's faults for someone who wrote a case file: under their keys, and with advice on the file.
/// </summary>
internal static class BeamRules
{
    public static IReadOnlyList<Fault> Faults(Beam beam) => Worded(BeamFaults.Of(beam));

    /// <summary>Values that are each possible, but not together.</summary>
    public static IReadOnlyList<Fault> Conflicts(Beam beam) => Worded(BeamFaults.Conflicts(beam));

    public static IReadOnlyList<Fault> SectionFaults(Outline outline, IReadOnlyList<Bar> bars, double hostModulus) =>
        Worded(HostFaults.OfSection(outline, bars, hostModulus));

    public static string KeyOf(BeamValue value)
    {
        string name = SnakeCase(value.Property);
        string table = SnakeCase(value.Part.ToString());
        return value switch
        {
            { Property: "" } => table,
            { Property: nameof(Beam.PlateOffset) or nameof(Beam.TransformedInertia) } => $"section.{name}",
            { Property: nameof(Beam.DebondLength) } => "debond.length",
            { Part: BeamPart.Flange or BeamPart.BottomFlange } => $"beam.{table}_{name}",
            { Part: BeamPart.Bearing } => $"supports.{name}",
            { Index: { } index } => Invariant($"{table}.{index + 1}.{name}"),
            _ => $"{table}.{name}",
        };
    }

    private static List<Fault> Worded(IEnumerable<BeamFault> faults) =>
        [.. faults.Select(fault => new Fault(KeyOf(fault.Value), fault.Message + Advice(fault)))];

    private static string Advice(BeamFault fault) =>
        fault.Slip switch
        {
            Slip.LengthUnit => " Bare numbers are mm.",
            Slip.StressUnit => " Bare numbers are MPa; write a unit, as in \"200 GPa\".",
            Slip.SwappedModuli => " The modulus along the beam belongs in modulus, and the lesser one here.",
            Slip.LeftOut when fault.Value.Part == BeamPart.Loads =>
                " Add a [[loads]] table with an intensity or a force other than zero.",
            Slip.LeftOut => $" Add {SnakeCase(fault.Value.Property)} = … to this table.",
            _ => "",
        };

    private static string SnakeCase(string name)
    {
        var text = new StringBuilder();
        foreach (char letter in name)
        {
            if (char.IsUpper(letter) && text.Length > 0)
            {
                text.Append('_');
            }

            text.Append(char.ToLowerInvariant(letter));
        }

        return text.ToString();
    }
}
