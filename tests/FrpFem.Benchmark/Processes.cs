using System.Diagnostics;
using System.Globalization;

namespace FrpFem.Benchmark;

/// <summary>Runs programs under GNU time.</summary>
internal static class Processes
{
    /// <summary>Times a whole process, and throws if it fails.</summary>
    /// <param name="folder">Where it runs, or null for the repository's root.</param>
    /// <param name="program">Its name or path.</param>
    /// <param name="args">Its arguments.</param>
    public static Timed Run(string? folder, string program, params string[] args)
    {
        string usageFile = Path.GetTempFileName();
        var start = new ProcessStartInfo("/usr/bin/time", ["-q", "-f", "%U %S %M", "-o", usageFile, program, .. args])
        {
            WorkingDirectory = folder,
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
        string usage = File.ReadAllText(usageFile);
        File.Delete(usageFile);
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} {string.Join(' ', args)} failed:\n{output}{error.Result}");
        }

        // User seconds, system seconds, and kibibytes.
        double[] used = Array.ConvertAll(usage.Split(' '), word => double.Parse(word, CultureInfo.InvariantCulture));
        return new(seconds, used[0] + used[1], used[2] * 1024 / 1e6, output);
    }
}
