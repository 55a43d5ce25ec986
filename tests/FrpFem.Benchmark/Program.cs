using FrpFem.Benchmark;

// Times the published command beside FreeFEM and CalculiX, and prints the tables of docs/performance.md.
Dictionary<string, Func<Bench, Task>> parts = new()
{
    ["peaks"] = bench => Task.Run(() => Comparisons.Peaks(bench)),
    ["large"] = bench => Task.Run(() => Comparisons.Large(bench)),
    ["sweep"] = bench => Task.Run(() => Comparisons.Sweep(bench)),
    ["commands"] = bench => Task.Run(() => Comparisons.Commands(bench)),
    ["explorer"] = _ => Comparisons.Explorer(),
};
if (args.Except(parts.Keys).Any() || !File.Exists(Bench.Example))
{
    Console.Error.WriteLine($"Run this from the repository's root, with any of: {string.Join(", ", parts.Keys)}.");
    return 2;
}

try
{
    using var bench = new Bench();
    Console.WriteLine(Bench.Machine);
    foreach (var (_, part) in parts.Where(part => args.Length == 0 || args.Contains(part.Key)))
    {
        await part(bench);
    }

    return 0;
}
catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
{
    Console.Error.WriteLine(
        $"{error.Message}\nThe benchmark needs Debian's time, freefem++, libfreefem++, calculix-ccx and python3-numpy."
    );
    return 1;
}
