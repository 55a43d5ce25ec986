using System.Diagnostics;
using FrpFem.Studies;

namespace FrpFem.Cli;

/// <summary>
/// Shows a sweep's warnings before its first beam, and then how many are done and how long the rest will take.
/// </summary>
internal sealed class SweepProgressLine(Run run) : IProgress<SweepProgress>
{
    private readonly Stopwatch clock = new();
    private int doneBefore;

    public void Report(SweepProgress value)
    {
        if (clock.IsRunning)
        {
            run.Progress(Invariant($"{value.Done:N0} of {value.Total:N0} beams{TimeLeft(value)}"));
            return;
        }

        clock.Start();
        doneBefore = value.Done;
        run.Warn(value.Warnings);
        if (doneBefore > 0 && !run.Quiet)
        {
            run.Terminal.Error.WriteLine(Invariant($"Resuming: {doneBefore:N0} of {value.Total:N0} beams are done."));
        }
    }

    private string TimeLeft(SweepProgress value)
    {
        double spent = clock.Elapsed.TotalSeconds;
        if (spent < 2)
        {
            return "";
        }

        double left = spent * (value.Total - value.Done) / (value.Done - doneBefore);
        return left < 120 ? Invariant($", about {left:F0} s left") : Invariant($", about {left / 60:F0} min left");
    }
}
