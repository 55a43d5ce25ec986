using FrpFem.Formats.Cases;
using FrpFem.Formats.Input;

namespace FrpFem.Formats.Sweeps;

/// <summary>A key of a case file that a study changes.</summary>
/// <param name="Key">Its standard spelling, such as concrete.modulus.</param>
/// <param name="Name">The same under the table's name that the user chose, such as host.modulus.</param>
/// <param name="Spec">What it may hold.</param>
internal sealed record CaseKey(string Key, string Name, KeySpec Spec)
{
    public Dimension Dimension => (Spec as NumberKey)?.Dimension ?? Dimension.None;

    /// <summary>Null if there is no such key.</summary>
    public static CaseKey? Find(string written)
    {
        if (CaseSchema.Schema.Find(written) is not { } found)
        {
            return null;
        }

        var alias = CaseSchema.Schema.Alias;
        bool aliased = alias is not null && written.Trim().StartsWith(alias.Alias, StringComparison.OrdinalIgnoreCase);
        return new(found.Key, aliased ? alias!.ToAlias(found.Key) : found.Key, found.Spec);
    }

    /// <exception cref="InputException">There is no such key.</exception>
    public static CaseKey Require(string written, Place place) =>
        Find(written) ?? throw new InputException($"{place}: {written}: {CaseSchema.Schema.Unknown(written)}");
}
