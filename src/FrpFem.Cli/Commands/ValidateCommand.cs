using System.CommandLine;
using FrpFem.Reports.Calibration;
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
    private readonly Option<bool> fit = new("--fit")
    {
        Description =
            "In place of the benchmarks, fit the calibrated model afresh and try every model on unseen beams. "
            + "It takes minutes.",
    };
    private readonly Option<int?> seed = CommonOptions.Integer(
        "--seed",
        "The seed of the random beams. Default: 1, or 3 with --fit.",
        0,
        int.MaxValue
    );

    public ValidateCommand()
        : base("validate", "Run the benchmarks, and show expected and computed values.")
    {
        Add(names);
        Add(random);
        Add(fit);
        Add(seed);
        this.AddOutputOptions();
    }

    public override int Execute(Run run)
    {
        string[] suites = run.Get(names);
        int? beams = run.Get(random);
        bool isRandom = beams is not null || run.Get(fit);
        bool mixed = isRandom ? suites.Length > 0 : run.Get(seed) is not null;
        if (mixed || (beams is not null && run.Get(fit)))
        {
            throw new InputException("Give either suites, or --random with or without --seed, or --fit likewise.");
        }

        if (run.Get(fit))
        {
            return Fit(run, run.Get(seed) ?? CalibrationStudy.DefaultSeed);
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

    private static int Fit(Run run, int seed)
    {
        var progress = new Shown<int>(run, done => Invariant($"Beam {done} of {CalibrationStudy.BeamsSolved}"));
        return run.Finish(CalibrationOutcome.Of(CalibrationStudy.Run(seed, progress, run.Cancel)), source: null);
    }

    private sealed class Shown<T>(Run run, Func<T, string> text) : IProgress<T>
    {
        public void Report(T value) => run.Progress(text(value));
    }
}
