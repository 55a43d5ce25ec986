using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Output;

namespace FrpFem.Studies.Sensitivity;

/// <summary>The numbers of a case that the stresses at a plate end can depend on.</summary>
internal static class BeamInputs
{
    private static readonly Place Place = new("sensitivity");

    /// <summary>
    /// Their keys, as the user wrote them. Strengths are not among them, nor is a zero, which no factor changes.
    /// </summary>
    /// <exception cref="InputException">The case's beam is impossible.</exception>
    public static List<string> Of(CaseFile file)
    {
        string own = Description(file.Beam);
        List<string> keys = [];
        foreach (var (key, value) in file.Values.All)
        {
            if (value is double && key != Schema.Format.Pattern)
            {
                var changed = Scaled(file, key, 0.999) ?? Scaled(file, key, 1.001);
                if (changed is null || Description(changed) != own)
                {
                    keys.Add(key);
                }
            }
        }

        return keys;
    }

    /// <summary>
    /// The beam with one key multiplied by a factor, just as --set would give it. Null if it is impossible.
    /// </summary>
    public static Beam? Scaled(CaseFile file, string key, double factor)
    {
        try
        {
            return file.With([new Setting(key, factor * file.Values.Number(key)!.Value, Place)]).Beam;
        }
        catch (InputException)
        {
            return null;
        }
    }

    // The peaks are those of the bonded plate, whatever the case says of debonding.
    private static string Description(Beam beam) =>
        CaseWriter.ToToml(CaseFile.Of(beam with { Interface = null, DebondLength = null }).Values);
}
