using System.Runtime.InteropServices;

namespace FrpFem.Fem.Solving;

/// <summary>
/// Uncleared numbers outside the garbage collector's heap: aligned for vectors, of any length, and given back at once.
/// Small blocks are kept for the next solve, since fresh pages cost more than the arithmetic on them.
/// </summary>
internal sealed unsafe class NativeBlock : SafeHandle
{
    // 64 MB. Pages that are never written take no memory.
    private const long KeptLength = 1 << 23;
    private const int CacheLine = 64;

    private static readonly Stack<NativeBlock> Kept = [];

    private readonly long length;

    private NativeBlock(long length)
        : base(IntPtr.Zero, ownsHandle: true)
    {
        this.length = length;
        SetHandle((IntPtr)NativeMemory.AlignedAlloc(checked((nuint)length * sizeof(double)), CacheLine));
    }

    public override bool IsInvalid => handle == IntPtr.Zero;

    /// <summary>A block of at least this many numbers. Give it back once, with <see cref="Return"/>.</summary>
    public static NativeBlock Rent(long length)
    {
        lock (Kept)
        {
            return length <= KeptLength && Kept.TryPop(out var kept) ? kept : new(Math.Max(length, KeptLength));
        }
    }

    public Span<double> Slice(long start, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)start + (uint)count, (ulong)length);
        return new((double*)handle + start, count);
    }

    public void Return()
    {
        lock (Kept)
        {
            if (length == KeptLength && Kept.Count <= Environment.ProcessorCount)
            {
                Kept.Push(this);
                return;
            }
        }

        Dispose();
    }

    protected override bool ReleaseHandle()
    {
        NativeMemory.AlignedFree((void*)handle);
        return true;
    }
}
