using System.Buffers.Binary;
using static System.Numerics.BitOperations;

namespace FrpFem.Formats.Sweeps;

/// <summary>
/// SHA-256, with the names and sections of FIPS 180-4. It only tells sweeps apart, and guards no secret. .NET's own
/// needs OpenSSL on Linux, which a machine that runs the self-contained program may lack.
/// </summary>
internal sealed class Sha256
{
    private static readonly int[] Primes = [.. Enumerable.Range(2, 310).Where(IsPrime)];
    private static readonly uint[] K = [.. Primes.Select(prime => FractionBits(Math.Cbrt(prime)))]; // 4.2.2

    private readonly uint[] hash = [.. Primes.Take(8).Select(prime => FractionBits(Math.Sqrt(prime)))]; // 5.3.3
    private readonly byte[] block = new byte[64];
    private long length;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        foreach (byte next in bytes)
        {
            block[length % 64] = next;
            length++;
            if (length % 64 == 0)
            {
                AddBlock();
            }
        }
    }

    /// <summary>Pads the message (5.1.1), and gives its hash. Nothing may be appended afterwards.</summary>
    public byte[] Finish()
    {
        byte[] bits = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(bits, 8 * length);
        Append([0x80]);
        while (length % 64 != 56)
        {
            Append([0]);
        }

        Append(bits);
        byte[] digest = new byte[32];
        for (int i = 0; i < 8; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(digest.AsSpan(4 * i), hash[i]);
        }

        return digest;
    }

    private static bool IsPrime(int number) => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0);

    private static uint FractionBits(double root) => (uint)(root % 1 * (1L << 32));

    // 6.2.2
    private void AddBlock()
    {
        Span<uint> w = stackalloc uint[64];
        for (int t = 0; t < 16; t++)
        {
            w[t] = BinaryPrimitives.ReadUInt32BigEndian(block.AsSpan(4 * t));
        }

        for (int t = 16; t < 64; t++)
        {
            uint sigma0 = RotateRight(w[t - 15], 7) ^ RotateRight(w[t - 15], 18) ^ (w[t - 15] >> 3);
            uint sigma1 = RotateRight(w[t - 2], 17) ^ RotateRight(w[t - 2], 19) ^ (w[t - 2] >> 10);
            w[t] = sigma1 + w[t - 7] + sigma0 + w[t - 16];
        }

        // The standard's a to h. Each round moves them all along by one.
        Span<uint> v = stackalloc uint[8];
        hash.CopyTo(v);
        for (int t = 0; t < 64; t++)
        {
            uint a = v[0];
            uint e = v[4];
            uint choice = (e & v[5]) ^ (~e & v[6]);
            uint majority = (a & v[1]) ^ (a & v[2]) ^ (v[1] & v[2]);
            uint t1 = v[7] + (RotateRight(e, 6) ^ RotateRight(e, 11) ^ RotateRight(e, 25)) + choice + K[t] + w[t];
            uint t2 = (RotateRight(a, 2) ^ RotateRight(a, 13) ^ RotateRight(a, 22)) + majority;
            v[..7].CopyTo(v[1..]);
            v[4] += t1;
            v[0] = t1 + t2;
        }

        for (int i = 0; i < 8; i++)
        {
            hash[i] += v[i];
        }
    }
}
