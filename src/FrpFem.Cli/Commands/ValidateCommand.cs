using System.CommandLine;
using FrpFem.Reports.Convergence;
using FrpFem.Reports.Documents;
using FrpFem.Studies.Validation;
using FrpFem.Verification;

namespace FrpFem.Cli.Commands;

internal sealed class ValidateCommand : Subcommand
{
    private readonly Argument<string[]> names = new("SUITE")
    {
        Description = "The suites to run. Default: all.",
        DefaultValueFactory = _ => [],
    };
    private readonly Option<int?> random = CommonOptions.Integer(
        "--random",
        "In place of the benchmarks, test the error bars on N random beams against much finer solutions.",
        1,
        100_000
    );
    private readonly Option<int?> seed = CommonOptions.Integer(
        "--seed",
        "The seed of the random beams. Default: 1.",
        0,
        int.MaxValue
    );

    public ValidateCommand()
        : base("validate", "Run the benchmarks, and show expected and computed values.")
    {
        Add(names);
        Add(random);
        Add(seed);
        this.AddOutputOptions();
    }

    public override int Execute(Run run) =>
        (run.Get(random), run.Get(seed), run.Get(names)) switch
        {
            ({ } count, var chosen, []) => RandomTrials(run, count, chosen ?? 1),
            (null, null, var suites) => Benchmarks(run, suites),
            _ => throw new InputException("Give either suites, or --random with or without --seed."),
        };

    private static int Benchmarks(Run run, string[] names)
    {
        var suites = Suite.All;
        InputException.ThrowIfAny(
            names
                .Except(suites.Select(suite => suite.Name), StringComparer.OrdinalIgnoreCase)
                .Select(name =>
                    $"There is no suite named {name}. Choose from {string.Join(", ", suites.Select(suite => suite.Name))}."
                )
        );

        List<(Suite Suite, List<Check> Checks)> results = [];
        foreach (
            var suite in suites.Where(suite =>
                names.Length == 0 || names.Contains(suite.Name, StringComparer.OrdinalIgnoreCase)
            )
        )
        {
            results.Add((suite, []));
            foreach (var check in suite.Run())
            {
                run.Cancel.ThrowIfCancellationRequested();
                run.Progress($"Checking {check.Name}");
                results[^1].Checks.Add(check);
            }
        }

        return run.Finish(
            new Outcome("validate", null, ValidationResults.Of(results), () => ValidationReport.Of(results))
            {
                Passed = !results.Exists(result => result.Checks.Exists(check => check.Failed)),
            },
            null
        );
    }

    private static int RandomTrials(Run run, int count, int seed)
    {
        double tolerance = new AnalysisOptions().Tolerance;
        List<Coverage> beams = [];
        foreach (var beam in new RandomBeams(seed).Take(count))
        {
            run.Progress(Invariant($"Beam {beams.Count + 1} of {count}"));
            beams.Add(Coverage.Of(beam, tolerance, run.Cancel));
        }

        return run.Finish(
            new Outcome("validate", null, ValidationResults.Of(beams, seed), () =>
                ValidationReport.Of(beams, seed, tolerance)
            )
            {
                Passed = Coverage.Holds(beams),
            },
            null
        );
    }
}
