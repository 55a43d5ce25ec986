namespace FrpFem.Formats.Input;

/// <summary>Says what was probably meant by a key or a table that a schema does not know.</summary>
internal static class KeyAdvice
{
    public static string UnknownKey(string key, List<string> patterns)
    {
        string[] parts = key.Split('.');
        string table = parts[0];
        string pattern = Schema.PatternOf(key);
        var siblings = patterns.FindAll(known => known.StartsWith(table + ".", StringComparison.Ordinal));
        if (!pattern.Contains('#') && siblings.Exists(known => known.Contains('#')))
        {
            return $"{table} is a list. Head each entry with [[{table}]] in a file, "
                + $"or number it from 1 in a key, as in {table}.1.{parts[^1]}.";
        }

        string? near = Spelling.Nearest(pattern, patterns) ?? SameName(parts[^1], patterns, siblings);
        if (near is not null)
        {
            string index = Array.Find(parts, Schema.IsIndex) ?? "1";
            return $"unknown key. Did you mean {near.Replace("#", index)}?";
        }

        return siblings.Count > 0
            ? $"unknown key. [{table}] takes {string.Join(", ", siblings.Select(LastPart))}."
            : $"unknown key. The file takes {string.Join(", ", FirstParts(patterns))}.";
    }

    public static string UnknownTable(string table, List<string> patterns)
    {
        var tables = FirstParts(patterns.FindAll(pattern => pattern.Contains('.')));
        string name = table.Split('.')[0];
        if (tables.Contains(name))
        {
            return $"write a single table as [{name}], "
                + Invariant($"and each of a list's entries, {Schema.MaxEntries} at most, as [[{name}]].");
        }

        return Spelling.Nearest(name, tables) is { } near
            ? $"unknown table. Did you mean {near}?"
            : $"unknown table. Those known are {string.Join(", ", tables)}.";
    }

    // The right name under the wrong table, as in plate.fillet, or with a word too many, as in plate.thermal_expansion.
    private static string? SameName(string name, List<string> patterns, List<string> siblings)
    {
        var found = patterns.FindAll(known => LastPart(known) == name);
        if (found.Count == 0)
        {
            found = siblings.FindAll(known => name.Split('_').Contains(LastPart(known)));
        }

        return found.Count == 1 ? found[0] : null;
    }

    private static string LastPart(string pattern) => pattern.Split('.')[^1];

    private static List<string> FirstParts(List<string> patterns) =>
        [.. patterns.Select(pattern => pattern.Split('.')[0]).Distinct()];
}
