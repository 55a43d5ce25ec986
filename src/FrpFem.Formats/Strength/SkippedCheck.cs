namespace FrpFem.Formats;

/// <summary>A strength check that did not run, and why.</summary>
/// <param name="Name">Its name in the JSON: flexure, plate_end, modes, shear or web.</param>
/// <param name="MissingKeys">The keys that the case would have to give.</param>
/// <param name="Reason">
/// Why the check declines this beam whatever its keys, as a clause; null if it only lacks keys.
/// </param>
public sealed record SkippedCheck(string Name, IReadOnlyList<string> MissingKeys, string? Reason)
{
    internal string Explanation =>
        Reason is null
            ? $"the {Name} check needs {string.Join(", ", MissingKeys)}"
            : $"the {Name} check does not apply, because {Reason}";
}
