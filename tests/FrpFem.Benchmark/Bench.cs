using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace FrpFem.Benchmark;

/// <summary>One process's wall time, peak resident memory and standard output.</summary>
internal sealed record Timed(double Seconds, double Megabytes, string Output)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public static Timed Median(IReadOnlyList<Timed> runs) => runs.OrderBy(run => run.Seconds).ElementAt(runs.Count / 2);
}

/// <summary>A freshly published frpfem, and the means to time it and its peers.</summary>
internal sealed class Bench : IDisposable
{
    public const string Example = "examples/cfrp-udl.toml";

    private readonly string scratch = Directory.CreateTempSubdirectory("frpfem-benchmark-").FullName;
    private readonly Lazy<string> frpfem;

    public Bench() =>
        frpfem = new(() =>
        {
            Run("dotnet", "publish", "src/FrpFem.Cli", "-o", Path.Combine(scratch, "bin"), "--disable-build-servers");
            return Path.Combine(scratch, "bin", "frpfem");
        });

    public static string Machine =>
        $"{File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim()}, "
        + $"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";

    public string NewFolder() => Path.Combine(scratch, Path.GetRandomFileName());

    /// <summary>The whole process, start-up included.</summary>
    public Timed Frpfem(params string[] args) => Run(frpfem.Value, args);

    /// <summary>The peer's own process only: the script that meshes for it is left out of its time.</summary>
    public Timed Peer(string name, int level)
    {
        var run = Run("/usr/bin/python3", "tests/FrpFem.Benchmark/peer.py", name, Invariant($"{level}"));
        return run with { Seconds = (double)run.Json["seconds"]! };
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private Timed Run(string program, params string[] args)
    {
        string memory = Path.Combine(scratch, "memory");
        var start = new ProcessStartInfo("/usr/bin/time", ["-q", "-f", "%M", "-o", memory, program, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // CalculiX uses one core unless it is told otherwise.
        start.Environment["OMP_NUM_THREADS"] = Invariant($"{Environment.ProcessorCount}");
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(seconds, int.Parse(File.ReadAllText(memory), null) / 1024.0, output)
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', args)} failed:\n{output}{error.Result}"
            );
    }
}
