namespace FrpFem.Studies.Sweeps;

internal static class SweepRunner
{
    // Rows are written in order, so the cores may run only this far ahead of a slow beam.
    private const int RowsAheadPerCore = 16;

    /// <summary>Computes the rows that the journal lacks, on every core, and appends each as soon as those before it are there.</summary>
    public static void Run(SweepPlan plan, JournalWriter writer, Action progress, CancellationToken cancel)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var scheduler = new ConcurrentExclusiveSchedulerPair(
            TaskScheduler.Default,
            Environment.ProcessorCount
        ).ConcurrentScheduler;
        var token = stop.Token;
        bool crowded = writer.Journal.Manifest.Rows - writer.Done >= Environment.ProcessorCount;
        Queue<Task<object?[]>> running = [];
        try
        {
            foreach (var job in plan.Jobs(writer.Journal.Manifest).Skip(writer.Done))
            {
                running.Enqueue(
                    Task.Factory.StartNew(
                        () => crowded ? SideBySide.Alone(() => job(token)) : job(token),
                        token,
                        TaskCreationOptions.HideScheduler,
                        scheduler
                    )
                );
                Drain(RowsAheadPerCore * Environment.ProcessorCount);
            }

            Drain(0);
        }
        finally
        {
            stop.Cancel();
        }

        void Drain(int keep)
        {
            while (running.Count > keep)
            {
                writer.Append(running.Dequeue().WaitAsync(cancel).GetAwaiter().GetResult());
                progress();
            }
        }
    }
}
