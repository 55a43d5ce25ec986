using FrpFem.Formats.Input;
using FrpFem.Formats.Output;
using FrpFem.Formats.Strength;
using FrpFem.Strength;

namespace FrpFem.Studies.Strength;

/// <summary>Every strength check that a case has data for.</summary>
/// <param name="Results">The checks that ran.</param>
/// <param name="Skipped">The keys that each of the others lacks, under the check's JSON name.</param>
/// <param name="Warnings">Keys given in vain, and equations used outside their range.</param>
internal sealed record DesignRun(
    Design Results,
    IReadOnlyDictionary<string, IReadOnlyList<string>> Skipped,
    IReadOnlyList<string> Warnings
)
{
    /// <exception cref="InputException">The case holds bad or impossible values. Absent keys only skip checks.</exception>
    public static DesignRun Of(Values values, DesignOptions options)
    {
        InputException.ThrowIfAny(DesignRules.Problems(values));
        OrderedDictionary<string, IReadOnlyList<string>> skipped = [];
        var input = new DesignInput(
            Read("flexure", reader => reader.Flexure()),
            Read("plate_end", reader => reader.PlateEnd()),
            Read("modes", reader => reader.Modes()),
            Read("shear", reader => reader.Shear()),
            Read("web", reader => reader.Web())
        );
        var results = Design.Run(input, options);
        return new(results, skipped, [.. DesignRules.Warnings(values, input, skipped), .. results.Warnings()]);

        T? Read<T>(string check, Func<CheckReader, T> read)
            where T : class
        {
            var reader = new CheckReader(values);
            var found = read(reader);
            if (reader.Missing.Count > 0)
            {
                skipped[check] = reader.Missing;
            }

            return reader.Missing.Count > 0 ? null : found;
        }
    }

    /// <summary>Each finite number, word and flag of the JSON under its dotted name, such as flexure.nominal_moment.</summary>
    public OrderedDictionary<string, object> Flat() => new(Flatten("", DesignJson.Of(this)));

    private static IEnumerable<KeyValuePair<string, object>> Flatten(string prefix, JsonMap map) =>
        map.SelectMany(pair =>
            pair.Value switch
            {
                JsonMap inner => Flatten($"{prefix}{pair.Key}.", inner),
                Estimate estimate => [new(prefix + pair.Key, estimate.Value)],
                double number when double.IsFinite(number) => [new(prefix + pair.Key, number)],
                string or bool => [new(prefix + pair.Key, pair.Value)],
                _ => [],
            }
        );
}
