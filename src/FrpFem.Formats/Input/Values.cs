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

    /// <summary>Every good value, in the order written: a double, a string or a double[].</summary>
    public IEnumerable<KeyValuePair<string, object>> All => values;

    /// <summary>Whether a key, or a table with that name, was written, even with a bad value.</summary>
    public bool Has(string key) =>
        places.ContainsKey(key) || places.Keys.Any(k => k.StartsWith(key + ".", StringComparison.Ordinal));

    public double? Number(string key) => values.GetValueOrDefault(key) as double?;

    public string? Text(string key) => values.GetValueOrDefault(key) as string;

    public double[]? Numbers(string key) => values.GetValueOrDefault(key) as double[];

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
        var place = places.GetValueOrDefault(key)
            ?? places.GetValueOrDefault(key[..Math.Max(0, key.LastIndexOf('.'))])
            ?? new(source);
        return $"{place}: {key}: {message}";
    }

    /// <summary>These values, with others added where no value was written.</summary>
    public Values WithDefaults(IReadOnlyDictionary<string, object> defaults)
    {
        OrderedDictionary<string, object> all = new(values);
        foreach (string key in defaults.Keys.Where(key => !places.ContainsKey(key)))
        {
            all.TryAdd(key, defaults[key]);
        }

        return new(source, all, places, problems, warnings);
    }
}

/// <summary>Collects the keys that a job needs and lacks, so that all can be named at once.</summary>
internal sealed class Needs(Values values)
{
    private readonly List<string> missing = [];

    public Values Values => values;

    public IReadOnlyList<string> Missing => missing;

    /// <summary>The file's own problems, then one message for each missing key.</summary>
    public IEnumerable<string> Problems =>
        values.Problems.Concat(missing.Select(key => values.Describe(key, Remedy(key))));

    /// <summary>The key's number. If it has none the result is NaN, and <see cref="Problems"/> says why.</summary>
    public double Number(string key) => values.Number(key) ?? Lack(key, double.NaN);

    public string Text(string key) => values.Text(key) ?? Lack(key, "");

    public double[] Numbers(string key) => values.Numbers(key) ?? Lack<double[]>(key, []);

    private static string Remedy(string key) =>
        key.Split('.') switch
        {
            [var table, var name] => $"missing. Add {name} = … under [{table}].",
            [var array, var index, var name] => $"missing. Add {name} = … to entry {index} of [[{array}]].",
            _ => $"missing. Add {key} = … at the top of the file.",
        };

    private T Lack<T>(string key, T placeholder)
    {
        if (!values.Has(key) && !missing.Contains(key))
        {
            missing.Add(key);
        }

        return placeholder;
    }
}
