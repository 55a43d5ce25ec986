using FrpFem.Formats.Sweeps;

namespace FrpFem.Studies.Sweeps;

internal static class SweepRunner
{
    // Rows are stored in order, so the cores may run only this far ahead of a slow beam.
    private const int RowsAheadPerCore = 16;

    /// <summary>
    /// Computes the rows that the store lacks, on every core, and appends each once those before it are there.
    /// </summary>
    public static void Run(SweepPlan plan, IRowStore store, Action progress, CancellationToken cancel)
    {
        var manifest = store.Manifest;
        int cores = Environment.ProcessorCount;
        bool oneBeamPerCore = !plan.OneAtATime && manifest.Rows - store.Done >= cores;
        var schedulers = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, plan.OneAtATime ? 1 : cores);
        int rowsAhead = plan.OneAtATime ? 0 : RowsAheadPerCore * cores;

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var token = stop.Token;
        var workers = new TaskFactory(
            token,
            TaskCreationOptions.HideScheduler,
            default,
            schedulers.ConcurrentScheduler
        );
        Queue<Task<object?[]>> running = [];
        try
        {
            foreach (var job in plan.Jobs(manifest.Part).Skip(store.Done))
            {
                running.Enqueue(workers.StartNew(() => Compute(job), token));
                StoreAllBut(rowsAhead);
            }

            StoreAllBut(0);
        }
        finally
        {
            // After a full disk, say, the beams under way must not run on.
            stop.Cancel();
        }

        object?[] Compute(SweepJob job)
        {
            var cells = oneBeamPerCore ? SideBySide.Alone(() => plan.Compute(job, token)) : plan.Compute(job, token);
            return manifest.Cells(cells);
        }

        void StoreAllBut(int count)
        {
            while (running.Count > count)
            {
                store.Append(running.Dequeue().WaitAsync(cancel).GetAwaiter().GetResult());
                progress();
            }
        }
    }
}
