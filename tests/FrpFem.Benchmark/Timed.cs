using System.Text.Json.Nodes;

namespace FrpFem.Benchmark;

/// <summary>One process's wall time, processor time, peak resident memory and standard output.</summary>
internal sealed record Timed(double Seconds, double ProcessorSeconds, double Megabytes, string Output)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>The run of the middle wall time.</summary>
    public static Timed Median(IReadOnlyList<Timed> runs) => runs.OrderBy(run => run.Seconds).ElementAt(runs.Count / 2);

    /// <summary>Each job's median run. The jobs take turns, so that a slow spell of the machine falls on all.</summary>
    public static Timed[] InTurns(int repeats, params Func<Timed>[] jobs)
    {
        var runs = Array.ConvertAll(jobs, _ => new List<Timed>());
        for (int turn = 0; turn < repeats; turn++)
        {
            for (int job = 0; job < jobs.Length; job++)
            {
                runs[job].Add(jobs[job]());
            }
        }

        return Array.ConvertAll(runs, Median);
    }
}
