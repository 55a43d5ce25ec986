namespace FrpFem.Fem.Solving;

/// <summary>Counts a factorisation's work from any thread, reports each percent, and stops it when asked.</summary>
internal sealed class WorkMeter(double total, IProgress<double>? progress, CancellationToken cancel)
{
    private readonly Lock gate = new();
    private double done;
    private int reportedPercent;

    /// <summary>Counts floating-point operations that have just been done.</summary>
    public void Add(double operations)
    {
        cancel.ThrowIfCancellationRequested();
        if (progress is null)
        {
            return;
        }

        lock (gate)
        {
            done += operations;
            Reach(done / total);
        }
    }

    /// <summary>For one thread that knows the fraction that it has done.</summary>
    public void Reach(double fraction)
    {
        cancel.ThrowIfCancellationRequested();
        int percent = Math.Min(100, (int)(100 * fraction));
        if (percent > reportedPercent)
        {
            reportedPercent = percent;
            progress?.Report(percent / 100.0);
        }
    }
}
