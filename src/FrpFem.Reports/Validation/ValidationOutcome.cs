using FrpFem.Reports.Documents;
using FrpFem.Studies;
using FrpFem.Studies.Validation;

namespace FrpFem.Reports.Validation;

/// <summary>Shows the benchmarks: a table for each source of expected values.</summary>
internal static class ValidationOutcome
{
    private static readonly Column[] Columns =
    [
        new("Benchmark", false),
        new("Expected"),
        new("Computed"),
        new("Tolerance"),
        new("Result", false),
    ];

    public static Outcome Of(ValidationStudy study) =>
        new("validate", null, ValidationResults.Of(study), () => ReportOf(study)) { Passed = study.Passed };

    private static Report ReportOf(ValidationStudy study)
    {
        List<Block> blocks = [];
        foreach (var suite in study.Suites)
        {
            blocks.Add(new Heading(suite.Title));
            var checks = study.Checks.Where(check => check.Suite == suite.Name);
            foreach (var ofSource in checks.GroupBy(check => check.Source))
            {
                blocks.Add(new Table($"Source: {ofSource.Key}", Columns, [.. ofSource.Select(Row)]));
                foreach (var check in ofSource.Where(check => check.Status == CheckStatus.Differs))
                {
                    blocks.Add(new Paragraph($"{check.Name}: {check.KnownDifference}"));
                }
            }
        }

        return new("FrpFem's benchmarks", Finding(study), blocks);
    }

    private static string Finding(ValidationStudy study)
    {
        string counts = Invariant($"{study.Count(CheckStatus.Pass)} passed, {study.Count(CheckStatus.Fail)} failed.");
        int known = study.Count(CheckStatus.Differs);
        return known == 0 ? counts : Invariant($"{counts} {known} printed values are known not to come out.");
    }

    private static string[] Row(ValidationCheck check) =>
        [
            check.Name,
            Text(check.Expected, check.ExpectedWord),
            Text(check.Computed, check.ComputedWord),
            check.Expected is null ? "" : Display.Digits(check.Tolerance, 2),
            check.StatusName,
        ];

    private static string Text(double? number, string? word) =>
        number is null ? word ?? "–" : Invariant($"{number:G6}");
}
