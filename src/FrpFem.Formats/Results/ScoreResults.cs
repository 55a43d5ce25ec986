using FrpFem.Formats.Output;

namespace FrpFem.Formats.Results;

internal static class ScoreResults
{
    /// <summary>Every model's peaks, remarks and scores, under its name.</summary>
    public static JsonMap Models(Comparison comparison)
    {
        var models = new JsonMap();
        foreach (var model in comparison.Models)
        {
            models[model.Name] = new JsonMap
            {
                ["peak_shear"] = model.PeakShear,
                ["peak_peel"] = model.PeakPeel,
                ["added_moment"] = model.AddedMoment,
                ["notes"] = model.Notes,
                ["warnings"] = model.Warnings,
                ["scores"] = new JsonMap { ["shear"] = Of(model.ShearScore), ["peel"] = Of(model.PeelScore) },
            };
        }

        return models;
    }

    /// <summary>The reason of each model that gave no answer, under its name.</summary>
    public static JsonMap Declined(Comparison comparison)
    {
        var reasons = new JsonMap();
        foreach (var model in comparison.Declined)
        {
            reasons[model.Name] = model.Reason;
        }

        return reasons;
    }

    private static JsonMap Of(Score score) =>
        new()
        {
            ["peak_ratio"] = score.PeakRatio,
            ["l2_error"] = score.L2Error,
            ["agrees_beyond"] = score.AgreesBeyond,
        };
}
