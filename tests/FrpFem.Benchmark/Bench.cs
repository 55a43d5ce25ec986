using System.Runtime.InteropServices;

namespace FrpFem.Benchmark;

/// <summary>One row of the closing table: a measured figure beside the one that the project aims at.</summary>
internal sealed record Aim(string Work, string Peer, string Wanted, string Measured, bool Met);

/// <summary>The builds of frpfem to time, the means to time them and their peers, and the aims met so far.</summary>
internal sealed class Bench : IDisposable
{
    public const string Example = "examples/cfrp-udl.toml";

    /// <summary>The options that name an executable, each with the way to build it if it is not named.</summary>
    public static readonly Dictionary<string, Func<string, string>> Executables = new()
    {
        ["--archive"] = Builds.Archive,
        ["--tool"] = Builds.Tool,
        ["--earlier"] = Builds.Earlier,
    };

    private readonly string scratch = Directory.CreateTempSubdirectory("frpfem-benchmark-").FullName;
    private readonly Dictionary<string, string> paths;

    /// <summary>Takes the executables that were named, by their options.</summary>
    public Bench(Dictionary<string, string> paths) => this.paths = paths;

    public static string Machine
    {
        get
        {
            var lines = File.ReadLines("/proc/cpuinfo");
            string? name = lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
            string processor = name?.Split(':')[1].Trim() ?? $"{RuntimeInformation.ProcessArchitecture}";
            string software = $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";
            return $"{processor}, {Environment.ProcessorCount} cores, {software}";
        }
    }

    public List<Aim> Aims { get; } = [];

    /// <summary>An empty folder that lasts as long as the benchmark.</summary>
    public string NewFolder() => Directory.CreateDirectory(Path.Combine(scratch, Path.GetRandomFileName())).FullName;

    /// <summary>The archive's frpfem: the whole process, start-up included.</summary>
    public Timed Frpfem(params string[] args) => Run("--archive", args);

    /// <summary>The installed dotnet tool.</summary>
    public Timed Tool(params string[] args) => Run("--tool", args);

    /// <summary>Version 0.1.0.</summary>
    public Timed Earlier(params string[] args) => Run("--earlier", args);

    /// <summary>The time is that of the peer's own process: the script that meshes for it is left out.</summary>
    public static Timed Peer(string name, int level)
    {
        var run = Processes.Run(null, "/usr/bin/python3", "tests/FrpFem.Benchmark/peer.py", name, $"{level}");
        double seconds = (double)run.Json["seconds"]!;
        double processorSeconds = (double)run.Json["processor_seconds"]!;
        return new(seconds, processorSeconds, run.Megabytes, run.Output);
    }

    /// <summary>Notes how many times faster than a peer some work was, and in how much memory.</summary>
    public void AimFaster(string work, string peer, double ratio, double wanted, Timed ours, double? gigabytes = null)
    {
        string limit = gigabytes is null ? "" : $", within {gigabytes} GB";
        bool fits = gigabytes is null || ours.Megabytes <= 1000 * gigabytes;
        string measured = $"{ratio:F1} times, in {ours.Megabytes:N0} MB";
        Aims.Add(new(work, peer, $"{wanted} times faster{limit}", measured, ratio >= wanted && fits));
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private Timed Run(string option, string[] args)
    {
        if (!paths.TryGetValue(option, out string? path))
        {
            path = Executables[option](NewFolder());
            paths[option] = path;
        }

        return Processes.Run(null, path, args);
    }
}
