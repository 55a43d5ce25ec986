using System.CommandLine;
using FrpFem.Reports.Validation;
using FrpFem.Studies;

namespace FrpFem.Cli.Commands;

internal sealed class ValidateCommand : Subcommand
{
    private readonly Argument<string[]> names = new("SUITE")
    {
        Description = $"Any of {string.Join(", ", ValidationStudy.SuiteNames)}. Default: all.",
        DefaultValueFactory = _ => [],
    };
    private readonly Option<int?> random = CommonOptions.Integer(
        "--random",
        "In place of the benchmarks, test the error bars on N random beams against much finer solutions.",
        1,
        ErrorBarStudy.MaxBeams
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

    public override int Execute(Run run)
    {
        string[] suites = run.Get(names);
        int? beams = run.Get(random);
        bool mixed = beams is null ? run.Get(seed) is not null : suites.Length > 0;
        if (mixed)
        {
            throw new InputException("Give either suites, or --random with or without --seed.");
        }

        return beams is null ? Benchmarks(run, suites) : RandomTrials(run, beams.Value, run.Get(seed) ?? 1);
    }

    private static int Benchmarks(Run run, string[] suites)
    {
        var progress = new Shown<string>(run, name => $"Checking {name}");
        return run.Finish(ValidationOutcome.Of(ValidationStudy.Run(suites, progress, run.Cancel)), source: null);
    }

    private static int RandomTrials(Run run, int beams, int seed)
    {
        var progress = new Shown<int>(run, done => Invariant($"Beam {done} of {beams}"));
        return run.Finish(ErrorBarOutcome.Of(ErrorBarStudy.Run(beams, seed, progress, run.Cancel)), source: null);
    }

    private sealed class Shown<T>(Run run, Func<T, string> text) : IProgress<T>
    {
        public void Report(T value) => run.Progress(text(value));
    }
}
