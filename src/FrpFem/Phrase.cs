namespace FrpFem;

internal static class Phrase
{
    /// <summary>Joins items as "a, b and c".</summary>
    public static string And(IReadOnlyList<string> items) => Join(items, "and");

    /// <summary>Joins items as "a, b or c".</summary>
    public static string Or(IReadOnlyList<string> items) => Join(items, "or");

    private static string Join(IReadOnlyList<string> items, string word) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} {word} {items[^1]}";
}
