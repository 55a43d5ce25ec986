using System.Globalization;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Input;

/// <summary>The keys that a kind of file may hold. It turns what was written into checked values.</summary>
internal sealed class Schema(IReadOnlyList<KeySpec> keys)
{
    public const int MaxEntries = 1000;

    /// <summary>The optional key that gives a file's format. A file without it is of format 1.</summary>
    public static NumberKey Format { get; } = new("format", Dimension.None, 1, Product.Format);

    public IReadOnlyList<KeySpec> Keys => keys;

    /// <summary>The key's spec and standard spelling, or null if it is unknown.</summary>
    public (string Key, KeySpec Spec)? Find(string written)
    {
        string key = Normalise(written),
            pattern = PatternOf(key);
        foreach (var spec in keys)
        {
            if (spec.Pattern == pattern)
            {
                return (key, spec);
            }

            // A name that the user chose keeps its letter case.
            int stem = spec.Pattern.Length - 1;
            if (
                spec.Pattern[stem] == '*'
                && key.Length > stem
                && key.StartsWith(spec.Pattern[..stem], StringComparison.Ordinal)
            )
            {
                return (spec.Pattern[..stem] + written.Trim()[stem..], spec);
            }
        }

        return null;
    }

    /// <summary>Says that a key is unknown, and what was probably meant.</summary>
    public string Unknown(string written)
    {
        string key = Normalise(written),
            pattern = PatternOf(key),
            table = pattern.Split('.')[0];
        string index = key.Split('.').FirstOrDefault(IsIndex) ?? "1";
        List<string> patterns = [.. keys.Select(spec => spec.Pattern)];
        if (!pattern.Contains('#') && patterns.Any(p => p.StartsWith(table + ".#", StringComparison.Ordinal)))
        {
            return $"{table} is a list. Head each entry with [[{table}]] in a file, or number it from 1 in a key, as in {table}.1.{key.Split('.')[^1]}.";
        }

        if (Spelling.Nearest(pattern, patterns) is { } near)
        {
            return $"unknown key. Did you mean {near.Replace("#", index)}?";
        }

        List<string> siblings =
        [
            .. patterns.Where(p => p.StartsWith(table + ".", StringComparison.Ordinal)).Select(p => p.Split('.')[^1]),
        ];
        return siblings.Count > 0
            ? $"unknown key. [{table}] takes {string.Join(", ", siblings)}."
            : $"unknown key. The file takes {string.Join(", ", patterns.Select(p => p.Split('.')[0]).Distinct())}.";
    }

    /// <summary>Checks every setting, keeping all problems for the caller to report together. Later sources override earlier ones.</summary>
    /// <exception cref="InputException">The file is of a later format, whose keys cannot be judged.</exception>
    public Values Read(string source, IEnumerable<Setting> settings)
    {
        OrderedDictionary<string, Setting> latest = [];
        Dictionary<string, Place> places = [];
        List<string> problems = [],
            warnings = [];
        foreach (var setting in settings)
        {
            if (setting.Value == Setting.Table)
            {
                string table = Normalise(setting.Key),
                    prefix = PatternOf(table) + ".";
                places.TryAdd(table, setting.Place);
                if (Find(setting.Key) is not null)
                {
                    problems.Add($"{setting.Place}: {setting.Key}: needs a value, not a table or an empty list.");
                }
                else if (!keys.Any(spec => spec.Pattern.StartsWith(prefix, StringComparison.Ordinal)))
                {
                    problems.Add($"{setting.Place}: {setting.Key}: {UnknownTable(table)}");
                }
            }
            else if (Find(setting.Key) is not var (key, _))
            {
                problems.Add($"{setting.Place}: {setting.Key}: {Unknown(setting.Key)}");
            }
            else if (
                latest.TryGetValue(key, out var earlier)
                && earlier.Place.Line > 0
                && earlier.Place.Source == setting.Place.Source
            )
            {
                problems.Add(
                    Invariant(
                        $"{setting.Place}: {key}: already given on line {earlier.Place.Line}. Keep one of the two."
                    )
                );
            }
            else
            {
                latest[key] = setting;
                places[key] = setting.Place;
            }
        }

        OrderedDictionary<string, object> values = [];
        foreach (var (key, setting) in latest)
        {
            var spec = Find(key)!.Value.Spec;
            if (spec.TryRead(setting.Value, out object value) is { } problem)
            {
                InputException.ThrowIfAny(
                    key == "format" && value is double format and > Product.Format
                        ? [$"{setting.Place}: {key}: {Product.TooNew(format)}"]
                        : []
                );
                problems.Add($"{setting.Place}: {key}: {problem}");
                continue;
            }

            values[key] = value;
            if (spec.Doubt(setting.Value, value) is { } doubt)
            {
                warnings.Add($"{setting.Place}: {key}: {doubt}");
            }
        }

        return new(source, values, places, problems, warnings);
    }

    internal static bool IsIndex(string part) =>
        part is [not '0', ..]
        && int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
        && index <= MaxEntries;

    private static string Normalise(string key) => key.Trim().ToLowerInvariant().Replace('-', '_').Replace(' ', '_');

    private static string PatternOf(string key) =>
        string.Join('.', key.Split('.').Select(part => IsIndex(part) ? "#" : part));

    private string UnknownTable(string table)
    {
        List<string> tables =
        [
            .. keys.Where(spec => spec.Pattern.Contains('.')).Select(spec => spec.Pattern.Split('.')[0]).Distinct(),
        ];
        string name = table.Split('.')[0];
        return tables.Contains(name)
                ? Invariant(
                    $"write a single table as [{name}], and each of a list's entries, {MaxEntries} at most, as [[{name}]]."
                )
            : Spelling.Nearest(name, tables) is { } near ? $"unknown table. Did you mean {near}?"
            : $"unknown table. Those known are {string.Join(", ", tables)}.";
    }
}
