using System.Runtime.InteropServices;

namespace FrpFem.Fem.Solving;

/// <summary>
/// Uncleared numbers outside the garbage collector's heap: aligned for vectors, of any length, and given back at once.
/// Small blocks are kept for the next solve, since fresh pages cost more than the arithmetic on them.
/// </summary>
internal sealed unsafe partial class NativeBlock : SafeHandle
{
    // 64 MB. Pages that are never written take no memory.
    private const long KeptLength = 1 << 23;
    private const int HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    private static readonly Stack<NativeBlock> Kept = [];

    private readonly long length;

    private NativeBlock(long length)
        : base(IntPtr.Zero, ownsHandle: true)
    {
        this.length = length;
        nuint bytes = checked((nuint)length * sizeof(double));
        SetHandle((IntPtr)NativeMemory.AlignedAlloc(bytes, HugePage));
        if (OperatingSystem.IsLinux())
        {
            // Fewer and larger pages are quicker to get. This is only advice, so a refusal does no harm.
            _ = Advise(handle, bytes, AdviseHugePages);
        }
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

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(IntPtr start, nuint bytes, int advice);
}
