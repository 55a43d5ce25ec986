namespace FrpFem.Benchmark;

/// <summary>What a debonding study costs, in converged solves of the same beam.</summary>
internal static class FractureRows
{
    private const string WithInterface = "examples/cfrp-debond.toml";
    private const int Repeats = 5;
    private const double MostSolves = 20;

    public static void Debond(Bench bench)
    {
        var runs = Timed.InTurns(
            Repeats,
            () => bench.Frpfem("solve", Bench.Example, "--json"),
            () => bench.Frpfem("debond", Bench.Example, "--json"),
            () => bench.Frpfem("debond", WithInterface, "--json")
        );
        var solve = runs[0];
        void Row(string name, Timed run) =>
            Table.Row(
                name,
                $"{run.Seconds:G3}",
                $"{run.Megabytes:N0}",
                $"{run.Seconds / solve.Seconds:F1}",
                $"{run.ProcessorSeconds / solve.ProcessorSeconds:F1}"
            );

        Table.Header("Debonding", "command", "time (s)", "memory (MB)", "solves, by time", "by processor time");
        Row("`solve`", solve);
        Row("`debond`: the curve of G", runs[1]);
        Row("`debond`: the curve and the onset", runs[2]);

        double solves = runs[2].Seconds / solve.Seconds;
        string wanted = $"at most {MostSolves} times as long";
        bench.Aims.Add(
            new("`debond`, with the onset", "our `solve`", wanted, $"{solves:F1} times", solves <= MostSolves)
        );
    }
}
