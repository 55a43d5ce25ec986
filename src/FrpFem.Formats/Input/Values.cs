using System.Globalization;

namespace FrpFem.Formats.Input;

/// <summary>Checked values by dotted key, in base units, with the problems and doubts met while reading them.</summary>
internal sealed class Values(
    string source,
    OrderedDictionary<string, object> values,
    Dictionary<string, Place> places,
    IReadOnlyList<string> problems,
    IReadOnlyList<string> warnings
)
{
    public string Source => source;

    public IReadOnlyList<string> Problems => problems;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The table's other name, if the user wrote it so. Either name finds a value.</summary>
    public TableAlias? Alias { get; init; }

    /// <summary>
    /// Every good value in the order written, under the user's table names: a double, string or double[].
    /// </summary>
    public IEnumerable<KeyValuePair<string, object>> All =>
        Alias is null ? values : values.Select(pair => KeyValuePair.Create(AsWritten(pair.Key), pair.Value));

    /// <summary>A key under the name that the user gave its table.</summary>
    public string AsWritten(string key) => Alias?.ToAlias(key) ?? key;

    /// <summary>Whether a key, or a table with that name, was written, even with a bad value.</summary>
    public bool Has(string key)
    {
        key = Standard(key);
        string prefix = key + ".";
        return places.ContainsKey(key) || places.Keys.Any(other => other.StartsWith(prefix, StringComparison.Ordinal));
    }

    public double? Number(string key) => values.GetValueOrDefault(Standard(key)) as double?;

    public string? Text(string key) => values.GetValueOrDefault(Standard(key)) as string;

    public double[]? Numbers(string key) => values.GetValueOrDefault(Standard(key)) as double[];

    /// <summary>The prefixes of an array's entries: bars.1, bars.2 and so on.</summary>
    public IReadOnlyList<string> Entries(string array)
    {
        int count = 0;
        foreach (string key in places.Keys)
        {
            if (key.Split('.') is [var name, var index, ..] && name == array && Schema.IsIndex(index))
            {
                count = Math.Max(count, int.Parse(index, CultureInfo.InvariantCulture));
            }
        }

        return [.. Enumerable.Range(1, count).Select(i => Invariant($"{array}.{i}"))];
    }

    /// <summary>A message with the file, line and key. A key that is absent takes its table's line.</summary>
    public string Describe(string key, string message)
    {
        key = Standard(key);
        string table = key[..Math.Max(0, key.LastIndexOf('.'))];
        var place = places.GetValueOrDefault(key) ?? places.GetValueOrDefault(table) ?? new(source);
        return $"{place}: {AsWritten(key)}: {message}";
    }

    /// <summary>These values, with others added where no value was written.</summary>
    public Values WithDefaults(IReadOnlyDictionary<string, object> defaults)
    {
        OrderedDictionary<string, object> all = new(values);
        foreach (string key in defaults.Keys.Where(key => !places.ContainsKey(key)))
        {
            all.TryAdd(key, defaults[key]);
        }

        return new(source, all, places, problems, warnings) { Alias = Alias };
    }

    private string Standard(string key) => Alias?.ToStandard(key) ?? key;
}
