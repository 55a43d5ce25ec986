using System.Numerics;

namespace FrpFem.Studies.Sweeps;

/// <summary>
/// A Latin hypercube whose every point is computed from its number alone, so that it needs no memory and any shard can
/// make its own points. It uses no library generator, whose numbers could change with the runtime.
/// </summary>
internal sealed record LatinHypercube(int Count, int Seed)
{
    /// <summary>
    /// A coordinate from 0 up to 1. Along each axis, every one of <see cref="Count"/> equal strata holds one point.
    /// </summary>
    public double Coordinate(int point, int axis)
    {
        ulong key = Mix(Mix((ulong)Seed) + (ulong)axis);
        return (Stratum((ulong)point, key) + Fraction(~key + (ulong)point)) / Count;
    }

    /// <summary>A number from 0 up to 1 that looks random, and depends on the key alone.</summary>
    public static double Fraction(ulong key) => (Mix(key) >> 11) / (double)(1UL << 53);

    // The output function of SplitMix64 (Steele, Lea and Flood, 2014).
    private static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    // A Feistel network shuffles the numbers below a power of four. Repeating it until the result is below Count
    // shuffles those.
    private ulong Stratum(ulong point, ulong key)
    {
        int half = (BitOperations.Log2((uint)Count) / 2) + 1;
        ulong mask = (1UL << half) - 1;
        do
        {
            ulong left = point >> half;
            ulong right = point & mask;
            for (ulong round = 0; round < 8; round++)
            {
                ulong mixed = left ^ (Mix(Mix(key + round) ^ right) & mask);
                left = right;
                right = mixed;
            }

            point = (left << half) | right;
        } while (point >= (ulong)Count);
        return point;
    }
}
