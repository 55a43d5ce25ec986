namespace FrpFem.Formats.Input;

internal static class Spelling
{
    /// <summary>The candidate that a word is probably a misspelling of, or null.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates) =>
        word.Length > 100
            ? null
            : candidates
                .Select(candidate =>
                    (Text: candidate, Edits: Edits(word.ToLowerInvariant(), candidate.ToLowerInvariant()))
                )
                .Where(match => match.Edits <= Math.Clamp(word.Length / 3, 1, 3))
                .OrderBy(match => match.Edits)
                .Select(match => match.Text)
                .FirstOrDefault();

    // Levenshtein distance, with a swap of neighbours counted as one edit.
    private static int Edits(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
