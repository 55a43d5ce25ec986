using MathNet.Numerics.Statistics;

namespace FrpFem.Benchmark;

/// <summary>The benchmark's parts. Each prints one Markdown table.</summary>
internal static class Comparisons
{
    private const int Repeats = 9;

    public static void Peaks(Bench bench)
    {
        // In turns, so that a slow spell of the machine falls on both.
        var pairs = Enumerable
            .Range(0, Repeats)
            .Select(_ => (Ours: bench.Frpfem("solve", Bench.Example, "--json"), Peer: bench.Peer("freefem-p4", 1)))
            .ToList();
        var ours = Timed.Median(pairs.ConvertAll(pair => pair.Ours));
        SolverHeader("Both peaks to 0.1%");
        SolverRow("FrpFem", ours, ours);
        SolverRow("FreeFEM P4, level 1", Timed.Median(pairs.ConvertAll(pair => pair.Peer)), ours);
        SolverRow("CalculiX CPS8, level 3", bench.Peer("ccx", 3), ours);
    }

    public static void Large(Bench bench)
    {
        List<Timed> ours =
        [
            .. ((string[])["8", "12", "17", "25"]).Select(parts =>
                bench.Frpfem("solve", Bench.Example, "--json", "--order", "2", "--divisions", parts)
            ),
        ];
        SolverHeader("Large meshes of order 2");
        ours.ForEach(run => SolverRow("FrpFem", run, ours[^1]));
        SolverRow("FreeFEM P2, level 4", bench.Peer("freefem-p2", 4), ours[^1]);
    }

    public static void Sweep(Bench bench)
    {
        double peer = Timed.Median([.. Enumerable.Range(0, Repeats).Select(_ => bench.Peer("freefem-p4", 1))]).Seconds;
        Header(
            $"Sweeps, against FreeFEM's {peer:F2} s a beam",
            "Beams",
            "Time (s)",
            "Time a beam (ms)",
            "Memory (MB)",
            "FreeFEM's time over FrpFem's"
        );
        foreach (int beams in (int[])[200, 2000])
        {
            var run = bench.Frpfem(
                "sweep",
                Bench.Example,
                "--samples",
                $"{beams}",
                "--vary",
                "plate.thickness=1:8",
                "--vary",
                "adhesive.thickness=1:4",
                "--vary",
                "plate.cutoff=50:500",
                "--out",
                bench.NewFolder()
            );
            Row(
                $"{beams:N0}",
                $"{run.Seconds:F1}",
                $"{1000 * run.Seconds / beams:F1}",
                $"{run.Megabytes:F0}",
                $"{peer * beams / run.Seconds:F1}"
            );
        }
    }

    public static void Commands(Bench bench)
    {
        Header("Commands with their figures and files", "Command", "Time (s)", "Memory (MB)");
        foreach (string command in (string[])["compare", "solve", "converge"])
        {
            var run = Timed.Median([
                .. Enumerable.Range(0, 5).Select(_ => bench.Frpfem(command, Bench.Example, "--out", bench.NewFolder())),
            ]);
            Row(command, $"{run.Seconds:F2}", $"{run.Megabytes:F0}");
        }
    }

    public static async Task Explorer()
    {
        var redraws = await ExplorerRedraw.Measure();
        if (redraws.Count == 0)
        {
            Console.WriteLine("\nThe explorer was not timed: there is no Chromium.");
            return;
        }

        Header($"The explorer, over {redraws.Count} changes", "Redraw", "Median (ms)", "Slowest (ms)");
        Row("first", $"{redraws.Select(r => r.First).Median():F0}", $"{redraws.Max(r => r.First):F0}");
        Row("converged", $"{redraws.Select(r => r.Converged).Median():F0}", $"{redraws.Max(r => r.Converged):F0}");
    }

    private static void SolverHeader(string title) =>
        Header(
            title,
            "Solver",
            "Unknowns",
            "Peak shear (MPa)",
            "Peak peel (MPa)",
            "Time (s)",
            "Memory (MB)",
            "Time over FrpFem's"
        );

    private static void SolverRow(string name, Timed run, Timed ours)
    {
        var json = run.Json["fe"] ?? run.Json;
        double Peak(string key) =>
            (double)(json[key] is System.Text.Json.Nodes.JsonObject estimate ? estimate["value"] : json[key])!;
        Row(
            name,
            $"{(int)json["dofs"]!:N0}",
            $"{Peak("peak_shear"):F4}",
            $"{Peak("peak_peel"):F4}",
            $"{run.Seconds:F2}",
            $"{run.Megabytes:F0}",
            $"{run.Seconds / ours.Seconds:F1}"
        );
    }

    private static void Header(string title, params string[] columns)
    {
        Console.WriteLine($"\n{title}\n");
        Row(columns);
        Console.WriteLine($"|---{string.Concat(Enumerable.Repeat("|--:", columns.Length - 1))}|");
    }

    private static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
