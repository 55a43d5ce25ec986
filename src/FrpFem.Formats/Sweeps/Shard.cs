using System.Globalization;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// One of a number of equal parts of a sweep, counted from 1. Rows are dealt out in turn, to even out the work.
/// </summary>
internal sealed record Shard(int Index, int Count)
{
    public const int MaxCount = 100_000;

    /// <summary>The one part of a sweep that is not split.</summary>
    public static Shard Whole { get; } = new(1, 1);

    public static Shard Parse(string text)
    {
        int[] numbers = Array.ConvertAll(text.Split('/'), NumberOrZero);
        if (numbers is [int index, int count] && 1 <= index && index <= count && count <= MaxCount)
        {
            return new(index, count);
        }

        throw new InputException(
            Invariant($"--shard: \"{text}\" is not I/N, with I from 1 to N and N up to {MaxCount:N0}. ")
                + "Write it like 3/8."
        );
    }

    public bool Holds(int row) => (row - 1) % Count == Index - 1;

    /// <summary>The number, in the whole sweep, of the row that follows this many of the shard's own.</summary>
    public int RowAfter(int rows) => Index + (rows * Count);

    public override string ToString() => Invariant($"{Index}/{Count}");

    private static int NumberOrZero(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) ? number : 0;
}
