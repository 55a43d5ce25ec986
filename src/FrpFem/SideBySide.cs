using System.Runtime.ExceptionServices;

namespace FrpFem;

/// <summary>Runs independent jobs on several cores.</summary>
internal static class SideBySide
{
    [ThreadStatic]
    private static bool alone;

    /// <summary>The cores that jobs started from this thread may use.</summary>
    public static int Cores => alone ? 1 : Environment.ProcessorCount;

    /// <summary>
    /// Runs a job wholly on this thread, for a caller that already keeps every core busy. More threads would add no
    /// speed, and each would need a workspace of its own.
    /// </summary>
    public static T Alone<T>(Func<T> job)
    {
        bool before = alone;
        alone = true;
        try
        {
            return job();
        }
        finally
        {
            alone = before;
        }
    }

    /// <summary>Runs jobs on all cores, starting them in order. An exception reaches the caller unwrapped.</summary>
    public static void For(int count, Action<int> job)
    {
        int next = -1;
        int threads = Math.Min(count, Cores);
        if (threads <= 1)
        {
            TakeJobs(0);
            return;
        }

        try
        {
            Parallel.For(0, threads, TakeJobs);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        void TakeJobs(int thread)
        {
            try
            {
                for (int i = Interlocked.Increment(ref next); i < count; i = Interlocked.Increment(ref next))
                {
                    job(i);
                }
            }
            finally
            {
                // After a failure, no thread starts another job.
                Volatile.Write(ref next, count);
            }
        }
    }

    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> job)
    {
        var results = new TResult[items.Count];
        For(items.Count, i => results[i] = job(items[i]));
        return results;
    }
}
