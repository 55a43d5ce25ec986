namespace FrpFem;

/// <summary>The largest error allowed in a model's peaks of shear and peel, high or low.</summary>
/// <param name="Fraction">The limit; 0.1 means 10%.</param>
/// <param name="Own">
/// The names of the models to judge. With none, it judges malek, malek-uniform and smith-teng.
/// </param>
public sealed record ErrorLimit(double Fraction, IReadOnlyList<string> Own)
{
    // A new built-in model never joins this list: it would change the verdict of users' scripts.
    private static readonly string[] Defaults = ["malek", "malek-uniform", "smith-teng"];

    /// <summary>
    /// Whether every model that is judged gave an answer that can be trusted, and is within the limit.
    /// </summary>
    /// <exception cref="InputException">A model that is judged predicts neither peak.</exception>
    public bool Passes(Comparison comparison) => Misses(comparison).Count == 0 && Unjudged(comparison).Count == 0;

    /// <summary>A sentence or two that start with "Passed:" or "Failed:", and say why.</summary>
    /// <exception cref="InputException">A model that is judged predicts neither peak.</exception>
    public string Verdict(Comparison comparison)
    {
        List<string> failures = [];
        var misses = Misses(comparison);
        if (misses.Count > 0)
        {
            failures.Add(Invariant($"more than {100 * Fraction:G4}% off in {Phrase.And(misses)}."));
        }

        failures.AddRange(Unjudged(comparison));
        if (failures.Count > 0)
        {
            return "Failed: " + string.Join(" Also, ", failures);
        }

        List<string> judged = [.. Judged(comparison).Select(model => model.Name)];
        return Invariant($"Passed: every peak of {Phrase.And(judged)} is within {100 * Fraction:G4}%.");
    }

    internal static bool JudgesByDefault(string model) => Defaults.Contains(model);

    internal bool AppliesTo(string model) => Own.Count == 0 ? JudgesByDefault(model) : Own.Contains(model);

    internal bool IsMissedBy(double? ratio) =>
        ratio is double value && (double.IsNaN(value) || Math.Abs(value - 1) > Fraction);

    /// <summary>Each peak beyond the limit, as "the peak shear of malek".</summary>
    internal List<string> Misses(Comparison comparison)
    {
        List<string> misses = [];
        foreach (var model in Judged(comparison))
        {
            if (model.PeakShear is null && model.PeakPeel is null)
            {
                throw new InputException(
                    $"{model.Name} gives no peak of shear or peel to judge. Give it more points, or leave it out."
                );
            }

            foreach (var (stress, score) in model.Scores.Named)
            {
                if (IsMissedBy(score.PeakRatio))
                {
                    misses.Add($"the peak {stress} of {model.Name}");
                }
            }
        }

        return misses;
    }

    /// <summary>A sentence for each reason why the limit cannot be said to hold, whatever the peaks.</summary>
    internal List<string> Unjudged(Comparison comparison)
    {
        List<string> reasons = [];
        foreach (string name in Own)
        {
            if (!comparison.Models.Any(model => model.Name == name))
            {
                reasons.Add($"{name} gives no answer for this beam, so it cannot be judged.");
            }
        }

        if (Own.Count == 0 && !Judged(comparison).Any())
        {
            reasons.Add($"none of {Phrase.And(Defaults)} applies to this beam, so nothing can be judged.");
        }

        foreach (var model in Judged(comparison).Where(model => model.Warnings.Count > 0))
        {
            reasons.Add($"{model.Name} has a warning against it, so it cannot be judged.");
        }

        return reasons;
    }

    private IEnumerable<ModelResult> Judged(Comparison comparison) =>
        comparison.Models.Where(model => AppliesTo(model.Name));
}
