namespace FrpFem.Formats.Input;

/// <summary>Another name for a table, as [host] is for [concrete]. Values are held under the standard name.</summary>
internal sealed record TableAlias(string Alias, string Standard)
{
    public string ToStandard(string key) => Renamed(key, Alias, Standard);

    public string ToAlias(string key) => Renamed(key, Standard, Alias);

    private static string Renamed(string key, string from, string to)
    {
        bool inTable = key.StartsWith(from, StringComparison.Ordinal) && (key == from || key[from.Length] == '.');
        return inTable ? to + key[from.Length..] : key;
    }
}
