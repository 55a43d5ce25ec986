using FrpFem.Formats.Output;
using FrpFem.PlateEnd;

namespace FrpFem.Formats.Results;

/// <summary>The largest error allowed in a peak, as a fraction, and the user's own models. Without any, it applies to all.</summary>
internal sealed record ErrorLimit(double Fraction, IReadOnlyList<string> Own)
{
    public bool AppliesTo(string model) => Own.Count == 0 || Own.Contains(model);

    public bool IsMissedBy(double? ratio) => Math.Abs((ratio ?? 1) - 1) > Fraction;

    /// <summary>Each peak beyond the limit, as "the peak shear of malek".</summary>
    public IEnumerable<string> Misses(Comparison comparison) =>
        comparison
            .Models.Where(model => AppliesTo(model.Name))
            .SelectMany(model =>
                (model.PeakShear ?? model.PeakPeel) is null
                    ? throw new InputException(
                        $"--max-error: {model.Name} gives no peak of shear or peel to judge. Give it more points, or leave it out."
                    )
                    : comparison
                        .ScoresOf(model)
                        .Named.Where(entry => IsMissedBy(entry.Score.PeakRatio))
                        .Select(entry => $"the peak {entry.Stress} of {model.Name}")
            );
}

internal static class ScoreResults
{
    /// <summary>Every model's peaks and scores, under its name.</summary>
    public static JsonMap Models(Comparison comparison)
    {
        var models = new JsonMap();
        foreach (var model in comparison.Models)
        {
            var (json, scores) = (PlateEndResults.Model(model), comparison.ScoresOf(model));
            json["scores"] = new JsonMap { ["shear"] = Of(scores.Shear), ["peel"] = Of(scores.Peel) };
            models[model.Name] = json;
        }

        return models;
    }

    private static JsonMap Of(Score score) =>
        new()
        {
            ["peak_ratio"] = score.PeakRatio,
            ["l2_error"] = score.L2Error,
            ["agrees_beyond"] = score.AgreesBeyond,
        };
}
