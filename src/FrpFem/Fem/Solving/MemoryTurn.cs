namespace FrpFem.Fem.Solving;

/// <summary>
/// Makes large solves take turns. Each keeps every core busy by itself, so together they would only need more memory.
/// </summary>
internal sealed class MemoryTurn : IDisposable
{
    // Smaller solves never wait, and larger ones run together only while they hold no more than the shared amount.
    private const double SmallBytes = 100e6;
    private const double SharedBytes = 1e9;
    private const int MillisecondsBetweenChecks = 100;

    private static readonly object Gate = new();
    private static long bytesHeld;

    private readonly long bytes;

    private MemoryTurn(long bytes) => this.bytes = bytes;

    /// <summary>Waits until there is room. A solve on one core is its caller's to limit, and gets null.</summary>
    public static MemoryTurn? Take(double bytes, CancellationToken cancel)
    {
        if (bytes <= SmallBytes || SideBySide.Cores == 1)
        {
            return null;
        }

        lock (Gate)
        {
            while (bytesHeld > 0 && bytesHeld + bytes > Math.Min(SharedBytes, SizeLimit.Memory / 2))
            {
                cancel.ThrowIfCancellationRequested();
                Monitor.Wait(Gate, MillisecondsBetweenChecks);
            }

            bytesHeld += (long)bytes;
            return new((long)bytes);
        }
    }

    public void Dispose()
    {
        lock (Gate)
        {
            bytesHeld -= bytes;
            Monitor.PulseAll(Gate);
        }
    }
}
