using System.Globalization;
using FrpFem.Formats.Output;

namespace FrpFem.Formats.Input;

/// <summary>The keys that a kind of file may hold. It turns what was written into checked values.</summary>
internal sealed class Schema(IReadOnlyList<KeySpec> keys)
{
    public const int MaxEntries = 1000;

    /// <summary>The optional key that gives a file's format. A file without it is of format 1.</summary>
    public static NumberKey Format { get; } =
        new("format", Dimension.None, 1, Product.Format) { Meaning = "The version of the file's format." };

    public IReadOnlyList<KeySpec> Keys => keys;

    /// <summary>A second name for one of the tables.</summary>
    public TableAlias? Alias { get; init; }

    /// <summary>The key's spec and standard spelling, or null if it is unknown.</summary>
    public (string Key, KeySpec Spec)? Find(string written)
    {
        string key = Standard(written);
        string pattern = PatternOf(key);
        foreach (var spec in keys)
        {
            if (spec.Pattern == pattern)
            {
                return (key, spec);
            }

            // A name that the user chose keeps its letter case.
            if (spec.Pattern is [.. var stem, '*'] && key != stem && key.StartsWith(stem, StringComparison.Ordinal))
            {
                return (stem + written.Trim()[stem.Length..], spec);
            }
        }

        return null;
    }

    /// <summary>Says that a key is unknown, and what was probably meant.</summary>
    public string Unknown(string written) => KeyAdvice.UnknownKey(Normalise(written), Patterns());

    /// <summary>
    /// Checks every setting, keeping all problems for the caller to report together. Later sources override earlier
    /// ones.
    /// </summary>
    /// <exception cref="InputException">The file is of a later format, whose keys cannot be judged.</exception>
    public Values Read(string source, IEnumerable<Setting> settings)
    {
        List<Setting> written = [.. settings];
        Dictionary<string, Place> places = [];
        List<string> problems = [];
        List<string> warnings = [];
        var alias = AliasUsed(written);

        OrderedDictionary<string, object> values = [];
        foreach (var (key, setting) in Latest(written, places, problems))
        {
            var spec = Find(key)!.Value.Spec;
            string where = $"{setting.Place}: {alias?.ToAlias(key) ?? key}";
            string? problem = spec.TryRead(setting.Value, out object value);
            if (key == Format.Pattern && value is double format && format > Product.Format)
            {
                throw new InputException($"{where}: {Product.TooNew(format)}");
            }

            if (problem is not null)
            {
                problems.Add($"{where}: {problem}");
                continue;
            }

            values[key] = value;
            if (spec.Doubt(setting.Value, value) is { } doubt)
            {
                warnings.Add($"{where}: {doubt}");
            }
        }

        return new(source, values, places, problems, warnings) { Alias = alias };
    }

    internal static bool IsIndex(string part) =>
        part is [not '0', ..]
        && int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
        && index <= MaxEntries;

    internal static string PatternOf(string key) =>
        string.Join('.', Array.ConvertAll(key.Split('.'), part => IsIndex(part) ? "#" : part));

    private static string Normalise(string key) => key.Trim().ToLowerInvariant().Replace('-', '_').Replace(' ', '_');

    private string Standard(string written) => Alias?.ToStandard(Normalise(written)) ?? Normalise(written);

    // The last setting of each key. It notes where each key and table was written, and what cannot be placed.
    private OrderedDictionary<string, Setting> Latest(
        List<Setting> written,
        Dictionary<string, Place> places,
        List<string> problems
    )
    {
        OrderedDictionary<string, Setting> latest = [];
        foreach (var setting in written)
        {
            if (setting.Value == Setting.Table)
            {
                places.TryAdd(Standard(setting.Key), setting.Place);
                if (TableProblem(setting.Key) is { } problem)
                {
                    problems.Add($"{setting.Place}: {setting.Key}: {problem}");
                }

                continue;
            }

            if (Find(setting.Key)?.Key is not { } key)
            {
                problems.Add($"{setting.Place}: {setting.Key}: {Unknown(setting.Key)}");
                continue;
            }

            var earlier = latest.GetValueOrDefault(key)?.Place;
            if (earlier is { Line: > 0 } && earlier.Source == setting.Place.Source)
            {
                problems.Add(
                    Invariant($"{setting.Place}: {key}: already given on line {earlier.Line}. Keep one of the two.")
                );
                continue;
            }

            latest[key] = setting;
            places[key] = setting.Place;
        }

        return latest;
    }

    private string? TableProblem(string written)
    {
        if (Find(written) is not null)
        {
            return "needs a value, not a table or an empty list.";
        }

        string prefix = PatternOf(Standard(written)) + ".";
        bool known = keys.Any(spec => spec.Pattern.StartsWith(prefix, StringComparison.Ordinal));
        return known ? null : KeyAdvice.UnknownTable(Normalise(written), Patterns());
    }

    // The table keeps the name under which it was first written, so an override under its other name changes nothing
    // else.
    private TableAlias? AliasUsed(List<Setting> written)
    {
        foreach (var setting in written)
        {
            string table = Normalise(setting.Key).Split('.')[0];
            if (table == Alias?.Alias || table == Alias?.Standard)
            {
                return table == Alias.Alias ? Alias : null;
            }
        }

        return null;
    }

    private List<string> Patterns()
    {
        List<string> patterns = [.. keys.Select(spec => spec.Pattern)];
        return Alias is null ? patterns : [.. patterns.Union(patterns.Select(Alias.ToAlias))];
    }
}
