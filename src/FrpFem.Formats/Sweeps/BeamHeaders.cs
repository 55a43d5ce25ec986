using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Sweeps;

/// <summary>What a header means in a table of beams.</summary>
internal static class BeamHeaders
{
    // Papers differ in their symbols, so these are offered as hints and never applied.
    private static readonly (string Key, string[] Symbols)[] UsualSymbols =
    [
        ("beam.span", ["l", "span"]),
        ("beam.width", ["b", "bw", "bc"]),
        ("beam.depth", ["h"]),
        ("concrete.modulus", ["ec"]),
        ("concrete.strength", ["fc", "f'c", "fc'"]),
        ("concrete.cube_strength", ["fcu"]),
        ("bars.1.area", ["as"]),
        ("bars.1.depth", ["d", "h0"]),
        ("bars.1.modulus", ["es"]),
        ("bars.1.yield_strength", ["fy"]),
        ("adhesive.thickness", ["ta"]),
        ("adhesive.modulus", ["ea"]),
        ("adhesive.shear_modulus", ["ga"]),
        ("plate.thickness", ["tf", "tp", "tfrp"]),
        ("plate.width", ["bf", "bp", "wf", "bfrp"]),
        ("plate.modulus", ["ef", "ep", "efrp"]),
        ("plate.strength", ["ffu", "ff", "fpu", "ffrp"]),
    ];

    /// <summary>
    /// The key that a header names, or null. "Plate thickness" and bars_1_area can mean only one thing.
    /// </summary>
    public static CaseKey? KeyOf(string name)
    {
        string[] words = Words(name);
        if (words.Length < 2)
        {
            return name.Equals("title", StringComparison.OrdinalIgnoreCase) ? CaseKey.Find(name) : null;
        }

        // The first word names the table, and a number after it names an entry, as in bars.1.
        int tableWords = Schema.IsIndex(words[1]) ? 2 : 1;
        string table = string.Join('.', words[..tableWords]);
        return CaseKey.Find($"{table}.{string.Join('_', words[tableWords..])}");
    }

    /// <summary>Whether a column has this name, whatever the letter case and the marks between words.</summary>
    public static bool IsNamed(TableColumn column, string name) =>
        Words(column.Name).SequenceEqual(Words(name)) || Words(column.Header).SequenceEqual(Words(name));

    /// <summary>Whether a name that is no key was probably meant as one.</summary>
    public static bool LooksLikeKey(string name)
    {
        name = name.ToLowerInvariant();
        var patterns = CaseSchema.Schema.Keys.Select(spec => spec.Pattern.Replace('#', '1'));
        List<string> keys = [.. patterns.Where(key => key.Contains('.'))];
        if (CaseSchema.Schema.Alias is { } alias)
        {
            keys = [.. keys.Union(keys.Select(alias.ToAlias))];
        }

        // "plate.t" is meant as a key, and "Plate. See note 2" is not.
        string[] parts = name.Split('.');
        bool isDotted = parts.Length > 1 && parts[1].Length > 0 && !parts[1].StartsWith(' ');
        bool inKnownTable = isDotted && keys.Exists(key => key.StartsWith(parts[0] + ".", StringComparison.Ordinal));
        return inKnownTable || Spelling.Nearest(name, keys) is not null;
    }

    /// <summary>The key that papers usually mean by this column's symbol, or null.</summary>
    public static CaseKey? Guess(TableColumn column)
    {
        List<string> written = [.. column.Labels.Prepend(column.Name).Select(Symbol)];
        foreach (var (key, symbols) in UsualSymbols)
        {
            if (written.Exists(symbols.Contains) && CaseKey.Find(key) is { } found)
            {
                bool unitFits = column.Unit.Length == 0 || Units.Find(column.Unit)?.Measures(found.Dimension) == true;
                return unitFits ? found : null;
            }
        }

        return null;
    }

    public static string[] Words(string name) =>
        name.ToLowerInvariant().Split([' ', '_', '-', '.'], StringSplitOptions.RemoveEmptyEntries);

    private static string Symbol(string text) => string.Concat(Words(text)).Replace('′', '\'').Replace('’', '\'');
}
