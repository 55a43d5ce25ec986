using System.CommandLine;
using FrpFem.Studies.Sweeps;

namespace FrpFem.Cli;

/// <summary>The options that say which beams a sweep runs, and what it does with each.</summary>
internal sealed class SweepFlags
{
    private readonly Option<string[]> vary = new("--vary")
    {
        Description =
            "Vary a key, as plate.thickness=1:8:12 (from:to:count), 1:8:12:log or 1,2,4; or a ratio, as plate.width/beam.width=0.5,1. Repeatable.",
        HelpName = "KEY=VALUES",
    };

    private readonly Option<int?> samples = CommonOptions.Integer(
        "--samples",
        "Draw this many beams by Latin hypercube, from ranges given as KEY=from:to.",
        1,
        int.MaxValue
    );
    private readonly Option<int?> seed = CommonOptions.Integer(
        "--seed",
        "The seed of the samples. Default: 1.",
        0,
        int.MaxValue
    );
    private readonly Option<string> table = new("--table")
    {
        Description = "A CSV or xlsx table with one beam a row, whose headers are case keys.",
        HelpName = "FILE",
    };
    private readonly Option<bool> design = new("--design")
    {
        Description = "Run the strength checks in place of the comparison.",
    };

    private readonly Option<string[]> tests = new("--test")
    {
        Description =
            "Compare a column of test results with a prediction, as in V_test=shear.nominal_shear. Repeatable.",
        HelpName = "COLUMN=RESULT",
    };

    private readonly AnalysisFlags analysis;

    public SweepFlags(Command command)
    {
        Array.ForEach<Option>([vary, samples, seed, table, design, tests], command.Add);
        Models = new(command);
        analysis = new(command);
    }

    public ModelFlags Models { get; }

    public SweepPlan Read(Run run, string path)
    {
        var file = run.OpenCase(path);
        if (run.Get(seed) is not null && run.Get(samples) is null)
        {
            throw new InputException("--seed: only samples have a seed. Add --samples N, or leave it out.");
        }

        var sampling = new Sampling(
            InputException.Gather(run.Get(vary) ?? [], text => new Variation(text)),
            run.Get(samples) is { } count ? new(count, run.Get(seed) ?? 1) : null
        );
        var pairs = InputException.Gather(run.Get(tests) ?? [], TestPair.Parse);
        var plan = new SweepPlan(
            file,
            sampling,
            run.Get(table) is { } beams ? BeamTable.Load(beams) : null,
            Analysis(run, pairs),
            pairs
        );
        run.Warn(plan.Warnings);
        return plan;
    }

    private SweepAnalysis Analysis(Run run, List<TestPair> pairs)
    {
        var own = Models.Formulas(run);
        List<string> tested = [.. pairs.Select(pair => pair.Result)];
        return !run.Get(design) && !StrengthSweep.Results.Any(result => tested.Contains(result.Name))
                ? new ComparisonSweep(own, analysis.Read(run))
            : own.Count == 0 ? new StrengthSweep(analysis.Read(run), tested)
            : throw new InputException(
                "--model: the strength checks do not use plate-end formulas. Run the two as separate sweeps."
            );
    }
}
