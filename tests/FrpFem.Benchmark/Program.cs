using System.ComponentModel;
using FrpFem.Benchmark;

// Times frpfem beside its peers, and prints the tables of docs/performance.md.
Dictionary<string, Action<Bench>> rows = new()
{
    ["peaks"] = PlaneRows.Peaks,
    ["sweep"] = PlaneRows.Sweep,
    ["large"] = PlaneRows.Large,
    ["imported"] = PlaneRows.Imported,
    ["solid"] = SolidRows.Run,
    ["commands"] = PlaneRows.Commands,
    ["debond"] = FractureRows.Debond,
    ["explorer"] = ExplorerRedraw.Run,
};

List<string> chosen = [];
Dictionary<string, string> executables = [];
for (int i = 0; i < args.Length; i++)
{
    if (rows.ContainsKey(args[i]))
    {
        chosen.Add(args[i]);
    }
    else if (Bench.Executables.ContainsKey(args[i]) && i + 1 < args.Length && File.Exists(args[i + 1]))
    {
        executables[args[i]] = Path.GetFullPath(args[i + 1]);
        i++;
    }
    else
    {
        return Usage($"{args[i]} is neither a row nor an option followed by an existing file.");
    }
}

if (!File.Exists(Bench.Example))
{
    return Usage("Run this from the repository's root.");
}

using var bench = new Bench(executables);
Console.WriteLine($"Measured on {Bench.Machine}.");
int failures = 0;
foreach (string row in chosen.Count > 0 ? chosen : [.. rows.Keys])
{
    // One missing peer should not cost the other rows.
    try
    {
        rows[row](bench);
    }
    catch (Exception error) when (error is InvalidOperationException or Win32Exception)
    {
        Console.Error.WriteLine($"The row {row} was not measured. {error.Message}");
        Console.Error.WriteLine("docs/performance.md lists the programs that the benchmark needs.");
        failures++;
    }
}

PrintAims(bench.Aims);
return failures == 0 ? 0 : 1;

int Usage(string problem)
{
    string options = string.Join(' ', Bench.Executables.Keys.Select(option => $"[{option} FRPFEM]"));
    Console.Error.WriteLine(problem);
    Console.Error.WriteLine($"Arguments: [ROW...] {options}");
    Console.Error.WriteLine($"Rows: {string.Join(", ", rows.Keys)}. An executable that is not given is built.");
    return 2;
}

static void PrintAims(List<Aim> aims)
{
    if (aims.Count == 0)
    {
        return;
    }

    Table.Header("The aims", "work", "peer", "aim", "measured", "met");
    foreach (var aim in aims)
    {
        Table.Row(aim.Work, aim.Peer, aim.Wanted, aim.Measured, aim.Met ? "yes" : "no");
    }
}
