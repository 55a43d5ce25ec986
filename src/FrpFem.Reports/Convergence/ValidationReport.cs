using FrpFem.Reports.Documents;
using FrpFem.Studies.Validation;
using FrpFem.Verification;

namespace FrpFem.Reports.Convergence;

internal static class ValidationReport
{
    public static Report Of(IReadOnlyList<(Suite Suite, List<Check> Checks)> suites)
    {
        List<Check> all = [.. suites.SelectMany(suite => suite.Checks)];
        int known = all.Count(check => !check.Agrees && !check.Failed);
        return new(
            "FrpFem's benchmarks",
            Invariant($"{all.Count(check => check.Agrees)} passed, {all.Count(check => check.Failed)} failed.")
                + (known > 0 ? Invariant($" {known} printed values are known not to come out.") : ""),
            [
                .. suites.SelectMany(suite =>
                    suite
                        .Checks.GroupBy(check => check.Source)
                        .SelectMany(Blocks)
                        .Prepend(new Heading(suite.Suite.Title))
                ),
            ]
        );
    }

    public static Report Of(IReadOnlyList<Coverage> beams, int seed, double tolerance)
    {
        IReadOnlyList<string> Row(string name, Func<Coverage, Trial> pick)
        {
            List<Trial> trials = [.. beams.Select(pick)];
            return
            [
                name,
                Invariant($"{trials.Count(trial => trial.Covered)}"),
                Invariant($"{trials.Count(trial => trial.Estimate.Verdict == Verdict.Converged)}"),
                Percent(trials.Max(trial => trial.Error / Math.Abs(trial.Truth))),
                Percent(Median(trials.Select(trial => trial.Estimate.Uncertainty / Math.Abs(trial.Truth)))),
                Display.Digits(trials.Max(trial => trial.Error / trial.Estimate.Uncertainty), 2),
            ];
        }

        int covered = beams.Count(beam => beam.PeakShear.Covered) + beams.Count(beam => beam.PeakPeel.Covered);
        return new(
            Invariant($"Error bars on {beams.Count} random beams (seed {seed}, tolerance {100 * tolerance:G3}%)"),
            Invariant(
                $"{covered} of {2 * beams.Count} peaks lie within their stated uncertainty; the target is {100 * Coverage.Target:F0}%."
            ),
            [
                new Table(
                    Invariant(
                        $"Against solutions with a median of {Median(beams.Select(beam => (double)beam.TruthDofs)):N0} unknowns, where the estimates had {Median(beams.Select(beam => (double)beam.Dofs)):N0}"
                    ),
                    [
                        new("Quantity", false),
                        new("Covered"),
                        new("Converged"),
                        new("Largest error"),
                        new("Median uncertainty"),
                        new("Largest error/uncertainty"),
                    ],
                    [
                        Row("Peak shear", b => b.PeakShear),
                        Row("Peak peel", b => b.PeakPeel),
                        Row("Concrete stress", b => b.ConcreteStress),
                        Row("Added moment", b => b.AddedMoment),
                    ]
                ),
                new Paragraph(
                    $"The largest error anywhere on a linearly interpolated profile is {Percent(beams.Max(beam => beam.ProfileError))} of its peak."
                ),
            ]
        );
    }

    private static IEnumerable<Block> Blocks(IGrouping<string, Check> checks) =>
        [
            new Table(
                $"Source: {checks.Key}",
                [new("Benchmark", false), new("Expected"), new("Computed"), new("Tolerance"), new("Result", false)],
                [
                    .. checks.Select(
                        IReadOnlyList<string> (check) =>
                            [
                                check.Name,
                                Text(check.Expected),
                                Text(check.Computed),
                                check.Expected is double ? Display.Digits(check.Tolerance, 2) : "",
                                check.Status,
                            ]
                    ),
                ]
            ),
            .. checks
                .Where(check => !check.Agrees && !check.Failed)
                .Select(check => new Paragraph($"{check.Name}: {check.KnownDifference}")),
        ];

    private static string Text(object? value) =>
        value is double number ? Invariant($"{number:G6}") : value as string ?? "–";

    private static string Percent(double fraction) => Display.Digits(100 * fraction, 2) + "%";

    private static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);
}
