using FrpFem.Formats;
using FrpFem.Formats.Input;
using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sensitivity;

/// <summary>Carries the inputs' scatter to the peaks along their slopes, taking the inputs as independent.</summary>
internal static class InputScatter
{
    // Beyond this a slope at the mean says little about the tails.
    private const double LargestForFirstOrder = 0.3;

    private static readonly Place Place = new("--scatter");

    /// <summary>Reads texts such as adhesive.modulus=20%.</summary>
    /// <exception cref="InputException">A text is not of that form, or a key is given twice.</exception>
    public static Dictionary<string, double> Parse(IEnumerable<string> texts)
    {
        Dictionary<string, double> scatter = [];
        foreach (string text in texts)
        {
            string[] parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts.Length < 2 || Units.TryParse(parts[1], Dimension.None, out double fraction) is not null)
            {
                throw new InputException(
                    $"{Place}: \"{text}\" is not KEY=PERCENT. Write it like adhesive.modulus=20%."
                );
            }

            if (!scatter.TryAdd(parts[0], fraction))
            {
                throw GivenTwice(parts[0]);
            }
        }

        return scatter;
    }

    /// <summary>The scatter under the keys' names among the inputs.</summary>
    /// <exception cref="InputException">A key is not an input of this beam, or a scatter is out of range.</exception>
    public static Dictionary<string, double?> Check(
        IReadOnlyDictionary<string, double> scatter,
        CaseFile file,
        List<string> inputs
    )
    {
        Dictionary<string, double?> byKey = [];
        foreach (var (written, fraction) in scatter)
        {
            string key = file.Values.AsWritten(CaseKey.Require(written, Place).Key);
            if (!inputs.Contains(key))
            {
                throw new InputException($"{Place}: {key}: {WhyNoInput(key, file.Values)}");
            }

            if (fraction is not (>= 0 and < 1))
            {
                throw new InputException(
                    Invariant($"{Place}: {key}: {fraction:G4} means {100 * fraction:G4}%. ")
                        + "Give the standard deviation as a share of the mean, from 0 up to 100%, as in 20%."
                );
            }

            if (!byKey.TryAdd(key, fraction))
            {
                throw GivenTwice(key);
            }
        }

        return byKey;
    }

    /// <summary>A scatter that cannot be carried must not be left out of the total.</summary>
    public static void RequireNone(string key, Dictionary<string, double?> scatter, string reason)
    {
        if (scatter.ContainsKey(key))
        {
            throw new InputException($"{Place}: {key}: {reason} Leave this scatter out.");
        }
    }

    /// <summary>The root of the sum of the squares. Null if no input has a scatter.</summary>
    public static PeakPair? Combined(IEnumerable<InputSlopes> inputs)
    {
        List<PeakPair> parts = [.. inputs.Select(input => input.ScatterOfPeaks).OfType<PeakPair>()];
        return parts.Count == 0 ? null : PeakPair.Combine(parts, values => Math.Sqrt(values.Sum(part => part * part)));
    }

    public static IEnumerable<string> Warnings(IEnumerable<InputSlopes> inputs)
    {
        foreach (var input in inputs.Where(input => input.Scatter > LargestForFirstOrder))
        {
            yield return Invariant($"{Place}: {input.Key}: {100 * input.Scatter:G3}% is a wide scatter to carry along ")
                + "one slope, so the result is rough. A sweep with --samples covers the whole range.";
        }
    }

    private static InputException GivenTwice(string key) => new($"{Place}: {key}: given twice. Keep one of the two.");

    private static string WhyNoInput(string key, Values values) =>
        values.Number(key) switch
        {
            null => "the case has no number for this key. Give it one, or leave this scatter out.",
            0 => "its value is zero, so a percentage of it is nothing. Leave this scatter out.",
            _ => "the stresses at the plate's end do not depend on it. Leave this scatter out.",
        };
}
