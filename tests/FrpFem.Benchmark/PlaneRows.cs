using System.Text.Json.Nodes;

namespace FrpFem.Benchmark;

/// <summary>The plane solver on the CFRP example, beside its peers.</summary>
internal static class PlaneRows
{
    private const int ShortRepeats = 7;
    private const int LongRepeats = 3;
    private const int SweptBeams = 2000;

    private static readonly string[] Solve = ["solve", Bench.Example, "--json"];

    public static void Peaks(Bench bench)
    {
        var runs = Timed.InTurns(ShortRepeats, () => bench.Frpfem(Solve), () => bench.Tool(Solve), FreeFemP4);
        var archive = runs[0];
        var tool = runs[1];
        var freeFem = runs[2];
        SolverHeader("Both peaks to 0.1%");
        SolverRow("FrpFem, from the archive", archive, archive);
        SolverRow("FrpFem, the installed tool", tool, archive);
        SolverRow("FreeFEM P4, level 1", freeFem, archive);
        SolverRow("CalculiX CPS8, level 3", Bench.Peer("ccx", 3), archive);

        const string Peer = "FreeFEM P4";
        bench.AimFaster("both peaks to 0.1%, from the archive", Peer, freeFem.Seconds / archive.Seconds, 10, archive);
        bench.AimFaster("the same, from the installed tool", Peer, freeFem.Seconds / tool.Seconds, 4, tool);
    }

    public static void Sweep(Bench bench)
    {
        List<string> plan = ["--samples", $"{SweptBeams}"];
        plan.AddRange(["--vary", "plate.thickness=1:8"]);
        plan.AddRange(["--vary", "adhesive.thickness=1:4"]);
        plan.AddRange(["--vary", "plate.cutoff=50:500"]);

        // The peer runs both before and after the sweep, in case the machine's speed drifts.
        List<Timed> peerRuns = [FreeFemP4(), FreeFemP4(), FreeFemP4()];
        var sweep = bench.Frpfem(["sweep", Bench.Example, .. plan, "--out", bench.NewFolder()]);
        peerRuns.AddRange([FreeFemP4(), FreeFemP4()]);
        var peer = Timed.Median(peerRuns);

        Table.Header("A sweep", "solver", "beams", "time a beam (ms)", "processor time a beam (ms)", "memory (MB)");
        SweepRow("FrpFem", SweptBeams, sweep);
        SweepRow("FreeFEM P4, level 1", 1, peer);
        double secondsABeam = sweep.Seconds / SweptBeams;
        bench.AimFaster($"a beam in a sweep of {SweptBeams:N0}", "FreeFEM P4", peer.Seconds / secondsABeam, 100, sweep);
    }

    public static void Large(Bench bench)
    {
        string[] args = [.. Solve, "--order", "2", "--divisions", "25"];
        var ours = Timed.InTurns(LongRepeats, () => bench.Frpfem(args))[0];
        var peer = Bench.Peer("freefem-p2", 4);
        SolverHeader("A large mesh of order 2");
        SolverRow("FrpFem, 25 divisions", ours, ours);
        SolverRow("FreeFEM P2, level 4", peer, ours);
        double ratio = peer.Seconds / ours.Seconds;
        bench.AimFaster("about 800,000 unknowns at order 2", "FreeFEM P2", ratio, 8, ours, gigabytes: 1.5);
    }

    public static void Imported(Bench bench)
    {
        string mesh = Path.Combine(bench.NewFolder(), "fine.msh");
        Processes.Run(null, "gmsh", "-2", "tests/FrpFem.Benchmark/fine-beam.geo", "-o", mesh);
        int cells = (int)bench.Frpfem("mesh", mesh, "--json").Json["cells"]!;

        string[] args = [.. Solve, "--mesh", mesh];
        var ours = Timed.InTurns(LongRepeats, () => bench.Frpfem(args))[0];
        var earlier = bench.Earlier(args);
        SolverHeader($"An imported mesh of {cells:N0} cells");
        SolverRow("FrpFem", ours, ours);
        SolverRow("FrpFem 0.1.0", earlier, ours);
        double ratio = earlier.Seconds / ours.Seconds;
        bench.AimFaster($"an imported mesh of {cells:N0} cells", "FrpFem 0.1.0", ratio, 5, ours, gigabytes: 2);
    }

    public static void Commands(Bench bench)
    {
        Table.Header("Commands with their figures and files", "command", "time (s)", "memory (MB)");
        string[] commands = ["compare", "solve", "converge"];
        foreach (string command in commands)
        {
            var run = Timed.InTurns(5, () => bench.Frpfem(command, Bench.Example, "--out", bench.NewFolder()))[0];
            Table.Row($"`{command}`", $"{run.Seconds:F2}", Memory(run));
        }
    }

    private static Timed FreeFemP4() => Bench.Peer("freefem-p4", 1);

    private static string Memory(Timed run) => $"{run.Megabytes:N0}";

    private static void SweepRow(string name, int beams, Timed run)
    {
        double milliseconds = 1000 * run.Seconds / beams;
        double processorMilliseconds = 1000 * run.ProcessorSeconds / beams;
        Table.Row(name, $"{beams:N0}", $"{milliseconds:N1}", $"{processorMilliseconds:N1}", Memory(run));
    }

    private static void SolverHeader(string title) =>
        Table.Header(
            title,
            "solver",
            "unknowns",
            "peak shear (MPa)",
            "peak peel (MPa)",
            "time (s)",
            "processor time (s)",
            "memory (MB)",
            "relative time"
        );

    private static void SolverRow(string name, Timed run, Timed ours)
    {
        // FrpFem gives estimates under "fe", and a peer gives bare numbers.
        var json = run.Json["fe"] ?? run.Json;
        double Peak(string key) => (double)(json[key] is JsonObject estimate ? estimate["value"] : json[key])!;
        Table.Row(
            name,
            $"{(int)json["dofs"]!:N0}",
            $"{Peak("peak_shear"):F4}",
            $"{Peak("peak_peel"):F4}",
            $"{run.Seconds:G3}",
            $"{run.ProcessorSeconds:G3}",
            Memory(run),
            $"{run.Seconds / ours.Seconds:F1}"
        );
    }
}
