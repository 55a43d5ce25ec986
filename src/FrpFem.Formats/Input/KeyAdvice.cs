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

        if (Spelling.Nearest(pattern, patterns) is { } near)
        {
            string index = Array.Find(parts, Schema.IsIndex) ?? "1";
            return $"unknown key. Did you mean {near.Replace("#", index)}?";
        }

        return siblings.Count > 0
            ? $"unknown key. [{table}] takes {string.Join(", ", siblings.Select(known => known.Split('.')[^1]))}."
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

    private static List<string> FirstParts(List<string> patterns) =>
        [.. patterns.Select(pattern => pattern.Split('.')[0]).Distinct()];
}
