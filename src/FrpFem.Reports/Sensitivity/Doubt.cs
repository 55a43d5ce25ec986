using FrpFem.Studies;

namespace FrpFem.Reports.Sensitivity;

/// <summary>One source of doubt about the peaks: the mesh, the inputs' scatter or an assumption.</summary>
/// <param name="Label">What it is, as a phrase.</param>
/// <param name="Shift">How far it moves each peak, as a fraction of that peak.</param>
/// <param name="BothWays">True for a band about the peak, and false for a shift to one side.</param>
internal sealed record Doubt(string Label, PeakPair Shift, bool BothWays)
{
    /// <summary>Whether it may be named as the largest.</summary>
    public bool IsPlausible { get; init; } = true;

    /// <summary>A study's doubts, the largest first.</summary>
    public static List<Doubt> Of(SensitivityStudy study)
    {
        List<Doubt> doubts = [new("mesh error", study.MeshError, BothWays: true)];
        if (study.Scatter is { } scatter)
        {
            doubts.Add(new("the inputs' scatter", scatter, BothWays: true));
        }

        foreach (var effect in study.Assumptions)
        {
            doubts.Add(new(effect.Change, effect.Shift, BothWays: false) { IsPlausible = effect.IsPlausible });
        }

        return [.. doubts.OrderByDescending(doubt => doubt.Shift.Largest)];
    }

    /// <summary>"+26%" or "±0.012%": to two digits, or to a whole percent.</summary>
    public string Text(double? fraction)
    {
        if (fraction is not { } value)
        {
            return "–";
        }

        double percent = 100 * Math.Abs(value);
        if (percent < 0.001)
        {
            return "<0.001%";
        }

        string side = value < 0 ? "-" : "+";
        return $"{(BothWays ? "±" : side)}{Documents.Display.Digits(percent, 2)}%";
    }
}
